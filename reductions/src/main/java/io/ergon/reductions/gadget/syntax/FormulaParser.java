package io.ergon.reductions.gadget.syntax;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.Limits;
import io.ergon.reductions.gadget.syntax.Condition.Comparison;
import java.util.List;
import java.util.Optional;

/**
 * Reads the formulas of claims, by the grammar of conditions with placements added. While a
 * comparison is read, an answer in it stands as a parameter of its name; the comparison is then
 * solved for its answers.
 */
final class FormulaParser extends ExpressionParser {
  /** A condition keeps the order of its sides, so that a chain still reads as one. */
  private boolean inCondition;

  FormulaParser(Tokens tokens, Scope scope, Limits limits) {
    super(tokens, scope, limits);
  }

  /** Reads a formula, which may end with a placement. */
  ClaimFormula placedFormula() {
    return formula(whole());
  }

  /** Reads what follows {@code where} or {@code if}, in which each placement has parentheses. */
  ClaimFormula conditionOfClaim() {
    inCondition = true;
    return formula(equivalence());
  }

  /** A parameter or a table may be named {@code wins}, but cannot be meant where truth is. */
  private static ClaimFormula formula(Object term) {
    if (term instanceof ClaimFormula formula) {
      return formula;
    }
    return term.toString().equals("wins")
        ? new ClaimFormula.Wins(false)
        : new ClaimFormula.Plain(truth(term));
  }

  @Override
  protected Object whole() {
    Object inner = equivalence();
    if (tokens.accept("everywhere")) {
      return new ClaimFormula.Everywhere(formula(inner));
    } else if (tokens.accept("somewhere")) {
      return new ClaimFormula.Somewhere(formula(inner));
    } else if (!tokens.accept("at")) {
      return inner;
    }
    String node = tokens.name("'start' or a shared node");
    if (node.equals("start")) {
      scope.usesStart = true;
      return new ClaimFormula.At(formula(inner), Place.THE_START);
    }
    checkArgument(
        !readsSourceHere(formula(inner)),
        "only the start and shared nodes can follow 'at', and the shared node %s has only answers"
            + " with a prime",
        node);
    return new ClaimFormula.At(formula(inner), new Place(Place.Kind.SHARED, Place.ELSEWHERE, node));
  }

  private static boolean readsSourceHere(ClaimFormula formula) {
    if (formula instanceof ClaimFormula.Wins wins) {
      return !wins.primed();
    } else if (formula instanceof ClaimFormula.Bound bound) {
      return !bound.primed() || bound.number().count(Expression::isEntryHere) > 0;
    }
    return formula.isAboutItsNode()
        && (formula.operands().isEmpty()
            || formula.operands().stream().anyMatch(FormulaParser::readsSourceHere));
  }

  @Override
  Object iff(Object left, Object right) {
    return new ClaimFormula.Iff(formula(left), formula(right));
  }

  @Override
  Object or(Object left, Object right) {
    return new ClaimFormula.Or(formula(left), formula(right));
  }

  @Override
  Object and(Object left, Object right) {
    return new ClaimFormula.And(formula(left), formula(right));
  }

  @Override
  Object not(Object operand) {
    return new ClaimFormula.Not(formula(operand));
  }

  @Override
  protected Object named(String name) {
    if (name.matches("(energy|value)'?")) {
      checkArgument(
          !scope.isTaken(name),
          "in a claim %s is an answer, so nothing else can have that name",
          name);
      checkArgument(
          !tokens.peek(0).equals("("), "a claim names its node as in (%s <= 0 at start)", name);
      return new Expression.Parameter(name);
    }
    return name.matches("wins'?") && !scope.isTaken(name)
        ? new ClaimFormula.Wins(name.endsWith("'"))
        : super.named(name);
  }

  @Override
  Object compared(Object left, Condition.Relation relation, Object right) {
    Condition plain = truth(super.compared(left, relation, right));
    if (!(plain instanceof Comparison written)) {
      return new ClaimFormula.Plain(plain);
    }
    List<String> answers = written.numbers().filter(this::isAnswer).map(Object::toString).toList();
    if (answers.isEmpty()) {
      return new ClaimFormula.Plain(plain);
    }
    String first = answers.get(0);
    Answer answer = first.startsWith("energy") ? Answer.ENERGY : Answer.VALUE;
    if (answers.size() == 1) {
      return bound(answer, first, written);
    }
    checkArgument(
        answers.size() == 2 && answers.containsAll(List.of(answer.toString(), answer + "'")),
        "a claim compares energy' with energy, value' with value, or one of them with a number");
    return bothGames(answer, withOnTheLeft(answer + "'", written));
  }

  private ClaimFormula bound(Answer answer, String name, Comparison written) {
    Comparison test = withOnTheLeft(name, written);
    Side side = checked(answer, linear(test.left(), name));
    return new ClaimFormula.Bound(
        answer,
        name.endsWith("'"),
        side.factor(),
        test.relation(),
        Side.minus(test.right(), side.summand()),
        inCondition && !test.equals(written));
  }

  private ClaimFormula bothGames(Answer answer, Comparison test) {
    Side output = linear(test.left(), answer + "'");
    Side source;
    if (test.right().count(this::isAnswer) > 0) {
      source = linear(test.right(), answer.toString());
    } else {
      checkArgument(
          answer == Answer.VALUE,
          "energy' and energy stand on different sides, since both may be infinite");
      checkArgument(output.factor().count(this::isAnswer) == 0, notLinear(test.left()));
      source = linear(output.summand(), answer.toString()).takenFrom(test.right());
      output = new Side(output.factor(), Side.PLAIN.summand());
    }
    return new ClaimFormula.Compared(
        answer, checked(answer, output), test.relation(), checked(answer, source));
  }

  private static Comparison withOnTheLeft(String answer, Comparison written) {
    return written.left().count(part -> isNamed(part, answer)) > 0 ? written : written.turned();
  }

  private static Side linear(Expression written, String answer) {
    return Side.of(written, part -> isNamed(part, answer))
        .orElseThrow(() -> new IllegalArgumentException(notLinear(written)));
  }

  private static String notLinear(Expression written) {
    return "each side of a claim is a factor times an answer, plus a number, unlike " + written;
  }

  private Side checked(Answer answer, Side side) {
    checkArgument(
        !side.factor().varies(), "the factor %s must be the same at every node", side.factor());
    try {
      side.factor()
          .value(variable -> Optional.empty(), limits)
          .ifPresent(
              factor ->
                  checkArgument(
                      answer.allowsFactor(factor),
                      "the factor %s of %s must %s",
                      factor,
                      answer,
                      answer.allowedFactors()));
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    return side;
  }

  private boolean isAnswer(Expression part) {
    return part instanceof Expression.Parameter named && !scope.parameters.contains(named.name());
  }

  private static boolean isNamed(Expression part, String answer) {
    return part instanceof Expression.Parameter named && named.name().equals(answer);
  }
}
