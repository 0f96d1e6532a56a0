package io.ergon.reductions.gadget.syntax;

import java.util.stream.Stream;

/**
 * A claim on answers: if the guard holds at every node of the source, then the formula holds at
 * each such node that meets {@code where}. A line that joins formulas by {@code and}, as a chain of
 * comparisons does, gives one claim for each.
 *
 * @param where is about the source only, and {@link ClaimFormula#always} if it is left out
 * @param guard follows {@code if}, and is limited as {@code where} is
 */
public record GadgetClaim(ClaimFormula formula, ClaimFormula where, ClaimFormula guard, long line) {
  /** Returns all parts of the three formulas. */
  public Stream<ClaimFormula> parts() {
    return Stream.of(formula, where, guard).flatMap(ClaimFormula::parts);
  }

  /** Returns whether the whole formula is placed at the start. */
  public boolean isAtStart() {
    return formula instanceof ClaimFormula.At at && at.node().kind() == Place.Kind.START;
  }

  /** Returns the formula, without its placement if that is at the start. */
  public ClaimFormula body() {
    return isAtStart() ? formula.operands().get(0) : formula;
  }

  /** Returns whether the claim has neither {@code where} nor {@code if}. */
  public boolean isUnconditional() {
    return where.isAlways() && guard.isAlways();
  }

  /** Returns the text that follows the word {@code claim}. */
  @Override
  public String toString() {
    return (formula instanceof ClaimFormula.At at ? at.operand() + " at " + at.node() : formula)
        + (where.isAlways() ? "" : " where " + where)
        + (guard.isAlways() ? "" : " if " + guard);
  }
}
