package io.ergon.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import io.ergon.cli.Cli;
import io.ergon.model.Game;
import io.ergon.model.Player;
import io.ergon.model.io.Games;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Contract;
import io.ergon.reductions.EdgeGadget;
import io.ergon.reductions.EdgeSite;
import io.ergon.reductions.Reduced;
import io.ergon.reductions.Reduction;
import io.ergon.reductions.Step;
import io.ergon.reductions.Traces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiftCommandTest {
  @TempDir Path folder;

  private Cli liftedFrom(String game, Object pipeline, String... flags) {
    Path trace = folder.resolve("bounds.json");
    String hard = Cli.pipe(game, "reduce", "-", "-p", pipeline, "--trace", trace).ok();
    String result = Cli.pipe(hard, "solve", "-", "--to", "csv").ok();
    return Cli.pipe(
        result,
        Stream.concat(Stream.of("lift", trace, "-", "--to", "csv"), Stream.of(flags)).toArray());
  }

  @Test
  void boundsAreInTheFilesUnitsAndRoundedOutwards() {
    String thirds = "source,target,weight,owner\na,b,-5/3,alice\nb,a,2,bob\n";
    assertThat(liftedFrom(thirds, "round:multiple=2").ok())
        .isEqualTo("node,owner,at_least,at_most\na,alice,4/3,5/3\nb,bob,0,0\n");
    assertThat(liftedFrom(thirds, "round:multiple=2", "--decimals", "1").ok())
        .contains("a,alice,1.3,1.7");
    assertThat(liftedFrom(thirds, "round:multiple=2", "--objective", "energy").err())
        .contains("--bounds gives bounds");
    assertThat(liftedFrom(thirds, "bipartize", "--bounds").ok()).contains("a,alice,5/3,5/3");
  }

  @Test
  void aFalseInequalityGivesNoBoundsAndIsNamed() throws IOException {
    Path gadget =
        Files.writeString(
            folder.resolve("up.gadget"),
            "step up\nclaim energy <= energy'\nedge x -> y weight w:\n  x -> y: w + 1\n");
    Cli run = liftedFrom("energy 2; 0 0 1 -4; 1 1 0 4;", "remove-self-loops," + gadget);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .contains("up.gadget broke its contract", "the answer 4 at node '0' lies outside");
  }

  @ParameterizedTest
  @CsvSource({"eg,csv", "json,paritysol", "dot-gym,json"})
  void anOutsideResultIsVerifiedAndLifted(String format, String result) {
    Path game = folder.resolve("game");
    Path trace = folder.resolve("trace.json");
    Cli.run(
            "reduce",
            Cli.example("loops-and-parallels.eg"),
            "-p",
            "remove-self-loops",
            "--to",
            format,
            "-o",
            game,
            "--trace",
            trace)
        .ok();
    String answer = Cli.run("solve", game, "--to", result).ok();
    assertThat(Cli.pipe(answer, "verify", game, "-").ok()).startsWith("verified");
    String lifted = Cli.pipe(answer, "lift", trace, "-", "--to", "csv").ok();
    assertThat(Cli.pipe(lifted, "verify", Cli.example("loops-and-parallels.eg"), "-").ok())
        .contains(result.equals("paritysol") ? "winner" : "energy");
  }

  /** Returns the run of lift on a right answer to what the steps make of figure 1. */
  private Cli liftThrough(Reduction steps, String... options) throws IOException {
    Reduced reduced = steps.apply(Games.read(Path.of(Cli.FIGURE_1)));
    Path trace = folder.resolve("trace.json");
    Path game = folder.resolve("reduced.eg");
    Traces.write(reduced, trace);
    Games.write(reduced.game(), game);
    String answer = Cli.run("solve", game, "--to", "csv").ok();
    return Cli.pipe(
        answer,
        ObjectArrays.concat(
            new Object[] {"lift", trace, "-", "--to", "csv"}, options, Object.class));
  }

  /** Claims to preserve energies, as it does if the toll is 0. */
  private static Step detour(int toll) {
    return new EdgeGadget("detour", Contract.NOTHING.preserving(Claim.ENERGY)) {
      @Override
      protected Consumer<EdgeSite> rule(Game game) {
        return edge -> {
          int middle = edge.addNode(Player.BOB);
          edge.redirect(middle);
          edge.connect(middle, edge.target(), -toll);
        };
      }
    };
  }

  @Test
  void aWrongStepIsExitCode1AndNoNumberIsPrinted() throws IOException {
    Cli run = liftThrough(detour(1));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("ergon: detour broke its contract");
    assertThat(liftThrough(detour(1), "--no-verify").column("energy"))
        .containsExactly("0", "6", "9");
  }

  @Test
  void movesAreRecoveredThroughAUsersStep() throws IOException {
    Cli run = liftThrough(detour(0));
    assertThat(run.column("energy")).containsExactly("0", "4", "8");
    assertThat(run.column("move")).containsExactly("b", "c", "a");
  }

  @Test
  void liftGivesNoMoreThanIsPreservedAndNothingWrong() {
    Path trace = folder.resolve("trace.json");
    String answer =
        Cli.pipe(
                Cli.run("reduce", Cli.FIGURE_1, "-p", Cli.HARD, "--trace", trace).ok(),
                "solve",
                "-",
                "--to",
                "csv")
            .ok();
    assertThat(Cli.pipe(answer, "lift", trace, "-", "--to", "csv").column("node"))
        .containsExactly("a");
    assertThat(Cli.pipe(answer, "lift", trace, "-", "--objective", "energy").status()).isEqualTo(2);
    assertThat(
            Cli.pipe(answer.replace("a,alice,alice,0", "a,alice,alice,1"), "lift", trace, "-")
                .status())
        .isEqualTo(1);
    assertThat(Cli.pipe("node,winner\na,alice", "lift", trace, "-", "--to", "csv").column("winner"))
        .containsExactly("alice");
    assertThat(Cli.pipe("node,winner\na,bob", "lift", trace, "-").status()).isEqualTo(1);
    assertThat(
            Cli.pipe("node,winner\na,bob", "lift", trace, "-", "--no-verify", "--to", "csv")
                .column("winner"))
        .containsExactly("bob");
  }
}
