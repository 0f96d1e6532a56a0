package io.ergon.prove.smt;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Puts other terms and formulas in the place of unknowns, and computes what becomes constant. */
public final class Substitution extends Fold<Term, Formula> {
  /** A power with more bits than this is left open. */
  private static final int MOST_BITS = 4096;

  private final BiFunction<String, Term, Term> numbers;
  private final Function<String, Formula> truths;

  /**
   * Takes what each unknown becomes.
   *
   * @param numbers is given the name of an unknown, and that unknown
   */
  public Substitution(BiFunction<String, Term, Term> numbers, Function<String, Formula> truths) {
    this.numbers = numbers;
    this.truths = truths;
  }

  @Override
  protected Term unknown(String name, boolean isInteger) {
    return numbers.apply(name, isInteger ? Term.integer(name) : Term.real(name));
  }

  @Override
  protected Term sum(List<Summand<Term>> summands) {
    Term sum = Term.ZERO;
    for (Summand<Term> summand : summands) {
      Term product = Term.of(summand.coefficient());
      for (Term factor : summand.factors()) {
        product = product.times(factor);
      }
      sum = sum.plus(product);
    }
    return sum;
  }

  @Override
  protected Term choice(Formula condition, Term then, Term otherwise) {
    return condition.choose(then, otherwise);
  }

  @Override
  protected Term quotient(Term dividend, Term divisor, boolean roundedDown) {
    return roundedDown ? dividend.floorOver(divisor) : dividend.over(divisor);
  }

  @Override
  protected Term power(Term base, Term exponent) {
    Optional<BigInteger> times =
        exponent.wholeConstant().filter(e -> e.signum() >= 0 && e.bitLength() < Short.SIZE);
    return base.wholeConstant()
        .flatMap(
            b ->
                times
                    .filter(e -> (long) b.bitLength() * e.intValue() <= MOST_BITS)
                    .map(e -> Term.of(b.pow(e.intValue()))))
        .orElseGet(() -> base.opaquePower(exponent));
  }

  @Override
  protected Formula variable(String name) {
    return truths.apply(name);
  }

  @Override
  protected Formula not(Formula operand) {
    return operand.not();
  }

  @Override
  protected Formula all(List<Formula> operands) {
    return Formula.all(operands.stream());
  }

  @Override
  protected Formula any(List<Formula> operands) {
    return Formula.any(operands.stream());
  }

  @Override
  protected Formula iff(Formula left, Formula right) {
    return left.iff(right);
  }

  @Override
  protected Formula notNegative(Term term) {
    return Formula.notNegative(term);
  }

  @Override
  protected Formula zero(Term term) {
    return Formula.zero(term);
  }
}
