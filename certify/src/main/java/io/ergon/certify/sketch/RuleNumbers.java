package io.ergon.certify.sketch;

import static java.math.BigInteger.ONE;

import com.google.common.collect.ImmutableSet;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Step;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import io.ergon.reductions.gadget.syntax.Operator;
import io.ergon.reductions.gadget.syntax.Rule;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the numbers at which a pipeline's rules change their behaviour. */
public final class RuleNumbers {
  private static final Pattern OPTION_NUMBER = Pattern.compile("[=/]-?(\\d+)");

  /** These do something else once one operand passes the other, if only to change their sign. */
  private static final ImmutableSet<Operator> COMPARING =
      ImmutableSet.of(
          Operator.MIN, Operator.MAX, Operator.MINUS, Operator.DIVIDE, Operator.REMAINDER);

  /** Parameters that each use the one before twice would grow exponentially. */
  private static final int LONGEST_INLINED = 100;

  private final Map<String, Expression> parameters = new HashMap<>();
  private Hints hints;

  private RuleNumbers(Hints hints) {
    this.hints = hints;
  }

  /** Returns the given hints, followed by those of the pipeline. */
  public static Hints of(Pipeline pipeline, Hints given) {
    RuleNumbers numbers = new RuleNumbers(given);
    for (Step step : pipeline.steps()) {
      Optional<Definition> rule =
          step instanceof Gadget gadget ? Definition.of(gadget) : Optional.empty();
      rule.ifPresentOrElse(numbers::read, () -> numbers.readOptions(step));
    }
    NamedNodes.of(pipeline).sizes().forEach(size -> numbers.hints = numbers.hints.withSize(size));
    return numbers.hints;
  }

  /** Of a step that is written in Java, only the options can be seen. */
  private void readOptions(Step step) {
    OPTION_NUMBER
        .matcher(step.toString())
        .results()
        .forEach(number -> hints = hints.withWeight(new BigInteger(number.group(1))));
  }

  private void read(Definition gadget) {
    parameters.clear();
    List<Condition> conditions = new ArrayList<>();
    List<Expression> terms = new ArrayList<>();
    for (Definition.Parameter parameter : gadget.parameters()) {
      if (parameter.value() != null) {
        Expression value = inlined(parameter.value());
        parameters.put(parameter.name(), value);
        terms.add(value);
      }
    }
    for (Rule rule : gadget.rules()) {
      conditions.add(rule.condition());
      rule.edges().forEach(edge -> terms.add(edge.weight()));
    }
    for (GadgetClaim claim : gadget.claims()) {
      for (ClaimFormula part : claim.parts().toList()) {
        if (part instanceof ClaimFormula.Plain plain) {
          conditions.add(plain.condition());
        } else if (part instanceof ClaimFormula.Bound bound) {
          Collections.addAll(terms, bound.factor(), bound.number());
        } else if (part instanceof ClaimFormula.Compared both) {
          Stream.of(both.source(), both.output())
              .forEach(side -> Collections.addAll(terms, side.factor(), side.summand()));
        }
      }
    }
    gadget.traits().forEach(trait -> conditions.add(trait.condition()));
    conditions.addAll(gadget.assumptions());
    conditions.stream()
        .flatMap(Condition::comparisons)
        .forEach(both -> compare(inlined(both.left()), inlined(both.right())));
    terms.forEach(term -> readTerm(inlined(term)));
  }

  private void readTerm(Expression term) {
    if (term.parts().noneMatch(Thresholds::isVariable)) {
      Thresholds.value(term, variable -> ONE).ifPresent(value -> hints = hints.withWeight(value));
    } else if (term instanceof Expression.Operation operation
        && COMPARING.contains(operation.operator())) {
      compare(operation.left(), operation.right());
    } else {
      term.operands().forEach(this::readTerm);
    }
  }

  /** Solves for each variable in turn, with the others at 1. */
  private void compare(Expression left, Expression right) {
    Condition.Comparison both = new Condition.Comparison(left, Condition.Relation.EQUAL, right);
    for (Expression variable : both.numbers().filter(Thresholds::isVariable).distinct().toList()) {
      boolean counts =
          variable instanceof Expression.NodeCount
              || variable instanceof Expression.EdgeCount
              || variable instanceof Expression.Degree;
      for (BigInteger threshold : Thresholds.of(both, variable, other -> ONE)) {
        if (!counts) {
          hints = hints.withWeight(threshold);
        } else if (threshold.compareTo(ONE) > 0 && threshold.bitLength() < Integer.SIZE) {
          hints = hints.withSize(threshold.intValueExact());
        }
      }
    }
    readTerm(left);
    readTerm(right);
  }

  /** Puts in the value of each parameter that has one. */
  private Expression inlined(Expression term) {
    if (term instanceof Expression.Parameter parameter) {
      Expression value = parameters.getOrDefault(parameter.name(), term);
      return value.parts().count() <= LONGEST_INLINED ? value : term;
    }
    if (term instanceof Expression.Operation operation) {
      return new Expression.Operation(
          operation.operator(), inlined(operation.left()), inlined(operation.right()));
    }
    if (term instanceof Expression.Negation negation) {
      return new Expression.Negation(inlined(negation.operand()));
    }
    return term instanceof Expression.Absolute absolute
        ? new Expression.Absolute(inlined(absolute.operand()))
        : term;
  }
}
