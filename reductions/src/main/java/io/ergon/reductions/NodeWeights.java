package io.ergon.reductions;

import io.ergon.model.Game;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Shapes;
import java.math.BigInteger;
import java.util.function.Consumer;

/** Correct because paying a weight one forced step later changes no sum. */
final class NodeWeights extends ProvenGadget {
  NodeWeights() {
    super(
        "node-weights",
        Contract.NOTHING
            .preserving(Claim.ENERGY)
            .establishing(Trait.NODE_WEIGHTED)
            .keeping(Trait.NO_SELF_LOOPS, Trait.NO_PARALLEL_EDGES, Trait.ONE_WINNER));
  }

  @Override
  public String summary() {
    return "Where a node's edges differ in weight, each that is not 0 moves its weight onto a"
        + " middle node. Adds 1 node and 1 edge for each such edge.";
  }

  @Override
  protected Consumer<EdgeSite> rule(Game game) {
    Arena arena = FlatGame.of(game).arena();
    boolean[] mixed = new boolean[game.nodeCount()];
    for (int u = 0; u < mixed.length; u++) {
      mixed[u] = !Shapes.hasOneWeight(arena, u);
    }
    return edge -> {
      if (mixed[edge.source()] && arena.weights.signum(edge.index()) != 0) {
        int carrier = edge.addNode(game.owner(edge.source()).opponent());
        edge.redirect(carrier, BigInteger.ZERO);
        edge.connect(carrier, edge.target(), edge.weight());
      }
    };
  }
}
