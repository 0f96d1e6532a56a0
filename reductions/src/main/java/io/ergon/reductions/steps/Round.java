package io.ergon.reductions.steps;

import io.ergon.reductions.Gadget;
import io.ergon.reductions.StepOption;
import java.math.BigInteger;
import java.util.List;

/** Correct because higher weights only help Alice, by less than {@code B} on each edge. */
public final class Round extends Gadget {
  public static final StepOption<BigInteger> MULTIPLE = StepOption.integer("multiple", "B");

  public static final Gadget STEP = new Round();

  private Round() {
    super(
        """
        # Each weight goes up to a multiple of B.
        step round
        parameter multiple
        assume multiple >= 1
        claim energy' <= energy
        claim n' == n and m' == m
        claim W' <= W + multiple - 1
        keeps no-self-loops, no-parallel-edges, node-weighted, bipartite, complete-bipartite
        note e* <= e' + nB only if the penalty is at least the multiple B

        edge x -> y weight w:
          x -> y: w + (-w) % multiple
        """,
        List.of(MULTIPLE));
  }
}
