package io.ergon.reductions;

import io.ergon.model.Game;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Shapes;
import java.util.BitSet;
import java.util.function.Consumer;

/** Correct because a forced step of weight 0 changes no sum. */
final class SplitParallelEdges extends ProvenGadget {
  SplitParallelEdges() {
    super(
        "split-parallel-edges",
        Contract.NOTHING
            .preserving(Claim.ENERGY)
            .establishing(Trait.NO_PARALLEL_EDGES)
            .keeping(Trait.NO_SELF_LOOPS, Trait.NODE_WEIGHTED, Trait.ONE_WINNER));
  }

  @Override
  public String summary() {
    return "An edge with the same ends as an earlier one gets a middle node. Adds 1 node and 1 edge"
        + " for each such edge.";
  }

  @Override
  protected Consumer<EdgeSite> rule(Game game) {
    BitSet repeated = Shapes.repeatedEdges(FlatGame.of(game).arena());
    return edge -> {
      if (repeated.get(edge.index())) {
        edge.subdivide(game.owner(edge.source()).opponent());
      }
    };
  }
}
