package io.ergon.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Steps;
import io.ergon.solvers.Solvers;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the two forms of a proof say. That all appendices compile is checked in CI. */
class ExplanationTest {
  private static final Prover PROVER = Prover.using(Solvers.fastest()).withNodes(2);
  private static final String TILT =
      "step tilt\nparameter k = n + 1\npreserves winner\nedge x -> y weight w:\nx -> y: k*w + 1\n";

  @Test
  void thePapersGadgetNeedsLessThanThePaperGivesIt() {
    assertThat(PROVER.prove(Steps.winEverywhere()).explanation())
        .containsSubsequence(
            "If Alice wins at the start, then Alice wins the output everywhere.",
            "p'(v) = max(p'(y), p'(start) - up)",
            "p'(u) = min(p'(v), p'(start) + down)",
            "whenever up >= (n-1)*W.",
            "If Bob wins at the start",
            "whenever down >= (n-1)*W + 1.");
  }

  @Test
  void aWeightThatIsWrittenOutGetsItsBoundToo() {
    Gadget returning =
        Gadget.parse(
            "step own\npreserves start-winner\nnode x if owner(x) == alice:\nx -> start: -2*n*W");
    assertThat(PROVER.prove(returning).explanation()).contains("w(x, start) <= -(n-1)*W - 1");
  }

  @Test
  void aBoundIsGivenOnlyForTheWitnessThatIsPrinted() {
    // Alice's witness scales her energies, so it serves other factors only if it names k.
    String explanation = PROVER.prove(Gadget.parse(TILT)).explanation();
    assertThat(explanation)
        .containsSubsequence(
            "p'(x) = k*potential(x) if wins(x), else inf",
            "whenever k >= 0.",
            "else k*potential(x) - rank(x)",
            "whenever k >= n + 1.");

    List<String> terms = explanation.lines().filter(line -> line.contains("p'(x) =")).toList();
    String hints = "hint for alice:" + terms.get(0) + "\nhint for bob:" + terms.get(1) + "\n";
    assertThat(PROVER.prove(Gadget.parse(TILT.replace("edge x", hints + "edge x"))).explanation())
        .isEqualTo(explanation);
  }

  @Test
  void aStatementNamesTheTraitThatItSupposes() {
    assertThat(PROVER.prove(Steps.bipartize()).explanation())
        .contains("If one player wins the whole input and Alice wins at the start, then");
  }

  @Test
  void aBoundedProofHasNoExplanation() {
    Verdict bounded = PROVER.prove(Pipeline.parse("win-everywhere:down=3*W"));
    assertThatThrownBy(bounded::explanation).hasMessageContaining("only a proof for all games");
    assertThatThrownBy(bounded::latex).hasMessageContaining("only a proof for all games");
  }

  @Test
  void eachStepHasItsOwnSizesAndEachInequalityItsFacts() {
    String latex = PROVER.prove(Pipeline.parse("bipartize,complete-bipartite")).latex();
    assertThat(latex.replace(" ", ""))
        .containsSubsequence(
            "\\begin{lemma}[certificate]",
            "Step1:bipartize",
            "$n_{1}\\len+m$",
            "Step2:complete-bipartite",
            "$k_{\\textup{alice}}=n_{1}W_{1}$",
            "$c(x)-n_{1}W_{1}-r(x)\\varepsilon<c(y)-r(y)\\varepsilon$",
            "$c(x)\\len_{1}W_{1}-W_{1}$~\\by{C}",
            "\\begin{theorem}")
        .doesNotContain("nowrittenderivation", "\\nu");
  }
}
