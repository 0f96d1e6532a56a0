package io.ergon.model.number;

import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import java.math.BigInteger;

/** Checks against {@link Limits} that several modules make. */
public final class Guards {
  private Guards() {}

  public static void checkDigits(long digits, Limits limits) {
    if (digits > limits.digits()) {
      throw new LimitException(
          LimitException.Kind.DIGITS, "a number has more than " + limits.digits() + " digits");
    }
  }

  /** Refuses a number that has more digits than the limit allows. */
  public static void checkDigits(BigInteger number, Limits limits) {
    // A digit holds more than 3.3219 bits, so most numbers need no closer look.
    if (number.bitLength() + 1 > 3.3219 * limits.digits()
        && number.abs().compareTo(Digits.powerOfTen(limits.digits())) >= 0) {
      checkDigits(limits.digits() + 1L, limits);
    }
  }

  /** Refuses to go on with more edges than the limit allows. */
  public static void checkEdges(long edges, Limits limits, String what) {
    if (edges > limits.edges()) {
      throw new LimitException(
          LimitException.Kind.EDGES,
          what + " would have " + edges + " edges, above the limit of " + limits.edges());
    }
  }
}
