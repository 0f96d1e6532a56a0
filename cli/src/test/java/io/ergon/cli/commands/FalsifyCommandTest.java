package io.ergon.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import io.ergon.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FalsifyCommandTest {
  @TempDir Path folder;

  private static Cli falsify(String line) {
    return Cli.run(Splitter.on(' ').splitToList("falsify --timeout 3600 " + line).toArray());
  }

  @Test
  void theReportGivesRangesAndWhatWasSkipped() {
    Cli run =
        falsify("-p unary --nodes 1 --degree 2 --max-weight 1000 --games 100 --max-output 500");
    assertThat(run.status()).isZero();
    assertThat(run.err())
        .contains(
            "all 80 random games from seed 1: 1 node, out-degree up to 2, weights up to ",
            "skipped as too large",
            "limit of 500")
        .doesNotContain("2 nodes", "Time ran out");
  }

  @Test
  void aFolderIsSearchedAndItsFaultyGameNamed() throws IOException {
    Files.writeString(folder.resolve("a.eg"), "energy 1; 0 0 0 2;");
    Files.writeString(folder.resolve(".hidden"), "no game");
    Object[] search = {
      "falsify",
      "--timeout",
      3600,
      "-p",
      "round:multiple=2",
      "--claim",
      "winner",
      "--folder",
      folder
    };
    assertThat(Cli.run(search).err()).contains("all 1 games in " + folder + ": 1 node");
    Files.writeString(folder.resolve("b.eg"), "energy 2; 0 0 1 6; 1 0 0 -7;");
    Cli found = Cli.run(search);
    assertThat(found.status()).isEqualTo(1);
    assertThat(found.err()).contains("counterexample with 1 node", "b.eg");
    Files.writeString(folder.resolve("a.eg"), "energy 1; 0 0 0 x;");
    assertThat(Cli.run(search).status()).isEqualTo(2);
  }

  @Test
  void familiesAndNamedSolversCanBeChosen() {
    assertThat(falsify("--solver penalty --family sparse --nodes 9 --games 40").err())
        .contains("all 40 games of the family sparse from seed 1: ", " to 9 nodes");
    assertThat(falsify("--solver potential --objective winner --family two-counters").err())
        .contains("all 8 games of the family two-counters: ");
    assertThat(falsify("--solver gkk --family gazda").err())
        .contains("no counterexample", "all 8 games of the family gazda: ")
        .doesNotContain("skipped");
    Cli parity = falsify("-p unary --family two-counters");
    assertThat(parity.status()).isEqualTo(3);
    assertThat(parity.err()).contains("no game was tested", "a parity game");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aCounterexampleIsWrittenInTheConventionThatIsRead(@TempDir Path own) throws IOException {
    // Right unless Bob wins a game with two priorities, which shrinking therefore keeps.
    Path script =
        Files.writeString(
            own.resolve("solver.sh"),
            """
            awk -F'[ ;]' 'NR > 1 && $1 != "start" { n++; odd += $2 % 2; if ($2 > top) top = $2 }
              END { print "node,winner"; lie = odd < n && top % 2
                for (i = 0; i < n; i++) print i "," (top % 2 && !lie ? "bob" : "alice") }'
            """);
    Files.writeString(folder.resolve("game.pg"), "parity 1;\n0 1 0 1;\n1 2 0 0;\n");
    Cli found =
        Cli.run(
            "falsify",
            "--solver",
            "exec:command=sh " + script,
            "--folder",
            folder,
            "--min-parity",
            "--timeout",
            3600);
    assertThat(found.status()).isEqualTo(1);
    assertThat(Cli.pipe(found.out(), "solve", "-", "--min-parity", "--to", "csv").column("winner"))
        .containsOnly("bob");
  }

  @Test
  void aSolverCanBeGivenParityGames() {
    Cli run = falsify("--solver gkk --parity --nodes 2 --degree 1 --games 10");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("priorities 0..4").doesNotContain("weights", "skipped");
    assertThat(falsify("--solver gkk --parity --objective energy").status()).isEqualTo(2);
  }

  @Test
  void aStartIsKeptAndAGameWithoutItIsNoPass() throws IOException {
    assertThat(falsify("-p bipartize,win-everywhere:start=3").status()).isEqualTo(1);
    Files.writeString(folder.resolve("a.eg"), "energy 1; 0 0 0 2;");
    Cli none = Cli.run("falsify", "-p", "win-everywhere:start=a", "--folder", folder);
    assertThat(none.status()).isEqualTo(3);
    assertThat(none.err())
        .contains("no game was tested", "1 skipped for lack of a node that an option names");
  }

  @Test
  void whatWasNotTestedIsNotReportedAsHolding() {
    assertThat(Cli.run("falsify", "-p", "dual", "--timeout", "0.000000001").status()).isEqualTo(3);
  }

  @Test
  void aCounterexampleIsAGameThatFailsTheCheck() {
    Cli found = Cli.run("falsify", "-p", "round:multiple=2", "--claim", "winner");
    assertThat(found.status()).isEqualTo(1);
    assertThat(found.out()).startsWith("# the winner at node '0': expected Bob, found Alice\n");
    assertThat(
            Cli.pipe(found.out(), "reduce", "-", "-p", "round:multiple=2", "--claim", "winner")
                .status())
        .isEqualTo(1);
  }

  @Test
  void aStructuralStepIsTriedOnParityGamesToo() {
    assertThat(
            Cli.run("falsify", "-p", "dual,bipartize", "--family", "two-counters", "--games", 2)
                .err())
        .contains("no counterexample: 2 games tried")
        .doesNotContain("skipped");
    assertThat(
            Cli.run("falsify", "-p", "binary-choices", "--parity", "--nodes", 1, "--games", 0)
                .err())
        .contains("no counterexample", "priorities");
    assertThat(Cli.run("falsify", "-p", "unary", "--parity").err())
        .contains("unary takes no parity game");
  }
}
