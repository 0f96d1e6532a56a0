package io.ergon.certify.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.certify.GameProperties;
import io.ergon.certify.SmallGames;
import io.ergon.certify.Verifier;
import io.ergon.model.Game;
import io.ergon.model.GameBuilder;
import io.ergon.model.Meter;
import io.ergon.model.Objective;
import io.ergon.model.Player;
import io.ergon.model.generate.GameFamily;
import io.ergon.model.generate.hard.HardFamily;
import io.ergon.solvers.Solvers;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The default solver on parity games. The checker accepts each answer, moves included. */
class TangleLearningTest extends GameProperties {
  @Property(seed = "1")
  void smallGamesNeedNoWeights(@ForAll("parity") Game game) {
    Meter meter = new Meter();
    SmallGames.assertOptimal(PROVEN.solve(game, Objective.WINNER, meter));
    assertThat(meter.methods()).containsExactly("tangle-learning");
  }

  @Test
  void laterRoundsAttractWhatEarlierOnesLearned() {
    int manyRounds = 0;
    for (long seed = 1; seed <= 600; seed++) {
      GameBuilder game = Game.builder();
      addRandomPart(game, new Random(seed));
      Meter meter = new Meter();
      PROVEN.solve(game.build(), Objective.WINNER, meter);
      manyRounds += meter.rounds() > 3 && meter.methods().size() == 1 ? 1 : 0;
    }
    assertThat(manyRounds).isGreaterThan(100);
  }

  @Test
  void manyPrioritiesThatDoNotInterfereTakeOneRound() {
    GameBuilder game = Game.builder();
    for (int u = 0; u < 20_000; u++) {
      game.node("v" + u, Player.ALICE, u).edge("v" + u, "v" + u);
    }
    Meter meter = new Meter();
    PROVEN.solve(game.build(), Objective.WINNER, meter);
    assertThat(meter.rounds()).isEqualTo(1);
  }

  @Test
  void theHardFamiliesAreSolved() {
    for (GameFamily family : HardFamily.ALL) {
      Game game = family.ofSize(6).generate();
      assertThat(Verifier.verify(Solvers.fastest().solve(game, Objective.WINNER))).isEmpty();
    }
  }

  /**
   * The counters use up the budget, and their first edges lead to nodes that are solved by then.
   */
  @Test
  void thePotentialIterationFinishesWhatTheBudgetLeaves() {
    Game counters = GameFamily.parse("two-counters").ofSize(10).generate();
    for (long seed = 1; seed <= 30; seed++) {
      Random random = new Random(seed);
      GameBuilder game = Game.builder();
      addRandomPart(game, random);
      game.node("lost by ALICE", Player.ALICE, 1).edge("lost by ALICE", "lost by ALICE");
      game.node("lost by BOB", Player.BOB, 0).edge("lost by BOB", "lost by BOB");
      for (int u = 0; u < counters.nodeCount(); u++) {
        game.node(counters.name(u), counters.owner(u), counters.priority(u));
      }
      for (int u = 0; u < counters.nodeCount(); u++) {
        game.edge(counters.name(u), "lost by " + counters.owner(u).name());
        for (int position = 0; position < counters.degree(u); position++) {
          game.edge(counters.name(u), counters.name(counters.target(u, position)));
        }
      }
      game.edge("v0", counters.name(random.nextInt(counters.nodeCount())));
      Meter meter = new Meter();
      PROVEN.solve(game.build(), Objective.WINNER, meter);
      assertThat(meter.methods()).isEqualTo(List.of("tangle-learning", "zielonka", "potential"));
    }
  }

  /** Short edges make many small tangles. Priorities are few or many, and some have gaps. */
  private static void addRandomPart(GameBuilder game, Random random) {
    int n = random.nextInt(2, 200);
    int reach = 1 << random.nextInt(1, 7);
    int priorities = 1 << random.nextInt(1, 9);
    BigInteger odd = BigInteger.valueOf(3).pow(random.nextBoolean() ? 0 : random.nextInt(50));
    for (int u = 0; u < n; u++) {
      Player owner = random.nextBoolean() ? Player.ALICE : Player.BOB;
      game.node("v" + u, owner, odd.multiply(BigInteger.valueOf(random.nextInt(priorities))));
    }
    for (int u = 0; u < n; u++) {
      for (int left = random.nextInt(1, 4); left > 0; left--) {
        game.edge("v" + u, "v" + Math.floorMod(u + random.nextInt(-reach, reach + 1), n));
      }
    }
  }
}
