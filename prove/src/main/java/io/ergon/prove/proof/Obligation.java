package io.ergon.prove.proof;

import io.ergon.prove.bounded.Failures;
import io.ergon.prove.bounded.Output;
import io.ergon.prove.bounded.Source;
import io.ergon.prove.bounded.Traits;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Query;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.Definition;
import java.util.LinkedHashSet;
import java.util.Set;

/** One promise of one step, with all that its proof may assume. */
record Obligation(PlannedStep step, Goal goal) {
  Definition gadget() {
    return step.gadget();
  }

  /** Returns the traits of the games that the promise is about. */
  Set<AnyTrait> assumed() {
    Set<AnyTrait> assumed = new LinkedHashSet<>(step.needs());
    if (goal instanceof Goal.Has has && has.kept()) {
      assumed.add(has.trait());
    }
    return assumed;
  }

  Output output(Source source) {
    return new Output(gadget(), source, step.limits());
  }

  /** Asks for a game that lacks the promised trait, or on which the step fails. */
  Question structural(String scope, String what, Source source) {
    Output output = output(source);
    return goal instanceof Goal.Has has
        ? question(
            scope, what, source, output.assumptions().and(Traits.lacking(has.trait(), output)))
        : question(scope, what, source, Failures.of(output));
  }

  /**
   * Asks whether a game that the promise is about can have a fault.
   *
   * @param scope ends the name of the query
   * @param what is what a solution would be
   */
  Question question(String scope, String what, Source source, Formula fault) {
    Query query =
        new Query(
            step.label() + "-" + goal.label() + "-" + scope,
            "Can " + what + " contradict that " + gadget().name() + " " + goal + "?",
            fault,
            Traits.implied(assumed(), source),
            source.facts());
    return new Question(query, source);
  }

  @Override
  public String toString() {
    return step.written() + " " + goal;
  }
}
