package io.ergon.certify.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.certify.SmallGames;
import io.ergon.certify.Structure;
import io.ergon.model.Energy;
import io.ergon.model.Game;
import io.ergon.model.Meter;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.io.Games;
import io.ergon.reductions.Claim;
import io.ergon.reductions.DecisionOracle;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Step;
import io.ergon.reductions.Steps;
import io.ergon.reductions.ValueSearch;
import io.ergon.reductions.Via;
import io.ergon.solvers.Solvers;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ViaTest extends StepProperties {
  @Property(seed = "1", tries = 200)
  void valuesComeFromDecisionsOnCompleteBipartiteGamesAlone(
      @ForAll("games") Game game, @ForAll Objective objective) {
    Solver decider =
        (question, asked, meter) -> {
          assertThat(Structure.isCompleteBipartite(question)).isTrue();
          assertThat(asked).isEqualTo(Objective.WINNER);
          return Solvers.fastest().solve(question, asked, meter);
        };
    Via via =
        Via.of(Pipeline.parse("win-everywhere:start=n0,bipartize,complete-bipartite"), decider);
    Solution all = via.solve(game, objective);
    assertThat(all.game()).isEqualTo(game);
    assertThat(SmallGames.answers(all))
        .isEqualTo(SmallGames.answers(ORACLE.solve(game, objective)));
    int last = game.nodeCount() - 1;
    assertThat(via.solve(game, objective, new Meter(), last))
        .hasToString(all.restrictedTo(last).toString());
  }

  @Property(seed = "1", tries = 60)
  void aDecisionOracleBecomesASolverWhateverStartAStepNames(
      @ForAll("games") Game game, @ForAll Objective objective) {
    DecisionOracle oracle =
        question -> {
          assertThat(Structure.isCompleteBipartite(question)).isTrue();
          return Solvers.fastest().solve(question, Objective.WINNER).winner(question.start());
        };
    Pipeline hard =
        Steps.winEverywhere("n0").then(Steps.bipartize()).then(Steps.completeBipartite());
    assertThat(SmallGames.answers(ValueSearch.solver(hard, oracle).solve(game, objective)))
        .isEqualTo(SmallGames.answers(ORACLE.solve(game, objective)));
  }

  @Property(seed = "1", tries = 150)
  void theSearchIsRightThroughAnyPipelineOrRefusesIt(
      @ForAll @Size(max = 2) List<@From("steps") Step> steps,
      @ForAll("tiny") Game game,
      @ForAll Objective objective) {
    Pipeline pipeline = Pipeline.of(steps.toArray(Step[]::new));
    DecisionOracle oracle =
        question -> Solvers.fastest().solve(question, Objective.WINNER).winner(question.start());
    if (pipeline.contract().preserves().contains(Claim.START_WINNER)) {
      assertThat(SmallGames.answers(ValueSearch.solver(pipeline, oracle).solve(game, objective)))
          .isEqualTo(SmallGames.answers(ORACLE.solve(game, objective)));
    } else {
      // One with dual is of use for parity games, so it is refused only with the game.
      assertThatThrownBy(() -> ValueSearch.solver(pipeline, oracle).solve(game, objective))
          .hasMessageContaining(
              "preserves "
                  + (pipeline.contract().preserves().isEmpty() ? "nothing" : "mean payoffs"));
    }
  }

  @Test
  void aNodeThatTheNamedStartCannotReachGetsItsOwnEnergy() {
    Game islands = Games.parse("energy 2; 0 0 0 -1 \"a\"; 1 0 1 0 \"b\";");
    DecisionOracle oracle = question -> PROVEN.solve(question).winner(question.start());
    assertThat(ValueSearch.solver(Steps.winEverywhere("a"), oracle).solve(islands))
        .hasToString("energy {a=inf, b=0}");
    assertThat(ValueSearch.energy(islands, "b", oracle)).isEqualTo(Energy.of(0));
    assertThat(ValueSearch.meanPayoff(islands, "a", oracle)).hasToString("-1");
    assertThatThrownBy(() -> ValueSearch.solver(Steps.round(4), oracle))
        .hasMessage(
            "the value search needs the winner at the start, and round:multiple=4 preserves"
                + " nothing");
  }

  @Test
  void whatIsPreservedTakesOneQuestion() {
    AtomicInteger questions = new AtomicInteger();
    Solver counting =
        (game, objective, meter) -> {
          questions.incrementAndGet();
          return PROVEN.solve(game, objective);
        };
    Solution direct =
        Via.of(Steps.bipartize(), counting)
            .solve(SmallGames.FIGURE_1, Objective.ENERGY, new Meter(), 2);
    Solution decided =
        Via.of(Steps.winEverywhere(), counting)
            .solve(SmallGames.FIGURE_1.withStart(1), Objective.WINNER, new Meter(), 0);
    assertThat(List.of(direct.toString(), decided.toString()))
        .containsExactly("energy {c=8}", "winner {a=alice}");
    assertThat(decided.move(0)).hasValue(0);
    assertThat(questions).hasValue(2);
  }
}
