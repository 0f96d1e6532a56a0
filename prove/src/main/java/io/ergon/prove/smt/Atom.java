package io.ergon.prove.smt;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.util.List;

/** A number that a {@link Term} does not look into: an unknown, or what is no polynomial. */
sealed interface Atom {
  /** Equal atoms are one object, so that comparing two terms never goes deep. */
  Interner<Atom> ALL = Interners.newWeakInterner();

  boolean isInteger();

  <T, F> T fold(Fold<T, F> fold);

  /** Tells the parts of this, and what is known of it. */
  void describe(Arithmetic facts);

  /** An unknown. */
  record Variable(String name, boolean isInteger) implements Atom {
    @Override
    public <T, F> T fold(Fold<T, F> fold) {
      return fold.unknown(name, isInteger);
    }

    @Override
    public void describe(Arithmetic facts) {}

    /** Leaves out the part of the name that only keeps it apart from others. */
    @Override
    public String toString() {
      return name.substring(name.indexOf('.') + 1);
    }
  }

  /** One of two numbers. */
  record Choice(Formula condition, Term then, Term otherwise, boolean isInteger) implements Atom {
    @Override
    public <T, F> T fold(Fold<T, F> fold) {
      return fold.choice(fold.of(condition), fold.of(then), fold.of(otherwise));
    }

    @Override
    public void describe(Arithmetic facts) {
      facts.visit(condition);
      for (Term branch : List.of(then, otherwise)) {
        facts.visit(branch);
        facts.compare(Term.of(this).minus(branch));
      }
    }

    @Override
    public String toString() {
      return "(" + then + " if " + condition + ", else " + otherwise + ")";
    }
  }

  /** A quotient, exact or rounded down. Nothing is known of it where the divisor is 0. */
  record Quotient(Term dividend, Term divisor, boolean isInteger) implements Atom {
    @Override
    public <T, F> T fold(Fold<T, F> fold) {
      return fold.quotient(fold.of(dividend), fold.of(divisor), isInteger);
    }

    @Override
    public void describe(Arithmetic facts) {
      facts.define(this);
    }

    @Override
    public String toString() {
      return (isInteger ? "floor(" : "(") + dividend.enclosed() + "/" + divisor.enclosed() + ")";
    }
  }

  /** A power of integers that is not multiplied out. Only a few facts are known of it. */
  record Power(Term base, Term exponent) implements Atom {
    @Override
    public <T, F> T fold(Fold<T, F> fold) {
      return fold.power(fold.of(base), fold.of(exponent));
    }

    @Override
    public void describe(Arithmetic facts) {
      facts.define(this);
    }

    @Override
    public boolean isInteger() {
      return true;
    }

    @Override
    public String toString() {
      return base.enclosed() + "^" + exponent.enclosed();
    }
  }
}
