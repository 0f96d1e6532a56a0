package io.ergon.prove.smt;

import static io.ergon.prove.smt.Term.ONE;
import static io.ergon.prove.smt.Term.ZERO;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * True facts about products such as {@code n*W}, for a query that treats each as an unknown.
 *
 * <p>Every fact is one instance of the rule of signs. For example, {@code n - 1} and {@code n*W}
 * are not negative, so {@code n^2*W - n*W} is not. Which instances are chosen decides only how much
 * can be proved, and never whether a proof is right.
 */
public final class Products {
  /** One instance of the rule of signs: that for the product of these two terms. */
  public record Signs(Term a, Term b) {
    /** Returns when the product is zero, and when it is positive. */
    public Formula fact() {
      Term product = a.times(b);
      Formula alike = ZERO.below(a).and(ZERO.below(b)).or(a.below(ZERO).and(b.below(ZERO)));
      return product.is(ZERO).iff(a.is(ZERO).or(b.is(ZERO))).and(ZERO.below(product).iff(alike));
    }
  }

  private final List<Term> compared = new ArrayList<>();
  private final Set<Monomial> known = new LinkedHashSet<>();
  private final Set<Signs> instances = new LinkedHashSet<>();

  private Products() {}

  /**
   * Returns instances that link a query's products to its comparisons.
   *
   * @param compared the terms that the query holds against 0
   */
  static List<Signs> instances(Set<Term> compared, Set<Monomial> products) {
    Products all = new Products();
    for (Term term : compared) {
      all.compared.add(term);
      // An integer that is not at least 0 is at most -1.
      if (term.isInteger()) {
        all.compared.add(term.plus(ONE));
      }
    }
    products.forEach(all::learn);
    all.scaleComparisons(1);
    all.scaleComparisons(0);
    all.multiplyBounds();
    return List.copyOf(all.instances);
  }

  /** Adds a product and its divisors, each with the fact that gives its sign. */
  private void learn(Monomial product) {
    if (product.degree() > 0 && known.add(product) && product.degree() > 1) {
      for (Atom factor : product.factors().elementSet()) {
        learn(product.without(factor));
      }
      Atom first = product.factors().asList().get(0);
      multiply(Term.of(first), Term.of(product.without(first)));
    }
  }

  /** Multiplies each comparison by what turns it into one about known products, but for so many. */
  private void scaleComparisons(int allowance) {
    Set<Monomial> before = Set.copyOf(known);
    for (Monomial factor : List.copyOf(known)) {
      for (Term term : compared) {
        List<Monomial> products =
            term.summands.keySet().stream().map(factor::times).filter(m -> m.degree() > 1).toList();
        List<Monomial> fresh = products.stream().filter(m -> !before.contains(m)).toList();
        if (fresh.isEmpty() || (fresh.size() <= allowance && products.size() >= fresh.size() + 2)) {
          fresh.forEach(this::learn);
          multiply(Term.of(factor), term);
        }
      }
    }
  }

  /** Multiplies two bounds such as {@code n >= 2} and {@code W >= 1}. */
  private void multiplyBounds() {
    List<Term> bounds =
        compared.stream()
            .filter(term -> term.summands.size() == 2 && term.summands.containsKey(Monomial.ONE))
            .filter(this::isKnown)
            .distinct()
            .toList();
    for (int i = 0; i < bounds.size(); i++) {
      for (Term other : bounds.subList(i, bounds.size())) {
        if (isKnown(bounds.get(i).times(other))) {
          multiply(bounds.get(i), other);
        }
      }
    }
  }

  private boolean isKnown(Term term) {
    return term.summands.keySet().stream().allMatch(m -> m.degree() == 0 || known.contains(m));
  }

  private void multiply(Term a, Term b) {
    instances.add(new Signs(a, b));
  }
}
