package io.ergon.reductions.gadget.syntax;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.Limits;
import java.util.List;
import java.util.stream.Stream;

/** Reads what follows the word {@code claim}, if it is about answers. */
final class ClaimParser {
  private final Tokens tokens;
  private final FormulaParser formulas;

  private ClaimParser(Tokens tokens, Scope scope, Limits limits) {
    this.tokens = tokens;
    formulas = new FormulaParser(tokens, scope, limits);
  }

  /** Returns a claim for each part that {@code and} joins, as in the chain {@code a <= b <= c}. */
  static List<GadgetClaim> read(Tokens tokens, Scope scope, Limits limits, long line) {
    ClaimParser parser = new ClaimParser(tokens, scope, limits);
    ClaimFormula formula = parser.formulas.placedFormula();
    ClaimFormula where = parser.condition("where");
    ClaimFormula guard = parser.condition("if");
    checkArgument(!tokens.peek(0).equals("where"), "'where' comes once, and before 'if'");
    tokens.expectEnd();
    return conjuncts(formula)
        .map(part -> new GadgetClaim(part, placedAs(part, where), guard, line))
        .toList();
  }

  private ClaimFormula condition(String word) {
    if (!tokens.accept(word)) {
      return ClaimFormula.always();
    }
    ClaimFormula condition = formulas.conditionOfClaim();
    checkArgument(
        !condition.isAboutOutput(),
        "the condition of a claim is about the source, so it has no prime");
    checkArgument(
        !tokens.peek(0).matches("at|everywhere|somewhere"),
        "the condition is about every node, so '%s' comes before '%s', or goes in parentheses",
        tokens.peek(0).equals("at") ? "at " + tokens.peek(1) : tokens.peek(0),
        word);
    return condition;
  }

  private static Stream<ClaimFormula> conjuncts(ClaimFormula formula) {
    if (formula instanceof ClaimFormula.At at) {
      return at.operand() instanceof ClaimFormula.And both
          ? both.operands().stream()
              .flatMap(part -> conjuncts(new ClaimFormula.At(part, at.node())))
          : Stream.of(formula);
    }
    return formula instanceof ClaimFormula.And || formula instanceof ClaimFormula.Everywhere
        ? formula.operands().stream().flatMap(ClaimParser::conjuncts)
        : Stream.of(formula);
  }

  /** In a claim at the start, {@code where} asks about the start too. */
  private static ClaimFormula placedAs(ClaimFormula formula, ClaimFormula where) {
    if (!where.isAboutItsNode()) {
      return where;
    } else if (formula instanceof ClaimFormula.At at && at.node().kind() == Place.Kind.START) {
      return new ClaimFormula.At(where, at.node());
    }
    checkArgument(
        formula.isAboutItsNode(), "'where' chooses nodes, but %s is not about each node", formula);
    return where;
  }
}
