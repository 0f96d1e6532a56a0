package io.ergon.solvers.parity;

import com.google.common.primitives.Ints;
import io.ergon.model.Game;
import io.ergon.model.Meter;
import io.ergon.model.Solution;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.FlatSolution;
import io.ergon.model.flat.Numbers;
import io.ergon.model.flat.Subarena;
import java.util.Arrays;
import java.util.function.Function;

/**
 * Solves a parity game by methods that are each slow on other games, so that all but the last get a
 * budget of work.
 *
 * <p>A few rounds of {@link TangleLearning} solve most games. What they leave is taken one strongly
 * connected component at a time, by {@link Zielonka} and recursive tangle learning in turns, and at
 * last by a solver that always finishes. Winning regions are attractors, so whoever leaves the
 * unsolved rest for one of them loses, and the rest is a game of its own.
 */
public final class ParitySolver {
  /** The budgets, in passes over the game or the component, for one turn. */
  private static final int PLAIN_PASSES = 4;

  private static final long ZIELONKA_PASSES = 5;
  private static final long RECURSIVE_PASSES = 16;

  /** Below so much work, a change of method costs more than it saves. */
  private static final int LEAST_BUDGET = 1 << 10;

  /** The weights that stand for so many priorities are dear enough to justify one more turn. */
  private static final int RANKS_A_TURN = 2048;

  private final Function<Game, Solution> lastResort;
  private final Meter meter;

  public ParitySolver(Function<Game, Solution> lastResort, Meter meter) {
    this.lastResort = lastResort;
    this.meter = meter;
  }

  /** Fills in the winners and the moves. */
  public void solve(ParityGame game) {
    meter.ran("tangle-learning");
    TangleLearning learning = new TangleLearning(game, false);
    if (!learning.run(Math.max(LEAST_BUDGET, PLAIN_PASSES * game.size()), meter)) {
      new ComponentOrder(game, learning::isSolved).solve(this::solveComponent);
    }
  }

  private void solveComponent(ParityGame game) {
    meter.ran("zielonka");
    Zielonka zielonka = new Zielonka(game);
    if (zielonka.run(ZIELONKA_PASSES * game.size(), meter)) {
      return;
    }
    TangleLearning learning = new TangleLearning(game, true);
    int mostTurns = 1 + Ints.max(game.rank) / RANKS_A_TURN;
    for (int turns = 1; !learning.run(turns * RECURSIVE_PASSES * game.size(), meter); turns++) {
      if (turns == mostTurns) {
        Subarena rest = Subarena.of(game.arena, u -> !learning.isSolved(u));
        ParityGame left = game.on(rest);
        finish(left);
        game.adopt(rest, left);
        return;
      }
      if (zielonka.run((turns + 1) * ZIELONKA_PASSES * game.size(), meter)) {
        return;
      }
    }
  }

  private void finish(ParityGame game) {
    Numbers priorities = Numbers.wrap(Arrays.stream(game.rank).asLongStream().toArray());
    FlatSolution solved = FlatSolution.of(lastResort.apply(FlatGame.of(game.arena, priorities)));
    System.arraycopy(solved.values.bobWins, 0, game.bobWins, 0, game.rank.length);
    System.arraycopy(solved.moves, 0, game.moves, 0, game.rank.length);
  }
}
