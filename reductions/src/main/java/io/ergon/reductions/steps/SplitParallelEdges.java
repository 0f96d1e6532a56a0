package io.ergon.reductions.steps;

import io.ergon.reductions.Gadget;

/** Correct because a forced step of weight 0 changes no sum. */
public final class SplitParallelEdges {
  public static final Gadget STEP =
      new StructuralRule(
          """
          # An edge with the same ends as an earlier one gets a middle node.
          step split-parallel-edges
          preserves energy
          claim n' <= n + m
          claim m' <= 2*m
          claim W' <= W
          establishes no-parallel-edges
          keeps no-self-loops, node-weighted, one-winner

          edge x -> y weight w if repeated:
            opponent(x) m
            x -> m: w
            m -> y: 0
          """);

  private SplitParallelEdges() {}
}
