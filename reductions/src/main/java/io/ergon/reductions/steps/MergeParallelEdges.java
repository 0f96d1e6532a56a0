package io.ergon.reductions.steps;

import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Contract;
import io.ergon.reductions.Rewrites;
import io.ergon.reductions.Step;
import io.ergon.reductions.StepSpec;
import io.ergon.reductions.Trait;
import io.ergon.reductions.WayBack;
import java.util.Optional;

/**
 * Keeps one of the edges that have the same two ends: the heaviest for Alice, and the lightest for
 * Bob. No answer changes, because the owner never needs a worse edge to the same node.
 */
public final class MergeParallelEdges extends Step {
  public MergeParallelEdges() {
    super(
        StepSpec.of(
                "merge-parallel-edges",
                Contract.NOTHING
                    .preserving(Claim.ENERGY, Claim.MEAN_PAYOFF)
                    .establishing(Trait.NO_PARALLEL_EDGES)
                    .keeping(Trait.values())
                    .keeping(BinaryChoices.BINARY)
                    .keeping(Unary.UNIT_WEIGHTS))
            .withSummary(
                "Of the edges with the same ends, only the best for their owner stays. No node is"
                    + " added."));
  }

  @Override
  protected Game transform(Game game) {
    return Rewrites.withoutParallelEdges(game);
  }

  /** No edge is spelled out, so no limit applies. */
  @Override
  protected Game transformWithin(Game game, Limits limits) {
    return transform(game);
  }

  @Override
  protected Optional<Step> formForParityGames() {
    return Optional.of(new ParityForm(this, WayBack.VALUES));
  }
}
