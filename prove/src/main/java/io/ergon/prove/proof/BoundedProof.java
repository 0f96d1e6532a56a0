package io.ergon.prove.proof;

import io.ergon.certify.Findings;
import io.ergon.certify.sketch.Unknowns;
import io.ergon.certify.sketch.Valuation;
import io.ergon.model.Game;
import io.ergon.model.text.Words;
import io.ergon.prove.smt.Assignment;
import io.ergon.prove.smt.Query;
import io.ergon.prove.smt.Term;
import io.ergon.prove.smt.Undecided;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.UnsoundPipelineException;
import io.ergon.reductions.Violation;
import io.ergon.reductions.gadget.meaning.UnmetAssumptionException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Proves or refutes one promise of one step, a size at a time. */
final class BoundedProof {
  /** A game on which the real step fails, with these values for what the user has left open. */
  record Refutation(Findings.Counterexample found, Valuation values) {
    /** Returns a counterexample for the same values, with those named in it. */
    Findings.Counterexample named(Findings.Counterexample other) {
      return new Findings.Counterexample(
          other.game(), values.explain(other.violation(), other.game()));
    }
  }

  final BoundedGoal goal;

  private final BoundedQuestions questions;
  private final Tools tools;
  private boolean coversParallelEdges = true;

  BoundedProof(BoundedGoal goal, Tools tools) {
    this.goal = goal;
    this.tools = tools;
    questions = new BoundedQuestions(goal);
  }

  /** Returns whether all that {@link #refute} has proved holds with parallel edges too. */
  boolean coversParallelEdges() {
    return coversParallelEdges;
  }

  /**
   * Returns a confirmed counterexample with exactly {@code n} nodes, or proves that there is none.
   *
   * @throws Undecided if it can do neither
   */
  Optional<Refutation> refute(int n) {
    List<Supplier<Question>> plays = questions.alongPlays(n);
    boolean proved = !plays.isEmpty();
    for (Supplier<Question> next : plays) {
      Question question = next.get();
      Optional<Assignment> solution = tools.z3().solve(question.query());
      Optional<Refutation> found = solution.flatMap(first -> confirmedPlain(question, first));
      if (found.isPresent()) {
        return found;
      }
      proved &= solution.isEmpty();
    }
    return proved ? Optional.empty() : refuteOnWholeGames(n);
  }

  private Optional<Refutation> refuteOnWholeGames(int n) {
    // A few parallel edges cost little in the smallest games, where they show most faults.
    for (Supplier<Question> next : questions.onWholeGames(n, Math.max(1, 4 - n))) {
      Question question = next.get();
      Optional<Assignment> solution = tools.z3().solve(question.query());
      if (solution.isPresent()) {
        return Optional.of(confirmed(question, solution.get()).orElseThrow(() -> unconfirmed(n)));
      }
    }
    coversParallelEdges = false;
    return Optional.empty();
  }

  private Undecided unconfirmed(int n) {
    return new Undecided(
        "whether "
            + goal
            + " on "
            + Words.count(n, "node")
            + " turns on what the solver cannot look into: a power, a trait of your own, a table's"
            + " file, a negative factor, or an answer in a condition");
  }

  /** Prefers weights of -1, 0 and 1, which are the easiest to read. */
  private Optional<Refutation> confirmedPlain(Question question, Assignment first) {
    Optional<Refutation> found = confirmed(question, first);
    Term heaviest = question.source().maxWeight;
    if (first.integer(heaviest).compareTo(BigInteger.ONE) <= 0) {
      return found;
    }
    Query plain = question.query().narrowed("unit", heaviest.atMost(Term.ONE));
    try {
      return tools.z3().solve(plain).flatMap(other -> confirmed(question, other)).or(() -> found);
    } catch (Undecided e) {
      return found;
    }
  }

  private Optional<Refutation> confirmed(Question question, Assignment solution) {
    // The solver has chosen entries of its own for a table, where the user may have given others.
    if (!goal.promise().step.written().unknowns().containsAll(goal.gadget().tables())) {
      return Optional.empty();
    }
    Candidates candidates = new Candidates(question.source(), solution, goal.gadget());
    Valuation values = candidates.valuation(goal.promise().step.written(), goal.gadget());
    for (Game game : candidates.games()) {
      Optional<Violation> failure = failure(values, game);
      if (failure.isPresent()) {
        return Optional.of(
            new Refutation(new Findings.Counterexample(game, failure.get()), values));
      }
    }
    return Optional.empty();
  }

  private Optional<Violation> failure(Valuation values, Game game) {
    Pipeline step = new Unknowns(goal.promise().step.alone()).bind(values);
    try {
      return goal.failure(step, step.apply(game, tools.verified()), tools.verified());
    } catch (UnsoundPipelineException | UnmetAssumptionException e) {
      // The guessed rest of the game lacks what the step needs.
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      if (!(e.getCause() instanceof ArithmeticException)) {
        throw e;
      }
      return Optional.of(
          new Violation(step.toString(), "a result", String.valueOf(e.getMessage())));
    }
  }
}
