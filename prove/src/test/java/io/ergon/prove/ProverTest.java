package io.ergon.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.model.Game;
import io.ergon.model.LimitException;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.GadgetWeights;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.StepOption;
import io.ergon.reductions.Steps;
import io.ergon.solvers.Solvers;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProverTest {
  private static final Prover PROVER = Prover.using(Solvers.fastest()).withNodes(3);
  private static final String HARD = "win-everywhere,bipartize,complete-bipartite";

  private static Gadget gadget(String lines) {
    return Gadget.parse("step own\n" + lines.replace(';', '\n'));
  }

  private static Game refutation(Verdict verdict) {
    assertThat(verdict.kind()).as("%s", verdict).isEqualTo(Verdict.Kind.REFUTED);
    return verdict.counterexample().orElseThrow().game();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        HARD,
        "win-everywhere:down=(n-1)*W+1:up=(n-1)*W,bipartize,complete-bipartite:alice=(n-1)*W+1:bob=(n-1)*W",
        "remove-self-loops",
        "bipartize",
        "win-everywhere",
        "win-everywhere:start=a",
        "complete-bipartite",
        "potential",
        "round",
        "round:multiple=8",
        "credit-test",
        "shift",
        "shift:by=-3/2",
        "node-weights",
        "split-parallel-edges,bipartize",
        "bipartize,win-everywhere:start=a",
        "win-everywhere,win-everywhere:start=3"
      })
  void ergonsOwnStepsAreProvedForAllGames(String text) {
    Pipeline pipeline = Pipeline.parse(text);
    assertThat(PROVER.prove(pipeline).toString())
        .startsWith("proved for all games: " + pipeline + "\n");
  }

  @Test
  void aVerdictNamesAllThatItRestsOn() {
    assertThat(PROVER.prove(Pipeline.parse("win-everywhere:up=2*n*W:start=b")).toString())
        .contains("parameters: down = n*W, up = 2*n*W, start = b");
    assertThat(PROVER.prove(Pipeline.parse("credit-test,shift:by=1/2")).toString())
        .contains(
            "claims (credit-test): wins' iff energy <= credit at start",
            "parameters (credit-test): every integer credit",
            "assumes (credit-test): credit >= 0",
            "parameters (shift): p = 1, q = 2");
  }

  @Test
  void theFirstLineSaysIfOnlyTraitsAreProved() {
    Gadget noted =
        gadget(
            "establishes no-self-loops;note Alice always wins;edge x -> y:;bob u;x -> u: w;u -> y:"
                + " 0");
    assertThat(PROVER.prove(noted).toString())
        .startsWith(
            "proved for all games, but only traits, and nothing about winners or values: own\n")
        .contains("the notes of a contract are not proved");
  }

  @Test
  void aStartThatMayBeANewNodeIsNotDropped() {
    Pipeline given = Pipeline.parse("bipartize,win-everywhere:start=3");
    assertThat(refutation(PROVER.withNodes(2).prove(given)).nodeCount()).isEqualTo(2);
  }

  @Test
  @Tag("slow")
  void aLaterStartNeedsTheWinnerAtEveryNode() {
    Gadget returning =
        Gadget.parse(
            ((Gadget) Steps.winEverywhere()).rule().orElseThrow().replace("one-winner, ", ""));
    assertThat(PROVER.prove(Pipeline.of(returning, Steps.winEverywhere("a"))).kind())
        .isEqualTo(Verdict.Kind.NOT_PROVED);
  }

  @Test
  void aLaterStartGoesByWhatTheEarlierStepsPromise() {
    Gadget modest = gadget("preserves start-winner;edge x -> y:;x -> y: w");
    assertThat(PROVER.prove(Pipeline.of(modest, Steps.winEverywhere("b"))).kind())
        .isEqualTo(Verdict.Kind.REFUTED);
  }

  @Test
  @Tag("slow")
  void aGivenTableIsNotRefutedByAnother() {
    Gadget adding = gadget("table p;preserves energy;edge x -> y:;x -> y: w + p(x)");
    refutation(PROVER.prove(adding));
    refutation(PROVER.prove(adding.withTable("p", Map.of("a", BigInteger.ONE))));
    assertThat(PROVER.prove(adding.withTable("p", Map.of("a", BigInteger.ZERO))).kind())
        .isEqualTo(Verdict.Kind.NOT_PROVED);
  }

  @Test
  void aCounterexampleHasTheStartThatTheStepNames() {
    Game game = refutation(PROVER.prove(Pipeline.parse("win-everywhere:up=0:start=a")));
    assertThat(game.node("a")).isNotNegative();
  }

  @Test
  void aCounterexampleNamesTheValuesOfUnknownParameters() {
    Gadget fee =
        gadget(
            "parameter fee;assume fee >= 0;preserves winner;edge x -> y if fee == 41:;x -> y: w -"
                + " 1");
    assertThat(PROVER.prove(fee).counterexample().orElseThrow().violation().subject())
        .startsWith("with fee = 41, ");
    assertThat(PROVER.prove(fee.withParameter("fee", "40")).kind())
        .isEqualTo(Verdict.Kind.PROVED_FOR_ALL_GAMES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parameter c;assume c > 0 and 2*c < 2;preserves energy",
        "parameter c = 0;assume c >= 1;preserves energy",
        "assume n < 1;preserves energy",
        "claim energy' == energy + 1 if energy < 0"
      })
  void assumptionsThatNothingMeetsAreAnError(String head) {
    assertThatThrownBy(() -> PROVER.prove(gadget(head + ";edge x -> y:;x -> y: 7")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("which nothing meets");
  }

  @Test
  void aPipelineThatRunsOnNoGameIsNotProved() {
    Gadget tripling = gadget("preserves energy;edge x -> y:;x -> y: w;x -> y: w;x -> y: w");
    Gadget needy = gadget("needs binary;preserves energy;edge x -> y if degree(x) > 2:;x -> y: 77");
    assertThat(PROVER.prove(Pipeline.of(tripling, needy)).toString())
        .startsWith("not proved")
        .contains("ran on none of the games");
  }

  @Test
  void theSearchGoesBeforeABoundedVerdict() {
    Gadget split =
        gadget(
            "establishes no-parallel-edges;edge x -> y if repeated and degree(x) < 5:;alice m;x ->"
                + " m: w;m -> y: 0");
    assertThat(refutation(PROVER.withNodes(10).prove(split)).edgeCount()).isEqualTo(5);
  }

  @Test
  void oneWeightInABillionIsFound() {
    Game game =
        refutation(
            PROVER.prove(gadget("preserves energy;edge x -> y if w == -987654321:;x -> y: w + 1")));
    assertThat(game.maxWeight()).isEqualTo(987654321);
  }

  @Test
  void aFaultThatNeedsAHighDegreeOrARepeatIsFound() {
    assertThat(
            refutation(
                    PROVER.prove(
                        gadget("preserves winner;edge x -> y if degree(x) >= 7:;x -> y: w - 1")))
                .degree(0))
        .isEqualTo(7);
    assertThat(
            refutation(
                    PROVER.prove(gadget("preserves winner;edge x -> y if repeated:;x -> y: w + 1")))
                .degree(0))
        .isEqualTo(2);
  }

  @Test
  void aFaultBeyondTheBoundIsNotHiddenByTheVerdict() {
    Pipeline weak = Pipeline.parse("win-everywhere:down=3*W");
    assertThat(PROVER.prove(weak).toString())
        .startsWith("proved up to 3 nodes, with any weights and any parallel edges")
        .contains("but it is false on a game of 4 nodes");
    assertThat(refutation(PROVER.withNodes(4).prove(weak)).nodeCount()).isEqualTo(4);
  }

  @Test
  void whatFailsOnlyBetweenTheIntegersIsProved() {
    assertThat(
            PROVER
                .prove(gadget("preserves energy;edge x -> y if 0 < w < 1 or 2*w == 5:;x -> y: -W"))
                .kind())
        .isEqualTo(Verdict.Kind.PROVED_FOR_ALL_GAMES);
    assertThat(
            PROVER
                .prove(gadget("preserves energy;edge x -> y:;x -> y: w / -3 * -3 + w % -3"))
                .kind())
        .isEqualTo(Verdict.Kind.PROVED_FOR_ALL_GAMES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "edge x -> y if W / w > 1:;x -> y: w",
        "edge x -> y if w > 0 or 5 % w > 1:;x -> y: w",
        "edge x -> y:;x -> y: w + 0 * 2^w",
        "edge x -> y if w == 77:;x -> y: w + 0 * (1 / 0)",
        "parameter p = 1 / (n - 3);edge x -> y:;x -> y: w + p - p"
      })
  void aRuleThatCanLackANumberIsRefuted(String rule) {
    Gadget partial = gadget("preserves energy;" + rule);
    Game game = refutation(PROVER.prove(partial));
    assertThatThrownBy(() -> partial.apply(game)).hasCauseInstanceOf(ArithmeticException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "edge x -> y if w != 0 and W / w > 1:;x -> y: w",
        "edge x -> y if w == 0 or W / w > 1:;x -> y: w",
        "edge x -> y if w < 0:;x -> y: w;edge x -> y:;x -> y: w + 0 * 2^w",
        "edge x -> y if W / 2^n > W % degree(x):;x -> y: w",
        "parameter unused = 1 / 0;edge x -> y:;x -> y: w"
      })
  void aRuleThatGuardsItsNumbersIsProved(String rule) {
    assertThat(PROVER.prove(gadget("preserves energy;" + rule)).kind())
        .isEqualTo(Verdict.Kind.PROVED_FOR_ALL_GAMES);
  }

  @Test
  void aStrictClaimOnMeansIsProved() {
    Gadget down =
        gadget("parameter b;assume b >= 1;claim value - b < value';edge x -> y:;x -> y: w - w % b");
    assertThat(PROVER.prove(down).kind()).isEqualTo(Verdict.Kind.PROVED_FOR_ALL_GAMES);
  }

  @Test
  void aFalseTraitRefutesTheContractButNotAClaim() {
    Gadget boastful =
        gadget("preserves energy;establishes bipartite;edge x -> y:;bob u;x -> u: w;u -> y: 0");
    assertThat(PROVER.prove(boastful).counterexample().orElseThrow().violation().subject())
        .contains("bipartite");
    assertThat(PROVER.withClaim(Claim.ENERGY).prove(boastful).kind())
        .isEqualTo(Verdict.Kind.PROVED_FOR_ALL_GAMES);
  }

  @Test
  void aNewNodeBreaksCompletenessOnlyWhereItLacksAnEdge() {
    Gadget halves =
        gadget(
            "needs no-parallel-edges;establishes complete-bipartite;"
                + "edge x -> y if owner(x) == owner(y):;opponent(x) m;x -> m: w;m -> y: 0");
    Verdict verdict = PROVER.prove(halves);
    assertThat(verdict.nodes()).isEqualTo(1);
    assertThat(refutation(verdict).nodeCount()).isEqualTo(2);
  }

  @Test
  @Tag("slow")
  void aProofThatLeavesOutParallelEdgesSaysSo() {
    Gadget back = gadget("preserves winner;edge x -> y if n > 10^9:;x -> y: w;y -> x: w");
    assertThat(PROVER.prove(back).toString())
        .startsWith("proved up to 3 nodes, with any weights, but without parallel edges");
    assertThat(PROVER.prove(Pipeline.of(Steps.winEverywhere(), back)).toString())
        .startsWith("not proved")
        .contains("own may receive parallel edges");
  }

  @Test
  @Tag("slow")
  void aPipelineIsProvedOnlyAsFarAsTheSizesThatItsStepsReceive() {
    Pipeline fixed = Pipeline.parse("win-everywhere:down=9*W,bipartize,complete-bipartite:bob=9*W");
    assertThat(PROVER.withNodes(1).prove(fixed).toString())
        .startsWith("proved up to 1 node, with any weights, but without parallel edges")
        .contains(
            "no proof for all games was found that win-everywhere:down=9*W",
            "bipartize holds for all games",
            "complete-bipartite:bob=9*W holds up to 5 nodes");
    // Alone it is right up to 3 nodes, but bipartize makes 6 of 2.
    Verdict weak = PROVER.prove(Pipeline.parse("bipartize,win-everywhere:down=3*W"));
    assertThat(weak.nodes()).isEqualTo(1);
    assertThat(weak.kind()).isEqualTo(Verdict.Kind.REFUTED);
  }

  @Test
  @Tag("slow")
  void aLaterStartLeavesTheSizesThatFollowUnknown() {
    Gadget entering =
        gadget("preserves winner;edge x -> y if y == start:;alice u;x -> u: w;u -> y: 0");
    Gadget huge = gadget("preserves winner;edge x -> y if n == 10^15:;x -> y: w - 1");
    Pipeline moved = Pipeline.of(entering, entering.with(StepOption.START, Optional.of("b")), huge);
    assertThat(PROVER.withNodes(2).prove(moved).toString())
        .startsWith("not proved")
        .contains("has moved the start");
  }

  @Test
  @Tag("slow")
  void aClaimAloneIsProvedOfEachLineThatCouldLiftIt() {
    Gadget twice =
        gadget(
            "table p;assume p == 0;claim value' == value + p;claim value' == value + n/1000;edge x"
                + " -> y:;x -> y: w");
    assertThat(PROVER.withClaim(Claim.MEAN_PAYOFF).prove(twice).toString())
        .startsWith("not proved")
        .contains("no proof for all games was found that own has value' == value+n/1000");
  }

  @Test
  void aNeedIsAssumedOnlyIfAnEarlierStepIsProvedToMeetIt() {
    Gadget liar =
        gadget(
            "preserves energy;establishes one-winner, bipartite;edge x -> y if owner(x) =="
                + " owner(y):;opponent(x) m;x -> m: w;m -> y: 0");
    assertThat(
            refutation(
                    PROVER
                        .withClaim(Claim.WINNER)
                        .prove(Pipeline.of(liar, Steps.completeBipartite())))
                .nodeCount())
        .isEqualTo(2);
    refutation(PROVER.prove(Pipeline.forced(Steps.completeBipartite())));
  }

  @Test
  void aCustomNeedOfALaterStepIsNotPassedOffAsOneOfTheInput() {
    Gadget doubling = gadget("preserves energy;edge x -> y:;x -> y: w;x -> y: w");
    Gadget needy = gadget("needs binary;preserves energy;edge x -> y:;x -> y: w");
    assertThat(PROVER.prove(Pipeline.of(needy, doubling)).toString()).endsWith("needs: binary");
    assertThat(PROVER.prove(Pipeline.of(doubling, needy)).toString())
        .endsWith("needs: binary (of the game that own receives)");
  }

  @Test
  @Tag("slow")
  void whatCannotBeReasonedAboutIsNotProved() {
    assertThat(PROVER.prove(Pipeline.parse("bipartize,unary")).toString())
        .startsWith("not proved")
        .contains("unary has no rule");
    GadgetWeights paper =
        new GadgetWeights(game -> GadgetWeights.nW(game).negate(), GadgetWeights::nW);
    assertThat(PROVER.prove(Steps.winEverywhere(paper)).kind()).isEqualTo(Verdict.Kind.NOT_PROVED);
    assertThat(PROVER.withTimeLimit(Duration.ofNanos(1)).prove(Steps.winEverywhere()).toString())
        .startsWith("not proved")
        .contains("no size is proved", "time limit");
    assertThat(
            PROVER
                .prove(gadget("preserves winner;edge x -> y if 2^abs(w) == 3:;x -> y: 0 - 1"))
                .kind())
        .isEqualTo(Verdict.Kind.NOT_PROVED);
    assertThatThrownBy(() -> PROVER.prove(gadget("edge x -> y:;x -> y: w")))
        .hasMessageContaining("name the claim");
    assertThatThrownBy(() -> PROVER.prove(gadget("preserves winner;edge x -> y:;x -> y: 9^9^9")))
        .isInstanceOf(LimitException.class)
        .hasMessageContaining("own:4: a number has more than");
  }
}
