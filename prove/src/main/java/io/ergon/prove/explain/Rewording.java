package io.ergon.prove.explain;

import com.google.common.collect.ImmutableMap;
import io.ergon.prove.core.Amount;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.NodeKind;
import io.ergon.prove.core.Potential;
import io.ergon.prove.core.Witness;
import io.ergon.prove.smt.Undecided;
import io.ergon.prove.smt.Z3;
import io.ergon.prove.witness.Polynomial;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Puts a parameter's name in the place of its value, where that shortens a witness: {@code n*c + c}
 * becomes {@code k*c} if {@code k = n + 1}. Only so can the witness serve other values of it too.
 */
record Rewording(Polynomial name, Polynomial value) implements Potential.Visitor<Potential> {
  /** Returns the lemma with the shorter witness, if the core accepts that. */
  static Lemma of(Lemma lemma, Z3 z3) {
    Witness old = lemma.witness.orElseThrow();
    Amount threshold = old.threshold();
    Map<NodeKind, Potential> potentials = new LinkedHashMap<>(old.potentials());
    try {
      for (Definition.Parameter parameter : lemma.subject.promise.gadget().parameters()) {
        if (parameter.value() != null) {
          Rewording rewording =
              new Rewording(
                  Polynomial.of(new Expression.Parameter(parameter.name())),
                  Polynomial.of(parameter.value()));
          threshold = rewording.shortened(threshold);
          potentials.replaceAll((kind, term) -> term.accept(rewording));
        }
      }
      Witness witness =
          new Witness(
              old.player(),
              old.answer(),
              old.followsValues(),
              old.focus(),
              threshold,
              ImmutableMap.copyOf(potentials));
      return !witness.equals(old)
              && Lemma.check(lemma.subject, witness, z3) instanceof Lemma.Accepted accepted
          ? accepted.lemma()
          : lemma;
    } catch (Undecided e) {
      z3.checkTime();
      return lemma;
    }
  }

  /** Divides by the value, and keeps the result if it has fewer summands. */
  private Amount shortened(Amount amount) {
    Optional<Polynomial.Summand> leading =
        value.summands().stream().max(Comparator.comparingInt(each -> each.factors().size()));
    if (leading.isEmpty() || leading.get().factors().isEmpty()) {
      return amount;
    }
    Polynomial whole = Polynomial.of(amount);
    Polynomial quotient = whole.over(Polynomial.of(leading.get().coefficient()));
    for (Amount factor : leading.get().factors()) {
      quotient = quotient.coefficientOf(factor);
    }
    Polynomial result = whole.plus(quotient.times(name.minus(value)));
    return result.summands().size() < whole.summands().size() ? result.amount() : amount;
  }

  @Override
  public Potential outside() {
    return Potential.OUTSIDE;
  }

  @Override
  public Potential.Finite finite(Potential.Finite part) {
    return new Potential.Finite(
        shortened(part.large()), shortened(part.amount()), shortened(part.small()));
  }

  @Override
  public Potential of(Potential.Of part) {
    return part;
  }

  @Override
  public Potential plus(Potential.Plus part) {
    return new Potential.Plus(part.base().accept(this), finite(part.offset()));
  }

  @Override
  public Potential extreme(Potential.Extreme part) {
    return new Potential.Extreme(
        part.greater(), part.left().accept(this), part.right().accept(this));
  }

  @Override
  public Potential when(Potential.When part) {
    return new Potential.When(
        part.condition(), part.then().accept(this), part.otherwise().accept(this));
  }

  @Override
  public Potential whenAtMost(Potential.WhenAtMost part) {
    return new Potential.WhenAtMost(
        part.left(), part.right(), part.then().accept(this), part.otherwise().accept(this));
  }
}
