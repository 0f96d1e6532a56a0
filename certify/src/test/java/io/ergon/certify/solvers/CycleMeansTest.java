package io.ergon.certify.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.certify.GameProperties;
import io.ergon.certify.SmallGames;
import io.ergon.model.Game;
import io.ergon.model.Meter;
import io.ergon.model.Objective;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Numbers;
import io.ergon.model.io.Games;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** The default solver on mean payoffs of one player. The checker accepts each answer. */
class CycleMeansTest extends GameProperties {
  @Property(seed = "1")
  void smallGraphsGetTheOraclesValues(@ForAll("light") Game shape, @ForAll boolean bob) {
    Meter meter = new Meter();
    SmallGames.assertOptimal(PROVEN.solve(ownedBy(bob, shape), Objective.MEAN_PAYOFF, meter));
    assertThat(meter.methods()).containsExactly("howard");
  }

  @Property(seed = "1")
  void soDoThoseWithWeightsOfAnySize(@ForAll("games") Game shape, @ForAll boolean bob) {
    SmallGames.assertOptimal(PROVEN.solve(ownedBy(bob, shape), Objective.MEAN_PAYOFF));
  }

  /** {@code -2^61} fits 61 bits, but its negation does not. */
  @Test
  void theLeastNarrowWeightCanBeNegated() {
    Game game = Games.parse("energy 2; 0 0 0 -2305843009213693952; 1 0 0 0,0 0;");
    assertThat(PROVEN.solve(game, Objective.MEAN_PAYOFF).meanPayoff(1))
        .isEqualTo(BigFraction.of(-(1L << 61)));
  }

  @Test
  void graphsOfManyComponentsNeedNoOtherMethod() {
    for (long seed = 1; seed <= 400; seed++) {
      Random random = new Random(seed);
      assertThat(methods(graph(random, random.nextInt(40)))).containsExactly("howard");
    }
  }

  @Test
  void norDoThoseWhoseSumsOutgrowALong() {
    for (long seed = 1; seed <= Integer.getInteger("ergon.games", 300); seed++) {
      Random random = new Random(seed);
      assertThat(methods(graph(random, random.nextInt(50, 80)))).containsExactly("howard");
    }
  }

  /** The leading bits, from which the exact rounds start, say next to nothing here. */
  @Test
  void norDoThoseWhoseWeightsDifferInTheLastBits() {
    for (long seed = 1; seed <= Integer.getInteger("ergon.games", 100); seed++) {
      Arena small = FlatGame.of(graph(new Random(seed), 4)).arena();
      Numbers raised = small.weights.affine(BigInteger.ONE, BigInteger.ONE.shiftLeft(90));
      assertThat(methods(FlatGame.of(small.withWeights(raised)))).containsExactly("howard");
    }
  }

  /**
   * A ring, on which each node first prefers its loop. The news of the better loop goes round
   * against the numbering and with it in turn, so a pass carries it by a node or two.
   */
  @Test
  void aQueueFinishesAGraphThatTakesTooManyPasses() {
    int n = 4000;
    Arena.Builder ring = new Arena.Builder();
    for (int u = 0; u < n; u++) {
      ring.addNode(true);
      ring.addEdge(u, u, u == 0 ? -1 : 0);
      ring.addEdge(u, u < n / 2 ? u + n / 2 : (u + 1) % (n / 2), u == 0 ? -1_000_000 : 250);
    }
    assertThat(methods(FlatGame.of(ring.build()))).containsExactly("howard");
  }

  private static Game ownedBy(boolean bob, Game shape) {
    Arena arena = FlatGame.of(shape).arena();
    boolean[] owners = new boolean[arena.nodeCount()];
    Arrays.fill(owners, bob);
    return FlatGame.of(new Arena(owners, arena.first, arena.target, arena.weights));
  }

  private static List<String> methods(Game game) {
    Meter meter = new Meter();
    PROVEN.solve(game, Objective.MEAN_PAYOFF, meter);
    return meter.methods();
  }

  /** Short edges make many components. A node without a choice may be anybody's. */
  private static Game graph(Random random, int bits) {
    int n = random.nextInt(1, 400);
    int reach = 1 << random.nextInt(9);
    boolean bob = random.nextBoolean();
    Arena.Builder arena = new Arena.Builder();
    for (int u = 0; u < n; u++) {
      int degree = random.nextInt(1, 4);
      arena.addNode(degree == 1 ? random.nextBoolean() : bob);
      for (; degree > 0; degree--) {
        int v = Math.floorMod(u + random.nextInt(-reach, reach + 1), n);
        arena.addEdge(
            u, v, new BigInteger(bits + 1, random).subtract(BigInteger.ONE.shiftLeft(bits)));
      }
    }
    return FlatGame.of(arena.build());
  }
}
