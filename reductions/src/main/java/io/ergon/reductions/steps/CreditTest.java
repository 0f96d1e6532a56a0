package io.ergon.reductions.steps;

import io.ergon.reductions.Gadget;
import io.ergon.reductions.StepOption;
import java.math.BigInteger;
import java.util.List;

/**
 * Correct because Bob gains by a return exactly when the play has lost more than the credit, and
 * can then do so for ever.
 */
public final class CreditTest extends Gadget {
  public static final StepOption<BigInteger> CREDIT = StepOption.integer("credit", "T");

  public static final Gadget STEP = new CreditTest();

  private CreditTest() {
    super(
        """
        # After each edge a new node of Bob's may go on for 0, or return to the start for T.
        step credit-test
        parameter credit
        assume credit >= 0
        claim wins' iff energy <= credit at start
        claim n' == n + m
        claim m' == 3*m
        claim W' <= max(W, credit)
        establishes no-self-loops

        edge x -> y weight w:
          bob u
          x -> u: w
          u -> y: 0
          u -> start: credit
        """,
        List.of(CREDIT));
  }
}
