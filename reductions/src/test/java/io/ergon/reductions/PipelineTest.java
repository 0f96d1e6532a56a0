package io.ergon.reductions;

import static io.ergon.model.Player.BOB;
import static java.math.BigInteger.TEN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.model.Game;
import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.io.Format;
import io.ergon.model.io.Games;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTest {
  private static final Game GAME = StepsTest.FIGURE_1;
  private static final String HARD = "win-everywhere,bipartize,complete-bipartite";

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "remove-self-loops @ energies, winners, mean payoffs",
        "remove-self-loops,bipartize @ energies, winners",
        HARD + " @ the winner at the start",
        "dual,shift:by=1,remove-self-loops @ mean payoffs",
        "dual,bipartize @ nothing",
        "round:multiple=8," + HARD + " @ nothing",
        "parity-to-energy,bipartize @ winners"
      })
  void theContractIsComputedFromTheSteps(String text, String preserved) {
    assertThat(Pipeline.parse(text).contract().preservedInWords()).isEqualTo(preserved);
  }

  @Test
  void traitsLastOnlyThroughStepsThatKeepThem() {
    assertThat(Pipeline.parse("bipartize,win-everywhere").contract().establishes())
        .containsExactly(Trait.NO_SELF_LOOPS, Trait.ONE_WINNER);
    assertThat(Pipeline.parse(HARD + ",dual").contract().establishes())
        .contains(Trait.ONE_WINNER, Trait.COMPLETE_BIPARTITE);
    assertThat(Pipeline.parse("bipartize,complete-bipartite,dual").contract())
        .hasToString(
            """
            needs: one-winner
            preserves: nothing
            claim: across dual alone, value' == -value
            establishes: no-self-loops, bipartite, one-winner, complete-bipartite
            keeps: no-parallel-edges\
            """);
  }

  @Test
  void aConditionalPromiseStaysConditional() {
    Step potential = Steps.potential(Map.of());
    for (Pipeline pipeline :
        List.of(
            Pipeline.of(Steps.bipartize(), potential), Pipeline.of(potential, Steps.bipartize()))) {
      assertThat(pipeline.contract().preserves()).containsExactly(Claim.WINNER, Claim.START_WINNER);
      assertThat(pipeline.contract().conditions()).containsOnlyKeys(Claim.ENERGY);
      assertThat(pipeline.contract().toString()).contains("winners, energies only if 0 <= p <= e*");
    }
    assertThat(Pipeline.of(potential, Steps.winEverywhere()).contract().conditions()).isEmpty();
    assertThat(Pipeline.of(Steps.winEverywhere(), potential).contract().conditions()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "win-everywhere,complete-bipartite @ put bipartize before it",
        "win-everywhere,bipartize,round:multiple=2,complete-bipartite @ put win-everywhere before"
            + " it",
        "credit-test:credit=1,complete-bipartite @ put win-everywhere,bipartize before it",
        "unary,parity-to-energy @ must come first",
        "bipartise @ did you mean bipartize?",
        "round:multiple=0 @ round assumes multiple >= 1, but multiple is 0",
        "round:multiple=1:multiple=2 @ given twice",
        "round:multiple=x @ round:multiple: 'x' is not an integer",
        "round:8 @ :key=value",
        "credit-test:credit=-1 @ credit-test assumes credit >= 0, but credit is -1",
        "dual:by=1 @ unknown option of dual",
        "win-everywhere:strat=a @ did you mean start?",
        "dual,,dual @ empty step"
      })
  void aBadPipelineIsRefusedBeforeAnyGame(String text, String advice) {
    assertThatThrownBy(() -> Pipeline.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(advice);
  }

  @Test
  void whatTheInputMustHaveIsCheckedBeforeAnyWork() {
    Step explosive =
        own(
            Contract.NOTHING.keeping(Trait.values()),
            game -> {
              throw new AssertionError();
            });
    Pipeline pipeline = Pipeline.of(explosive, Steps.completeBipartite());
    assertThatThrownBy(() -> pipeline.apply(GAME))
        .isInstanceOf(UnsoundPipelineException.class)
        .hasMessageStartingWith(
            "complete-bipartite needs a game that is bipartite and is won by one player everywhere")
        .hasMessageEndingWith("put win-everywhere,bipartize before it");
    assertThatThrownBy(
            () ->
                Pipeline.of(
                        own(
                            Contract.NOTHING.needing(Trait.NODE_WEIGHTED).keeping(Trait.values()),
                            game -> game),
                        pipeline)
                    .apply(GAME))
        .hasMessageEndingWith("put node-weights before it");
    Game complete = Games.parse("energy 2; 0 0 1 1; 1 1 0 1;");
    assertThat(Steps.completeBipartite().apply(complete).game()).isEqualTo(complete);
  }

  @Test
  void theKindOfGameMustFit() {
    assertThatThrownBy(() -> Steps.winEverywhere().apply(Games.parse("0 0 0 0;")))
        .hasMessageContaining("put parity-to-energy before it");
    assertThatThrownBy(() -> Steps.parityToEnergy().apply(GAME))
        .hasMessageContaining("needs a parity game");
    assertThat(Pipeline.of().takesParityGame()).isFalse();
  }

  @Test
  void aForcedPipelinePromisesNothingAndLiftsNothing() {
    Pipeline forced = Pipeline.of(Pipeline.forced(Steps.completeBipartite()), Steps.bipartize());
    Reduced reduced = forced.apply(GAME);
    assertThat(forced.intendedClaims()).containsExactly(Claim.WINNER, Claim.START_WINNER);
    assertThat(reduced.contract().preserves()).isEmpty();
    assertThat(reduced.stages().get(1).contract().preserves()).isEmpty();
    assertThatThrownBy(
            () -> reduced.lift(Solution.builder(reduced.game(), Objective.WINNER).build()))
        .hasMessageContaining("the pipeline preserves nothing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "win-everywhere:start=b @ 1",
        "win-everywhere:start=b,bipartize,win-everywhere:start=20 @ 1",
        "bipartize,win-everywhere:start=3 @ -1"
      })
  void theStartIsTrackedThroughTheStages(String text, int start) {
    Reduced reduced = Pipeline.parse(text).apply(GAME);
    assertThat(reduced.contract().preserves().contains(Claim.START_WINNER)).isEqualTo(start >= 0);
    if (start >= 0) {
      Solution lifted =
          reduced.lift(Solution.builder(reduced.game(), Objective.WINNER).winner(7, BOB).build());
      assertThat(lifted).hasToString("winner {b=bob}");
      assertThatThrownBy(() -> lifted.winner("a"))
          .hasMessageContaining("preserves the winner at the start");
    }
  }

  @Test
  void aStartThatALaterStepMovesIsLost() {
    Step startOnly = own(Contract.NOTHING.preserving(Claim.START_WINNER), game -> game);
    assertThat(Pipeline.of(startOnly, Steps.winEverywhere("b")).apply(GAME).contract().preserves())
        .isEmpty();
    Reduced kept = Pipeline.of(startOnly, Steps.bipartize()).apply(GAME);
    assertThat(
            kept.lift(Solution.builder(kept.game(), Objective.WINNER).winner(1, BOB).build())
                .covers(0))
        .isFalse();
    assertThat(
            kept.lift(
                    Solution.builder(kept.game(), Objective.WINNER)
                        .winner(0, BOB)
                        .move(0, 1)
                        .build())
                .move(0))
        .isEmpty();
  }

  @Test
  void aStepThatDeclaresNoStartKeepsTheOldOne() {
    Step forgetful = own(Contract.NOTHING.preserving(Claim.START_WINNER), game -> GAME);
    assertThat(forgetful.apply(GAME.withStart(1)).game().start()).isEqualTo(1);
    assertThat(
            own(Contract.NOTHING, game -> GAME.withStart(0))
                .apply(GAME.withStart(1))
                .game()
                .start())
        .isZero();
  }

  @Test
  void limitsAndCustomWeightsAreNotLostInSilence() {
    Pipeline limited = Pipeline.of().withLimits(Limits.DEFAULT.withEdges(7));
    assertThatThrownBy(() -> Pipeline.of(limited, Pipeline.of(Steps.bipartize())).apply(GAME))
        .isInstanceOf(LimitException.class);
    GadgetWeights weights = new GadgetWeights(Game::maxWeight, Game::maxWeight);
    assertThat(
            Pipeline.forced(
                Steps.winEverywhere(weights),
                Steps.completeBipartite(weights),
                Steps.completeBipartite()))
        .hasToString(
            "win-everywhere:weights=custom,complete-bipartite:weights=custom,complete-bipartite");
  }

  @Test
  void aClaimIsTestedOnSolutionsOfTheRightGamesOnly() {
    Reduced reduced = Steps.round(TEN).apply(GAME);
    Solution ofSource = Solution.builder(GAME, Objective.WINNER).build();
    Solution ofGame = Solution.builder(reduced.game(), Objective.WINNER).build();
    assertThatThrownBy(() -> reduced.mismatch(Claim.WINNER, ofSource, ofSource))
        .hasMessageContaining("not solutions of");
    assertThatThrownBy(() -> reduced.mismatch(Claim.WINNER, ofGame, ofGame))
        .hasMessageContaining("not solutions of");
    assertThatThrownBy(() -> reduced.mismatch(Claim.ENERGY, ofSource, ofGame))
        .hasMessageContaining("needs solutions for");
    assertThatThrownBy(() -> reduced.mismatch(Claim.WINNER, ofSource, ofGame))
        .hasMessageContaining("has no node 0");
  }

  @Test
  void aSolutionOfAnotherGameIsNotLifted() {
    assertThatThrownBy(
            () ->
                Steps.bipartize()
                    .apply(GAME)
                    .lift(Solution.builder(GAME, Objective.ENERGY).build()))
        .hasMessageContaining("not a solution of the reduced game");
  }

  @Test
  void aSizeIsRefusedBeforeItIsBuiltButCompletionCostsNothing() {
    Limits limits = Limits.DEFAULT.withEdges(42);
    assertThat(
            Pipeline.parse(HARD + ",dual,round:multiple=5")
                .withLimits(limits)
                .apply(GAME)
                .game()
                .edgeCount())
        .isEqualTo(354);
    assertThatThrownBy(() -> Pipeline.parse(HARD).withLimits(limits.withEdges(41)).apply(GAME))
        .hasMessage("the output of bipartize would have 42 edges, above the limit of 41");
    assertThatThrownBy(() -> Pipeline.parse(HARD + ",bipartize").withLimits(limits).apply(GAME))
        .hasMessageContaining("input of bipartize would have 354");
    assertThatThrownBy(
            () ->
                Pipeline.of(Pipeline.parse(HARD), Steps.potential(Map.of()))
                    .withLimits(limits)
                    .apply(GAME))
        .isInstanceOf(LimitException.class);
  }

  @Test
  void aStepMustKeepTheOriginalNodesAndHaveAPlainName() {
    assertThatThrownBy(
            () -> own(Contract.NOTHING, game -> Games.parse("energy 1; 0 0 0 0;")).apply(GAME))
        .hasMessageContaining("keep the original nodes");
    assertThatThrownBy(() -> own(Contract.NOTHING, game -> Games.parse("0 0 0 0;")).apply(GAME))
        .hasMessageContaining("must return an energy game");
    for (String name : List.of("", "a,b", "A", "a:b", "{")) {
      assertThatThrownBy(() -> own(name, Contract.NOTHING, game -> game))
          .hasMessageContaining("a step's name");
    }
    Reduced detached =
        own(Contract.NOTHING, game -> Games.parse("energy 2; 0 0 0 0; 1 0 0 0;"))
            .apply(Games.parse("energy 1; 0 0 0 0;"));
    assertThat(detached.origin(1)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "energy 1; 0 0 0 1,0 2; @ EG @ ''",
        "energy 1; 0 0 0 1,0 2; @ PG @ ''",
        "energy 1; 0 0 0 1,0 2; @ JSON @ split-parallel-edges",
        "energy 1; 0 0 0 1,0 2; @ NODE_WEIGHTS @ node-weights",
        "energy 1; 0 0 0 1,0 2; @ DOT_GYM @ node-weights,split-parallel-edges",
        "energy 1; 0 0 0 1; @ DOT_GYM @ ''",
        "0 1 0 0,0; @ CSV @ parity-to-energy",
        "0 1 0 0,0; @ DOT @ ''",
        "0 1 0 0; @ JSON @ ''",
        "0 1 0 0,0; @ JSON @ merge-parallel-edges"
      })
  void onlyTheStepsThatAFormatNeedsAreInserted(String text, Format format, String steps)
      throws IOException {
    Game game = Games.parse(text);
    Pipeline fitting = Pipeline.fitting(game, format);
    assertThat(fitting).hasToString(steps);
    if (format != Format.PG) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      Games.write(fitting.apply(game).game(), format, out);
      assertThat(Games.parse(out.toString(UTF_8)).isParity())
          .isEqualTo(game.isParity() && format != Format.CSV);
    }
  }

  @Test
  void viaRefusesWhatThePipelineDoesNotPreserve() {
    Solver never =
        (game, objective, meter) -> {
          throw new AssertionError();
        };
    assertThatThrownBy(() -> Via.of(Steps.round(TEN), never).solve(GAME))
        .hasMessageContaining("cannot be answered via round:multiple=10, which preserves nothing");
    assertThatThrownBy(
            () ->
                Via.of(Steps.parityToEnergy(), never)
                    .solve(Games.parse("0 0 0 0;"), Objective.ENERGY))
        .hasMessageContaining("only winners");
  }

  private static Step own(Contract contract, UnaryOperator<Game> transform) {
    return own("own", contract, transform);
  }

  private static Step own(String name, Contract contract, UnaryOperator<Game> transform) {
    return new Step(name, contract) {
      @Override
      protected Game transform(Game game) {
        return transform.apply(game);
      }
    };
  }
}
