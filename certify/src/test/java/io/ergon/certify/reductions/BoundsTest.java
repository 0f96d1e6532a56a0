package io.ergon.certify.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.certify.SmallGames;
import io.ergon.model.Game;
import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.number.Rational;
import io.ergon.reductions.Bounds;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Reduced;
import io.ergon.reductions.Step;
import io.ergon.reductions.Steps;
import io.ergon.reductions.Traces;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundsTest extends StepProperties {
  private static Bounds lifted(Reduced reduced, Objective objective) {
    return reduced.bounds(PROVEN.solve(reduced.game(), objective), PROVEN);
  }

  private static void assertTrue(Bounds bounds) {
    Solution energies = ORACLE.solve(bounds.game(), Objective.ENERGY);
    Solution means = ORACLE.solve(bounds.game(), Objective.MEAN_PAYOFF);
    for (int u = 0; u < bounds.game().nodeCount(); u++) {
      assertThat(energies.energy(u)).isBetween(bounds.energyAtLeast(u), bounds.energyAtMost(u));
      assertThat(Rational.of(means.meanPayoff(u)))
          .isBetween(
              Rational.of(bounds.meanPayoffAtLeast(u)), Rational.of(bounds.meanPayoffAtMost(u)));
    }
  }

  @Property(seed = "1", tries = 300)
  void theBoundsOfAnyPipelineHoldTheOraclesAnswers(
      @ForAll @Size(min = 1, max = 3) List<@From("steps") Step> steps,
      @ForAll("games") Game game,
      @ForAll Objective objective) {
    Reduced reduced;
    try {
      reduced =
          Pipeline.of(steps.toArray(Step[]::new))
              .withLimits(Limits.DEFAULT.withEdges(400))
              .apply(game);
    } catch (LimitException tooLarge) {
      Assume.that(false);
      throw tooLarge;
    }
    assertTrue(lifted(reduced, objective));
  }

  /**
   * Alice's moves may close a negative cycle. If they do not, they need no more than the paper's
   * bound.
   */
  @Property(seed = "1", tries = 300)
  void roundingGivesItsEnergiesBelowAndBeatsThePapersBoundAbove(
      @ForAll("light") Game game, @ForAll @IntRange(min = 1, max = 6) int multiple) {
    Reduced reduced = Steps.round(multiple).apply(game);
    Solution rounded = ORACLE.solve(reduced.game());
    Bounds bounds = reduced.bounds(rounded, PROVEN);
    assertTrue(bounds);
    BigInteger slack = BigInteger.valueOf((long) game.nodeCount() * multiple);
    for (int u = 0; u < game.nodeCount(); u++) {
      assertThat(bounds.energyAtLeast(u)).isEqualTo(rounded.energy(u));
      if (bounds.energyAtMost(u).isFinite()) {
        assertThat(bounds.energyAtMost(u).value()).isLessThan(rounded.energy(u).value().add(slack));
      }
      if (multiple == 1) {
        assertThat(bounds.energyAtMost(u)).isEqualTo(rounded.energy(u));
      }
    }
  }

  @Property(seed = "1", tries = 200)
  void aPotentialFromRoundingKeepsWhatRoundingFound(@ForAll("light") Game game) {
    Solution coarse = ORACLE.solve(Steps.round(4).apply(game).game());
    Bounds bounds =
        lifted(Steps.potential(coarse).then(Steps.round(2)).apply(game), Objective.ENERGY);
    assertTrue(bounds);
    for (int u = 0; u < game.nodeCount(); u++) {
      if (coarse.energy(u).isFinite() && isFinite(coarse)) {
        assertThat(bounds.energyAtLeast(u)).isGreaterThanOrEqualTo(coarse.energy(u));
      }
    }
  }

  private static boolean isFinite(Solution solution) {
    return !SmallGames.answers(solution).contains("inf");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "round:multiple=3 @ energy @ energy {a=0..0, b=0..4, c=6..8}",
        "bipartize,round:multiple=W/2-1,unary @ energy @ energy {a=0..0, b=0..4, c=6..8}",
        "credit-test:credit=3:start=b @ winner @ energy {b=4..4}",
        "credit-test:credit=9:start=c,win-everywhere,bipartize,complete-bipartite @ winner @ energy"
            + " {c=0..9}",
        "credit-test:credit=9:start=c,win-everywhere:start=a @ winner @ energy {}",
        "shift:by=1/2 @ winner @ mean-payoff {a=1/2..8, b=1/2..8, c=1/2..8}",
        "shift:by=3 @ energy @ mean-payoff {a=-8..8/3, b=-8..8/3, c=-8..8/3}"
      })
  void boundsLiftAlikeFromATrace(
      String pipeline, String objective, String expected, @TempDir Path folder) throws IOException {
    Reduced reduced = Pipeline.parse(pipeline).apply(SmallGames.FIGURE_1);
    Objective asked = objective.equals("energy") ? Objective.ENERGY : Objective.WINNER;
    Traces.write(reduced, folder.resolve("trace.json"));
    assertThat(lifted(reduced, asked)).hasToString(expected);
    assertThat(lifted(Traces.read(folder.resolve("trace.json")), asked)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "energy' - 1 < energy <= energy' + 2 @ energy {a=0..2, b=4..6, c=8..10}",
        "energy <= energy' + p @ energy {a=0..0, b=0..9, c=0..8}",
        "2*energy <= 3*energy' where owner == bob @ energy {b=0..6, c=0..12}",
        "energy >= energy' if energy >= 1 or n > 5 @ energy {}",
        "not wins' or energy != 1 and energy <= 9 @ energy {a=0..9, b=0..9, c=0..9}",
        "-value <= 1 - value' @ mean-payoff {a=-1..8, b=-1..8, c=-1..8}"
      })
  void everyKindOfInequalityLifts(String claim, String expected, @TempDir Path folder)
      throws IOException {
    Gadget same =
        Gadget.parse(
                "step same\ntable p\nclaim "
                    + claim
                    + "\nedge x -> y weight w:\n  x -> y: w + 0*p(x)\n")
            .withTable("p", Map.of("b", BigInteger.valueOf(5)));
    Path trace = folder.resolve("trace.json");
    Traces.write(same.apply(SmallGames.FIGURE_1), trace);
    assertThat(lifted(Traces.read(trace), Objective.ENERGY)).hasToString(expected);
    assertThat(Files.readString(trace)).contains("\"version\": " + (claim.contains("+ p") ? 4 : 2));
  }

  @Test
  void boundsThatCrossAreNeverReturned() {
    Gadget wrong =
        Gadget.parse(
            "step wrong\nclaim energy >= energy' + 1\nedge x -> y weight w:\n  x -> y: w\n");
    assertThatThrownBy(() -> lifted(wrong.apply(SmallGames.FIGURE_1), Objective.ENERGY))
        .hasMessage("no answer at node 'a' agrees with what wrong claims");
  }
}
