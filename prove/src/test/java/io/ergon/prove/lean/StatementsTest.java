package io.ergon.prove.lean;

import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.prove.lean.Signature.Unknown;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.gadget.syntax.Definition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lean checks a proof, but not that the statement is the one that the gadget makes. */
class StatementsTest {
  private static Signature signature(String lines) {
    Gadget gadget = Gadget.parse("step own\n" + lines.replace(';', '\n'));
    return new Signature(Definition.of(gadget).orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          energy' == energy      | ∀ x ∈ G.nodes, (H.Wins x ↔ G.Wins x) ∧ (G.Wins x → H.energy x = G.energy x)
          energy' != energy      | ∀ x ∈ G.nodes, ¬((H.Wins x ↔ G.Wins x) ∧ (G.Wins x → H.energy x = G.energy x))
          energy' <= energy + c  | ∀ x ∈ G.nodes, G.Wins x → H.Wins x ∧ H.energy x ≤ G.energy x + c
          2*energy' >= energy    | ∀ x ∈ G.nodes, H.Wins x → G.Wins x ∧ 2 * H.energy x ≥ G.energy x
          energy' < energy       | ∀ x ∈ G.nodes, H.Wins x ∧ (G.Wins x → H.energy x < G.energy x)
          energy' > energy       | ∀ x ∈ G.nodes, G.Wins x ∧ (H.Wins x → H.energy x > G.energy x)
          energy' == 0 where wins | ∀ x ∈ G.nodes, G.Wins x → H.Wins x ∧ H.energy x = 0
          energy' >= c           | ∀ x ∈ G.nodes, H.Wins x → H.energy x ≥ c
          energy' != c           | ∀ x ∈ G.nodes, H.Wins x → H.energy x ≠ c
          value' == -value       | ∀ x ∈ G.nodes, H.value x = ((-1 : Int) : Rat) * G.value x
          wins' iff energy <= c at start | H.Wins start ↔ G.Wins start ∧ G.energy start ≤ c
          wins' if p >= 0        | (∀ x ∈ G.nodes, p x ≥ 0) → (∀ x ∈ G.nodes, H.Wins x)
          (wins' at top) iff (not wins somewhere) | H.Wins (.new .once .«top») ↔ (∃ x ∈ G.nodes, ¬G.Wins x)
          """)
  void aClaimSaysWhatAnInfiniteEnergyMakesOfIt(String claim, String lean) {
    Signature signature =
        signature("parameter c;table p;claim " + claim + ";once:;bob top;top -> top: 0");
    Claims claims = Claims.of(signature, Code.atom("H"), node -> node);
    assertThat(claims.of(signature.gadget.claims().get(0))).hasToString(lean);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          w - (n - 1)*W > 0       | w - (G.n - 1) * G.W > 0
          w - (n - 1) > -2^2      | (w - (G.n - 1) : Int) > -(2 ^ 2)
          (-2)^n == w / 2 % m     | ((-2) ^ Int.toNat G.n : Int) = Int.fmod (Int.fdiv w 2) G.m
          0 - 1 < 0               | (0 - 1 : Int) < 0
          abs(w - 1) != degree(y) | max (w - 1) (-(w - 1)) ≠ G.degree y
          not (repeated or x == y) and mixed(x) | ¬(G.Repeated x y i ∨ x = y) ∧ G.Mixed x
          """)
  void aConditionKeepsItsGroupingAndItsIntegers(String condition, String lean) {
    Signature signature = signature("edge x -> y if " + condition + ":;x -> y: 0");
    assertThat(new Terms(signature).of(signature.gadget.rules().get(0).condition()))
        .hasToString(lean);
  }

  @Test
  void aNameCannotCaptureAVariableOfTheTheoremNorBeAKeyword() {
    Signature signature =
        signature("parameter i;parameter fun;parameter k = 2;table valid;node x:;x -> x: i");
    assertThat(signature.unknowns("V")).extracting(Unknown::name).doesNotContain("k");
    assertThat(signature.binders())
        .isEqualTo("(G : Game V) (start : V) (i' : Int) («fun» : Int) («valid'» : V → Int)");
  }
}
