package io.ergon.prove.smt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The one exhaustive walk over terms and formulas. It translates them from the leaves up, and each
 * shared part only once.
 *
 * @param <T> what a term becomes
 * @param <F> what a formula becomes
 */
public abstract class Fold<T, F> {
  /** A coefficient times some factors, of which there may be none. */
  public record Summand<T>(BigFraction coefficient, List<T> factors) {}

  private final Map<Atom, T> atoms = new HashMap<>();
  private final Map<Formula, F> formulas = new HashMap<>();

  protected Fold() {}

  protected abstract T unknown(String name, boolean isInteger);

  /** Takes no summands for 0. */
  protected abstract T sum(List<Summand<T>> summands);

  protected abstract T choice(F condition, T then, T otherwise);

  protected abstract T quotient(T dividend, T divisor, boolean roundedDown);

  protected abstract T power(T base, T exponent);

  protected abstract F variable(String name);

  protected abstract F not(F operand);

  /** Takes no operands for true. */
  protected abstract F all(List<F> operands);

  /** Takes no operands for false. */
  protected abstract F any(List<F> operands);

  protected abstract F iff(F left, F right);

  protected abstract F notNegative(T term);

  protected abstract F zero(T term);

  /** Translates a term. */
  public final T of(Term term) {
    List<Summand<T>> summands = new ArrayList<>(term.summands.size());
    term.summands.forEach(
        (monomial, coefficient) -> {
          List<T> factors = new ArrayList<>(monomial.degree());
          monomial.factors().forEach(factor -> factors.add(of(factor)));
          summands.add(new Summand<>(coefficient, factors));
        });
    return sum(summands);
  }

  /** Translates a formula. */
  public final F of(Formula formula) {
    F result = formulas.get(formula);
    if (result == null) {
      List<F> parts = new ArrayList<>(formula.operands.size());
      formula.operands.forEach(operand -> parts.add(of(operand)));
      result =
          switch (formula.kind) {
            case VARIABLE -> variable(formula.name);
            case NOT -> not(parts.get(0));
            case AND -> all(parts);
            case OR -> any(parts);
            case IFF -> iff(parts.get(0), parts.get(1));
            case NOT_NEGATIVE -> notNegative(of(formula.term));
            case ZERO -> zero(of(formula.term));
          };
      formulas.put(formula, result);
    }
    return result;
  }

  private T of(Atom atom) {
    T result = atoms.get(atom);
    if (result == null) {
      result = atom.fold(this);
      atoms.put(atom, result);
    }
    return result;
  }
}
