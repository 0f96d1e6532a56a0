package io.ergon.certify.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.certify.ChanceOracle;
import io.ergon.certify.ContractCheck;
import io.ergon.certify.Findings;
import io.ergon.certify.chance.ChainCheck;
import io.ergon.certify.search.PipelineSearch;
import io.ergon.certify.sketch.Hints;
import io.ergon.model.Game;
import io.ergon.model.Objective;
import io.ergon.model.Player;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.io.Games;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Reduced;
import io.ergon.reductions.Violation;
import io.ergon.solvers.Solvers;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Claims that are formulas, and rules that read answers: checked, lifted and searched. */
class GadgetFormulasTest {
  /** The energies are 3, 0 and inf, and the values 1, 1 and -2. */
  private static final Game GAME = Games.parse("energy 3; 0 0 1 -3,2 9; 1 1 1 1; 2 1 2 -2,1 0;");

  private static final String DOUBLE = ";once:;bob s;node x:;s -> x: 0;edge x -> y:;x -> y: 2*w";
  private static final Solver SOLVER = Solvers.fastest();

  private static Pipeline gadget(String lines) {
    return Pipeline.of(Gadget.parse("step own\n" + lines.replace(';', '\n')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "energy' <= 6 where wins @",
        "energy' <= 6 @ the new energy at node '2': expected at most 6, found inf",
        "energy' > energy where wins @ the new energy at node '1': expected above 0, found 0",
        "energy' > energy where owner == alice @",
        "energy' > energy where not wins @ at node '2': expected above inf, found inf",
        "-value' >= -2 @",
        "value' - value >= 0 @ the new value at node '2': expected at least -2, found -4",
        "-value' <= value @ the new value at node '2': expected at least 2, found -4",
        "wins' iff 2*value > 1 @",
        "wins' iff energy < 3 @ the new winner at node '0': expected Bob, found Alice",
        "(wins' at s) iff (wins everywhere) @",
        "(wins' at s) iff (wins somewhere) @ winner at node '3': expected Alice, found Bob",
        "value' == -4 at s @",
        "wins' or value >= 0 @ its formula at node '2': expected true, found false",
        "(energy' == 1 somewhere) @ its formula: expected true, found false",
        "not wins' at start where owner == bob @",
        "not wins' at start if (wins somewhere) @ winner at node '0': expected Bob, found Alice",
        "n' == n + 1 and m' == m + n and W' == 2*W @",
        "m' <= 2*n @ m': expected at most 6, found 8"
      })
  void aClaimHoldsOrSaysWhereItFails(String claim, @Nullable String failure) {
    Pipeline pipeline = gadget("claim " + claim + DOUBLE);
    Optional<Violation> violation = ContractCheck.check(pipeline, pipeline.apply(GAME), SOLVER);
    if (failure == null) {
      assertThat(violation).isEmpty();
    } else {
      assertThat(violation.orElseThrow().toString()).endsWith(failure);
    }
  }

  @Test
  void aClaimThatSaysNothingOfTheGameIsReported() {
    Pipeline pipeline =
        gadget(
            "claim wins' if energy < 5;claim wins' where value > 1;claim wins' where wins"
                + DOUBLE);
    assertThat(new ChainCheck(pipeline.apply(GAME), SOLVER, new ChanceOracle(1)).untested(pipeline))
        .containsExactly(
            "the claim wins' if energy < 5 was not tested, because its condition fails at node '2'",
            "the claim wins' where value > 1 was not tested, because no node meets its 'where'");
  }

  @Test
  void aRuleReadsTheAnswersOfOneSolve() {
    AtomicInteger solves = new AtomicInteger();
    Solver counting =
        (game, objective, meter) -> {
          solves.incrementAndGet();
          return SOLVER.solve(game, objective, meter);
        };
    Pipeline pipeline =
        gadget("edge x -> y if not wins(y):;drop;edge x -> y if wins(x):;x -> y: w + energy(x)");
    Game expected = Games.parse("energy 3; 0 0 1 0; 1 1 1 1; 2 1 1 0;");
    assertThat(pipeline.apply(GAME, counting).game()).isEqualTo(expected);
    assertThat(solves).hasValue(1);
    assertThat(pipeline.apply(GAME).game()).isEqualTo(expected);
    assertThatThrownBy(() -> gadget("edge x -> y:;x -> y: energy(y)").apply(GAME))
        .hasMessage("gadget:3: energy(y) is infinite, since Bob wins at node '2'");
  }

  @Test
  void aNegatedAnswerLifts() {
    Pipeline strict =
        gadget("claim wins' iff not wins;node x:;opponent(x) x;edge x -> y:;x -> y: -n*w - 1");
    Pipeline means =
        gadget("claim -2*value' == 6*value - 2;node x:;opponent(x) x;edge x -> y:;x -> y: 1 - 3*w");
    for (Pipeline pipeline :
        List.of(strict, Pipeline.of(strict, strict, Pipeline.parse("bipartize")))) {
      Reduced reduced = pipeline.apply(GAME);
      Solution lifted = reduced.lift(SOLVER.solve(reduced.game()));
      assertThat(IntStream.range(0, 3).mapToObj(lifted::winner))
          .containsExactly(Player.ALICE, Player.ALICE, Player.BOB);
      assertThat(ContractCheck.check(pipeline, reduced, SOLVER)).isEmpty();
    }
    Reduced reduced = means.apply(GAME);
    Solution lifted = reduced.lift(SOLVER.solve(reduced.game(), Objective.MEAN_PAYOFF));
    assertThat(IntStream.range(0, 3).map(u -> lifted.meanPayoff(u).intValue()))
        .containsExactly(1, 1, -2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "table d on edges;assume 700 <= d <= 702;claim value' <= value + 701 @ w + d @ d = 702 on"
            + " edge 1",
        "table d on edges;assume 700 <= d <= 702;claim value' <= value + 702 @ w + d @",
        "table p;assume p >= 90;claim value' > value + 90 @ w + p(x) @ p = 90 at node",
        "table p;assume p >= 90;claim value' >= value + 90 @ w + p(x) @",
        "trait rich: every edge x -> y: w > 0;needs rich;claim wins' @ w - 2 @ the new winner",
        "trait rich: every edge x -> y: w > 0;needs rich;claim wins' @ w - 1 @"
      })
  void theSearchMeetsAssumptionsOnTablesAndTraits(
      String lines, String weight, @Nullable String failure) {
    Findings findings =
        PipelineSearch.refute(
            gadget(lines + ";edge x -> y:;x -> y: " + weight),
            null,
            SOLVER,
            Hints.NONE,
            OptionalInt.of(4),
            150,
            Duration.ofMinutes(1));
    Optional<String> found = findings.counterexample().map(each -> each.violation().toString());
    if (failure == null) {
      assertThat(found).isEmpty();
    } else {
      assertThat(found.orElseThrow()).contains(failure);
    }
  }
}
