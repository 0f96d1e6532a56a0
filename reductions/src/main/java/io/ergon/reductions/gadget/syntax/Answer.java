package io.ergon.reductions.gadget.syntax;

import io.ergon.model.Objective;
import io.ergon.model.text.Words;
import java.math.BigInteger;

/** What a claim is about, at a node. */
public enum Answer {
  /** The minimum initial credit, which is infinite where Bob wins. */
  ENERGY(Objective.ENERGY),
  /** The mean payoff. */
  VALUE(Objective.MEAN_PAYOFF),
  /** Whether Alice wins. */
  WINS(Objective.WINNER);

  /** What a game is solved for to get this answer. */
  public final Objective objective;

  Answer(Objective objective) {
    this.objective = objective;
  }

  /** Returns whether a claim may multiply this by a number. An energy may be infinite. */
  public boolean allowsFactor(BigInteger factor) {
    return this == VALUE ? factor.signum() != 0 : factor.signum() > 0;
  }

  /** Completes "the factor must ...". */
  public String allowedFactors() {
    return this == VALUE ? "not be 0" : "be positive";
  }

  @Override
  public String toString() {
    return Words.of(this);
  }
}
