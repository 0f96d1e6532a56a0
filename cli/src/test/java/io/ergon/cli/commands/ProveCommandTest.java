package io.ergon.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProveCommandTest {
  private static final String HALVES = Cli.example("halves.gadget");

  @Test
  void eachVerdictHasItsExitCode() {
    assertThat(Cli.run("prove", "-p", "bipartize", "--claim", "winner").ok())
        .startsWith("proved for all games");
    assertThat(Cli.run("prove", "-p", "win-everywhere:up=2*W", "-n", 2).ok())
        .startsWith("proved up to 2 nodes");
    Cli refuted = Cli.run("prove", "-p", HALVES);
    assertThat(refuted.status()).isEqualTo(1);
    assertThat(Cli.pipe(refuted.out(), "reduce", "-", "-p", HALVES, "--check").status())
        .isEqualTo(1);
    Cli unproved = Cli.run("prove", "-p", "unary");
    assertThat(unproved.status()).isEqualTo(3);
    assertThat(unproved.out()).startsWith("not proved");
  }

  @Test
  void theQueriesAreWrittenWithTheirAnswers(@TempDir Path folder) {
    Cli.run("prove", "-p", "bipartize", "--claim", "energy", "--smtlib", folder.resolve("new"))
        .ok();
    assertThat(folder.resolve("new/bipartize-preserves-energy-case2-edge.smt2"))
        .content()
        .contains(":status unsat")
        .endsWith("(check-sat)\n");
  }

  @Test
  void aProofIsExplainedAndWrittenAsLatex(@TempDir Path folder) {
    Path latex = folder.resolve("proof.tex");
    assertThat(Cli.run("prove", "-p", "credit-test", "--explain", "--latex", latex).ok())
        .contains("p'(u) = max(p'(y), p'(start) - credit)");
    assertThat(latex).content().contains("p'(s)-k_{\\textup{credit}}");
  }

  @Test
  void aPrintedRuleCanBeChangedAndMinimised(@TempDir Path folder) throws IOException {
    Path mine =
        Files.writeString(
            folder.resolve("mine.gadget"),
            Cli.run("list", "win-everywhere")
                .ok()
                .replace("down = n*W", "down")
                .replace("down", "loss"));
    // With one node, a return pays the edge before it, as the play itself would.
    assertThat(
            Cli.run("prove", "-p", mine, "--minimise", "loss", "-n", 2, "--to", "csv")
                .column("least"))
        .containsExactly("0*W", "2*W");
  }

  @Test
  void anAnswerViaAWrongGadgetIsRejected() {
    for (List<String> flags : List.of(List.<String>of(), List.of("--node", "0"))) {
      Cli run =
          Cli.pipe(
              "energy 2; 0 0 1 -3; 1 0 1 0;",
              Stream.concat(Stream.of("solve", "-", "--via", HALVES), flags.stream()).toArray());
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.out()).isEmpty();
    }
  }

  @Test
  void aLeanProjectIsWrittenOnlyForAProofAndIsNotSaidToBeChecked(@TempDir Path folder) {
    Cli unproved = Cli.run("prove", "-p", "unary", "--lean", folder);
    assertThat(unproved.err()).contains("only a proof for all games can be written for Lean");
    assertThat(folder).isEmptyDirectory();
    Cli proved = Cli.run("prove", "-p", "bipartize", "--claim", "winner", "--lean", folder);
    assertThat(proved.status()).isZero();
    assertThat(proved.err()).contains("Lean has not checked");
    assertThat(folder.resolve("Theorem.lean"))
        .content()
        .contains("∀ x ∈ G.nodes, G₁.Wins (.old x) ↔ G.Wins x");
  }

  @Test
  void theLimitOnDigitsReachesTheRule() {
    Cli run = Cli.run("reduce", Cli.FIGURE_1, "-p", "win-everywhere:up=10^30", "--max-digits", 30);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("--max-digits");
    Cli.run("reduce", Cli.FIGURE_1, "-p", "win-everywhere:up=10^30", "--max-digits", 31).ok();
  }

  @Test
  void aCounterexampleDoesNotReplaceItsGadget(@TempDir Path folder) throws IOException {
    Path mine = Files.copy(Path.of(HALVES), folder.resolve("mine.gadget"));
    assertThat(Cli.run("prove", "-p", mine, "-o", mine).status()).isEqualTo(2);
    assertThat(mine).hasSameTextualContentAs(Path.of(HALVES));
  }
}
