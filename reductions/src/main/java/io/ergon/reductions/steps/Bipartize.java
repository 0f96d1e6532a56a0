package io.ergon.reductions.steps;

import io.ergon.reductions.Gadget;

/**
 * Correct because a forced step of weight 0 changes no sum. It does change lengths, and so means.
 */
public final class Bipartize {
  public static final Gadget STEP =
      new StructuralRule(
          """
          # An edge within one player's nodes gets a middle node of the other player.
          step bipartize
          preserves energy
          claim n' <= n + m
          claim m' <= 2*m
          claim W' <= W
          establishes bipartite
          keeps no-self-loops, no-parallel-edges, node-weighted, bipartite, one-winner
          keeps complete-bipartite

          edge x -> y weight w if owner(x) == owner(y):
            opponent(x) m
            x -> m: w
            m -> y: 0
          """);

  private Bipartize() {}
}
