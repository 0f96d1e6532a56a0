package io.ergon.prove.search;

import static io.ergon.prove.witness.Renaming.X;

import io.ergon.prove.core.Amount;
import io.ergon.prove.core.Arena;
import io.ergon.prove.core.Case;
import io.ergon.prove.core.Potential;
import io.ergon.prove.core.Witness;
import io.ergon.prove.witness.Polynomial;
import io.ergon.prove.witness.Potentials;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Owner;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A test that divides the nodes {@code x} of the source into two classes with their own terms. */
sealed interface Split {
  Split BY_WINNER = new ByCondition(new Condition.Wins(X));
  Split BY_OWNER =
      new ByCondition(new Condition.SameOwner(new Owner(X, false), new Owner(null, false), true));

  Potential choose(Potential then, Potential otherwise);

  /** A condition of the gadget language. */
  record ByCondition(Condition condition) implements Split {
    @Override
    public Potential choose(Potential then, Potential otherwise) {
      return Potentials.when(condition, then, otherwise);
    }
  }

  /** Whether {@code left <= right}. */
  record ByOrder(Polynomial left, Polynomial right) implements Split {
    @Override
    public Potential choose(Potential then, Potential otherwise) {
      return Potentials.whenAtMost(left, right, then, otherwise);
    }
  }

  /** Whether a node meets the premises that a case has at its focus. */
  record ByPremises(List<Case.Literal> premises, Ingredients ingredients) implements Split {
    /** Returns it, if there are such premises. */
    static Optional<Split> of(Case subject, int focus, Ingredients ingredients) {
      List<Case.Literal> premises =
          subject.literals.stream()
              .filter(l -> l.isGiven() && l.node() == focus && l.formula().isAboutItsNode())
              .toList();
      return premises.isEmpty()
          ? Optional.empty()
          : Optional.of(new ByPremises(premises, ingredients));
    }

    @Override
    public Potential choose(Potential then, Potential otherwise) {
      Potential all = then;
      for (Case.Literal each : premises) {
        all =
            each.holds()
                ? choose(each.formula(), all, otherwise)
                : choose(each.formula(), otherwise, all);
      }
      return all;
    }

    private Potential choose(ClaimFormula test, Potential yes, Potential no) {
      List<ClaimFormula> parts = test.operands();
      if (test instanceof ClaimFormula.Wins) {
        return BY_WINNER.choose(yes, no);
      } else if (test instanceof ClaimFormula.Plain plain) {
        return Potentials.when(ingredients.test(plain.condition()), yes, no);
      } else if (test instanceof ClaimFormula.Bound bound) {
        Potential less = bound.relation().holds(-1) ? yes : no;
        Potential greater = bound.relation().holds(1) ? yes : no;
        Potential finite = atBound(bound, ingredients).choose(less, greater);
        return bound.answer() == Answer.ENERGY ? BY_WINNER.choose(finite, greater) : finite;
      } else if (test instanceof ClaimFormula.Not) {
        return choose(parts.get(0), /* yes= */ no, /* no= */ yes);
      } else if (test instanceof ClaimFormula.And) {
        return choose(parts.get(0), choose(parts.get(1), yes, no), no);
      }
      // What is left is rare, and taking it to hold only makes another guess.
      return test instanceof ClaimFormula.Or
          ? choose(parts.get(0), yes, choose(parts.get(1), yes, no))
          : yes;
    }
  }

  /** The opposite of a test. */
  record Reversed(Split test) implements Split {
    @Override
    public Potential choose(Potential then, Potential otherwise) {
      return test.choose(/* then= */ otherwise, /* otherwise= */ then);
    }
  }

  /** Returns the test whether the source's answer is on the low side of a claim's bound. */
  static Split atBound(ClaimFormula.Bound bound, Ingredients ingredients) {
    Arena.Datum datum = bound.answer() == Answer.ENERGY ? Arena.Datum.POTENTIAL : Arena.Datum.VALUE;
    Polynomial answer = read(datum, X).times(ingredients.number(bound.factor()));
    Polynomial number = ingredients.number(bound.number());
    boolean tieIsLow = bound.relation().holds(0) == bound.relation().holds(-1);
    return tieIsLow ? new ByOrder(answer, number) : new Reversed(new ByOrder(number, answer));
  }

  /** Returns the tests that may matter for a case, beside who wins. */
  static List<Split> all(Case subject, Ingredients ingredients, Outline outline) {
    List<Split> splits = new ArrayList<>(List.of(BY_OWNER));
    Polynomial potential = read(Arena.Datum.POTENTIAL, X);
    if (outline.followsValues()) {
      splits.add(BY_WINNER);
    } else {
      splits.add(new ByOrder(potential, Polynomial.ZERO));
    }
    List<Condition> tests = new ArrayList<>(ingredients.tests);
    for (ClaimFormula part :
        subject.literals.stream()
            .filter(l -> l.node() != Case.EVERY)
            .flatMap(l -> l.formula().parts())
            .toList()) {
      if (part instanceof ClaimFormula.Plain plain) {
        tests.add(ingredients.test(plain.condition()));
      } else if (part instanceof ClaimFormula.Bound bound) {
        splits.add(atBound(bound, ingredients));
      }
    }
    tests.stream()
        .filter(test -> Ingredients.readings(test).equals(Set.of(Ingredients.Reading.SOURCE)))
        .filter(test -> !(test instanceof Condition.Wins) && !asksForAPlayer(test))
        .forEach(test -> splits.add(new ByCondition(test)));
    if (ingredients.gadget.usesStart()) {
      splits.add(new ByCondition(new Condition.Wins(Place.THE_START)));
      splits.add(new ByCondition(new Condition.SameNode(X, Place.THE_START, true)));
    }
    if (outline.focus() > 0 && !ingredients.gadget.rules(Rule.Kind.ONCE).isEmpty()) {
      splits.add(new ByCondition(new Condition.SameNode(X, Witness.FOCUS, true)));
    }
    return splits.stream().distinct().toList();
  }

  static Polynomial read(Arena.Datum datum, Place node) {
    return Polynomial.factor(new Amount.Read(datum, node));
  }

  private static boolean asksForAPlayer(Condition test) {
    return test instanceof Condition.SameOwner same
        && (same.left().of() == null || same.right().of() == null);
  }
}
