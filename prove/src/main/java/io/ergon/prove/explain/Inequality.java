package io.ergon.prove.explain;

import com.google.common.collect.Lists;
import io.ergon.model.Player;
import io.ergon.prove.core.Certificate;
import io.ergon.prove.core.Height;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A comparison of two potentials.
 *
 * @param relation {@code >=}, {@code <} or {@code <=}
 */
record Inequality(Level left, Relation relation, Level right) {
  Inequality map(Function<Level, Level> change) {
    return new Inequality(change.apply(left), relation, change.apply(right));
  }

  /**
   * Returns the same statement without {@code min} and {@code max}: one inequality of each list
   * must hold. The left side is not outside, and no choice is left.
   */
  List<List<Inequality>> clauses() {
    boolean leftIsHigh = relation == Relation.AT_LEAST;
    if (left instanceof Level.Extreme both) {
      return combined(
          both.greater() != leftIsHigh,
          new Inequality(both.left(), relation, right),
          new Inequality(both.right(), relation, right));
    } else if (right instanceof Level.Extreme both) {
      return combined(
          both.greater() == leftIsHigh,
          new Inequality(left, relation, both.left()),
          new Inequality(left, relation, both.right()));
    }
    return List.of(right instanceof Level.Outside ? List.of() : List.of(this));
  }

  /** Returns the clauses of the statement that one of some inequalities holds. */
  static List<List<Inequality>> clausesOfAny(List<Inequality> alternatives) {
    return Lists.cartesianProduct(alternatives.stream().map(Inequality::clauses).toList()).stream()
        .map(lists -> lists.stream().flatMap(List::stream).distinct().toList())
        .distinct()
        .toList();
  }

  /** Returns what an inequality from {@link #clauses} says, in the core's own order. */
  Formula formula() {
    Height from = ((Level.Leaf) left).height();
    Certificate order =
        new Certificate(
            relation == Relation.AT_LEAST ? Player.ALICE : Player.BOB,
            relation == Relation.LESS ? Answer.WINS : Answer.VALUE,
            Term.ZERO);
    return from.outside().or(order.isGood(from, Term.ZERO, ((Level.Leaf) right).height()));
  }

  Typeset typeset(CoreNotation notation, Player player) {
    return left.typeset(notation, player).related(relation, right.typeset(notation, player));
  }

  private static List<List<Inequality>> combined(boolean needsBoth, Inequality a, Inequality b) {
    return needsBoth
        ? Stream.concat(a.clauses().stream(), b.clauses().stream()).toList()
        : clausesOfAny(List.of(a, b));
  }
}
