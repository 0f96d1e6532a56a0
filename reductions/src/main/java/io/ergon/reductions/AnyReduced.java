package io.ergon.reductions;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.AnyGame;
import io.ergon.model.AnySolution;
import io.ergon.model.Game;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.chance.ChanceSolution;
import io.ergon.model.flat.Kind;
import java.util.List;

/** What a pipeline made of a game: a {@link Reduced}, or a {@link ChanceReduced}. */
public sealed interface AnyReduced permits Reduced, ChanceReduced {
  /** Returns the game that was reduced. */
  AnyGame source();

  /** Returns the result. Its first nodes are those of the source, in their order. */
  AnyGame game();

  /** Returns what each step made. */
  List<? extends AnyStage> stages();

  /** Returns what holds between the source and the result. */
  Contract contract();

  /**
   * Maps any correct solution of {@link #game} to the source, and verifies nothing. For a source
   * that is a {@link Game} the result is a {@link Solution}, with as much as {@link
   * Reduced#lift(Solution)} can keep; a game with chance stands for its mean payoffs. Otherwise it
   * is a {@link ChanceSolution}.
   *
   * @throws IllegalArgumentException if it solves another game, or nothing of it is preserved
   */
  default AnySolution lift(AnySolution solution) {
    checkArgument(solution.game().equals(game()), "this is not a solution of the reduced game");
    return this instanceof Reduced plain
        ? plain.lift((Solution) solution)
        : ((ChanceReduced) this).throughAllStages(solution);
  }

  /**
   * Maps any correct solution of {@link #game} to bounds on the source's answers, also where the
   * steps preserve nothing exactly. It uses what each step preserves, and each claim of a gadget,
   * such as {@code energy' <= energy}. Neither they nor the solution are verified.
   *
   * <p>Where that leaves an energy with no finite upper bound, Alice's moves are fixed on the
   * source, and what they need is the bound.
   *
   * @param solver is asked for the energies of at most two games in which only Bob has choices
   * @throws IllegalArgumentException if it solves another game, the source is no energy game, or
   *     the bounds cross, which shows that a claim or the solution is wrong
   */
  default Bounds bounds(AnySolution solution, Solver solver) {
    checkArgument(solution.game().equals(game()), "this is not a solution of the reduced game");
    checkArgument(
        Kind.of(source()) == Kind.ENERGY,
        "%s has no energies or mean payoffs to bound",
        Kind.of(source()));
    if (this instanceof ChanceReduced chain) {
      return chain.energyPart().orElseThrow().bounds(chain.throughChanceStages(solution), solver);
    }
    return ((Reduced) this).boundsOf((Solution) solution, solver);
  }
}
