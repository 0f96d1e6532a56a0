package io.ergon.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import io.ergon.cli.Cli;
import io.ergon.model.io.Games;
import io.ergon.reductions.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReduceCommandTest {
  @TempDir Path folder;

  @Test
  void theMainJob() {
    Cli run = Cli.run("reduce", Cli.FIGURE_1, "--pipeline", Cli.HARD, "--check");
    assertThat(Size.of(Games.parse(run.ok()))).isEqualTo(new Size(27, 354));
    assertThat(run.err())
        .contains(
            "complete-bipartite  27     354    17496",
            "preserves: the winner at the start",
            "check passed");
  }

  @Test
  void stepsComposeThroughPipes() {
    String game = Cli.run("convert", Cli.FIGURE_1).ok();
    for (String step : Splitter.on(',').split(Cli.HARD)) {
      game = Cli.pipe(game, "reduce", "-", "-p", step).ok();
    }
    assertThat(game).isEqualTo(Cli.run("reduce", Cli.FIGURE_1, "-p", Cli.HARD).ok());
    assertThat(Cli.run("reduce", Cli.example("escape.eg"), "-p", "complete-bipartite").err())
        .contains("is won by one player everywhere", "the game does not have it");
  }

  @Test
  void aParityGameIsWrittenAsOneAndItsSolutionLifts() {
    Path trace = folder.resolve("trace.json");
    Cli run =
        Cli.pipe(
            "parity 2; 0 3 0 0,1; 1 2 0 1;",
            "reduce",
            "-",
            "-p",
            "bipartize",
            "--check",
            "--trace",
            trace);
    assertThat(run.ok()).startsWith("parity ");
    assertThat(run.err()).contains("preserves: winners", "check passed");
    String result = Cli.pipe(run.out(), "solve", "-", "--to", "paritysol").ok();
    assertThat(Cli.pipe(result, "lift", trace, "-", "--to", "csv").ok())
        .isEqualTo("node,owner,winner,move\n0,alice,alice,1\n1,alice,alice,1\n");
  }

  @Test
  void aFailedCheckWritesNothing() throws IOException {
    Path old = Files.writeString(folder.resolve("old.eg"), "old");
    Cli run =
        Cli.run(
            "reduce",
            Cli.example("escape.eg"),
            "-p",
            "complete-bipartite",
            "--force",
            "--check",
            "-o",
            old);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains("nothing is promised", "the winner at node '0': expected Bob, found Alice");
    assertThat(old).hasContent("old");
  }

  @Test
  void whatWasNotTestedIsNotReportedAsHolding() {
    assertThat(Cli.run("reduce", Cli.FIGURE_1, "-p", "dual,bipartize", "--check").err())
        .contains("across dual alone", "no answer is preserved");
  }
}
