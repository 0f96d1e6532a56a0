package io.ergon.prove.smt;

import static io.ergon.prove.smt.Term.ONE;
import static io.ergon.prove.smt.Term.ZERO;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The true facts of arithmetic that a query gets beside its constraints: what its quotients and
 * powers are, that no integer lies between two others, and the signs of its products.
 */
public final class Arithmetic {
  /** A rounded quotient or a power, with its two arguments. */
  private record Call(Term left, Term right, Term result) {}

  /** Each call is compared with only so many before it, since the pairs soon become too many. */
  private static final int NEARBY = 64;

  private final Set<Object> seen = new HashSet<>();
  private final List<Formula> definitions = new ArrayList<>();
  private final Set<Formula> comparisons = new LinkedHashSet<>();
  private final Set<Term> compared = new LinkedHashSet<>();
  private final Set<Monomial> products = new LinkedHashSet<>();
  private final List<Call> quotients = new ArrayList<>();
  private final List<Call> powers = new ArrayList<>();

  /** Looks through some constraints. */
  public Arithmetic(List<Formula> constraints) {
    constraints.forEach(this::visit);
    for (int i = 0; i < definitions.size(); i++) {
      visit(definitions.get(i));
    }
  }

  /** Returns whether the constraints multiply unknowns. */
  public boolean hasProducts() {
    return !products.isEmpty();
  }

  /** Returns what is known of each quotient and each power. */
  public List<Formula> definitions() {
    return definitions;
  }

  /** Returns that each compared integer is not strictly between -1 and 0, nor 0 and 1. */
  public List<Formula> gaps() {
    return comparisons.stream()
        .filter(comparison -> comparison.term.isInteger())
        .map(
            comparison ->
                comparison
                    .or(comparison.term.atMost(ONE.negated()))
                    .or(
                        comparison.kind == Formula.Kind.ZERO
                            ? ONE.atMost(comparison.term)
                            : Formula.FALSE))
        .toList();
  }

  /** Returns the instances of the rule of signs that link the products to the comparisons. */
  public List<Products.Signs> signs() {
    return products.isEmpty() ? List.of() : Products.instances(compared, products);
  }

  /** Returns unknowns whose values would leave few products: those that occur in the most. */
  Set<String> multipliers() {
    Multiset<Atom> occurrences = LinkedHashMultiset.create();
    products.forEach(product -> occurrences.addAll(product.factors()));
    Set<Atom> fixed = new HashSet<>();
    Set<String> names = new LinkedHashSet<>();
    for (Atom atom : Multisets.copyHighestCountFirst(occurrences).elementSet()) {
      boolean needed =
          products.stream()
              .anyMatch(
                  p ->
                      p.factors().contains(atom)
                          && p.factors().stream().filter(f -> !fixed.contains(f)).count() > 1);
      if (needed && atom instanceof Atom.Variable variable && variable.isInteger()) {
        fixed.add(atom);
        names.add(variable.name());
      }
    }
    return names;
  }

  boolean rounds() {
    return !quotients.isEmpty();
  }

  void compare(Term term) {
    compared.add(term);
  }

  void visit(Formula formula) {
    if (!seen.add(formula)) {
      return;
    }
    formula.operands.forEach(this::visit);
    if (formula.kind == Formula.Kind.NOT_NEGATIVE || formula.kind == Formula.Kind.ZERO) {
      comparisons.add(formula);
      compare(formula.term);
      visit(formula.term);
    }
  }

  void visit(Term term) {
    for (Monomial monomial : term.summands.keySet()) {
      if (monomial.degree() > 1) {
        products.add(monomial);
      }
      for (Atom atom : monomial.factors().elementSet()) {
        if (seen.add(atom)) {
          atom.describe(this);
        }
      }
    }
  }

  void define(Atom.Quotient quotient) {
    Term self = Term.of(quotient);
    Term divisor = quotient.divisor();
    Term rest = quotient.dividend().minus(divisor.times(self));
    if (!quotient.isInteger()) {
      definitions.add(divisor.is(ZERO).or(rest.is(ZERO)));
      return;
    }
    definitions.add(ZERO.below(divisor).implies(ZERO.atMost(rest).and(rest.below(divisor))));
    definitions.add(divisor.below(ZERO).implies(divisor.below(rest).and(rest.atMost(ZERO))));
    remember(quotients, new Call(quotient.dividend(), divisor, self));
  }

  /**
   * That much allows a division by {@code 2^n}, and shows that it outgrows {@code n}. A power with
   * a negative exponent is never used by a step, so it may be taken as 1.
   */
  void define(Atom.Power power) {
    Term self = Term.of(power);
    Formula positive = ONE.atMost(power.base());
    definitions.add(positive.implies(ONE.atMost(self)));
    definitions.add(positive.and(ONE.atMost(power.exponent())).implies(power.base().atMost(self)));
    definitions.add(ONE.below(power.base()).implies(power.exponent().below(self)));
    remember(powers, new Call(power.base(), power.exponent(), self));
  }

  /** Equal arguments give equal results, which the solver would be slow to see, or never see. */
  private void remember(List<Call> earlier, Call call) {
    for (Call other : earlier.subList(Math.max(0, earlier.size() - NEARBY), earlier.size())) {
      Formula alike = call.left().is(other.left()).and(call.right().is(other.right()));
      definitions.add(alike.implies(call.result().is(other.result())));
    }
    earlier.add(call);
  }
}
