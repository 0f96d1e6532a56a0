package io.ergon.certify.chance;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import com.google.common.math.BigIntegerMath;
import io.ergon.certify.Rejection;
import io.ergon.model.flat.FlatChanceSolution;
import io.ergon.model.number.Digits;
import io.ergon.model.number.Rational;
import io.ergon.model.text.Words;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides whether decimal values are right to the digits that they are written with. A value passes
 * if it is the rounding of a number that has six significant digits of the true value. That is what
 * a floating-point solver delivers at the usual tolerance of 10^-6, however many digits it prints.
 */
final class WrittenDigits {
  private static final int SOLVER_DIGITS = 6;

  /**
   * What floating point may leave beside an exact 0, which has no significant digits, or above 1.
   */
  private static final Rational NOISE = Rational.of(1, 1_000_000_000);

  /** A zero can have any exponent. This many places are beyond every {@code double}. */
  private static final int MOST_PLACES_OF_ZERO = 400;

  private final FlatChanceSolution claim;
  private final FlatChanceSolution truth;
  private final int[] nodes;
  private final int mostPlaces;
  private final int mostDigits;
  private final Rational noise;

  WrittenDigits(FlatChanceSolution claim, FlatChanceSolution truth) {
    this.claim = claim;
    this.truth = truth;
    int n = claim.game().nodeCount();
    nodes = IntStream.range(0, n).filter(claim::covers).toArray();
    mostPlaces = Arrays.stream(nodes).map(this::writtenPlaces).max().orElse(0);
    mostDigits = Arrays.stream(nodes).map(this::significantDigits).max().orElse(0);
    Rational largest =
        IntStream.range(0, n)
            .mapToObj(u -> truth.exact(u).abs())
            .reduce(Rational.ZERO, Comparators::max);
    noise = largest.signum() == 0 ? NOISE : NOISE.times(Comparators.min(largest, Rational.ONE));
  }

  Optional<Rejection> firstWrong() {
    for (int u : nodes) {
      Rational value = claim.exact(u);
      if (!claim.game().isDiscounted() && !isProbability(value)) {
        return reject(u, Words.shortened(value.decimalIfExact(), 20) + " is no probability");
      }
      if (!isRight(u)) {
        // One more digit than is held against it shows the difference.
        int digits = Math.max(4, Math.min(significantDigits(u), SOLVER_DIGITS) + 1);
        return reject(
            u,
            value.roughly(digits)
                + " is no rounding of its value, which is about "
                + truth.exact(u).roughly(digits));
      }
    }
    return Optional.empty();
  }

  private static boolean isProbability(Rational value) {
    return value.plus(NOISE).signum() >= 0 && value.minus(NOISE).compareTo(Rational.ONE) <= 0;
  }

  private boolean isRight(int u) {
    Rational value = claim.exact(u);
    Rational right = truth.exact(u);
    if (right.signum() == 0) {
      return value.abs().compareTo(noise) <= 0;
    }
    Rational lastPlace = powerOfTen(-places(u));
    // Digits may be cut off, as in 0.66 for 2/3. But 0.1 says too little to stand for 0.19.
    boolean cut = significantDigits(u) > 1 && value.abs().compareTo(right.abs()) < 0;
    Rational error = value.minus(right).abs();
    if (cut && error.compareTo(lastPlace) < 0) {
      return true;
    }
    Rational smaller = value.signum() == 0 ? right : Comparators.min(value.abs(), right.abs());
    Rational solvers = powerOfTen(exponent(smaller) + 1 - SOLVER_DIGITS);
    return error.compareTo(lastPlace.times(Rational.HALF).plus(solvers)) <= 0;
  }

  /**
   * Returns the places that a value answers for. Programs print an integer as 0 or 1.0 at any
   * precision, so it answers for as many places, or digits, as the longest values of its file have.
   */
  private int places(int u) {
    int written = writtenPlaces(u);
    if (written > 1 || !claim.exact(u).denominator.equals(BigInteger.ONE)) {
      return written;
    }
    int forDigits = Math.max(1, mostDigits) - 1 - exponent(truth.exact(u));
    return Math.max(written, Math.min(mostPlaces, forDigits));
  }

  private int writtenPlaces(int u) {
    int places = requireNonNull(claim.places)[u];
    return claim.exact(u).signum() != 0
        ? places
        : Math.max(0, Math.min(places, MOST_PLACES_OF_ZERO));
  }

  private int significantDigits(int u) {
    return claim.exact(u).signum() == 0 ? 0 : exponent(claim.exact(u)) + 1 + writtenPlaces(u);
  }

  /** Returns the exponent of a number other than 0 in scientific notation. */
  private static int exponent(Rational number) {
    int estimate =
        BigIntegerMath.log10(number.numerator.abs(), RoundingMode.FLOOR)
            - BigIntegerMath.log10(number.denominator, RoundingMode.FLOOR);
    return number.abs().compareTo(powerOfTen(estimate)) < 0 ? estimate - 1 : estimate;
  }

  private static Rational powerOfTen(int exponent) {
    BigInteger power = Digits.powerOfTen(Math.abs(exponent));
    return exponent < 0 ? Rational.of(BigInteger.ONE, power) : Rational.of(power);
  }

  private Optional<Rejection> reject(int u, String reason) {
    return Optional.of(new Rejection(claim.game().name(u), reason, List.of()));
  }
}
