package io.ergon.prove.search;

import com.google.common.math.BigIntegerMath;
import io.ergon.model.text.Words;
import io.ergon.prove.core.Amount;
import io.ergon.prove.core.Goal;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.PlannedStep;
import io.ergon.prove.core.Promise;
import io.ergon.prove.smt.Z3;
import io.ergon.prove.witness.Polynomial;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Operator;
import io.ergon.reductions.gadget.syntax.SizeClaim;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Turns a step's claims on its size into polynomials without negative coefficients, which the core
 * can compose along a pipeline. Each is a guess until the core has proved it from the rules.
 */
public final class SizeBounds {
  private SizeBounds() {}

  /**
   * Returns a lemma for each measure that the step bounds by {@code n}, {@code m} and {@code W}.
   */
  public static List<Lemma> of(PlannedStep step, Z3 z3) {
    Ingredients ingredients = new Ingredients(step.gadget());
    List<Lemma> lemmas = new ArrayList<>();
    for (SizeClaim.Measure measure : SizeClaim.Measure.values()) {
      List<Expression> guesses =
          step.gadget().sizes().stream()
              .filter(
                  claim ->
                      claim.measure() == measure && claim.relation() != Condition.Relation.AT_LEAST)
              .flatMap(claim -> guesses(Ingredients.forms(ingredients.plain(claim.bound()), true)))
              .toList();
      for (Expression guess : guesses) {
        SizeClaim claim = new SizeClaim(measure, Condition.Relation.AT_MOST, guess, 0);
        Promise promise = new Promise(step, new Goal.Size(claim), "bound-" + Words.of(measure));
        if (Lemma.check(promise.cases().get(0), z3) instanceof Lemma.Accepted accepted) {
          lemmas.add(accepted.lemma());
          break;
        }
      }
    }
    return lemmas;
  }

  /** Returns the largest of the forms that a bound can take, and then their sum. */
  private static Stream<Expression> guesses(List<Polynomial> forms) {
    List<Polynomial> growing =
        forms.stream()
            .map(form -> form.filter(s -> s.coefficient().signum() > 0))
            .distinct()
            .toList();
    Optional<Polynomial> largest =
        growing.stream()
            .max(
                Comparator.comparingInt(SizeBounds::degree)
                    .thenComparing(Polynomial.simplestFirst()));
    return Stream.concat(largest.stream(), growing.stream().reduce(Polynomial::plus).stream())
        .distinct()
        .flatMap(guess -> expression(guess).stream());
  }

  private static int degree(Polynomial polynomial) {
    return polynomial.summands().stream().mapToInt(s -> s.factors().size()).max().orElse(0);
  }

  private static Optional<Expression> expression(Polynomial bound) {
    List<Expression> summands = new ArrayList<>();
    for (Polynomial.Summand summand : bound.summands()) {
      BigInteger coefficient =
          BigIntegerMath.divide(
              summand.coefficient().getNumerator(),
              summand.coefficient().getDenominator(),
              RoundingMode.CEILING);
      List<Expression> factors =
          new ArrayList<>(
              coefficient.equals(BigInteger.ONE) ? List.of() : List.of(Expression.of(coefficient)));
      for (Amount factor : summand.factors()) {
        if (!(factor instanceof Amount.Plain plain)
            || !plain.expression().operands().isEmpty()
            || plain.expression() instanceof Expression.Parameter) {
          return Optional.empty();
        }
        factors.add(plain.expression());
      }
      summands.add(joined(Operator.TIMES, factors, BigInteger.ONE));
    }
    return Optional.of(joined(Operator.PLUS, summands, BigInteger.ZERO));
  }

  private static Expression joined(Operator operator, List<Expression> parts, BigInteger ofNone) {
    return parts.stream()
        .reduce((a, b) -> new Expression.Operation(operator, a, b))
        .orElse(Expression.of(ofNone));
  }
}
