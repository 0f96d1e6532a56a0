package io.ergon.cli.commands;

import static io.ergon.cli.Cli.FIGURE_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import io.ergon.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each command on discounted games and simple stochastic games. */
class ChanceCommandsTest {
  private static final String DISCOUNTED = Cli.example("discounted.dot");
  private static final String STOCHASTIC = Cli.example("stochastic.dot");
  private static final String CHAIN = "to-discounted,to-stochastic,fair-coins";

  @TempDir Path folder;

  @Test
  void solvePicksTheObjectiveFromTheFile() {
    assertThat(Cli.run("solve", STOCHASTIC, "--verify", "--to", "csv").ok())
        .isEqualTo(
            """
            node,owner,value,move
            a,alice,1/3,die
            b,bob,1/3,a
            die,chance,1/3,
            won,alice,1,
            lost,bob,0,lost
            """);
    assertThat(
            Cli.run("solve", STOCHASTIC, "--node", "b", "--decimals", 2, "--to", "csv")
                .column("value"))
        .containsExactly("0.33");
    assertThat(Cli.run("solve", DISCOUNTED, "--via", "to-stochastic,fair-coins").ok())
        .isEqualTo(Cli.run("solve", DISCOUNTED).ok());
    assertThat(Cli.run("solve", DISCOUNTED, STOCHASTIC, FIGURE_1).column("verified"))
        .containsExactly("yes", "yes", "yes");
  }

  @ParameterizedTest
  @CsvSource({
    "42.0,-7.5,1",
    "0.9,0.3,1",
    "0.35,0.33,1",
    "0.4,0.3,1",
    "0.3,0.3,0",
    "0.3344,0.33,1",
    "0.3333,0.33,0"
  })
  void rightMovesExcuseOnlyValuesThatAreRounded(String a, String b, int status) {
    String result = "node,value,move\na," + a + ",die\nb," + b + ",a\nlost,0,lost\n";
    Cli run = Cli.pipe(result, "verify", STOCHASTIC, "-");
    assertThat(run.status()).isEqualTo(status);
    assertThat(
            run.err().contains("node 'a': ")
                && run.err().contains(a.equals("42.0") ? "42 is no probability" : "is no rounding"))
        .isEqualTo(status == 1);
    assertThat(Cli.pipe(result, "verify", STOCHASTIC, "-", "--tolerance", 50).ok())
        .contains("within the tolerance");
  }

  @Test
  void aLargeValueAnswersForItsDigitsToo() throws IOException {
    String loop = "digraph { a [player=0]; a -> a [weight=100, discount=0.7]; }";
    Path game = Files.writeString(folder.resolve("loop.dot"), loop);
    assertThat(Cli.pipe("node,value,move\na,333.3,a\n", "verify", game, "-").ok())
        .contains("not exact");
    assertThat(Cli.pipe("node,value,move\na,331.5,a\n", "verify", game, "-").err())
        .contains("is no rounding");
  }

  @Test
  void figure1GetsItsMeanPayoffsFromAFairCoinGameAlone() {
    Path coins = folder.resolve("coins.tra");
    Path trace = folder.resolve("trace.json");
    Cli reduce = Cli.run("reduce", FIGURE_1, "-p", CHAIN, "--check", "--trace", trace, "-o", coins);
    assertThat(reduce.err()).contains("preserves: winners, mean payoffs", "check passed");
    assertThat(Cli.run("info", coins).ok()).contains("stopping: yes", "Condon's form: yes");
    String expected = Cli.run("solve", FIGURE_1, "--objective", "mean-payoff").ok();
    assertThat(Cli.pipe(Cli.run("solve", coins, "--to", "csv").ok(), "lift", trace, "-").ok())
        .isEqualTo(expected);
    assertThat(Cli.run("solve", FIGURE_1, "--objective", "mean-payoff", "--via", CHAIN).ok())
        .isEqualTo(expected);
    Cli rounded =
        Cli.pipe(Cli.run("solve", coins, "--decimals", 3, "--to", "csv").ok(), "lift", trace, "-");
    assertThat(rounded.status()).isEqualTo(1);
    assertThat(rounded.err()).contains("only exact ones lift");
  }

  @Test
  void fractionalWeightsComeBackInTheirOwnUnits() throws IOException {
    Path game =
        Files.writeString(folder.resolve("g.csv"), "source,target,weight,owner\na,a,0.25,bob\n");
    Path trace = folder.resolve("trace.json");
    String reduced =
        Cli.run("reduce", game, "-p", "to-discounted", "--check", "--trace", trace).ok();
    String result = Cli.pipe(reduced, "solve", "-", "--to", "csv").ok();
    assertThat(Cli.pipe(result, "lift", trace, "-", "--to", "csv").column("value"))
        .containsExactly("1/4");
  }

