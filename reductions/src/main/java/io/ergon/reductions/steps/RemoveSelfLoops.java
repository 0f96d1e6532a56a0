package io.ergon.reductions.steps;

import io.ergon.reductions.Gadget;

/** Correct because the new cycle has twice the weight and twice the length of the loop. */
public final class RemoveSelfLoops {
  public static final Gadget STEP =
      new StructuralRule(
          """
          # A loop of weight w becomes two edges of weight w, through a new node of the other player.
          step remove-self-loops
          preserves energy, mean-payoff
          claim n' <= n + m
          claim m' <= 2*m
          claim W' <= W
          establishes no-self-loops
          keeps no-self-loops, no-parallel-edges, node-weighted, bipartite, one-winner
          keeps complete-bipartite

          edge x -> y weight w if x == y:
            opponent(x) u
            x -> u: w
            u -> y: w
          """);

  private RemoveSelfLoops() {}
}
