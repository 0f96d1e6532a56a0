package io.ergon.certify;

import static io.ergon.model.Player.ALICE;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.model.Game;
import io.ergon.model.GameBuilder;
import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import io.ergon.model.Meter;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.FlatSolution;
import io.ergon.model.io.Games;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Reduced;
import io.ergon.reductions.Reduction;
import io.ergon.reductions.Size;
import io.ergon.reductions.Step;
import io.ergon.reductions.Steps;
import io.ergon.reductions.Trait;
import io.ergon.reductions.UnsoundPipelineException;
import io.ergon.reductions.Via;
import io.ergon.reductions.Violation;
import io.ergon.solvers.Solvers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ContractsTest extends GameProperties {
  private static final Pipeline HARD =
      Pipeline.parse("win-everywhere,bipartize,complete-bipartite");

  @Provide
  Arbitrary<Step> steps() {
    Arbitrary<BigInteger> small = Arbitraries.bigIntegers().between(ZERO, TEN);
    return Arbitraries.oneOf(
        Arbitraries.of(
            Steps.removeSelfLoops(),
            Steps.bipartize(),
            Steps.winEverywhere(),
            Steps.dual(),
            Steps.nodeWeights(),
            Steps.splitParallelEdges()),
        Arbitraries.of(Steps.removeSelfLoops(), Steps.bipartize(), Steps.winEverywhere()),
        Arbitraries.oneOf(
            small.map(value -> Steps.round(value.add(ONE))),
            small.map(Steps::creditTest),
            Combinators.combine(
                    Arbitraries.integers().between(-5, 5), Arbitraries.integers().between(1, 3))
                .as((p, q) -> Steps.shift(BigFraction.of(p, q))),
            Arbitraries.integers()
                .map(
                    salt ->
                        Steps.potential(
                            (game, u) ->
                                BigInteger.valueOf(
                                    Math.floorMod(salt >> (2 * u), 4)
                                        - (salt % 5 == 0 ? 1 : 0))))));
  }

  @Provide
  Arbitrary<Pipeline> pipelines() {
    Arbitrary<Reduction> parts =
        Arbitraries.frequencyOf(
            Tuple.of(8, steps().map(step -> (Reduction) step)),
            Tuple.of(1, Arbitraries.<Reduction>just(HARD)));
    return parts
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .map(
            list ->
                Pipeline.of(list.toArray(Reduction[]::new))
                    .withLimits(Limits.DEFAULT.withEdges(600)));
  }

  @Property(seed = "1", tries = 1500)
  void everyStepKeepsItsContractByTheDefinition(
      @ForAll("steps") Step step, @ForAll("tiny") Game game) {
    Reduced reduced = step.apply(game);
    assertThat(step.size(game)).contains(Size.of(reduced.game()));
    assertThat(ContractCheck.check(Pipeline.of(step), reduced, ORACLE)).isEmpty();
  }

  @Property(seed = "1", tries = 600)
  void completionKeepsItsContractByTheDefinition(@ForAll("tiny") Game any) {
    Game game = Steps.bipartize().apply(any).game();
    Assume.that(Trait.ONE_WINNER.holds(game, ORACLE));
    Pipeline pipeline = Pipeline.of(Steps.completeBipartite());
    assertThat(ContractCheck.check(pipeline, pipeline.apply(game, ORACLE), ORACLE)).isEmpty();
  }

  @Test
  void theWinnersWholeStrategyIsLiftedFromTheStart() {
    // Alice's only way to win goes through Bob's node 1, to both of her nodes 2 and 4.
    Game game =
        Games.parse("energy 5; 0 0 3 -9,1 0; 1 1 2 0,4 0; 2 0 3 -9,1 1; 3 1 0 0; 4 0 1 1,3 -9;");
    Reduced reduced = HARD.apply(game);
    Solution lifted = reduced.lift(PROVEN.solve(reduced.game(), Objective.WINNER));
    assertThat(FlatSolution.of(lifted).moves).containsExactly(1, -1, 1, -1, 0);
  }

  @Property(seed = "1", tries = 500)
  void parityToEnergyKeepsWinnersAndStrategies(@ForAll("parity") Game game, @ForAll long seed) {
    Reduced reduced = Steps.parityToEnergy().apply(game);
    assertThat(ContractCheck.check(Pipeline.of(Steps.parityToEnergy()), reduced, ORACLE)).isEmpty();
    Solution lifted = reduced.lift(new Oracle(seed).solve(reduced.game()));
    assertThat(FlatSolution.of(lifted).moves).doesNotContain(FlatSolution.NO_MOVE);
    SmallGames.assertOptimal(lifted);
    assertThat(
            SmallGames.answers(
                Via.of(Pipeline.of(Steps.parityToEnergy(), HARD), PROVEN).solve(game)))
        .isEqualTo(SmallGames.answers(lifted));
  }

  @Property(seed = "1", tries = 1500)
  void everyPipelineKeepsItsComputedContract(
      @ForAll("pipelines") Pipeline pipeline,
      @ForAll("games") Game game,
      @ForAll Objective objective) {
    Reduced reduced = applyIfSmall(pipeline, game);
    assertThat(ContractCheck.check(pipeline, reduced, PROVEN)).isEmpty();
    if (reduced.contract().preserves().contains(Claim.START_WINNER)
        || (objective == Objective.MEAN_PAYOFF
            && reduced.contract().preserves().contains(Claim.MEAN_PAYOFF))) {
      Solution lifted = reduced.lift(PROVEN.solve(reduced.game(), objective));
      assertThat(lifted.covers(game.start())).isTrue();
      SmallGames.assertOptimal(lifted);
    } else {
      assertThatThrownBy(() -> reduced.lift(Solution.builder(reduced.game(), objective).build()))
          .hasMessageContaining("cannot be lifted");
    }
  }

  @Property(seed = "1", tries = 1500)
  void aLiftTakesAnyOptimalSolution(
      @ForAll("steps") Step step,
      @ForAll("tiny") Game game,
      @ForAll Objective objective,
      @ForAll long seed) {
    Set<Claim> preserved = step.contract().preserves();
    Assume.that(
        preserved.contains(Claim.START_WINNER)
            || (objective == Objective.MEAN_PAYOFF && preserved.contains(Claim.MEAN_PAYOFF)));
    Reduced reduced = step.apply(game);
    Solution foreign = new Oracle(seed).solve(reduced.game(), objective);
    boolean differs =
        !Arrays.equals(
            FlatSolution.of(foreign).moves,
            FlatSolution.of(Solvers.fastest().solve(reduced.game(), objective)).moves);
    Statistics.collect(differs);
    Statistics.coverage(seen -> seen.check(true).count(count -> count >= 100));
    Solution lifted = reduced.lift(foreign);
    SmallGames.assertOptimal(lifted);
    for (int u = 0; u < game.nodeCount(); u++) {
      assertThat(lifted.covers(u))
          .isEqualTo(u == game.start() || !preserved.equals(Set.of(Claim.START_WINNER)));
      assertThat(
              lifted.move(u).isPresent() || !lifted.covers(u) || lifted.winner(u) != game.owner(u))
          .isTrue();
    }
  }

  @Property(seed = "1", tries = 600)
  void aLiftThroughCompletionKeepsOnlyStrategiesThatWin(
      @ForAll("tiny") Game any, @ForAll long seed) {
    Game game = Steps.bipartize().apply(any).game();
    Assume.that(Trait.ONE_WINNER.holds(game, ORACLE));
    Reduced reduced = Pipeline.of(Steps.completeBipartite()).apply(game, ORACLE);
    Solution lifted = reduced.lift(new Oracle(seed).solve(reduced.game(), Objective.WINNER));
    SmallGames.assertOptimal(lifted);
    boolean moves = IntStream.range(0, game.nodeCount()).anyMatch(u -> lifted.move(u).isPresent());
    assertThat(moves || lifted.winner(0) == ALICE).isTrue();
    assertThat(Verifier.verify(lifted).isEmpty()).isEqualTo(moves);
  }

  @Property(seed = "1")
  void aPotentialLiftsEnergiesExactlyWhenTheyAreRight(
      @ForAll("light") Game game, @ForAll long seed) {
    int[] p = new Random(seed).ints(game.nodeCount(), -1, 3).toArray();
    Step step = Steps.potential((same, u) -> BigInteger.valueOf(u < p.length ? p[u] : 0));
    Reduced reduced = step.apply(game);
    Solution ofReduced = new Oracle(seed).solve(reduced.game());
    Solution lifted = reduced.lift(ofReduced);
    boolean right = reduced.mismatch(Claim.ENERGY, ORACLE.solve(game), ofReduced).isEmpty();
    Statistics.collect(right);
    Statistics.coverage(
        seen ->
            List.of(true, false).forEach(kind -> seen.check(kind).count(count -> count >= 100)));
    assertThat(lifted.objective()).isEqualTo(right ? Objective.ENERGY : Objective.WINNER);
    assertThat(lifted.limitation().isPresent()).isEqualTo(!right);
    SmallGames.assertOptimal(lifted);
    assertThat(reduced.lift(ofReduced.restrictedTo(0)).objective())
        .isEqualTo(game.nodeCount() == 1 ? lifted.objective() : Objective.WINNER);
    assertThat(SmallGames.answers(Via.of(step, PROVEN).solve(game)))
        .isEqualTo(SmallGames.answers(ORACLE.solve(game)));
  }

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

  @Test
  void thePropertiesCanFail() {
    Pipeline forced = Pipeline.forced(Steps.completeBipartite());
    assertThat(ContractCheck.check(forced, forced.apply(SmallGames.ESCAPE), ORACLE))
        .contains(new Violation("the winner at node '0'", "Bob", "Alice"));
    assertThatThrownBy(
            () -> Pipeline.of(Steps.completeBipartite()).apply(SmallGames.ESCAPE, ORACLE))
        .isInstanceOf(UnsoundPipelineException.class);
    assertThat(
            ContractCheck.check(
                Claim.MEAN_PAYOFF, Steps.bipartize().apply(SmallGames.FIGURE_1), ORACLE))
        .contains(new Violation("the mean payoff at node 'a'", "1", "3/4"));
    assertThat(ContractCheck.check(Claim.ENERGY, Steps.round(TEN).apply(SmallGames.ESCAPE), ORACLE))
        .contains(new Violation("the energy at node '0'", "inf", "0"));
    assertThat(
            ContractCheck.check(
                Claim.START_WINNER, Steps.round(TEN).apply(SmallGames.ESCAPE.withStart(2)), ORACLE))
        .isEmpty();
    assertThat(
            ContractCheck.check(
                Claim.START_WINNER, Steps.round(TEN).apply(SmallGames.ESCAPE.withStart(1)), ORACLE))
        .isPresent();
  }

  @Test
  void aRelationFailsOnAWrongOutput() {
    Game game = SmallGames.FIGURE_1;
    Game lowered = SmallGames.mapWeights(game, weight -> weight.subtract(ONE));
    assertThat(Steps.dual().checkRelation(game, game, ORACLE))
        .contains(new Violation("the mean payoff at node 'a'", "1", "-1"));
    assertThat(Steps.round(ONE).checkRelation(game, lowered, ORACLE))
        .contains(new Violation("the rounded energy at node 'b'", "at most 4", "6"));
    assertThat(Steps.creditTest(ONE).checkRelation(game, game.withStart(1), ORACLE))
        .map(Violation::toString)
        .hasValue("the winner of the credit test at node 'b': expected Bob, found Alice");
    assertThat(
            Steps.potential(Map.of("b", BigInteger.valueOf(4))).checkRelation(game, game, ORACLE))
        .contains(new Violation("the energy at node 'b'", "4", "8"));
  }

  @Property(seed = "1", tries = 400)
  void theCompactAndTheSpelledOutGameAgree(
      @ForAll("games") Game source,
      @ForAll("steps") Step after,
      @ForAll Objective objective,
      @ForAll boolean bipartite) {
    Game before = (bipartite ? Steps.bipartize() : Steps.removeSelfLoops()).apply(source).game();
    Game completed = Pipeline.forced(Steps.completeBipartite()).apply(before).game();
    Game spelled = completeByHand(before);
    assertThat(completed).isEqualTo(spelled);
    assertThat(completed.maxWeight()).isEqualTo(spelled.maxWeight());
    assertThat(after.apply(completed).game()).isEqualTo(after.apply(spelled).game());
    Solution compact = PROVEN.solve(completed, objective);
    assertThat(SmallGames.answers(compact))
        .isEqualTo(SmallGames.answers(PROVEN.solve(spelled, objective)));
    FlatSolution flat = FlatSolution.of(compact);
    assertThat(
            Verifier.verify(new FlatSolution(FlatGame.of(spelled), flat.values, flat.moves, null)))
        .isEmpty();
  }

  private static Game completeByHand(Game game) {
    GameBuilder complete = Game.builder();
    int n = game.nodeCount();
    BigInteger nw = game.maxWeight().multiply(BigInteger.valueOf(n));
    IntStream.range(0, n).forEach(u -> complete.node(game.name(u), game.owner(u)));
    for (int u = 0; u < n; u++) {
      Set<Integer> reached = new HashSet<>();
      for (int edge = 0; edge < game.degree(u); edge++) {
        complete.edge(game.name(u), game.name(game.target(u, edge)), game.weight(u, edge));
        reached.add(game.target(u, edge));
      }
      for (int v = 0; v < n; v++) {
        if (game.owner(v) != game.owner(u) && !reached.contains(v)) {
          complete.edge(
              game.name(u),
              game.name(v),
              game.owner(u) == ALICE ? nw.negate() : nw.multiply(BigInteger.valueOf(n)));
        }
      }
    }
    return complete.start(game.name(game.start())).build();
  }

  private static Reduced applyIfSmall(Pipeline pipeline, Game game) {
    try {
      return pipeline.apply(game);
    } catch (LimitException tooLarge) {
      Assume.that(false);
      throw tooLarge;
    }
  }
}