  @Test
  void valuesLiftToADiscountedGame() {
    Path trace = folder.resolve("trace.json");
    Path proof = folder.resolve("proof.json");
    String reduced = Cli.run("reduce", DISCOUNTED, "-p", "to-stochastic", "--trace", trace).ok();
    Cli.pipe(reduced, "solve", "-", "--certificate", proof).ok();
    assertThat(Cli.pipe(reduced, "verify", "-", proof).ok()).startsWith("verified");
    assertThat(Cli.run("lift", trace, proof).ok()).isEqualTo(Cli.run("solve", DISCOUNTED).ok());
    assertThat(Cli.run("verify", DISCOUNTED, proof).err()).contains("another game");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a,1/3,;b,1/3,;die,1/3,;won,1,;lost,0,||0|the value is right at all 5 nodes
          a,1,;b,1,;die,2/3,;won,1,;lost,0,||1|not the least fixed point
          a,0.5,;b,0.5,;die,0.41666,;won,1,;lost,0,||1|there is no move to check
          a,1.0,b;b,1.0,a;die,1.0,;won,1.0,;lost,1.0,lost||1|not the least fixed point
          a,1/3,b;b,1/3,a;die,1/3,;won,1,;lost,0,||1|may then never reach a target
          a,0.333,b;b,0.333,a;lost,0,lost||1|may then never reach a target
          a,0.333,die;b,0.33,a;lost,0,lost||0|3 moves are optimal
          a,0.333,die;b,0.33,a;lost,0,lost||0|off by up to 0.003333, at node 'b'
          a,0.333,die;b,0.33,a;lost,0,lost|--tolerance=1e-3|1|more than the tolerance
          a,0.333,;b,0.33,;lost,0,|--tolerance=0.01|0|within the tolerance
          a,0.333,die;b,0.333,won;lost,0,lost||1|its move to 'won' does not keep the value
          a,0.9,;b,0.9,;lost,0,lost||1|no move to check at node 'a'
          a,0.333,die;b,0.33,a;lost,0,||0|2 moves of 3 are optimal
          a,0.333,die||1|node 'b': it has no value and no move
          a,,die;b,,a;lost,,lost||0|3 moves are optimal
          a,1/3,die||1|it has no value
          a,1/3,die|--partial|0|right at 1 node of 5, and 1 move of 3 is optimal
          a,1/2,die|--partial|1|node 'a': its value is off by 0.1667
          """)
  void verifyJudgesAPlainResult(String rows, String option, int status, String message) {
    Cli run =
        Cli.pipe(
            "node,value,move\n" + rows.replace(';', '\n'),
            Stream.concat(Stream.of("verify", STOCHASTIC, "-"), Stream.ofNullable(option))
                .toArray());
    assertThat(run.out() + run.err()).contains(message);
    assertThat(run.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve discounted.dot --objective energy|--objective does not apply
          solve discounted.dot --solver value-iteration|have one solver
          solve discounted.dot --via fair-coins|put to-stochastic before it
          solve discounted.dot --to paritysol|paritysol holds winners
          solve discounted.dot --target won|--target names a label
          solve figure1.eg --decimals 0|at least 1
          solve stochastic.dot --cycle|--cycle does not apply
          solve figure1.eg --via to-stochastic|put to-discounted before it
          solve figure1.eg --via to-discounted:discount=0.5|preserves nothing
          reduce stochastic.dot -p bipartize|no step leads back
          reduce stochastic.dot -p fair-coins --claim winner|has only values
          convert stochastic.dot --to eg|eg cannot hold a simple stochastic game
          convert figure1.eg --to prism|to-discounted,to-stochastic
          falsify -p to-discounted --claim energy|no energies
          generate sparse --graph torus|--graph is for
          """)
  void whatDoesNotApplyIsRefused(String command, String message) {
    Cli run =
        Cli.run(
            Stream.of(command.split(" "))
                .map(word -> word.matches("\\w+\\.\\w+") ? Cli.example(word) : word)
                .toArray());
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void aFractionPastTheLimitEndsInExitCode3() {
    String game = Cli.run("generate", "stochastic", "-n", 400, "--degree", 3).ok();
    assertThat(Cli.pipe(game, "solve", "-", "--verify").ok()).containsPattern("\\d{40}/");
    Cli run = Cli.pipe(game, "solve", "-", "--max-digits", 20);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("--max-digits");
  }

  @Test
  void falsifyFindsThatASmallDiscountLosesMeanPayoffs() {
    Cli found = Cli.run("falsify", "-p", "to-discounted:discount=1/2", "--claim", "mean-payoff");
    assertThat(found.status()).isEqualTo(1);
    assertThat(found.err()).contains("counterexample with 2 nodes", "the mean payoff");
    for (String pipeline : new String[] {CHAIN, "to-stochastic", "fair-coins"}) {
      Cli none = Cli.run("falsify", "-p", pipeline, "--nodes", 1, "--games", 20);
      assertThat(none.status()).as(none.err()).isZero();
    }
  }

  @Test
  void drawShowsChanceAsADiamond() {
    assertThat(Cli.run("draw", STOCHASTIC, "--solve").ok())
        .contains("Diamond: chance", ">v</tspan>=1/3<", ">1/6<");
    assertThat(Cli.run("draw", DISCOUNTED, "--to", "dot").ok())
        .contains("shape=diamond", "-6.5 (1/2)");
    assertThat(Cli.run("draw", FIGURE_1, "-p", CHAIN, "--to", "html").ok())
        .contains("Stage 3: fair-coins", "The discount is 863/864", "too large to draw");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "info", "draw", "convert", "reduce -p fair-coins", "compare"})
  void theLabelsOfAnInputAreNotOverwritten(String command, @TempDir Path own) throws IOException {
    Path game = Files.writeString(own.resolve("game.tra"), "1:1 1 1\n0:0 0 0 1\n");
    Path labels = Files.writeString(own.resolve("game.lab"), "0=\"target\"\n0: 0\n");
    Stream<Object> words =
        Stream.concat(Splitter.on(' ').splitToStream(command), Stream.of(game, "-o", labels));
    List<Object> line = new ArrayList<>(words.toList());
    assertThat(Cli.run(line.toArray()).err()).contains("game.lab is an input");
    // Writing this would write game.lab beside it.
    line.set(line.size() - 1, own.resolve("game.tra.gz"));
    assertThat(Cli.run(line.toArray()).err()).contains("game.lab is an input");
    assertThat(labels).hasContent("0=\"target\"\n0: 0\n");
  }
}
