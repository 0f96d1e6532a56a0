package io.ergon.reductions.gadget.meaning;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.number.Rational;
import io.ergon.model.text.Numerals;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.ExpressionParser;
import io.ergon.reductions.gadget.syntax.Operator;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The value of a numeric option that depends on the game, as in {@code round:multiple=W/2}. It is a
 * quotient of two integer expressions, so that an option which takes a fraction loses nothing to
 * rounding. For an integer the denominator is 1, and division rounds down as it does in a gadget.
 */
public record OptionExpression(String text, Expression numerator, Expression denominator) {
  private static final Expression ONE = Expression.of(BigInteger.ONE);
  private static final Pattern MEASURE = Pattern.compile("(?<![A-Za-z])[nmW]+(?![A-Za-z])");

  /** Reads an expression in which division rounds down. */
  public static OptionExpression integer(String text) {
    Expression whole = ExpressionParser.parameter(text, List.of(), Limits.DEFAULT);
    if (whole == null) {
      throw new IllegalArgumentException("only a gadget's parameter can be any");
    }
    return new OptionExpression(text.strip().replaceAll("\\s+", " "), whole, ONE);
  }

  /** Reads an expression in which division is exact. */
  public static OptionExpression fraction(String text) {
    OptionExpression written = integer(text);
    return written.exact(written.numerator);
  }

  /** As {@link #fraction}, but also reads every numeral, and reduces a constant. */
  public static OptionExpression inLowestTermsIfConstant(String text) {
    if (readsGame(text)) {
      return fraction(text);
    }
    Rational value = constant(text).orElseGet(() -> Numerals.rational(text, Limits.DEFAULT));
    return new OptionExpression(
        text, Expression.of(value.numerator), Expression.of(value.denominator));
  }

  /** Returns whether a text names a measure of the game, and so is meant as an expression. */
  public static boolean readsGame(String text) {
    return MEASURE.matcher(text).find();
  }

  /** Returns the exact value of a text, if that is an expression of numbers alone. */
  public static Optional<Rational> constant(String text) {
    try {
      return fraction(text).value(null);
    } catch (IllegalArgumentException noExpression) {
      return Optional.empty();
    }
  }

  /** Returns the value on an energy game. */
  public Rational on(Game game) {
    return value(game).orElseThrow();
  }

  private Optional<Rational> value(@Nullable Game game) {
    try {
      return value(numerator, game)
          .flatMap(p -> value(denominator, game).map(q -> Rational.of(p, nonZero(q))));
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(text + " has no value: " + e.getMessage(), e);
    }
  }

  private static Optional<BigInteger> value(Expression whole, @Nullable Game game) {
    return whole.value(
        variable -> Optional.ofNullable(game).map(given -> measure(variable.toString(), given)),
        Limits.DEFAULT);
  }

  private static BigInteger measure(String name, Game game) {
    checkArgument(!name.equals("W") || !game.isParity(), "a parity game has no weights, and no W");
    return switch (name) {
      case "n" -> BigInteger.valueOf(game.nodeCount());
      case "m" -> BigInteger.valueOf(game.edgeCount());
      case "W" -> game.maxWeight();
      default -> throw new IllegalArgumentException("an option cannot read " + name);
    };
  }

  private static BigInteger nonZero(BigInteger divisor) {
    if (divisor.signum() == 0) {
      throw new ArithmeticException("this divides by zero");
    }
    return divisor;
  }

  /** Brings a part to one denominator, by the rules for fractions. */
  private OptionExpression exact(Expression part) {
    if (!divides(part)) {
      return quotient(part, ONE);
    }
    if (part instanceof Expression.Negation negation) {
      OptionExpression a = exact(negation.operand());
      return quotient(new Expression.Negation(a.numerator), a.denominator);
    }
    if (!(part instanceof Expression.Operation both)) {
      throw roundsInside(part);
    }
    OptionExpression a = exact(both.left());
    OptionExpression b = exact(both.right());
    return switch (both.operator()) {
      case PLUS, MINUS ->
          quotient(
              new Expression.Operation(
                  both.operator(),
                  times(a.numerator, b.denominator),
                  times(b.numerator, a.denominator)),
              times(a.denominator, b.denominator));
      case TIMES -> quotient(times(a.numerator, b.numerator), times(a.denominator, b.denominator));
      case DIVIDE -> quotient(times(a.numerator, b.denominator), times(a.denominator, b.numerator));
      default -> throw roundsInside(part);
    };
  }

  private OptionExpression quotient(Expression p, Expression q) {
    return new OptionExpression(text, p, q);
  }

  private static IllegalArgumentException roundsInside(Expression part) {
    return new IllegalArgumentException(
        "the division inside " + part + " would round; move it outside");
  }

  private static boolean divides(Expression part) {
    return part.count(
            each -> each instanceof Expression.Operation both && both.operator() == Operator.DIVIDE)
        > 0;
  }

  private static Expression times(Expression a, Expression b) {
    return a.is(1) ? b : b.is(1) ? a : new Expression.Operation(Operator.TIMES, a, b);
  }
}
