package io.ergon.prove.core;

import static io.ergon.prove.smt.Formula.FALSE;
import static io.ergon.prove.smt.Formula.TRUE;

import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;

/**
 * The potential of one node: {@code large*K + amount + small*eps}, unless the node is outside.
 *
 * <p>Two are compared by {@code large} first and by {@code small} last. A game asks for finitely
 * many comparisons, so some real {@code K} and some positive {@code eps} agree with all of them.
 */
public record Height(Formula outside, Term large, Term amount, Term small) {
  static final Height ZERO = new Height(FALSE, Term.ZERO, Term.ZERO, Term.ZERO);
  static final Height OUTSIDE = new Height(TRUE, Term.ZERO, Term.ZERO, Term.ZERO);

  Height plus(Term more) {
    return new Height(outside, large, amount.plus(more), small);
  }

  Height plus(Height more) {
    return new Height(
        outside, large.plus(more.large), amount.plus(more.amount), small.plus(more.small));
  }

  /** Compares two that are inside. */
  Formula atMost(Height other) {
    Formula bySmall = small.atMost(other.small);
    return first(large, other.large, first(amount, other.amount, bySmall));
  }

  Formula below(Height other) {
    return other.atMost(this).not();
  }

  /** Returns this where a condition holds, and the other elsewhere. */
  Height where(Formula condition, Height other) {
    // The numbers of a node that is outside are never looked at.
    Formula own = outside.isTrue() ? FALSE : other.outside.isTrue() ? TRUE : condition;
    return new Height(
        condition.choose(outside, other.outside),
        own.choose(large, other.large),
        own.choose(amount, other.amount),
        own.choose(small, other.small));
  }

  private static Formula first(Term a, Term b, Formula onATie) {
    return onATie.isTrue() ? a.atMost(b) : a.below(b).or(a.atMost(b).and(onATie));
  }
}
