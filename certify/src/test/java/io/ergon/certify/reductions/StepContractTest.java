package io.ergon.certify.reductions;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.certify.ContractCheck;
import io.ergon.certify.Oracle;
import io.ergon.certify.SmallGames;
import io.ergon.certify.Verifier;
import io.ergon.model.Game;
import io.ergon.model.Solution;
import io.ergon.model.flat.FlatSolution;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Reduced;
import io.ergon.reductions.Size;
import io.ergon.reductions.Step;
import io.ergon.reductions.Steps;
import io.ergon.reductions.Trait;
import io.ergon.reductions.Via;
import io.ergon.reductions.Violation;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StepContractTest extends StepProperties {
  @Property(seed = "1", tries = 1500)
  void everyStepKeepsItsContractByTheDefinition(
      @ForAll("steps") Step step, @ForAll("tiny") Game game) {
    Reduced reduced = step.apply(game);
    assertThat(step.size(game)).contains(Size.of(reduced.game()));
    assertThat(ContractCheck.check(Pipeline.of(step), reduced, ORACLE)).isEmpty();
  }

  @Property(seed = "1", tries = 600)
  void completionKeepsItsContractByTheDefinition(@ForAll("tiny") Game any) {
    Game game = Steps.bipartize().apply(any).game();
    Assume.that(Trait.ONE_WINNER.holds(game, ORACLE));
    Pipeline pipeline = Pipeline.of(Steps.completeBipartite());
    assertThat(ContractCheck.check(pipeline, pipeline.apply(game, ORACLE), ORACLE)).isEmpty();
  }

  @Property(seed = "1", tries = 500)
  void parityToEnergyKeepsWinnersAndStrategies(@ForAll("parity") Game game, @ForAll long seed) {
    Reduced reduced = Steps.parityToEnergy().apply(game);
    assertThat(ContractCheck.check(Pipeline.of(Steps.parityToEnergy()), reduced, ORACLE)).isEmpty();
    Solution lifted = reduced.lift(new Oracle(seed).solve(reduced.game()));
    assertThat(FlatSolution.of(lifted).moves).doesNotContain(FlatSolution.NO_MOVE);
    SmallGames.assertOptimal(lifted);
    assertThat(
            SmallGames.answers(
                Via.of(Pipeline.of(Steps.parityToEnergy(), HARD), PROVEN).solve(game)))
        .isEqualTo(SmallGames.answers(lifted));
  }

  @Test
  void aRelationFailsOnAWrongOutput() {
    Game game = SmallGames.FIGURE_1;
    Game lowered = SmallGames.mapWeights(game, weight -> weight.subtract(ONE));
    assertThat(Steps.dual().checkRelation(game, game, ORACLE))
        .contains(
            new Violation("by the claim value' == -value, the new value at node 'a'", "-1", "1"));
    assertThat(Steps.round(ONE).checkRelation(game, lowered, ORACLE))
        .contains(
            new Violation(
                "by the claim energy' <= energy, the new energy at node 'b'", "at most 4", "6"));
    assertThat(Steps.creditTest(ONE).checkRelation(game, game.withStart(1), ORACLE))
        .map(Violation::toString)
        .hasValue(
            "by the claim wins' iff energy <= credit at start, the new winner at node 'b': expected"
                + " Bob, found Alice");
    assertThat(
            Steps.potential(Map.of("b", BigInteger.valueOf(4))).checkRelation(game, game, ORACLE))
        .contains(
            new Violation(
                "by the claim energy' == energy-p if 0 <= p and p <= energy, the new energy at node"
                    + " 'b'",
                "0",
                "4"));
  }

  @Property(seed = "1", tries = 300)
  void binaryChoicesAndUnaryKeepTheirContracts(@ForAll("light") Game any, @ForAll long seed) {
    // Completing gives degrees above 3.
    Game game =
        seed % 4 == 0
            ? SmallGames.mapWeights(
                Pipeline.forced(Steps.completeBipartite()).apply(any).game(),
                w -> w.remainder(BigInteger.TEN))
            : any;
    for (String text :
        List.of("binary-choices", "unary", "unary,binary-choices", "binary-choices,unary")) {
      Pipeline pipeline = Pipeline.parse(text);
      Reduced reduced = pipeline.apply(game);
      assertThat(pipeline.steps().get(0).size(game))
          .contains(Size.of(reduced.stages().get(0).game()));
      assertThat(ContractCheck.check(pipeline, reduced, PROVEN)).isEmpty();
      assertThat(Verifier.verify(reduced.lift(PROVEN.solve(reduced.game())), PROVEN)).isEmpty();
    }
  }

  @Test
  void aCustomTraitThatIsMissingIsAViolation() {
    Pipeline liar =
        Pipeline.of(Gadget.parse("step liar\nestablishes unit-weights\nedge x -> y:\nx -> y: w"));
    assertThat(ContractCheck.check(liar, liar.apply(SmallGames.FIGURE_1), ORACLE))
        .contains(new Violation("the trait unit-weights of the result", "established", "missing"));
  }
}
