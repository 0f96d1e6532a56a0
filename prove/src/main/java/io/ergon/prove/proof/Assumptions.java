package io.ergon.prove.proof;

import static java.util.stream.Collectors.joining;

import io.ergon.certify.sketch.Hints;
import io.ergon.prove.core.PlannedStep;
import io.ergon.prove.core.Probes;
import io.ergon.prove.smt.Assignment;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Query;
import io.ergon.prove.smt.Term;
import io.ergon.prove.smt.Undecided;
import io.ergon.prove.smt.Z3;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** Sees that a gadget's assumptions can be met, since anything follows from those that cannot. */
final class Assumptions {
  private static final int BUDGET = 2_000_000;

  private Assumptions() {}

  /**
   * Returns the hints with a size and with values that meet them, if the solver finds some.
   *
   * @throws IllegalArgumentException if nothing meets them, or the condition of a claim
   */
  static Hints check(PlannedStep step, Hints hints, Z3 z3) {
    Definition gadget = step.gadget();
    Hints more = hints;
    if (!gadget.assumed().isEmpty()) {
      String all = gadget.assumptions().stream().map(Condition::toString).collect(joining(" and "));
      more =
          example(step, ClaimFormula.always(), all, z3)
              .map(met -> suggested(met, hints))
              .orElse(hints);
    }
    for (GadgetClaim claim : gadget.claims()) {
      if (!claim.guard().isAlways()) {
        example(step, claim.guard(), claim.guard().toString(), z3);
      }
    }
    return more;
  }

  /** Returns whether the solver shows that a rule applies in no game that the step accepts. */
  static boolean neverApplies(PlannedStep step, int rule, Z3 z3) {
    try {
      return z3.solve(new Query("", "", Probes.using(step, rule), false), BUDGET).isEmpty();
    } catch (Undecided e) {
      return false;
    }
  }

  /** Returns some hints with the sizes, weights and parameters of a solution added. */
  static Hints suggested(Assignment solution, Hints earlier) {
    Hints hints = earlier;
    for (Map.Entry<String, BigFraction> each : new TreeMap<>(solution.numbers()).entrySet()) {
      String name = each.getKey();
      BigInteger value = Term.of(each.getValue()).wholeConstant().orElse(BigInteger.ZERO);
      if (name.equals("n") && value.bitLength() < Long.SIZE) {
        hints = hints.withSize(value.longValue());
      } else if (name.matches("W|w|w\\([^*]*\\)")) {
        hints = hints.withWeight(value);
      } else if (name.matches("parameter\\.[^*]*")) {
        hints = hints.withParameter(name.substring(name.indexOf('.') + 1), value);
      }
    }
    return hints;
  }

  private static Optional<Assignment> example(
      PlannedStep step, ClaimFormula guard, String text, Z3 z3) {
    List<Formula> constraints = Probes.meeting(step, guard);
    Query any = new Query("", "", constraints, false);
    try {
      // A small game is the one that can be run.
      Query small =
          new Query(
              "", "", Formula.all(constraints.stream()), Term.integer("n").atMost(Term.of(8)));
      Optional<Assignment> found = z3.solve(small, BUDGET).or(() -> z3.solve(any, BUDGET));
      if (found.isEmpty()) {
        throw new IllegalArgumentException(
            step.written()
                + " assumes that "
                + text
                + ", which nothing meets; so there is nothing to prove");
      }
      return found;
    } catch (Undecided e) {
      z3.checkTime();
      return Optional.empty();
    }
  }
}
