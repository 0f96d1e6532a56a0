package io.ergon.prove.smt;

import com.google.common.math.BigIntegerMath;
import io.ergon.model.number.Exact;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A number that may be unknown: a polynomial with rational coefficients, multiplied out. What is
 * constant is computed at once, so the code that builds a query also evaluates it on a known game.
 */
public final class Term {
  public static final Term ZERO = new Term(Map.of());
  public static final Term ONE = of(1);

  private static final int MOST_SUMMANDS = 10_000;
  private static final int HIGHEST_DEGREE = 32;

  /** No coefficient is zero. */
  final Map<Monomial, BigFraction> summands;

  private final int hash;

  private Term(Map<Monomial, BigFraction> summands) {
    this.summands = summands;
    hash = summands.hashCode();
  }

  public static Term of(long value) {
    return of(BigFraction.of(value));
  }

  public static Term of(BigInteger value) {
    return of(BigFraction.of(value));
  }

  public static Term of(BigFraction value) {
    return value.signum() == 0 ? ZERO : new Term(Map.of(Monomial.ONE, value));
  }

  static Term of(Monomial monomial) {
    return new Term(Map.of(monomial, BigFraction.ONE));
  }

  static Term of(Atom atom) {
    return of(Monomial.of(atom));
  }

  /** Returns the unknown integer of this name. */
  public static Term integer(String name) {
    return of(new Atom.Variable(name, true));
  }

  /** Returns the unknown real of this name. */
  public static Term real(String name) {
    return of(new Atom.Variable(name, false));
  }

  /** Returns how many of the formulas hold. */
  public static Term count(Stream<Formula> formulas) {
    return formulas.map(formula -> formula.choose(ONE, ZERO)).reduce(ZERO, Term::plus);
  }

  /** Returns the value, if there is no unknown in this. */
  public Optional<BigFraction> constant() {
    return summands.size() > (summands.containsKey(Monomial.ONE) ? 1 : 0)
        ? Optional.empty()
        : Optional.of(summands.getOrDefault(Monomial.ONE, BigFraction.ZERO));
  }

  /** Returns the value, if this is a known integer. */
  public Optional<BigInteger> wholeConstant() {
    return constant().filter(Term::isWhole).map(Term::floor);
  }

  public Term plus(Term other) {
    if (summands.isEmpty() || other.summands.isEmpty()) {
      return summands.isEmpty() ? other : this;
    }
    Map<Monomial, BigFraction> sum = new LinkedHashMap<>(summands);
    other.summands.forEach((monomial, coefficient) -> add(sum, monomial, coefficient));
    return new Term(sum);
  }

  public Term minus(Term other) {
    return plus(other.negated());
  }

  public Term negated() {
    Map<Monomial, BigFraction> opposite = new LinkedHashMap<>(summands);
    opposite.replaceAll((monomial, coefficient) -> coefficient.negate());
    return new Term(opposite);
  }

  public Term times(Term other) {
    if ((long) summands.size() * other.summands.size() > MOST_SUMMANDS
        || degree() + other.degree() > HIGHEST_DEGREE) {
      throw new Undecided("a product in a rule is too large to multiply out");
    }
    Map<Monomial, BigFraction> product = new LinkedHashMap<>();
    summands.forEach(
        (left, a) ->
            other.summands.forEach((right, b) -> add(product, left.times(right), a.multiply(b))));
    return new Term(product);
  }

  /** Divides exactly. The result of a division by 0 is an unknown. */
  public Term over(Term divisor) {
    return divisor
        .constant()
        .filter(value -> value.signum() != 0)
        .map(value -> times(of(value.reciprocal())))
        .orElseGet(() -> of(new Atom.Quotient(this, divisor, false)));
  }

  /** Divides, and rounds down. The result of a division by 0 is an unknown. */
  public Term floorOver(Term divisor) {
    return over(divisor)
        .constant()
        .map(value -> of(floor(value)))
        .orElseGet(() -> of(new Atom.Quotient(this, divisor, true)));
  }

  /** Returns a power of integers without multiplying it out. */
  public Term opaquePower(Term exponent) {
    return of(new Atom.Power(this, exponent));
  }

  public Term min(Term other) {
    return atMost(other).choose(this, other);
  }

  public Term max(Term other) {
    return atMost(other).choose(other, this);
  }

  public Term abs() {
    return max(negated());
  }

  public Formula atMost(Term other) {
    return Formula.notNegative(other.minus(this));
  }

  public Formula below(Term other) {
    return other.atMost(this).not();
  }

  public Formula is(Term other) {
    return Formula.zero(minus(other));
  }

  public Formula isBetween(Term least, Term most) {
    return least.atMost(this).and(atMost(most));
  }

  boolean isInteger() {
    return summands.entrySet().stream()
        .allMatch(summand -> summand.getKey().isInteger() && isWhole(summand.getValue()));
  }

  private int degree() {
    int degree = 0;
    for (Monomial monomial : summands.keySet()) {
      degree = Math.max(degree, monomial.degree());
    }
    return degree;
  }

  private static void add(Map<Monomial, BigFraction> sum, Monomial monomial, BigFraction more) {
    BigFraction total = sum.getOrDefault(monomial, BigFraction.ZERO).add(more);
    if (total.signum() == 0) {
      sum.remove(monomial);
    } else {
      sum.put(monomial, total);
    }
  }

  private static boolean isWhole(BigFraction value) {
    return value.getDenominator().abs().equals(BigInteger.ONE);
  }

  private static BigInteger floor(BigFraction value) {
    return BigIntegerMath.divide(value.getNumerator(), value.getDenominator(), RoundingMode.FLOOR);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Term that && hash == that.hash && summands.equals(that.summands);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Returns the text, between parentheses unless it is a plain number or name. */
  public String enclosed() {
    String text = toString();
    return text.matches("[\\w']+(\\(\\w+\\))?") ? text : "(" + text + ")";
  }

  /** Returns the text for a reader, such as {@code n*W - W + 1}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    summands.entrySet().stream()
        .sorted((a, b) -> b.getKey().degree() - a.getKey().degree())
        .forEach(summand -> append(text, summand.getKey(), summand.getValue()));
    return text.isEmpty() ? "0" : text.toString();
  }

  private static void append(StringBuilder text, Monomial monomial, BigFraction coefficient) {
    if (coefficient.signum() < 0) {
      text.append(text.isEmpty() ? "-" : " - ");
    } else if (!text.isEmpty()) {
      text.append(" + ");
    }
    if (monomial.degree() == 0 || !coefficient.abs().equals(BigFraction.ONE)) {
      text.append(Exact.text(coefficient.abs())).append(monomial.degree() == 0 ? "" : "*");
    }
    text.append(monomial);
  }
}
