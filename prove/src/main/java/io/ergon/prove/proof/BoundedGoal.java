package io.ergon.prove.proof;

import io.ergon.certify.ContractCheck;
import io.ergon.model.Solver;
import io.ergon.prove.bounded.Failures;
import io.ergon.prove.bounded.Implication;
import io.ergon.prove.bounded.OutputGraph;
import io.ergon.prove.bounded.SimpleClaim;
import io.ergon.prove.bounded.Source;
import io.ergon.prove.bounded.Traits;
import io.ergon.prove.core.Goal;
import io.ergon.prove.core.Promise;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Query;
import io.ergon.prove.smt.Undecided;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Reduced;
import io.ergon.reductions.Violation;
import io.ergon.reductions.gadget.syntax.Definition;
import java.util.List;
import java.util.Optional;

/** A promise as the bounded proof asks about it. */
record BoundedGoal(Promise promise) {
  Definition gadget() {
    return promise.gadget();
  }

  /**
   * Returns the halves of a promise on answers, or none if it is about something else.
   *
   * @throws Undecided if the promise or the rules use what a bounded proof cannot follow
   */
  List<Implication> implications() {
    Goal goal = promise.goal;
    SimpleClaim.checkRules(gadget());
    if (goal instanceof Goal.Size) {
      throw SimpleClaim.notFollowed("a claim on sizes");
    } else if (goal instanceof Goal.Has has && promise.step.definitionOf(has.trait()).isPresent()) {
      throw SimpleClaim.notFollowed("a trait of a gadget's own");
    } else if (goal instanceof Goal.Preserves preserves) {
      return Implication.of(preserves.claim());
    } else if (goal instanceof Goal.Claims claims) {
      return Implication.of(SimpleClaim.of(claims.claim()));
    }
    return promise.isOneWinner() ? Implication.ofWinners(Implication.Reach.EVERYWHERE) : List.of();
  }

  boolean isAboutATrait() {
    return promise.goal instanceof Goal.Has;
  }

  OutputGraph output(Source source) {
    return new OutputGraph(gadget(), source, promise.step.limits());
  }

  /** Asks for a game that lacks the promised trait, or on which the step fails. */
  Question structural(String scope, String what, Source source) {
    OutputGraph output = output(source);
    return promise.goal instanceof Goal.Has has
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
            promise.label + "-" + scope,
            "Can " + what + " contradict that " + gadget().name() + " " + promise.goal + "?",
            fault,
            Traits.implied(promise.assumed(), source),
            source.facts());
    return new Question(query, source);
  }

  /** Returns how the promise fails on what the real step has made of a game. */
  Optional<Violation> failure(Pipeline step, Reduced reduced, Solver solver) {
    Goal goal = promise.goal;
    if (goal instanceof Goal.Preserves preserves) {
      return ContractCheck.check(preserves.claim(), reduced, solver);
    } else if (goal instanceof Goal.Has has) {
      boolean broken =
          (!has.kept() || has.trait().holds(reduced.source(), solver))
              && !has.trait().holds(reduced.game(), solver);
      String subject = "the trait " + has.trait() + " of the result";
      return broken
          ? Optional.of(new Violation(subject, has.kept() ? "kept" : "established", "missing"))
          : Optional.empty();
    }
    return goal instanceof Goal.Result
        ? Optional.empty()
        : ContractCheck.check(step, reduced, solver);
  }

  @Override
  public String toString() {
    return promise.toString();
  }
}
