package io.ergon.reductions.bound;

import static io.ergon.model.Player.BOB;

import io.ergon.model.Game;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.number.Rational;
import io.ergon.reductions.Rewrites;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Bounds energies from above by what a strategy of Alice's really needs on the original game. Any
 * strategy gives a true bound, so its moves may be guessed; fixing them leaves a game of one
 * player.
 */
public final class UpperBounds {
  private UpperBounds() {}

  /**
   * Unless all upper bounds are finite or exact, tries the moves that the lower bounds make
   * cheapest, and those that have the same positions as in the solution of the reduced game.
   */
  public static void add(Knowledge known, Solution reduced, Solver solver) {
    Game game = known.game;
    int n = game.nodeCount();
    if (IntStream.range(0, n).noneMatch(u -> known.covers(u) && known.winner(u).isEmpty())) {
      return;
    }
    int[] cheapest = IntStream.range(0, n).map(u -> cheapestMove(known, u)).toArray();
    int[] lifted =
        IntStream.range(0, n)
            .map(
                u ->
                    reduced.move(u).stream()
                        .filter(edge -> game.owner(u) != BOB && edge < game.degree(u))
                        .findAny()
                        .orElse(cheapest[u]))
            .toArray();
    add(known, cheapest, solver);
    if (!Arrays.equals(lifted, cheapest)) {
      add(known, lifted, solver);
    }
  }

  private static void add(Knowledge known, int[] moves, Solver solver) {
    Game game = known.game;
    Game fixed = Rewrites.keepEdges(game, (u, edge) -> game.owner(u) == BOB || edge == moves[u]);
    Solution needs = solver.solve(fixed, Objective.ENERGY);
    for (int u = 0; u < moves.length; u++) {
      if (known.covers(u)) {
        known.add(Answer.ENERGY, u, Relation.AT_MOST, Knowledge.pointOf(needs.energy(u)));
      }
    }
  }

  private static int cheapestMove(Knowledge known, int node) {
    int best = 0;
    Rational least = null;
    for (int edge = 0; known.game.owner(node) != BOB && edge < known.game.degree(node); edge++) {
      Rational after = known.interval(Answer.ENERGY, known.game.target(node, edge)).low();
      Rational cost =
          after == null ? null : after.minus(Rational.of(known.game.weight(node, edge)));
      if (Interval.compare(cost, least) < 0) {
        best = edge;
        least = cost;
      }
    }
    return best;
  }
}
