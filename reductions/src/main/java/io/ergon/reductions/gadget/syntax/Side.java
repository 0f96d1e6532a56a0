package io.ergon.reductions.gadget.syntax;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * One side of a claim: {@code factor * answer + summand}.
 *
 * @param factor is the same at every node, and not 0. That of an energy must be positive
 */
public record Side(Expression factor, Expression summand) {
  /** The answer as it stands. */
  public static final Side PLAIN =
      new Side(Expression.of(BigInteger.ONE), Expression.of(BigInteger.ZERO));

  /** Brings an expression into this form, if one variable occurs in it, once and linearly. */
  public static Optional<Side> of(Expression written, Predicate<Expression> isVariable) {
    if (written.count(isVariable) != 1 || written instanceof Expression.Absolute) {
      return Optional.empty();
    }
    if (written instanceof Expression.Negation negation) {
      return of(negation.operand(), isVariable).map(inner -> inner.takenFrom(PLAIN.summand));
    }
    if (!(written instanceof Expression.Operation operation)) {
      return Optional.of(PLAIN);
    }
    boolean onTheLeft = operation.left().count(isVariable) > 0;
    Optional<Side> inner = of(onTheLeft ? operation.left() : operation.right(), isVariable);
    Expression other = onTheLeft ? operation.right() : operation.left();
    return switch (operation.operator()) {
      case PLUS -> inner.map(side -> new Side(side.factor, plus(side.summand, other)));
      case MINUS ->
          inner.map(
              side ->
                  onTheLeft
                      ? new Side(side.factor, minus(side.summand, other))
                      : side.takenFrom(other));
      case TIMES ->
          inner.map(side -> new Side(times(other, side.factor), times(other, side.summand)));
      default -> Optional.empty();
    };
  }

  Side takenFrom(Expression number) {
    return new Side(minus(PLAIN.summand, factor), minus(number, summand));
  }

  private static Expression plus(Expression a, Expression b) {
    return a.is(0) ? b : new Expression.Operation(Operator.PLUS, a, b);
  }

  public static Expression minus(Expression a, Expression b) {
    if (b.is(0)) {
      return a;
    } else if (b instanceof Expression.Negation negation) {
      return plus(a, negation.operand());
    }
    return a.is(0) ? new Expression.Negation(b) : new Expression.Operation(Operator.MINUS, a, b);
  }

  private static Expression times(Expression a, Expression b) {
    if (b.is(1)) {
      return a;
    }
    return b.is(0) ? b : new Expression.Operation(Operator.TIMES, a, b);
  }

  String text(String answer) {
    Expression term = new Expression.Parameter(answer);
    if (factor instanceof Expression.Negation minus && minus.operand().is(1)) {
      term = new Expression.Negation(term);
    } else if (!factor.is(1)) {
      term = new Expression.Operation(Operator.TIMES, factor, term);
    }
    if (summand instanceof Expression.Negation negation
        && !(negation.operand() instanceof Expression.Negation)
        && !negation.operand().is(0)) {
      term = new Expression.Operation(Operator.MINUS, term, negation.operand());
    } else if (!summand.is(0)) {
      term = new Expression.Operation(Operator.PLUS, term, summand);
    }
    return term.toString();
  }
}
