package io.ergon.certify;

import static io.ergon.model.Player.ALICE;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.hash.Hashing;
import io.ergon.model.Energy;
import io.ergon.model.Game;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.SolutionBuilder;
import io.ergon.model.Solver;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.io.Games;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Contract;
import io.ergon.reductions.EdgeGadget;
import io.ergon.reductions.EdgeSite;
import io.ergon.reductions.GadgetWeights;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Size;
import io.ergon.reductions.Step;
import io.ergon.reductions.Steps;
import io.ergon.reductions.Trait;
import io.ergon.reductions.Violation;
import io.ergon.solvers.Solvers;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FalsifierTest {
  /** The time limit is never the reason why a search here ends. */
  private static final Falsifier FALSIFIER =
      Falsifier.using(Solvers.fastest()).withTimeLimit(Duration.ofHours(1));

  /** A thin slice of the search, for claims that hold. */
  private static final Falsifier SLICE = FALSIFIER.withShard(new Shard(1, 499));

  private static Game found(Findings findings) {
    return findings.counterexample().orElseThrow().game();
  }

  @Test
  void findsTheSmallestCounterexamples() {
    Findings means = FALSIFIER.search(Steps.bipartize(), Claim.MEAN_PAYOFF);
    assertThat(means.counterexample())
        .contains(
            new Findings.Counterexample(
                Games.parse("energy 1; 0 0 0 -1;"),
                new Violation("the mean payoff at node '0'", "-1", "-1/2")));
    assertThat(means.coverage())
        .containsExactly(
            new Findings.Coverage("games with 1 node, 1 edge and weights -2..2", 3, 10));
    assertThat(found(FALSIFIER.search(Pipeline.forced(Steps.completeBipartite()))).nodeCount())
        .isEqualTo(2);
    assertThat(
            found(
                    FALSIFIER.search(
                        Pipeline.forced(Steps.bipartize(), Steps.completeBipartite()),
                        Claim.WINNER))
                .nodeCount())
        .isEqualTo(2);
    assertThat(found(FALSIFIER.search(Steps.round(BigInteger.TWO), Claim.WINNER)))
        .isEqualTo(Games.parse("energy 1; 0 0 0 -1;"));
    assertThat(found(FALSIFIER.search(Steps.potential(Map.of("a", ONE)), Claim.ENERGY)))
        .isEqualTo(Games.parse("energy 1; 0 0 0 0 \"a\";"));
  }

  @Test
  void catchesGadgetWeightsThatAreTooSmall() {
    Function<Game, BigInteger> nw = GadgetWeights::nW;
    Function<Game, BigInteger> w = Game::maxWeight;
    for (Step step :
        List.of(
            Steps.winEverywhere(new GadgetWeights(w.andThen(BigInteger::negate), nw)),
            Steps.winEverywhere(new GadgetWeights(nw.andThen(BigInteger::negate), w)),
            Steps.completeBipartite(new GadgetWeights(game -> ZERO, nw)),
            Steps.completeBipartite(
                new GadgetWeights(nw.andThen(BigInteger::negate), game -> ONE.negate())))) {
      assertThat(found(FALSIFIER.search(step)).nodeCount()).isLessThanOrEqualTo(4);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "win-everywhere:start=x,bipartize,complete-bipartite",
        "parity-to-energy",
        "credit-test:credit=1",
        "round:multiple=2"
      })
  void saysWhatItCoveredWhenAClaimHolds(String text) {
    Findings findings = SLICE.search(Pipeline.parse(text));
    assertThat(findings.counterexample()).isEmpty();
    List<Findings.Coverage> usual =
        findings.coverage().stream().filter(part -> !part.games().contains("own numbers")).toList();
    assertThat(usual).hasSize(11);
    assertThat(findings.coverage())
        .allSatisfy(part -> assertThat(part.tried()).isEqualTo(part.total()));
    assertThat(usual.get(10).total()).isEqualTo(161);
    assertThat(usual.get(10).games())
        .matches(
            "random games from seed 1: 1 to \\d\\d nodes, out-degree up to \\d\\d, (weights up to"
                + " \\d{3} bits|priorities up to \\d+)");
    assertThat(findings.skipped()).isZero();
  }

  @Test
  void meetsNeedsByConstruction() {
    Findings findings = SLICE.search(Steps.completeBipartite());
    assertThat(findings.counterexample()).isEmpty();
    assertThat(findings.skipped()).isZero();
  }

  @Test
  void withNoTimeNothingIsSaidToBeCovered() {
    Findings hurried = FALSIFIER.withTimeLimit(Duration.ZERO).search(Steps.dual());
    assertThat(hurried.tried()).isZero();
    assertThat(hurried.coverage().stream().map(Findings.Coverage::total))
        .containsExactly(
            10L, 30L, 70L, 400L, 4400L, 29700L, 27000L, 87480L, 331776L, 20000L, 80000L);
  }

  @Test
  void falseTraitsAndRelationsAreCaughtToo() {
    assertThat(
            FALSIFIER
                .search(unchanging(Contract.NOTHING.establishing(Trait.NO_PARALLEL_EDGES)))
                .counterexample())
        .contains(
            new Findings.Counterexample(
                Games.parse("energy 1; 0 0 0 0,0 0;"),
                new Violation(
                    "the trait no-parallel-edges of the result", "established", "missing")));
    Step looping =
        new EdgeGadget("own", Contract.NOTHING.keeping(Trait.NO_SELF_LOOPS)) {
          @Override
          protected Consumer<EdgeSite> rule(Game game) {
            return edge -> edge.redirect(0);
          }
        };
    assertThat(FALSIFIER.search(looping).counterexample().orElseThrow().violation().expected())
        .isEqualTo("kept");
    Violation always = new Violation("it", "right", "wrong");
    Step related =
        new Step("own", Contract.NOTHING.remarking("false")) {
          @Override
          protected Game transform(Game game) {
            return game;
          }

          @Override
          public Optional<Violation> checkRelation(Game input, Game output, Solver solver) {
            return Optional.of(always);
          }
        };
    assertThat(FALSIFIER.search(related).counterexample().orElseThrow().violation())
        .isEqualTo(always);
    assertThatThrownBy(() -> FALSIFIER.search(unchanging(Contract.NOTHING)))
        .hasMessageContaining("promises nothing");
  }

  @Test
  void shrinksALargeFailureInNodesEdgesAndWeights() {
    Solver overflowing =
        (game, objective, meter) -> {
          Solution right = Solvers.fastest().solve(game, objective);
          SolutionBuilder wrong = Solution.builder(game, objective);
          IntStream.range(0, game.nodeCount())
              .forEach(
                  u ->
                      wrong.energy(
                          u,
                          right.energy(u).compareTo(Energy.of(1000)) > 0
                              ? Energy.INFINITE
                              : right.energy(u)));
          return wrong.build();
        };
    for (long seed = 1; seed <= 5; seed++) {
      Game game = found(SLICE.withSeed(seed).searchSolver(overflowing, Objective.ENERGY));
      assertThat(Size.of(game)).isEqualTo(new Size(2, 2));
      assertThat(game.maxWeight()).isEqualTo(1001);
    }
  }

  @Test
  void catchesAStepThatTakesNode0ForTheStart() {
    Step careless =
        new EdgeGadget("own", Contract.NOTHING.preserving(Claim.START_WINNER)) {
          @Override
          protected Consumer<EdgeSite> rule(Game game) {
            boolean won = Solvers.fastest().solve(game).winner(0) == ALICE;
            return edge -> edge.redirect(edge.target(), won ? ONE : ONE.negate());
          }
        };
    assertThat(found(SLICE.search(careless)).start()).isEqualTo(1);
  }

  @Test
  @Tag("slow")
  void shardsTogetherAreExactlyTheWholeSearch() {
    assertThat(digestOfGamesTried(new Shard(1, 3), new Shard(2, 3), new Shard(3, 3)))
        .isEqualTo(digestOfGamesTried(Shard.WHOLE));
    assertThatThrownBy(() -> new Shard(0, 3)).hasMessageContaining("1 <= K <= N");
    assertThatThrownBy(() -> new Shard(4, 3)).hasMessageContaining("4/3");
    assertThatThrownBy(() -> FALSIFIER.withRandomGames(-1)).hasMessageContaining("negative");
    assertThat(new Shard(2, 3)).hasToString("2/3");
  }

  /** Returns the count and a sum of hashes, which no order changes. */
  private static List<Long> digestOfGamesTried(Shard... shards) {
    LongAdder count = new LongAdder();
    LongAdder hashes = new LongAdder();
    Solver recorder =
        (game, objective, meter) -> {
          count.increment();
          hashes.add(
              Hashing.murmur3_128()
                  .hashInt(31 * game.hashCode() + FlatGame.of(game).stored.hashCode())
                  .asLong());
          return Solvers.fastest().solve(game, objective);
        };
    for (Shard shard : shards) {
      assertThat(
              FALSIFIER
                  .withRandomGames(1001)
                  .withShard(shard)
                  .searchSolver(recorder, Objective.ENERGY)
                  .counterexample())
          .isEmpty();
    }
    return List.of(count.sum(), hashes.sum());
  }

  @Test
  void anOutsideSolversFirstWrongAnswerIsShrunk(@TempDir Path folder) throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
    Duration limit = Duration.ofSeconds(30);
    Path optimist =
        Files.writeString(
            folder.resolve("optimist"),
            "echo node,winner; sed -n 's/^\\([0-9]*\\) .*/\\1,alice/p'");
    Findings findings = FALSIFIER.searchProgram("/bin/sh " + optimist, limit, false);
    assertThat(found(findings)).isEqualTo(Games.parse("energy 1; 0 0 0 -1;"));
    assertThat(findings.counterexample().orElseThrow().violation().toString())
        .startsWith(
            "the answer: expected winner {0=bob}, found winner {0=alice}, rejected at node '0'");
    assertThat(found(FALSIFIER.searchProgram("/bin/sh " + optimist, limit, true)))
        .isEqualTo(Games.parse("0 1 0 0;"));
    Path stranger = Files.writeString(folder.resolve("stranger"), "echo node,winner; echo x,bob");
    assertThat(
            FALSIFIER
                .searchProgram("/bin/sh " + stranger, limit, false)
                .counterexample()
                .orElseThrow()
                .violation()
                .found())
        .contains("no such node");
    assertThatThrownBy(() -> FALSIFIER.searchProgram("false", limit, false))
        .hasMessageContaining("exit code 1")
        .hasMessageContaining("on the game");
  }

  private static Step unchanging(Contract contract) {
    return new Step("own", contract) {
      @Override
      protected Game transform(Game game) {
        return game;
      }
    };
  }
}
