package io.ergon.solvers.parity;

import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.model.Meter;
import io.ergon.model.Objective;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.FlatSolution;
import io.ergon.model.flat.Numbers;
import io.ergon.solvers.method.MethodSolver;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Each method alone, on games that the default solver would finish before it got to them. */
class ParityMethodsTest {
  private static final int GAMES = Integer.getInteger("ergon.games", 400);

  @Test
  void zielonkaWins() {
    assertSolves(ParityMethodsTest::byZielonka);
  }

  @Test
  void recursiveTangleLearningWins() {
    assertSolves(
        game -> assertThat(new TangleLearning(game, true).run(1 << 20, new Meter())).isTrue());
  }

  @Test
  void bothGoOnWhereTheirBudgetEnded() {
    assertSolves(
        game -> {
          Zielonka zielonka = new Zielonka(game);
          TangleLearning learning = new TangleLearning(game, true);
          long budget = 1;
          while (!learning.run(budget, new Meter()) && !zielonka.run(budget, new Meter())) {
            budget += 20;
          }
        });
  }

  @Test
  void componentsFinishWhatOneRoundLeaves() {
    assertSolves(
        game -> {
          TangleLearning learning = new TangleLearning(game, false);
          learning.run(1, new Meter());
          new ComponentOrder(game, learning::isSolved).solve(ParityMethodsTest::byZielonka);
        });
  }

  @Test
  void ranksKeepOrderAndParity() {
    assertThat(Ranks.of(new int[] {900, 7, 7, 9, 1001, 2})).containsExactly(2, 1, 1, 1, 3, 0);
    assertThat(Ranks.of(Numbers.wrap(new long[] {1L << 40, 3, 3, 1L << 31})))
        .containsExactly(2, 1, 1, 2);
  }

  private static void byZielonka(ParityGame game) {
    assertThat(new Zielonka(game).run(1 << 20, new Meter())).isTrue();
  }

  /** With one player's moves fixed, the potential iteration must still find the same winners. */
  private static void assertSolves(Consumer<ParityGame> method) {
    for (long seed = 1; seed <= GAMES; seed++) {
      ParityGame game = game(new Random(seed));
      method.accept(game);
      Arena arena = game.arena;
      for (boolean bob : new boolean[] {false, true}) {
        Arena fixed =
            arena.filtered(
                (u, edge) -> arena.bob[u] != bob || edge == arena.first[u] + game.moves[u]);
        assertThat(winners(fixed, game.rank)).as("seed %d", seed).isEqualTo(game.bobWins);
      }
    }
  }

  private static boolean[] winners(Arena arena, int[] rank) {
    FlatGame game = FlatGame.of(arena, Numbers.wrap(Arrays.stream(rank).asLongStream().toArray()));
    return FlatSolution.of(MethodSolver.POTENTIAL.solve(game, Objective.WINNER)).values.bobWins;
  }

  /** Short edges make many small tangles and components. */
  private static ParityGame game(Random random) {
    int n = random.nextInt(1, 60);
    int reach = 1 << random.nextInt(6);
    Arena.Builder arena = new Arena.Builder();
    for (int u = 0; u < n; u++) {
      arena.addNode(random.nextBoolean());
      for (int left = random.nextInt(1, 4); left > 0; left--) {
        arena.addEdge(u, Math.floorMod(u + random.nextInt(-reach, reach + 1), n), 0);
      }
    }
    return new ParityGame(
        arena.build(), Ranks.of(random.ints(n, 0, 2 << random.nextInt(7)).toArray()));
  }
}
