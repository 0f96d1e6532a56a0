package io.ergon.prove.core;

import io.ergon.prove.smt.Formula;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Obligations on a few arbitrary nodes and edges of the source, with all that is known of those.
 *
 * @param name one word for what those nodes and edges are
 * @param subject the same in a phrase, such as "any edge x -> y"
 */
public record Scene(String name, String subject, List<Fact> facts, List<Obligation> obligations) {
  /**
   * Something that must follow from the facts: if the premise holds, so does the conclusion.
   *
   * @param rule the one that it is about, if there is one
   * @param text what it asks, in words
   */
  public record Obligation(@Nullable Rule rule, String text, Formula premise, Formula conclusion) {
    public Formula fails() {
      return premise.and(conclusion.not());
    }
  }

  /** Returns constraints that have a solution unless each obligation follows from the facts. */
  public List<Formula> failure() {
    List<Formula> constraints = new ArrayList<>(facts.stream().map(Fact::formula).toList());
    constraints.add(Formula.any(obligations.stream().map(Obligation::fails)));
    return constraints;
  }
}
