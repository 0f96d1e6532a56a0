package io.ergon.certify.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.certify.Verifier;
import io.ergon.model.Game;
import io.ergon.model.GameBuilder;
import io.ergon.model.Meter;
import io.ergon.model.Objective;
import io.ergon.model.Player;
import io.ergon.model.generate.GameFamily;
import io.ergon.solvers.Solvers;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Games on which plain tangle learning needs a round for each priority. */
class ThinParityGamesTest {
  private static final int NODES = 2000;

  @Test
  void aChainOfLoopsFallsIntoComponents() {
    GameBuilder game = Game.builder();
    for (int u = 0; u < NODES; u++) {
      game.node("v" + u, u % 2 == 0 ? Player.BOB : Player.ALICE, u);
      game.edge("v" + u, "v" + u).edge("v" + u, "v" + Math.max(0, u - 1));
    }
    assertFewRounds(game.build(), "tangle-learning");
  }

  @Test
  void aTwoWayChainIsLeftToZielonka() {
    assertFewRounds(twoWayChain(NODES).build(), "tangle-learning", "zielonka");
  }

  @Test
  void theCoreFamilyIsLeftToRecursiveRounds() {
    assertFewRounds(GameFamily.parse("core").ofSize(300).generate(), "tangle-learning", "zielonka");
  }

  @Test
  void chainsWithStrayEdgesAreSolved() {
    int pastPlainRounds = 0;
    for (long seed = 1; seed <= 150; seed++) {
      Random random = new Random(seed);
      int n = random.nextInt(50, 200);
      GameBuilder game = twoWayChain(n);
      for (int left = random.nextInt(8); left > 0; left--) {
        game.edge("v" + random.nextInt(n), "v" + random.nextInt(n));
      }
      pastPlainRounds += verified(game.build()).methods().contains("zielonka") ? 1 : 0;
    }
    assertThat(pastPlainRounds).isGreaterThan(75);
  }

  private static GameBuilder twoWayChain(int n) {
    GameBuilder game = Game.builder().node("v0", Player.ALICE, 0);
    for (int u = 1; u < n; u++) {
      game.node("v" + u, u % 2 == 0 ? Player.ALICE : Player.BOB, u);
      game.edge("v" + u, "v" + (u - 1)).edge("v" + (u - 1), "v" + u);
    }
    return game;
  }

  private static void assertFewRounds(Game game, String... methods) {
    Meter meter = verified(game);
    assertThat(meter.methods()).containsExactly(methods);
    assertThat(meter.rounds()).isLessThan(12);
  }

  private static Meter verified(Game game) {
    Meter meter = new Meter();
    assertThat(Verifier.verify(Solvers.fastest().solve(game, Objective.WINNER, meter))).isEmpty();
    return meter;
  }
}
