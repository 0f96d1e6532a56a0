package io.ergon.model;

import static io.ergon.model.Player.ALICE;
import static io.ergon.model.Player.BOB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.model.flat.Names;
import io.ergon.model.generate.Family;
import io.ergon.model.generate.Generator;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class GameTest {
  private static GameBuilder twoNodes() {
    return Game.builder().node("a", ALICE).node("b", BOB);
  }

  @Test
  void keepsLoopsParallelEdgesAndHugeWeightsInOrder() {
    BigInteger huge = BigInteger.TEN.pow(40).negate();
    Game game =
        twoNodes()
            .edge("b", "a", 1)
            .edge("a", "a", huge)
            .edge("a", "b", Long.MIN_VALUE)
            .edge("a", "b", 7)
            .start("b")
            .build();
    assertThat(game)
        .hasToString(
            "[a (Alice) -> a "
                + huge
                + ", b "
                + Long.MIN_VALUE
                + ", b 7; b (Bob) -> a 1; start b]");
    assertThat(game.maxWeight()).isEqualTo(huge.negate());
    assertThat(game.edgeCount()).isEqualTo(4);
  }

  @Test
  void aBuiltGameIgnoresLaterChanges() {
    GameBuilder builder = twoNodes().edge("a", "b", 1).edge("b", "a", 2);
    Game first = builder.build();
    assertThat(builder.build()).isEqualTo(first).hasSameHashCodeAs(first);
    assertThat(builder.edge("a", "a", 3).build()).isNotEqualTo(first);
    assertThat(first.degree(0)).isEqualTo(1);
    assertThat(first.withStart(1)).isNotEqualTo(first);
  }

  @Test
  void refusesWhatIsNoGame() {
    assertThatThrownBy(() -> Game.builder().build()).hasMessageContaining("needs a node");
    assertThatThrownBy(() -> twoNodes().edge("a", "b", 0).build()).hasMessage("node b has no edge");
    assertThatThrownBy(() -> twoNodes().node("a", BOB)).hasMessage("node a is defined twice");
    assertThatThrownBy(() -> twoNodes().edge("a", "c", 0)).hasMessage("no node is named c");
    assertThatThrownBy(() -> twoNodes().edge("a", "b").build()).hasMessage("an edge has no weight");
    assertThatThrownBy(() -> twoNodes().node("c", BOB, 1).build())
        .hasMessageContaining("only some");
    assertThatThrownBy(() -> Game.builder().node("a", BOB, -1)).hasMessageContaining("negative");
  }

  @Test
  void anEdgeOfTheNextNodeIsOutOfBounds() {
    Game game = twoNodes().edge("a", "b", 1).edge("b", "a", 2).build();
    assertThatThrownBy(() -> game.weight(0, 1)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> game.target(1, -1)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void aParityGameHasNoWeights() {
    Game game = Game.builder().node("a", ALICE, 3).edge("a", "a").build();
    assertThat(game.priority(0)).isEqualTo(3);
    assertThatThrownBy(() -> game.weight(0, 0)).hasMessageContaining("parity-to-energy");
    assertThatThrownBy(() -> Solution.builder(game, Objective.ENERGY))
        .hasMessageContaining("only winners");
  }

  @Test
  void aSolutionNeverGuesses() {
    Game game = twoNodes().edge("a", "b", 1).edge("b", "a", 2).build();
    Solution partial = Solution.builder(game, Objective.WINNER).winner(0, BOB).build();
    assertThat(partial.winner("a")).isEqualTo(BOB);
    assertThat(partial.move(0)).isEmpty();
    assertThat(partial)
        .isEqualTo(Solution.builder(game, Objective.WINNER).winner(0, BOB).build())
        .isNotEqualTo(Solution.builder(game, Objective.WINNER).winner(0, ALICE).build());
    assertThatThrownBy(() -> partial.winner("b")).hasMessageContaining("no answer for node 'b'");
    assertThatThrownBy(() -> partial.energy("a")).hasMessageContaining("no energies");
    assertThatThrownBy(() -> partial.meanPayoff("a")).hasMessageContaining("no mean payoffs");
  }

  @Property(seed = "1", tries = 300)
  void addedNodesNeverClashWithNames(
      @ForAll("clashingNames") List<String> given, @ForAll @IntRange(max = 12) int more) {
    Names names =
        Names.of(given.toArray(String[]::new))
            .extendedTo(given.size() + more / 2)
            .extendedTo(given.size() + more);
    List<String> all = IntStream.range(0, names.count()).mapToObj(names::get).toList();
    assertThat(all).doesNotHaveDuplicates().startsWith(given.toArray(String[]::new));
    assertThat(all.stream().map(names::find))
        .containsExactlyElementsOf(IntStream.range(0, all.size()).boxed().toList());
  }

  @Provide
  Arbitrary<List<String>> clashingNames() {
    return Arbitraries.of("0", "1", "2", "5", "9", "_4", "_7", "__6", "07", "a")
        .list()
        .uniqueElements()
        .ofMinSize(1);
  }

  @Test
  void aMeterStopsOnTimeCancellationAndInterrupts() {
    assertThatThrownBy(new Meter(Duration.ZERO).fork()::checkpoint)
        .hasMessageContaining("time limit");
    Meter meter = new Meter();
    meter.count(2, 5);
    Meter fork = meter.fork();
    assertThat(List.of(meter.rounds(), meter.lifts(), fork.rounds())).containsExactly(2L, 5L, 0L);
    meter.cancel();
    assertThatThrownBy(fork::checkpoint).isInstanceOf(LimitException.class);
    Thread.currentThread().interrupt();
    assertThatThrownBy(new Meter()::checkpoint).isInstanceOf(LimitException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void windowsAreFoundAroundFarCentres() {
    Game game = Generator.of(Family.FIXED_WINDOW, 50).generate();
    BigInteger centre = BigInteger.TEN.pow(12);
    WeightWindows expected = new WeightWindows(List.of(centre, centre.negate()), BigInteger.TWO);
    assertThat(WeightWindows.detect(game)).isEqualTo(expected);
    assertThat(WeightWindows.within(game, BigInteger.TWO)).isEqualTo(expected);
    assertThat(WeightWindows.around(game, expected.centres())).isEqualTo(expected);
  }
}
