package io.ergon.prove.smt;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A solution of a query. An unknown that it does not list is 0 or false.
 *
 * @param numbers the values of the unknown numbers, by name
 * @param truths the names of the variables that are true
 */
public record Assignment(Map<String, BigFraction> numbers, Set<String> truths) {
  /** Returns whether a formula holds, with each product computed from its factors. */
  public boolean truth(Formula formula) {
    return substitution().of(formula).isTrue();
  }

  /** Returns the value of a term that is an integer. */
  public BigInteger integer(Term term) {
    return substitution().of(term).wholeConstant().orElseThrow();
  }

  /** Returns this with values for more unknowns. */
  public Assignment with(Map<String, BigFraction> more) {
    Map<String, BigFraction> all = new HashMap<>(numbers);
    all.putAll(more);
    return new Assignment(all, truths);
  }

  /** Returns what puts these values in the place of all unknowns. */
  public Substitution substitution() {
    return new Substitution(
        (name, unknown) -> Term.of(numbers.getOrDefault(name, BigFraction.ZERO)),
        name -> Formula.of(truths.contains(name)));
  }
}
