package io.ergon.reductions.steps;

import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Contract;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Rewrites;
import io.ergon.reductions.Size;
import io.ergon.reductions.Step;
import io.ergon.reductions.StepSpec;
import io.ergon.reductions.Trait;
import io.ergon.reductions.WayBack;
import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;

/**
 * A structural step on parity games. The step changes the graph as it would with weights of 0, and
 * each new node gets the priority 0.
 *
 * <p>This preserves winners because the step offers the same choices as before, and every cycle
 * still passes an original node, whose priority is at least 0.
 */
final class ParityForm extends Step {
  private final Step structural;
  private final WayBack back;

  ParityForm(Step structural, WayBack back) {
    super(spec(structural, Contract.NOTHING));
    this.structural = structural;
    this.back = back;
  }

  /** Declares a step on parity games that preserves winners, with the traits of another step. */
  static StepSpec spec(Step step, Contract more) {
    Contract weighted = step.contract();
    Contract contract =
        more.preserving(Claim.WINNER)
            .establishing(ofGraph(weighted.establishes()))
            .keeping(ofGraph(weighted.keeps()));
    if (weighted.customEstablishes().contains(BinaryChoices.BINARY)) {
      contract = contract.establishing(BinaryChoices.BINARY);
    }
    if (weighted.customKeeps().contains(BinaryChoices.BINARY)) {
      contract = contract.keeping(BinaryChoices.BINARY);
    }
    return StepSpec.of(step.name(), contract).withSummary(step.summary()).keepingParityGames();
  }

  private static Trait[] ofGraph(Set<Trait> traits) {
    return traits.stream().filter(trait -> trait != Trait.NODE_WEIGHTED).toArray(Trait[]::new);
  }

  @Override
  public Optional<Size> size(Game game) {
    return structural.size(graphOf(game));
  }

  @Override
  protected Game transform(Game game) {
    return transformWithin(game, Limits.DEFAULT);
  }

  @Override
  protected Game transformWithin(Game game, Limits limits) {
    Game graph = Pipeline.of(structural).withLimits(limits).apply(graphOf(game)).game();
    return Rewrites.withPriorities(
        graph, u -> u < game.nodeCount() ? game.priority(u) : BigInteger.ZERO);
  }

  @Override
  protected WayBack wayBackTo(Game input) {
    return back;
  }

  private static Game graphOf(Game game) {
    return Rewrites.weighNodes(game, u -> BigInteger.ZERO);
  }
}
