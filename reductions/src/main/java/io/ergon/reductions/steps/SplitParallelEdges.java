package io.ergon.reductions.steps;

import io.ergon.reductions.Gadget;

/** Correct because a forced step of weight 0 changes no sum. */
public final class SplitParallelEdges {
  public static final Gadget STEP =
      new StructuralRule(
          """
          # An edge with the same ends as an earlier one gets a middle node.
          # Adds 1 node and 1 edge for each such edge.
          step split-parallel-edges
          preserves energy
          establishes no-parallel-edges
          keeps no-self-loops, node-weighted, one-winner

          edge x -> y weight w if repeated:
            opponent(x) m
            x -> m: w
            m -> y: 0
          """);

  private SplitParallelEdges() {}
}
