package io.ergon.reductions.gadget.syntax;

import com.google.common.math.BigIntegerMath;
import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import io.ergon.model.number.Guards;
import io.ergon.model.text.Words;
import java.math.BigInteger;
import java.math.RoundingMode;

/** The arithmetic of rules. Division rounds down, so a remainder has the divisor's sign. */
public enum Operator {
  PLUS("+", 1),
  MINUS("-", 1),
  TIMES("*", 2),
  DIVIDE("/", 2),
  REMAINDER("%", 2),
  POWER("^", 4),
  MIN("min", Expression.ATOM),
  MAX("max", Expression.ATOM);

  public final String symbol;
  final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  /**
   * Computes exactly.
   *
   * @throws ArithmeticException if there is no integer result
   * @throws LimitException if a power would have too many digits
   */
  public BigInteger apply(BigInteger a, BigInteger b, Limits limits) {
    return switch (this) {
      case PLUS -> a.add(b);
      case MINUS -> a.subtract(b);
      case TIMES -> a.multiply(b);
      case DIVIDE -> quotient(a, b);
      case REMAINDER -> b.signum() > 0 ? a.mod(b) : a.subtract(b.multiply(quotient(a, b)));
      case POWER -> power(a, b, limits);
      case MIN -> a.min(b);
      case MAX -> a.max(b);
    };
  }

  /**
   * Refuses a number with too many digits. What fits a {@code long} passes, as {@code n^2} must.
   */
  public static BigInteger checked(BigInteger value, Limits limits) {
    if (value.bitLength() >= Long.SIZE) {
      Guards.checkDigits(value, limits);
    }
    return value;
  }

  private static double log2(BigInteger value) {
    int dropped = Math.max(0, value.bitLength() - Long.SIZE);
    return dropped + Math.log(value.shiftRight(dropped).doubleValue()) / Math.log(2);
  }

  private static BigInteger quotient(BigInteger a, BigInteger b) {
    if (b.signum() == 0) {
      throw new ArithmeticException("this divides by zero");
    }
    return BigIntegerMath.divide(a, b, RoundingMode.FLOOR);
  }

  private static BigInteger power(BigInteger base, BigInteger exponent, Limits limits) {
    if (exponent.signum() < 0) {
      throw new ArithmeticException("the exponent " + Words.brief(exponent) + " is negative");
    }
    if (base.abs().bitLength() <= 1) {
      return base.pow(exponent.signum() == 0 ? 0 : exponent.testBit(0) ? 1 : 2);
    }
    double bits = exponent.doubleValue() * log2(base.abs());
    // The estimate spares computing what is far too long.
    if (bits > Long.SIZE) {
      Guards.checkDigits((long) (bits * Math.log10(2)), limits);
    }
    if (bits >= Integer.MAX_VALUE) {
      throw new LimitException(LimitException.Kind.CAPACITY, "no number can hold this power");
    }
    return checked(base.pow(exponent.intValueExact()), limits);
  }
}
