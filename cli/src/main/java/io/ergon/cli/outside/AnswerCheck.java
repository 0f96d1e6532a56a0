package io.ergon.cli.outside;

import static com.google.common.base.Preconditions.checkState;

import io.ergon.certify.ChanceVerifier;
import io.ergon.certify.Rejection;
import io.ergon.certify.Verifier;
import io.ergon.model.Game;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.chance.ChanceSolution;
import io.ergon.model.flat.FlatSolution;
import io.ergon.model.text.Words;
import io.ergon.reductions.process.ProgramSolver;
import io.ergon.solvers.Solvers;
import java.util.Optional;

/** Verifies what solvers say. */
public final class AnswerCheck {
  private AnswerCheck() {}

  /** Returns a solver that throws {@link WrongAnswerException} in place of a wrong answer. */
  public static Solver verified(Solver solver) {
    return (game, objective, meter) -> {
      Solution answer = solver.solve(game, objective, meter);
      verify(game, objective, answer);
      return answer;
    };
  }

  /**
   * As {@link #verified}, but the solver may tell less than it is asked, down to the winner at the
   * start. That is enough for the value search.
   */
  public static Solver verifiedAsFarAsGiven(Solver solver) {
    return (game, objective, meter) -> {
      Solution answer =
          solver instanceof ProgramSolver program
              ? program.answer(game, objective, meter)
              : solver.solve(game, objective, meter);
      if (answer.objective() != objective) {
        answer = FlatSolution.of(answer).winners();
      }
      Solver adviser = (same, asked, unused) -> Solvers.fastest().solve(same, asked, meter.fork());
      Solution given = answer;
      check(
          () -> {
            checkState(given.game().equals(game), "the solver's answer is for another game");
            checkState(given.covers(game.start()), "the solver's answer lacks the start");
            Optional<Rejection> rejection = Verifier.verifyCovered(given, adviser);
            checkState(
                rejection.isEmpty(),
                "the solver's answer is rejected, in a game of %s that the pipeline made: %s",
                Words.count(game.nodeCount(), "node"),
                rejection.orElse(null));
          });
      return answer;
    };
  }

  /** Throws {@link WrongAnswerException} unless this is the right answer to this question. */
  public static void verify(Game game, Objective objective, Solution answer) {
    check(
        () -> Verifier.checked((g, o, meter) -> answer, Solvers.fastest()).solve(game, objective));
  }

  /** Throws {@link WrongAnswerException} unless these values and moves are right. */
  public static void verifyValues(ChanceSolution answer) {
    check(() -> ChanceVerifier.checked((game, meter) -> answer).solve(answer.game()));
  }

  private static void check(Runnable verifier) {
    try {
      verifier.run();
    } catch (IllegalStateException e) {
      throw new WrongAnswerException(String.valueOf(e.getMessage()), e);
    }
  }
}
