package io.ergon.solvers.potential;

import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.model.Meter;
import io.ergon.model.flat.Arena;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TideTest {
  /** Small weights make many events fall on one moment, and many cycles weigh zero. */
  @Test
  void tidesChangeNoEnergyAndLeaveOptimalMoves() {
    for (long seed = 1; seed <= Integer.getInteger("ergon.games", 2000); seed++) {
      Random random = new Random(seed);
      Arena arena = arena(random);
      NarrowIteration iteration = new NarrowIteration(arena, new Meter());
      long ceiling = 1L << random.nextInt(12);
      for (int left = random.nextInt(1, 5); left > 0; left--) {
        iteration.tide(ceiling);
      }
      ArenaSolution solution = iteration.solve(false);
      for (boolean bob : new boolean[] {false, true}) {
        Arena fixed =
            arena.filtered(
                (u, edge) -> arena.bob[u] != bob || edge == arena.first[u] + solution.moves[u]);
        ArenaSolution plain = new NarrowIteration(fixed, new Meter()).solve(false);
        assertThat(energies(solution)).as("seed %d", seed).isEqualTo(energies(plain));
      }
    }
  }

  /** Alice gains 1 by a step to the right, pays 3 for one to the left, and loses at both ends. */
  @Test
  void aTwoWayChainTakesLinearlyManyLifts() {
    int n = 3000;
    Arena.Builder chain = new Arena.Builder();
    for (int u = 0; u < n; u++) {
      chain.addNode(false);
      chain.addEdge(u, Math.min(u + 1, n - 1), u < n - 1 ? 1 : -1);
      chain.addEdge(u, Math.max(u - 1, 0), -3);
    }
    Meter meter = new Meter();
    assertThat(PotentialIteration.METHOD.solve(chain.build(), meter).bobWins).containsOnly(true);
    assertThat(meter.lifts()).isLessThan(60L * n);
  }

  private static long[] energies(ArenaSolution solution) {
    long[] energies = solution.levels.longs().clone();
    for (int u = 0; u < energies.length; u++) {
      energies[u] = solution.bobWins[u] ? -1 : energies[u];
    }
    return energies;
  }

  private static Arena arena(Random random) {
    int n = random.nextInt(1, 40);
    int reach = 1 << random.nextInt(5);
    int weight = 1 << random.nextInt(6);
    double bobsShare = random.nextDouble();
    Arena.Builder arena = new Arena.Builder();
    for (int u = 0; u < n; u++) {
      arena.addNode(random.nextDouble() < bobsShare);
      for (int left = random.nextInt(1, 4); left > 0; left--) {
        int v = Math.floorMod(u + random.nextInt(-reach, reach + 1), n);
        arena.addEdge(u, v, random.nextInt(-weight, weight + 1));
      }
    }
    return arena.build();
  }
}
