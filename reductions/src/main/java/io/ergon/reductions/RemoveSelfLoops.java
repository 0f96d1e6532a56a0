package io.ergon.reductions;

import io.ergon.model.Game;
import java.util.function.Consumer;

/** Correct because the new cycle has twice the weight and twice the length of the loop. */
final class RemoveSelfLoops extends ProvenGadget {
  RemoveSelfLoops() {
    super(
        "remove-self-loops",
        Contract.NOTHING
            .preserving(Claim.ENERGY, Claim.MEAN_PAYOFF)
            .establishing(Trait.NO_SELF_LOOPS)
            .keeping(Trait.values()));
  }

  @Override
  public String summary() {
    return "A loop of weight w becomes two edges of weight w, through a new node of the other"
        + " player. Adds 1 node and 1 edge for each loop.";
  }

  @Override
  protected Consumer<EdgeSite> rule(Game game) {
    return edge -> {
      if (edge.source() == edge.target()) {
        int twin = edge.addNode(game.owner(edge.source()).opponent());
        edge.redirect(twin);
        edge.connect(twin, edge.source(), edge.weight());
      }
    };
  }
}
