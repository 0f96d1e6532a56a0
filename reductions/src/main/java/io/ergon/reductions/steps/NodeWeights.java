package io.ergon.reductions.steps;

import io.ergon.reductions.Gadget;
import io.ergon.reductions.WayBack;

/** Correct because paying a weight one forced step later changes no sum. */
public final class NodeWeights {
  public static final Gadget STEP =
      new RuleWithMoves(
          WayBack.VALUES_AND_MOVES,
          """
          # Where a node's edges differ in weight, each that is not 0 moves its weight onto a
          # middle node.
          step node-weights
          preserves energy
          claim n' <= n + m
          claim m' <= 2*m
          claim W' <= W
          establishes node-weighted
          keeps no-self-loops, no-parallel-edges, one-winner

          edge x -> y weight w if mixed(x) and w != 0:
            opponent(x) m
            x -> m: 0
            m -> y: w
          """);

  private NodeWeights() {}
}
