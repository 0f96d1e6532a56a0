package io.ergon.certify.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.certify.Verifier;
import io.ergon.model.Game;
import io.ergon.model.Meter;
import io.ergon.model.Objective;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.FlatGame;
import io.ergon.solvers.Solvers;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Games on which ordinary rounds gain one node each. The checker accepts each answer. */
class ThinEnergyGamesTest {
  private static final int NODES = 400;

  @Test
  void twoWayChainsWithStrayEdgesAreSolved() {
    int games = Integer.getInteger("ergon.games", 60);
    int slow = 0;
    for (long seed = 1; seed <= games; seed++) {
      Game game = chain(new Random(seed));
      Meter meter = new Meter();
      assertThat(Verifier.verify(Solvers.fastest().solve(game, Objective.ENERGY, meter))).isEmpty();
      slow += meter.lifts() > 48L * NODES ? 1 : 0;
    }
    assertThat(slow).as("games that reach a tide").isGreaterThan(games / 3);
  }

  /** Alice gains a little on her way to a losing loop, and pays more on the way back. */
  private static Game chain(Random random) {
    BigInteger unit = BigInteger.valueOf(3).pow(random.nextBoolean() ? 0 : random.nextInt(50));
    Arena.Builder chain = new Arena.Builder();
    for (int u = 0; u < NODES; u++) {
      chain.addNode(random.nextInt(300) == 0);
      chain.addEdge(u, Math.min(u + 1, NODES - 1), u < NODES - 1 ? unit : unit.negate());
      chain.addEdge(u, Math.max(u - 1, 0), unit.multiply(BigInteger.valueOf(-3)));
    }
    int exit = chain.addNode(false);
    chain.addEdge(exit, exit, 0);
    for (int left = random.nextInt(4); left > 0; left--) {
      chain.addEdge(
          random.nextInt(NODES),
          random.nextBoolean() ? exit : random.nextInt(NODES),
          unit.multiply(BigInteger.valueOf(-random.nextInt(4 * NODES))));
    }
    return FlatGame.of(chain.build());
  }
}
