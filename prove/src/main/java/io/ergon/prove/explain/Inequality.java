package io.ergon.prove.explain;

import io.ergon.model.Player;
import io.ergon.prove.core.Certificate;
import io.ergon.prove.core.Height;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.prove.smt.Undecided;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A comparison of two potentials.
 *
 * @param relation {@code >=}, {@code <} or {@code <=}
 */
record Inequality(Level left, Relation relation, Level right) {
  private static final int MOST_CLAUSES = 4096;

  Inequality map(Function<Level, Level> change) {
    return new Inequality(change.apply(left), relation, change.apply(right));
  }

  /**
   * Returns the same statement without {@code min} and {@code max}: one inequality of each list
   * must hold. The left side is not outside, and no choice is left.
   */
  List<List<Inequality>> clauses() {
    return reduced(
        plain -> List.of(plain.right instanceof Level.Outside ? List.of() : List.of(plain)),
        (a, b) -> Stream.concat(a.stream(), b.stream()).toList(),
        Inequality::either);
  }

  /** Returns what this says, in the core's own order. No choice is left in it. */
  Formula formula() {
    return reduced(Inequality::plainFormula, Formula::and, Formula::or);
  }

  private <T> T reduced(
      Function<Inequality, T> plain, BinaryOperator<T> both, BinaryOperator<T> either) {
    boolean onTheLeft = left instanceof Level.Extreme;
    if (!((onTheLeft ? left : right) instanceof Level.Extreme extreme)) {
      return plain.apply(this);
    }
    List<T> parts =
        Stream.of(extreme.left(), extreme.right())
            .map(
                part ->
                    onTheLeft
                        ? new Inequality(part, relation, right)
                        : new Inequality(left, relation, part))
            .map(part -> part.reduced(plain, both, either))
            .toList();
    boolean isHighSide = onTheLeft == (relation == Relation.AT_LEAST);
    return (extreme.greater() == isHighSide ? either : both).apply(parts.get(0), parts.get(1));
  }

  /**
   * Returns the clauses of the statement that one of some inequalities holds.
   *
   * @throws Undecided if there are too many to read
   */
  static List<List<Inequality>> clausesOfAny(List<Inequality> alternatives) {
    return alternatives.stream()
        .map(Inequality::clauses)
        .reduce(List.of(List.of()), Inequality::either);
  }

  private static List<List<Inequality>> either(List<List<Inequality>> a, List<List<Inequality>> b) {
    if ((long) a.size() * b.size() > MOST_CLAUSES) {
      throw new Undecided("an inequality has too many cases");
    }
    return a.stream()
        .flatMap(
            first ->
                b.stream()
                    .map(
                        second ->
                            Stream.concat(first.stream(), second.stream()).distinct().toList()))
        .distinct()
        .toList();
  }

  private Formula plainFormula() {
    if (right instanceof Level.Outside) {
      return Formula.FALSE;
    }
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
}
