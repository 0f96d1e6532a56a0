package io.ergon.reductions.bound;

import io.ergon.model.number.Rational;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import org.jspecify.annotations.Nullable;

/** A closed interval in which an energy or a mean payoff lies. An end that is null is infinite. */
public record Interval(@Nullable Rational low, @Nullable Rational high) {
  static Interval point(@Nullable Rational number) {
    return new Interval(number, number);
  }

  /** Orders two ends. Infinity is above every number, and equal to itself. */
  static int compare(@Nullable Rational a, @Nullable Rational b) {
    return a == null || b == null ? Boolean.compare(a == null, b == null) : a.compareTo(b);
  }

  boolean isEmpty() {
    return compare(low, high) > 0;
  }

  Interval meet(Interval other) {
    return new Interval(
        compare(low, other.low) >= 0 ? low : other.low,
        compare(high, other.high) <= 0 ? high : other.high);
  }

  /** Returns the image under {@code (factor * x + summand) / divisor}, which keeps infinity. */
  Interval mapped(Rational factor, Rational summand, Rational divisor) {
    Rational a = low == null ? null : low.times(factor).plus(summand).dividedBy(divisor);
    Rational b = high == null ? null : high.times(factor).plus(summand).dividedBy(divisor);
    return factor.signum() == divisor.signum() ? new Interval(a, b) : new Interval(b, a);
  }

  /** Returns whether every number of this stands in the relation to every number of the other. */
  boolean surely(Relation relation, Interval other) {
    return switch (relation) {
      case LESS, AT_MOST -> relation.holds(compare(high, other.low));
      case GREATER, AT_LEAST -> relation.holds(compare(low, other.high));
      case EQUAL -> surely(Relation.AT_MOST, other) && surely(Relation.AT_LEAST, other);
      case UNEQUAL -> surely(Relation.LESS, other) || surely(Relation.GREATER, other);
    };
  }
}
