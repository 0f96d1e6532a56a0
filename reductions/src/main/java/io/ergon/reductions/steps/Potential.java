package io.ergon.reductions.steps;

import io.ergon.reductions.Gadget;
import io.ergon.reductions.WayBack;

/**
 * Correct because a potential cancels around every cycle. Energies fall by the potential only while
 * that does not take them below 0.
 */
public final class Potential {
  public static final Gadget STEP =
      new RuleWithMoves(
          WayBack.VALUES_AND_MOVES,
          """
          # Each weight w(u,v) gains p(u) - p(v). The file has the columns node,potential or
          # node,energy, and a node without a finite potential gets 0.
          step potential
          table p
          preserves winner, mean-payoff
          claim energy' == energy - p if 0 <= p <= energy
          claim n' == n and m' == m
          keeps no-self-loops, no-parallel-edges, bipartite, one-winner, complete-bipartite

          edge x -> y weight w:
            x -> y: w + p(x) - p(y)
          """);

  private Potential() {}
}
