package io.ergon.prove.smt;

import java.util.ArrayList;
import java.util.List;

/**
 * A question to the solver: do these constraints have a solution? It has no quantifier.
 *
 * @param name is that of its file
 * @param question says what a solution would be
 * @param linear whether each product of unknowns is an unknown of its own, with true facts about
 *     it. Such a query misses no solution, but may have a false one
 */
public record Query(String name, String question, List<Formula> constraints, boolean linear) {
  /** Begins a query whose products are what they seem. */
  public Query(String name, String question, Formula... constraints) {
    this(name, question, List.of(constraints), false);
  }

  /** Returns this query with one more constraint, and a longer name. */
  public Query narrowed(String suffix, Formula constraint) {
    List<Formula> more = new ArrayList<>(constraints);
    more.add(constraint);
    return new Query(name + "-" + suffix, question, more, linear);
  }

  /** Returns this query with a longer name. */
  public Query renamed(String suffix) {
    return narrowed(suffix, Formula.TRUE);
  }

  /** Returns this query with an unknown for each product. */
  public Query linearised() {
    return new Query(name, question, constraints, true);
  }
}
