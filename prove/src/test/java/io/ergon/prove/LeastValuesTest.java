package io.ergon.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.certify.ContractCheck;
import io.ergon.certify.Oracle;
import io.ergon.model.Game;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Steps;
import io.ergon.solvers.Solvers;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LeastValuesTest {
  private static final Prover PROVER = Prover.using(Solvers.fastest()).withNodes(3);

  @Test
  void theLeastMultipleComesWithAGameOfThatSizeAgainstOneLess() {
    List<LeastValues.Row> shown = new ArrayList<>();
    LeastValues least = PROVER.leastValues(Steps.winEverywhere(), "up", shown::add);
    assertThat(shown)
        .isEqualTo(least.rows())
        .extracting(LeastValues.Row::value)
        .containsExactly("0*W", "1*W", "2*W");
    Game game = shown.get(2).below().orElseThrow().game();
    Pipeline less = Pipeline.parse("win-everywhere:up=W");
    assertThat(game.nodeCount()).isEqualTo(3);
    assertThat(ContractCheck.check(less, less.apply(game), new Oracle(1))).isPresent();
    assertThat(least.formula()).contains("(n-1)*W");
    assertThat(least.isProved()).isTrue();
    assertThatThrownBy(() -> PROVER.leastValues(Steps.winEverywhere(), "upp", row -> {}))
        .hasMessageContaining("did you mean up?");
  }

  @Test
  void theFormulaCanLieBetweenTwoMultiples() {
    LeastValues least = PROVER.leastValues(Steps.winEverywhere(), "down", row -> {});
    assertThat(least.rows().get(2).value()).isEqualTo("3*W");
    assertThat(least.formula()).contains("(n-1)*W+1");
    assertThat(least.isProved()).isTrue();
  }

  @Test
  void aFactorOfAWeightIsNoMultipleOfW() {
    LeastValues least = PROVER.leastValues(scaling(""), "k", row -> {});
    assertThat(least.rows()).extracting(LeastValues.Row::value).containsExactly("2", "3", "4");
    assertThat(least.formula()).contains("n+1");
    assertThat(least.isProved()).isTrue();
  }

  @Test
  void aValueThatBreaksAnAssumptionIsNotTheLeast() {
    assertThat(PROVER.leastValues(scaling("assume k >= 3\n"), "k", row -> {}).rows())
        .extracting(LeastValues.Row::value)
        .containsExactly("3", "3", "4");
  }

  @Test
  void aFormulaThatOnlyFitsIsNotCalledProved() {
    Gadget late =
        Gadget.parse(
            """
            step late
            parameter k
            preserves winner
            edge x -> y if n > 50:
              x -> y: k*w + n
            edge x -> y:
              x -> y: k*w + 1
            """);
    LeastValues least = PROVER.leastValues(late, "k", row -> {});
    assertThat(least.formula()).contains("n+1");
    assertThat(least.isProved()).isFalse();
  }

  @Test
  void aValueThatMakesTheGadgetRefuseAGameDoesNotWork() {
    Gadget returns =
        Gadget.parse(
            """
            step returns
            parameter up = n*W
            assume up >= W
            preserves start-winner
            edge x -> y weight w:
              bob u
              x -> u: w
              u -> y: 0
              u -> start: up
            """);
    LeastValues least = PROVER.leastValues(returns, "up", row -> {});
    assertThat(least.rows())
        .extracting(LeastValues.Row::value)
        .containsExactly("1*W", "1*W", "2*W");
    assertThat(least.formula()).contains("(n-1)*W");
    assertThat(least.fitsFrom()).isEqualTo(2);
    assertThat(least.isProved()).isTrue();
  }

  @Test
  void aFormulaFitsItsRowsExactly() {
    Gadget square =
        Gadget.parse("step own\nparameter k\npreserves winner\nedge x -> y:\nx -> y: k*w + n");
    LeastValues least = PROVER.leastValues(square, "k", row -> {});
    assertThat(least.rows()).extracting(LeastValues.Row::value).containsExactly("2", "5", "10");
    assertThat(least.formula()).contains("n^2+1");
    assertThat(least.isProved()).isTrue();
  }

  @Test
  void ifNoValueWorksItSaysWhichItTried() {
    Gadget gift =
        Gadget.parse("step own\nparameter k\npreserves winner\nedge x -> y:\nx -> y: w + k + W");
    assertThat(PROVER.leastValues(gift, "k", row -> {}).stop().orElseThrow())
        .contains("each of the values 0, 1*W, ..., 10*W fails", "no negative value was tried");
  }

  @Test
  @SuppressWarnings("deprecation")
  void theOlderCallGivesTheSameMultiples() {
    assertThat(PROVER.minimise(Steps.winEverywhere(), "up").rows())
        .extracting(Minima.Row::multiple)
        .containsExactly(0, 1, 2);
  }

  private static Gadget scaling(String more) {
    return Gadget.parse(
        "step own\nparameter k\n" + more + "preserves winner\nedge x -> y:\nx -> y: k*w + 1");
  }
}
