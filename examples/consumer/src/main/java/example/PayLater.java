package example;

import io.ergon.model.Game;
import io.ergon.model.Player;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Contract;
import io.ergon.reductions.EdgeGadget;
import io.ergon.reductions.EdgeSite;
import io.ergon.reductions.Trait;
import java.math.BigInteger;
import java.util.function.Consumer;

/** Each edge leads to a new node for nothing, and on from there at its weight. */
public final class PayLater extends EdgeGadget {
  public PayLater() {
    super("pay-later", Contract.NOTHING.preserving(Claim.ENERGY).establishing(Trait.NODE_WEIGHTED));
  }

  @Override
  protected Consumer<EdgeSite> rule(Game game) {
    return edge -> {
      int middle = edge.addNode(Player.BOB);
      edge.redirect(middle, BigInteger.ZERO);
      edge.connect(middle, edge.target(), edge.weight());
    };
  }
}
