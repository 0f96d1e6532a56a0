package io.ergon.prove.smt;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A statement about unknowns. As in a {@link Term}, what is constant is computed at once. */
public final class Formula {
  enum Kind {
    VARIABLE,
    NOT,
    AND,
    OR,
    IFF,
    NOT_NEGATIVE,
    ZERO
  }

  /** Equal formulas are one object, so that comparing two never goes deep. */
  private static final Interner<Formula> ALL = Interners.newWeakInterner();

  public static final Formula TRUE = make(Kind.AND, List.of());
  public static final Formula FALSE = make(Kind.OR, List.of());

  final Kind kind;
  final List<Formula> operands;

  /** That of a variable. */
  final String name;

  /** What a comparison holds against 0. */
  final Term term;

  private final int hash;

  private Formula(Kind kind, List<Formula> operands, String name, Term term) {
    this.kind = kind;
    this.operands = operands;
    this.name = name;
    this.term = term;
    hash = Objects.hash(kind.name(), operands, name, term);
  }

  public static Formula of(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** Returns the unknown truth value of this name. */
  public static Formula variable(String name) {
    return ALL.intern(new Formula(Kind.VARIABLE, List.of(), name, Term.ZERO));
  }

  public static Formula all(Stream<Formula> formulas) {
    return join(Kind.AND, TRUE, FALSE, formulas);
  }

  public static Formula any(Stream<Formula> formulas) {
    return join(Kind.OR, FALSE, TRUE, formulas);
  }

  static Formula notNegative(Term term) {
    return term.constant()
        .map(value -> of(value.signum() >= 0))
        .orElseGet(() -> ALL.intern(new Formula(Kind.NOT_NEGATIVE, List.of(), "", term)));
  }

  static Formula zero(Term term) {
    return term.constant()
        .map(value -> of(value.signum() == 0))
        .orElseGet(() -> ALL.intern(new Formula(Kind.ZERO, List.of(), "", term)));
  }

  /** Returns whether this is known to hold, whatever the unknowns are. */
  public boolean isTrue() {
    return equals(TRUE);
  }

  /** Returns whether this is known not to hold. */
  public boolean isFalse() {
    return equals(FALSE);
  }

  /** Returns the formulas that all hold exactly if this does, split as far as they go. */
  public Stream<Formula> conjuncts() {
    if (kind == Kind.AND) {
      return operands.stream().flatMap(Formula::conjuncts);
    }
    return kind == Kind.NOT && not().kind == Kind.OR
        ? not().operands.stream().flatMap(operand -> operand.not().conjuncts())
        : Stream.of(this);
  }

  public Formula not() {
    if (isTrue() || isFalse()) {
      return of(isFalse());
    }
    return kind == Kind.NOT ? operands.get(0) : make(Kind.NOT, List.of(this));
  }

  public Formula and(Formula other) {
    return isTrue() ? other : isFalse() ? this : all(Stream.of(this, other));
  }

  public Formula or(Formula other) {
    return isFalse() ? other : isTrue() ? this : any(Stream.of(this, other));
  }

  public Formula implies(Formula conclusion) {
    return not().or(conclusion);
  }

  public Formula iff(Formula other) {
    if (isTrue() || isFalse()) {
      return isTrue() ? other : other.not();
    } else if (other.isTrue() || other.isFalse()) {
      return other.iff(this);
    } else if (equals(other) || equals(other.not())) {
      return of(equals(other));
    }
    return make(Kind.IFF, List.of(this, other));
  }

  /** Returns the first formula where this holds, and the second elsewhere. */
  public Formula choose(Formula then, Formula otherwise) {
    return then.equals(otherwise) ? then : and(then).or(not().and(otherwise));
  }

  /** Returns the first number where this holds, and the second elsewhere. */
  public Term choose(Term then, Term otherwise) {
    if (isTrue() || isFalse() || then.equals(otherwise)) {
      return isTrue() ? then : otherwise;
    }
    return Term.of(
        new Atom.Choice(this, then, otherwise, then.isInteger() && otherwise.isInteger()));
  }

  private static Formula join(
      Kind kind, Formula neutral, Formula absorbing, Stream<Formula> formulas) {
    List<Formula> kept = formulas.filter(formula -> !formula.equals(neutral)).distinct().toList();
    if (kept.contains(absorbing)) {
      return absorbing;
    }
    return kept.size() == 1 ? kept.get(0) : make(kind, kept);
  }

  private static Formula make(Kind kind, List<Formula> operands) {
    return ALL.intern(new Formula(kind, operands, "", Term.ZERO));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Formula that
            && hash == that.hash
            && kind == that.kind
            && name.equals(that.name)
            && term.equals(that.term)
            && operands.equals(that.operands));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  /** Returns the text for a reader. */
  @Override
  public String toString() {
    return switch (kind) {
      case VARIABLE -> name;
      case NOT_NEGATIVE -> term + " >= 0";
      case ZERO -> term + " == 0";
      case NOT -> "not (" + operands.get(0) + ")";
      case AND -> listed(" and ", "true");
      case OR -> listed(" or ", "false");
      case IFF -> listed(" iff ", "true");
    };
  }

  private String listed(String word, String ofNone) {
    return operands.isEmpty()
        ? ofNone
        : operands.stream().map(Formula::toString).collect(joining(word, "(", ")"));
  }
}
