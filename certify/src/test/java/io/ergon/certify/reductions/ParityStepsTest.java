package io.ergon.certify.reductions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.certify.ContractCheck;
import io.ergon.certify.GameProperties;
import io.ergon.certify.SmallGames;
import io.ergon.certify.Verifier;
import io.ergon.model.Game;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.io.Games;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Reduced;
import io.ergon.reductions.Steps;
import io.ergon.reductions.ValueSearch;
import io.ergon.reductions.Via;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ParityStepsTest extends GameProperties {
  private static final Game LOOP = Games.parse("parity 2; 0 3 0 0,1,1; 1 2 0 1;");

  @Provide
  Arbitrary<String> structural() {
    return Arbitraries.of(
            "remove-self-loops",
            "bipartize",
            "dual",
            "binary-choices",
            "split-parallel-edges",
            "merge-parallel-edges")
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(names -> String.join(",", names));
  }

  @Property(seed = "1", tries = 150)
  void aParityGameStaysOneAndItsWinnersLift(
      @ForAll("structural") String text, @ForAll("parity") Game game) {
    Pipeline pipeline = Pipeline.parse(text);
    Reduced reduced = pipeline.apply(game);
    assertThat(reduced.game().isParity()).isTrue();
    assertThat(ContractCheck.check(pipeline, reduced, PROVEN)).isEmpty();
    Solution lifted = reduced.lift(PROVEN.solve(reduced.game()));
    assertThat(SmallGames.answers(lifted)).isEqualTo(SmallGames.answers(ORACLE.solve(game)));
    assertThat(Verifier.verify(lifted, PROVEN)).isEmpty();
    Solver deciding = ValueSearch.solver(pipeline, hard -> PROVEN.solve(hard).winner(hard.start()));
    assertThat(SmallGames.answers(deciding.solve(game))).isEqualTo(SmallGames.answers(lifted));
  }

  @Property(seed = "1", tries = 60)
  void weightsMayFollow(@ForAll("structural") String text, @ForAll("parity") Game game) {
    Pipeline pipeline =
        Pipeline.parse(text + ",parity-to-energy," + text.replace("dual", "bipartize"));
    assertThat(SmallGames.answers(Via.of(pipeline, PROVEN).solve(game)))
        .isEqualTo(SmallGames.answers(ORACLE.solve(game)));
  }

  @Test
  void aNewNodeHasThePriorityThatNeverDecides() {
    assertThat(Steps.removeSelfLoops().apply(LOOP).game())
        .isEqualTo(Games.parse("parity 4; 0 3 0 2,1,1; 1 2 0 3; 2 0 1 0; 3 0 1 1;"));
  }

  @Test
  void theStepThatCannotTakeTheGameIsNamed() {
    assertThatThrownBy(() -> Pipeline.parse("bipartize,win-everywhere").apply(LOOP))
        .hasMessageStartingWith("win-everywhere needs weights");
    assertThatThrownBy(() -> Pipeline.parse("bipartize,parity-to-energy").apply(SmallGames.ESCAPE))
        .hasMessageStartingWith("parity-to-energy needs a parity game");
    assertThatThrownBy(() -> Pipeline.parse("unary,parity-to-energy"))
        .hasMessageContaining("must come first, or after steps that keep one");
  }
}
