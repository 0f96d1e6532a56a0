package io.ergon.prove.smt;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Multisets;

/** A product of atoms. The empty product is 1. */
record Monomial(ImmutableMultiset<Atom> factors) {
  static final Monomial ONE = new Monomial(ImmutableMultiset.of());

  static Monomial of(Atom atom) {
    return new Monomial(ImmutableMultiset.of(Atom.ALL.intern(atom)));
  }

  int degree() {
    return factors.size();
  }

  boolean isInteger() {
    return factors.stream().allMatch(Atom::isInteger);
  }

  Monomial times(Monomial other) {
    if (degree() == 0 || other.degree() == 0) {
      return degree() == 0 ? other : this;
    }
    return new Monomial(ImmutableMultiset.copyOf(Multisets.sum(factors, other.factors)));
  }

  Monomial without(Atom factor) {
    return new Monomial(
        ImmutableMultiset.copyOf(Multisets.difference(factors, ImmutableMultiset.of(factor))));
  }

  private static String text(Atom base, int exponent) {
    if (exponent == 1) {
      return base.toString();
    }
    return (base instanceof Atom.Power ? "(" + base + ")" : base) + "^" + exponent;
  }

  @Override
  public String toString() {
    return factors.elementSet().stream()
        .map(base -> text(base, factors.count(base)))
        .collect(joining("*"));
  }
}
