package io.ergon.prove.proof;

import static java.util.stream.Collectors.joining;

import io.ergon.certify.sketch.Hints;
import io.ergon.prove.bounded.Graph;
import io.ergon.prove.bounded.Implication;
import io.ergon.prove.bounded.Output;
import io.ergon.prove.bounded.SimpleClaim;
import io.ergon.prove.bounded.Source;
import io.ergon.prove.bounded.Sources;
import io.ergon.prove.smt.Assignment;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Query;
import io.ergon.prove.smt.Term;
import io.ergon.prove.smt.Undecided;
import io.ergon.prove.smt.Z3;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import java.util.Optional;

/** Sees that a gadget's assumptions can be met, since anything follows from those that cannot. */
final class Assumptions {
  private static final int PATIENCE = 4_000_000;

  private Assumptions() {}

  /**
   * Returns the hints with a size and with values that meet them, if the solver finds some.
   *
   * @throws IllegalArgumentException if nothing meets them, or the condition of a claim
   */
  static Hints check(PlannedStep step, Hints hints, Z3 z3) {
    Definition gadget = step.gadget();
    Source part = Sources.oneSite();
    Output output = new Output(gadget, part, step.limits());
    Hints more = hints;
    if (!gadget.assumed().isEmpty()) {
      String all = gadget.assumptions().stream().map(Condition::toString).collect(joining(" and "));
      Optional<Assignment> met = example(step, "assumptions", output.assumptions(), part, all, z3);
      more = met.map(values -> GeneralProof.suggested(values, part, gadget, hints)).orElse(hints);
    }
    for (int i = 0; i < SimpleClaim.in(gadget).size(); i++) {
      SimpleClaim claim = SimpleClaim.in(gadget).get(i);
      if (!(claim.guard() instanceof Condition.Always)) {
        Formula guard = Implication.of(claim).get(0).guard(output);
        example(
            step,
            "condition" + (i + 1),
            output.assumptions().and(guard),
            part,
            claim.guard().toString(),
            z3);
      }
    }
    return more;
  }

  /** Returns whether some game of {@code n} nodes meets them. */
  static boolean allow(PlannedStep step, int n, Z3 z3) {
    Source game = new Source(Term.of(n), 0);
    game.nodes.add(new Graph.Node(Formula.TRUE, Formula.variable("bob")));
    Formula met = new Output(step.gadget(), game, step.limits()).assumptions();
    String name = step.label() + "-assumptions-" + n;
    return met.isTrue()
        || z3.solve(new Query(name, "Can they hold?", met, game.facts())).isPresent();
  }

  private static Optional<Assignment> example(
      PlannedStep step, String name, Formula wanted, Source part, String text, Z3 z3) {
    Query query =
        new Query(step.label() + "-" + name, "Can " + text + " hold?", wanted, part.facts());
    try {
      // A small game is the one that can be run.
      Optional<Assignment> found =
          z3.solve(query.narrowed("small", part.nodeCount.atMost(Term.of(8))), PATIENCE)
              .or(() -> z3.solve(query, PATIENCE));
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
