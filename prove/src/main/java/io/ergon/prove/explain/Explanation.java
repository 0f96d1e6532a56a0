package io.ergon.prove.explain;

import static java.util.stream.Collectors.joining;

import io.ergon.prove.core.Goal;
import io.ergon.prove.core.PlannedStep;
import io.ergon.prove.core.Theorem;
import io.ergon.prove.smt.Z3;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Puts a theorem into words. Both forms ask the solver, and so take a moment. */
public final class Explanation {
  /** Each query has a budget of steps, so this only ends what would never end. */
  private static final Duration PATIENCE = Duration.ofMinutes(30);

  private static final String LEGEND =
      """


      A witness p' is a potential on the output, by which a player keeps p'(u) + w >= p'(v) (Alice) or p'(u) + w < p'(v) (Bob).
      For energies, Alice's is never negative, and Bob's may instead reach p'(u) + w < 0.
      In the input, potential(x) is the energy where Alice wins, and Bob's potential elsewhere; rank(x) breaks its ties.
      K is a large number, eps a small positive one, and a node at inf or -inf is not the player's.\
      """;

  private static final String LEGEND_OF_MEANS =
      """

      For a mean payoff t, read w - t for w and <= for <. The input's potentials for means are above(x) and below(x).\
      """;

  private Explanation() {}

  /** Returns for each case its statement, its witness, and the bounds under which that works. */
  public static String summary(Theorem theorem) {
    boolean witnessed = theorem.lemmas.stream().anyMatch(lemma -> lemma.witness.isPresent());
    StringBuilder out = new StringBuilder(witnessed ? LEGEND : "");
    out.append(theorem.lemmas.stream().anyMatch(WitnessProof::readsMeans) ? LEGEND_OF_MEANS : "");
    try (Z3 z3 = new Z3(PATIENCE, null)) {
      for (PlannedStep step : theorem.plan.steps) {
        out.append("\n\n").append(step.gadget().name());
        out.append(
            step.needs().isEmpty()
                ? ""
                : step.needs().stream()
                    .map(AnyTrait::name)
                    .collect(joining(", ", ", for inputs that are ", "")));
        List<Argument> arguments = Argument.of(theorem, step, new Symbols(0, true), z3);
        List<Argument> firsts = new ArrayList<>();
        for (Argument argument : arguments) {
          out.append("\n  ").append(argument.statement().plain());

          if (argument.original.isPresent()) {
            out.append("\n    ")
                .append("Witness ")
                .append(firsts.indexOf(argument.original.get()) + 1)
                .append(" shows this too.");
            continue;
          }
          firsts.add(argument);
          out.append("\n    Witness ")
              .append(firsts.size())
              .append(", ")
              .append(argument.heading().plain())
              .append(":");
          argument
              .equations()
              .values()
              .forEach(equation -> out.append("\n      ").append(equation.plain()));
          argument.margins(z3).ifPresent(margins -> out.append("\n    ").append(margins.plain()));
        }
        String shape =
            theorem.plan.promises.get(theorem.plan.steps.indexOf(step)).stream()
                .filter(
                    promise -> !promise.needsWitnesses() && !(promise.goal instanceof Goal.Result))
                .map(promise -> promise.goal.toString())
                .collect(joining("; "));
        out.append(shape.isEmpty() ? "" : "\n  By its rules alone, it " + shape + ".");
      }
    }
    return out.toString();
  }

  /** Returns a LaTeX document from which each step of the proof can be checked. */
  public static String appendix(Theorem theorem) {
    try (Z3 z3 = new Z3(PATIENCE, null)) {
      return Appendix.of(theorem, z3);
    }
  }
}
