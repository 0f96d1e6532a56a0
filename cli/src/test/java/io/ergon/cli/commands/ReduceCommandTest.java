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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource({
    "round:multiple=W/3,round:multiple=2",
    "round:multiple=2^2,round:multiple=4",
    "credit-test:credit=n*W-1,credit-test:credit=23",
    "shift:by=W/3,shift:by=8/3",
    "shift:by=1/n-W/5,shift:by=-19/15",
    "to-discounted:discount=1-1/(n*W),to-discounted:discount=23/24",
    "'bipartize,round:multiple=n','bipartize,round:multiple=5'"
  })
  void aNumericOptionTakesAnExpression(String written, String computed) {
    assertThat(Cli.run("reduce", Cli.FIGURE_1, "-p", written, "--check").ok())
        .isEqualTo(Cli.run("reduce", Cli.FIGURE_1, "-p", computed).ok());
  }

  @ParameterizedTest
  @CsvSource({
    "round:multiple=W/9,'round assumes multiple >= 1, but multiple is 0'",
    "round:multiple=5/2,integer",
    "round:multiple=nW,nW",
    "round:multiple=W/(n-3),divides by zero",
    "shift:by=abs(W/3),would round",
    "to-discounted:discount=W/2,strictly between 0 and 1"
  })
  void anExpressionWithoutAFitValueIsRefused(String written, String complaint) {
    Cli run = Cli.run("reduce", Cli.FIGURE_1, "-p", written);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(complaint);
  }

  @ParameterizedTest
  @CsvSource({"table", "csv", "json"})
  void aPotentialIsReadFromAPipe(String layout) {
    String result = Cli.run("solve", Cli.FIGURE_1, "--to", layout).ok();
    String flat = Cli.pipe(result, "reduce", Cli.FIGURE_1, "-p", "potential:file=-").ok();
    assertThat(Cli.pipe(flat, "solve", "-", "--to", "csv").column("energy"))
        .containsExactly("0", "0", "0");
    assertThat(Cli.pipe(result, "reduce", "-", "-p", "potential:file=-").err())
        .contains("only one file can be -");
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

  /** The first weight of the last two games makes energies that happen to be integers. */
  @ParameterizedTest
  @CsvSource({"-1.25,csv", "-1.25,table", "-1/3,json", "-2,csv", "-2,table"})
  void aResultIsAPotentialInTheUnitsOfItsGame(String weight, String layout) throws IOException {
    Path game =
        Files.writeString(folder.resolve("q.eg"), "energy 2; 0 0 1 " + weight + "; 1 1 0 2.5;");
    String result = Cli.run("solve", game, "--to", layout).ok();
    String flat = Cli.pipe(result, "reduce", game, "-p", "potential:file=-", "--check").ok();
    assertThat(Cli.pipe(flat, "solve", "-", "--to", "csv").column("energy"))
        .containsExactly("0", "0");
    assertThat(Cli.pipe("node,energy\n0,1/7", "reduce", game, "-p", "potential:file=-").err())
        .contains("standard input:2: this energy is no sum of the weights");
  }
}
