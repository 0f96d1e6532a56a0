package io.ergon.model.number;

import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import java.math.BigInteger;

/**
 * A running count of the digits in the long numbers of a file or a game, held to {@link
 * Limits#totalDigits}. An exponent, a common denominator or a gadget's rule lets a few bytes ask
 * for numbers that fill the memory, though each is within {@link Limits#digits}.
 */
public final class DigitTotal {
  private static final String EXCESS = " digits in all";
  private static final double DIGITS_PER_BIT = Math.log10(2);

  private final Limits limits;
  private final String what;
  private long digits;

  /**
   * @param what names the numbers in the error, such as "the weights of the output"
   */
  public DigitTotal(Limits limits, String what) {
    this.limits = limits;
    this.what = what;
  }

  /** Returns whether an error is this limit's. It shares its kind with the limit on one number. */
  public static boolean isExceeded(LimitException e) {
    return e.kind() == LimitException.Kind.DIGITS
        && String.valueOf(e.getMessage()).contains(EXCESS);
  }

  /** Returns how many digits a number has, or one less. */
  public static long lengthOf(BigInteger number) {
    return (long) ((number.bitLength() - 1) * DIGITS_PER_BIT) + 1;
  }

  /** Counts a number, unless it fits a {@code long}. */
  public void add(BigInteger number) {
    add(number, 1);
  }

  /** Counts so many numbers of this one's length. */
  public void add(BigInteger number, long times) {
    if (number.bitLength() >= Long.SIZE) {
      addDigits(lengthOf(number) * times);
    }
  }

  /** Counts a long number of which only the length is known yet. */
  public void addDigits(long count) {
    digits += count;
    if (digits > limits.totalDigits()) {
      throw new LimitException(
          LimitException.Kind.DIGITS, what + " have more than " + limits.totalDigits() + EXCESS);
    }
  }
}
