package io.ergon.model.number;

import io.ergon.model.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A fraction in lowest terms, with a positive denominator. {@link BigFraction} takes a quadratic
 * gcd after every operation; this cancels first (Knuth, 4.5.1), so that an operation with one short
 * operand takes linear time.
 */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);
  public static final Rational HALF = of(1, 2);

  public final BigInteger numerator;
  public final BigInteger denominator;

  /** Kept, since making it takes a gcd, and many edges share one discount. */
  private @Nullable BigFraction fraction;

  private Rational(BigInteger numerator, BigInteger denominator) {
    boolean flip = denominator.signum() < 0;
    this.numerator = flip ? numerator.negate() : numerator;
    this.denominator = flip ? denominator.negate() : denominator;
  }

  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  public static Rational of(BigFraction value) {
    return new Rational(value.getNumerator(), value.getDenominator());
  }

  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Rational of(BigInteger numerator, BigInteger denominator) {
    return cancelled(numerator, denominator, denominator);
  }

  /** Reduces many fractions over one denominator, with one long gcd for all of them. */
  public static Rational[] over(BigInteger[] numerators, BigInteger denominator) {
    BigInteger product = BigInteger.ONE;
    for (BigInteger numerator : numerators) {
      product = numerator.signum() == 0 ? product : product.multiply(numerator).mod(denominator);
    }
    BigInteger shared = Gcd.of(product, denominator);
    Rational[] fractions = new Rational[numerators.length];
    for (int i = 0; i < fractions.length; i++) {
      fractions[i] = cancelled(numerators[i], denominator, shared);
    }
    return fractions;
  }

  /** Cancels what the two have in common, all of which divides {@code bound}. */
  private static Rational cancelled(BigInteger top, BigInteger bottom, BigInteger bound) {
    if (top.signum() == 0) {
      return of(top);
    }
    BigInteger common = Gcd.of(top, bound);
    return new Rational(divided(top, common), divided(bottom, common));
  }

  private static BigInteger divided(BigInteger value, BigInteger divisor) {
    return divisor.equals(BigInteger.ONE) ? value : value.divide(divisor);
  }

  public Rational plus(Rational that) {
    if (signum() == 0 || that.signum() == 0) {
      return signum() == 0 ? that : this;
    }
    BigInteger common = Gcd.of(denominator, that.denominator);
    BigInteger mine = divided(that.denominator, common);
    BigInteger theirs = divided(denominator, common);
    return cancelled(
        numerator.multiply(mine).add(that.numerator.multiply(theirs)),
        denominator.multiply(mine),
        common);
  }

  public Rational minus(Rational that) {
    return plus(that.negate());
  }

  public Rational times(Rational that) {
    if (equals(ONE) || that.equals(ONE)) {
      return equals(ONE) ? that : this;
    }
    Rational left = of(numerator, that.denominator);
    Rational right = of(that.numerator, denominator);
    return new Rational(
        left.numerator.multiply(right.numerator), left.denominator.multiply(right.denominator));
  }

  public Rational dividedBy(Rational that) {
    if (that.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    return times(
        new Rational(/* numerator= */ that.denominator, /* denominator= */ that.numerator));
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public int signum() {
    return numerator.signum();
  }

  /** Returns whether the terms add up to this, which needs no sum in lowest terms. */
  public boolean isSumOf(List<Rational> terms) {
    BigInteger top = numerator;
    BigInteger bottom = denominator;
    for (Rational term : terms) {
      // Short numbers are multiplied faster than they are cancelled.
      BigInteger common =
          bottom.bitLength() < 256 ? BigInteger.ONE : Gcd.of(bottom, term.denominator);
      BigInteger scale = divided(term.denominator, common);
      top = top.multiply(scale).subtract(term.numerator.multiply(divided(bottom, common)));
      bottom = bottom.multiply(scale);
    }
    return top.signum() == 0;
  }

  /** Returns this, unless its numerator or denominator has more digits than the limit allows. */
  public Rational within(Limits limits) {
    Guards.checkDigits(numerator, limits);
    Guards.checkDigits(denominator, limits);
    return this;
  }

  /** Returns a nearby {@code double}, for guesses and pictures. */
  public double approximately() {
    int top = Math.max(0, numerator.bitLength() - Long.SIZE);
    int bottom = Math.max(0, denominator.bitLength() - Long.SIZE);
    return Math.scalb(
        numerator.shiftRight(top).doubleValue() / denominator.shiftRight(bottom).doubleValue(),
        top - bottom);
  }

  public BigFraction toFraction() {
    BigFraction known = denominator.equals(BigInteger.ONE) ? BigFraction.of(numerator) : fraction;
    if (known == null) {
      known = BigFraction.of(numerator, denominator);
      fraction = known;
    }
    return known;
  }

  /** Returns the nearest decimal with so many places. */
  public String rounded(int places) {
    return rounded(places, RoundingMode.HALF_EVEN);
  }

  /** A negative number keeps its sign, as in -0.00, since the sign says who wins. */
  public String rounded(int places, RoundingMode direction) {
    BigDecimal value =
        new BigDecimal(numerator).divide(new BigDecimal(denominator), places, direction);
    return (signum() < 0 && value.signum() == 0 ? "-" : "") + value.toPlainString();
  }

  /** Returns four significant digits, with an exponent if need be. */
  public String roughly() {
    return roughly(4);
  }

  public String roughly(int digits) {
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), new MathContext(digits))
        .toString()
        .replace('E', 'e');
  }

  /** Returns the decimal that is exactly this, for other tools, or {@code p/q} if there is none. */
  public String decimalIfExact() {
    if (denominator.equals(BigInteger.ONE)) {
      return toString();
    }
    int twos = denominator.getLowestSetBit();
    BigInteger odd = denominator.shiftRight(twos);
    int fives = (int) Math.round((odd.bitLength() - 0.5) * Math.log(2) / Math.log(5));
    return odd.equals(BigInteger.valueOf(5).pow(fives))
        ? rounded(Math.max(twos, fives))
        : toString();
  }

  @Override
  public int compareTo(Rational that) {
    return denominator.equals(that.denominator)
        ? numerator.compareTo(that.numerator)
        : numerator.multiply(that.denominator).compareTo(that.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return numerator.hashCode() * 31 + denominator.hashCode();
  }

  /** Returns an integer, or {@code p/q}. */
  @Override
  public String toString() {
    return denominator.equals(BigInteger.ONE)
        ? numerator.toString()
        : numerator + "/" + denominator;
  }
}
