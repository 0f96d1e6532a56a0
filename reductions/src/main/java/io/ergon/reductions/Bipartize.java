package io.ergon.reductions;

import io.ergon.model.Game;
import io.ergon.model.Player;
import java.util.function.Consumer;

/**
 * Correct because a forced step of weight 0 changes no sum. It does change lengths, and so means.
 */
final class Bipartize extends ProvenGadget {
  Bipartize() {
    super(
        "bipartize",
        Contract.NOTHING
            .preserving(Claim.ENERGY)
            .establishing(Trait.BIPARTITE)
            .keeping(Trait.values()));
  }

  @Override
  public String summary() {
    return "An edge within one player's nodes gets a middle node of the other player. Adds 1 node"
        + " and 1 edge for each such edge.";
  }

  @Override
  protected Consumer<EdgeSite> rule(Game game) {
    return edge -> {
      Player owner = game.owner(edge.source());
      if (owner == game.owner(edge.target())) {
        edge.subdivide(owner.opponent());
      }
    };
  }
}
