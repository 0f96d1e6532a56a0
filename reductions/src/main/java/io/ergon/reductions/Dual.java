package io.ergon.reductions;

import io.ergon.model.Game;
import io.ergon.model.flat.Arena;
import java.math.BigInteger;

/** Correct because minimising a mean is maximising its negation. */
final class Dual extends Reweighting {
  Dual() {
    super(
        "dual",
        SAME_GRAPH
            .preserving(Claim.MEAN_PAYOFF)
            .remarking(
                "mean payoffs are negated, so winners swap except where the mean payoff is 0"));
  }

  @Override
  public String summary() {
    return "Swaps the players and negates the weights. The size stays.";
  }

  @Override
  Arena map(Arena arena) {
    return arena.dual();
  }

  @Override
  WayBack wayBack(Game game) {
    return WayBack.affine(BigInteger.ONE.negate(), BigInteger.ZERO);
  }
}
