package io.ergon.certify.sketch;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Operator;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds where a comparison in a rule turns from true to false, as one of its numbers grows. */
final class Thresholds {
  private static final Limits SHORT = Limits.DEFAULT.withDigits(1000);
  private static final int MOST_BITS = 512;

  private Thresholds() {}

  /**
   * Returns the values of a variable, at most one on each side of 0, at which the two sides first
   * meet or cross.
   *
   * @param others gives each other variable a value
   */
  static List<BigInteger> of(
      Condition.Comparison comparison,
      Expression variable,
      Function<Expression, BigInteger> others) {
    Expression gap =
        new Expression.Operation(Operator.MINUS, comparison.left(), comparison.right());
    Function<BigInteger, Optional<Integer>> sign =
        x ->
            value(gap, leaf -> leaf.equals(variable) ? x : others.apply(leaf))
                .map(BigInteger::signum);
    Optional<Integer> atZero = sign.apply(ZERO);
    if (atZero.equals(Optional.of(0))) {
      return List.of(ZERO);
    }
    return Stream.of(ONE, ONE.negate())
        .flatMap(
            way ->
                first(x -> !sign.apply(x.multiply(way)).equals(atZero)).map(way::multiply).stream())
        .toList();
  }

  /** Returns the value of an expression, unless it has none or a very long one. */
  static Optional<BigInteger> value(
      Expression expression, Function<Expression, BigInteger> variables) {
    try {
      return expression.value(variables.andThen(Optional::of), SHORT);
    } catch (ArithmeticException | LimitException e) {
      return Optional.empty();
    }
  }

  static boolean isVariable(Expression expression) {
    return expression.operands().isEmpty() && !(expression instanceof Expression.Literal);
  }

  /** Bisects for a positive number that passes the test, while the one before it does not. */
  private static Optional<BigInteger> first(Predicate<BigInteger> test) {
    BigInteger low = ZERO;
    BigInteger high = ONE;
    while (!test.test(high)) {
      if (high.bitLength() > MOST_BITS) {
        return Optional.empty();
      }
      low = high;
      high = high.multiply(high).add(ONE);
    }
    while (high.subtract(low).compareTo(ONE) > 0) {
      BigInteger middle = low.add(high).shiftRight(1);
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Optional.of(high);
  }
}
