package io.ergon.reductions.steps;

import io.ergon.model.Game;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Step;
import io.ergon.reductions.WayBack;
import java.util.Optional;

/** Correct because minimising a mean is maximising its negation. */
public final class Dual extends Gadget {
  public static final Gadget STEP = new Dual();

  private Dual() {
    super(
        """
        # Swaps the players and negates the weights. So the winners swap too, except where the mean
        # payoff is 0.
        step dual
        claim value' == -value
        claim n' == n and m' == m
        claim W' <= W
        keeps no-self-loops, no-parallel-edges, node-weighted, bipartite, complete-bipartite

        node x:
          opponent(x) x

        edge x -> y weight w:
          x -> y: -w
        """);
  }

  @Override
  protected Optional<Step> formForParityGames() {
    return Optional.of(new ParityDual(this));
  }

  @Override
  protected WayBack wayBackTo(Game input) {
    return WayBack.VALUES_AND_MOVES;
  }
}
