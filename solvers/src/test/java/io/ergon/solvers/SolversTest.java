package io.ergon.solvers;

import static java.math.BigInteger.TEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.model.Energy;
import io.ergon.model.Game;
import io.ergon.model.LimitException;
import io.ergon.model.Meter;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.WeightWindows;
import io.ergon.model.flat.FlatSolution;
import io.ergon.model.generate.Family;
import io.ergon.model.generate.Generator;
import io.ergon.model.io.Games;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Examples and bounds on work. Agreement with the oracle is tested in certify. */
class SolversTest {
  private static final Game FIGURE_1 =
      Games.parse("energy 3; 0 0 1 7,2 2 \"a\"; 1 1 2 4,0 -2 \"b\"; 2 1 1 3,0 -8 \"c\";");
  private static final Game FALSE_FIXED_POINT =
      Games.parse("energy 3; 0 0 1 -1,2 -100; 1 1 0 0; 2 1 0 100;");

  private static long lifts(Solver solver, Game game) {
    Meter meter = new Meter();
    solver.solve(game, Objective.ENERGY, meter);
    return meter.lifts();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "potential",
        "value-iteration:order=lowest-first",
        "value-iteration:multiple=100",
        "value-iteration:list=0/50..70/60..100",
        "window",
        "window:delta=1",
        "window:centres=-100/0/100",
        "window:centres=-100/0/100:delta=1",
        "penalty",
        "penalty:penalty=1/2:bound=100",
        "penalty:penalty=1000"
      })
  void everySpellingFindsTheLeastFixedPoint(String name) {
    assertThat(Solvers.parse(name).solve(FALSE_FIXED_POINT))
        .hasToString("energy {0=100, 1=100, 2=0}");
  }

  @ParameterizedTest
  @CsvSource({
    "value-iteration:bound=7,not admissible",
    "value-iteration:multiple=3,not admissible",
    "value-iteration:list=1..99,not admissible",
    "value-iteration:list=-5..-1,not admissible",
    "penalty:bound=3,too small",
    "window:centres=0:delta=7,8 away"
  })
  void aFalsePromiseIsAnErrorAndNoAnswer(String name, String cause) {
    assertThatThrownBy(() -> Solvers.parse(name).solve(FIGURE_1))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"potential", "value-iteration", "window", "penalty"})
  void everySolverCanBeStopped(String name) {
    Meter cancelled = new Meter();
    cancelled.cancel();
    assertThatThrownBy(() -> Solvers.parse(name).solve(FIGURE_1, Objective.MEAN_PAYOFF, cancelled))
        .isInstanceOf(LimitException.class);
  }

  @Test
  void optionsThatDoNotSurviveAShiftAreExplained() {
    assertThatThrownBy(
            () -> Solvers.parse("window:centres=0:delta=8").solve(FIGURE_1, Objective.MEAN_PAYOFF))
        .hasMessageContaining("shifted weights");
  }

  @Test
  void aRunWithoutEndStopsAtItsTimeLimit() {
    Game slow = Generator.of(Family.SLOW_VALUE_ITERATION, 3).withMaxWeight(TEN.pow(30)).generate();
    for (String name : List.of("value-iteration", "penalty")) {
      assertThatThrownBy(
              () ->
                  Solvers.parse(name)
                      .solve(slow, Objective.ENERGY, new Meter(Duration.ofMillis(50))))
          .hasMessageContaining("time limit");
    }
  }

  @Test
  void windowLiftsDoNotDependOnTheCentres() {
    int n = 30;
    for (long seed = 1; seed <= 10; seed++) {
      Generator games = Generator.of(Family.FIXED_WINDOW, n).withSeed(seed);
      WeightWindows windows =
          new WeightWindows(List.of(TEN.pow(12).negate(), TEN.pow(12)), BigInteger.TWO);
      long lifts = lifts(Solvers.window(UpdateOrder.FIFO, windows), games.generate());
      assertThat(lifts).isPositive().isLessThanOrEqualTo(n * windows.listSize(n).longValueExact());
      assertThat(
              lifts(Solvers.window(UpdateOrder.FIFO), games.withMaxWeight(TEN.pow(40)).generate()))
          .isEqualTo(lifts);
    }
  }

  @ParameterizedTest
  @EnumSource(UpdateOrder.class)
  void onHighPenaltyTheWorkGrowsWithTheLogarithm(UpdateOrder order) {
    int n = 20;
    for (int digits = 3; digits <= 30; digits += 3) {
      Game game = Generator.of(Family.HIGH_PENALTY, n).withMaxWeight(TEN.pow(digits)).generate();
      Solution solution = Solvers.penalty(order).solve(game);
      assertThat(solution).hasToString(Solvers.fastest().solve(game).toString());
      // There are at most 3.4 roundings for each digit, each over a list of about 3n values.
      assertThat(lifts(Solvers.penalty(order), game)).isLessThanOrEqualTo(10L * n * n * digits);
    }
  }

  @Test
  void onlyAnUnfairOrderMakesValueIterationSlowThere() {
    Game game = Generator.of(Family.HIGH_PENALTY, 20).withMaxWeight(TEN.pow(4)).generate();
    assertThat(lifts(Solvers.valueIteration(UpdateOrder.LOWEST_FIRST), game)).isGreaterThan(20_000);
    assertThat(lifts(Solvers.valueIteration(UpdateOrder.FIFO), game)).isLessThan(1000);
    assertThat(
            lifts(
                Solvers.valueIteration(UpdateOrder.FIFO),
                Generator.of(Family.SLOW_VALUE_ITERATION, 5).generate()))
        .isGreaterThan(30_000);
  }

  @Test
  void theApproximationSaysWhatItDependsOn() {
    Approximation bounds = Approximation.of(FIGURE_1, BigInteger.valueOf(11));
    assertThat(bounds.neededPenalty()).isEqualTo(3);
    assertThat(List.of(bounds.lowerBound(2), bounds.conditionalUpperBound(2)))
        .containsExactly(Energy.of(6), Energy.of(15));
    assertThatThrownBy(() -> Approximation.of(FIGURE_1, BigInteger.TWO))
        .hasMessageContaining("at least the number of nodes");
  }

  @Test
  void theAnswerIsTheSameOnAnyNumberOfThreads() throws InterruptedException, ExecutionException {
    Game game = Generator.of(Family.TIES, 70_000).generate();
    FlatSolution usual = FlatSolution.of(Solvers.fastest().solve(game));
    for (int threads : new int[] {1, 7}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      FlatSolution other = FlatSolution.of(pool.submit(() -> Solvers.fastest().solve(game)).get());
      pool.shutdown();
      assertThat(other.moves).isEqualTo(usual.moves);
      assertThat(other.witness).isEqualTo(usual.witness);
    }
  }

  @Test
  void theSearchBeatsItsStartAndRepeatsItself() {
    Game first = Generator.of(Family.TIES, 12).withMaxWeight(TEN.pow(3)).generate();
    List<HardGameSearch.Find> finds = new ArrayList<>();
    HardGameSearch.Find best =
        HardGameSearch.run(Solvers.fastest(), first, 5000, 1, new Meter(), finds::add);
    Meter again = new Meter();
    Solvers.fastest().solve(best.game(), Objective.ENERGY, again);
    assertThat(best.rounds()).isEqualTo(again.rounds()).isGreaterThan(2 * finds.get(0).rounds());
    assertThat(HardGameSearch.run(Solvers.fastest(), first, 5000, 1, new Meter(), find -> {}))
        .isEqualTo(best);
  }
}
