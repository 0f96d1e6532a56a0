package io.ergon.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  @ParameterizedTest
  @CsvSource({
    "figure1,0 4 8",
    "escape,inf inf 0 0",
    "false-fixed-point,100 100 0",
    "loops-and-parallels,2 5 0",
    "overflow,18000000000000000000 9000000000000000000 0"
  })
  void everyExampleGetsItsEnergies(String name, String energies) {
    for (List<String> how :
        List.of(
            List.of("--solver", "potential"),
            List.of("--solver", "penalty"),
            List.of("--solver", "window:delta=0"),
            List.of("--via", Cli.HARD))) {
      Cli run =
          Cli.run(
              "solve",
              Cli.example(name + ".eg"),
              "--to",
              "csv",
              "--verify",
              how.get(0),
              how.get(1));
      assertThat(String.join(" ", run.column("energy"))).isEqualTo(energies);
    }
  }

  @Test
  void meanPayoffsAndSingleNodesWorkViaCompleteGames() {
    assertThat(
            Cli.run(
                    "solve",
                    Cli.example("escape.eg"),
                    "--objective",
                    "mean-payoff",
                    "--via",
                    Cli.HARD,
                    "--node",
                    "2",
                    "--node",
                    "0",
                    "--to",
                    "csv")
                .ok())
        .isEqualTo("node,owner,value,move\n0,alice,-1/2,\n2,alice,0,\n");
  }

  @ParameterizedTest
  @CsvSource({
    "echo alice,0,",
    "printf 'node;winner\\n0;alice\\n' | tr ';' '\\054',0,",
    "echo bob,1,that the pipeline made: node",
    "echo node$(printf '\\054')winner,1,the solver's answer lacks the start"
  })
  void aProgramNeedOnlyTellWhoWinsAtTheStart(
      String line, int status, String complaint, @TempDir Path folder) throws IOException {
    Path program = Files.writeString(folder.resolve("decide"), "cat >/dev/null\n" + line + "\n");
    Cli run =
        Cli.pipe(
            "energy 1; 0 0 0 1;",
            "solve",
            "-",
            "--via",
            "remove-self-loops",
            "--solver",
            "exec:command=sh " + program,
            "--to",
            "csv",
            "--stats");
    assertThat(run.status()).as(run.err()).isEqualTo(status);
    if (status == 0) {
      assertThat(run.column("energy")).containsExactly("0");
      assertThat(run.err()).contains("questions: 3\nlargest game asked: 2 nodes, 3 edges\n");
    } else {
      assertThat(run.err()).contains(complaint);
    }
  }

  @Test
  void aSolverIsStoppedAtItsTimeLimit() {
    Cli run =
        Cli.pipe(
            Cli.run("generate", "slow-value-iteration", "--max-weight", "1e30").ok(),
            "solve",
            "-",
            "--solver",
            "value-iteration",
            "--timeout",
            "0.05");
    assertThat(run)
        .isEqualTo(
            new Cli(
                3, "", "ergon: the time limit of 0.05 s was reached; raise it with --timeout\n"));
  }
}
