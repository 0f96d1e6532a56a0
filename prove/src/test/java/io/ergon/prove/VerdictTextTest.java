package io.ergon.prove;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.model.LimitException;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Steps;
import io.ergon.solvers.Solvers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a verdict says beside its first line. */
class VerdictTextTest {
  private static final Prover PROVER = Prover.using(Solvers.fastest()).withNodes(2);

  private static Gadget gadget(String lines) {
    return Gadget.parse("step own\n" + lines.replace(';', '\n'));
  }

  @Test
  void withoutAProofItNamesTheClaimTheRuleTheObligationAndTheNumbers() {
    assertThat(
            PROVER
                .prove(gadget("preserves winner;edge x -> y if n == 10^15:;x -> y: w - 1"))
                .toString())
        .containsSubsequence(
            "no proof for all games was found that own preserves winner",
            "the first witness tried has p'(x) = potential(x) if wins(x), else inf, for Alice",
            "in the rule on line 3, this obligation fails: ",
            "n = 1000000000000000");
  }

  @Test
  void aPartThatABoundedProofCannotFollowIsNamed() {
    assertThat(PROVER.prove(gadget("preserves winner;edge x -> y if n == 10^15:;drop")).toString())
        .startsWith("not proved")
        .contains("a proof up to a size cannot follow a dropped edge")
        .doesNotContain("up to 1 node");
  }

  @Test
  void theTimeLimitIsNamedIfItEndsTheSearch() {
    assertThat(PROVER.withTimeLimit(Duration.ofNanos(1)).prove(Steps.bipartize()).toString())
        .contains("--timeout");
  }

  @Test
  void aRuleThatNoGameUsesGetsAWarning() {
    assertThat(PROVER.prove(gadget("preserves energy;edge x -> y if w > W:;x -> y: 0")).toString())
        .startsWith("proved for all games")
        .endsWith("warning: the rule on line 3 of own applies in no game");
    assertThat(
            PROVER
                .prove(gadget("preserves energy;edge x -> y if w == 77777:;x -> y: w"))
                .toString())
        .doesNotContain("warning");
  }

  @Test
  void aWitnessThatNoSampleRanGetsAWarning() {
    assertThat(
            PROVER
                .prove(gadget("claim energy' <= energy if n >= 10^9;edge x -> y:;x -> y: w"))
                .toString())
        .startsWith("proved for all games")
        .contains("warning: no sample game met the premise of a witness");
  }

  @Test
  void theMainPipelineIsPolynomial() {
    assertThat(
            PROVER.prove(Pipeline.parse("win-everywhere,bipartize,complete-bipartite")).toString())
        .contains(
            "n' <= 7*m + n;",
            "m' <= 49*m^2 + 14*m*n + n^2 + 10*m;",
            "W' <= 49*m^2*n*W + 14*m*n^2*W + n^3*W");
  }

  @Test
  void aStepForParityGamesTooIsProvedForEnergyGames() {
    assertThat(PROVER.prove(Steps.bipartize()).toString()).contains("this is about energy games");
    assertThat(PROVER.prove(Steps.winEverywhere()).toString()).doesNotContain("energy games");
    assertThat(PROVER.prove(Pipeline.parse("bipartize,parity-to-energy")).toString())
        .startsWith("not proved")
        .contains("this takes a parity game");
  }

  @Test
  void anIndexListsTheQueriesOfTheProof(@TempDir Path folder) throws IOException {
    PROVER.withQueriesIn(folder).prove(gadget("preserves winner;edge x -> y:;x -> y: (n+1)*w + 1"));
    List<String> listed =
        Files.readAllLines(folder.resolve("index-of-queries.txt")).stream()
            .filter(l -> l.endsWith(".smt2"))
            .toList();
    assertThat(listed).contains("own-preserves-winner-case2-edge.smt2");
    for (String file : listed) {
      assertThat(folder.resolve(file)).content().contains("(set-info :status unsat)");
    }
  }

  /** No solver can decide this rule's condition, so only the interrupt ends the proof. */
  @Test
  void anInterruptStopsAQuery() throws InterruptedException {
    Gadget cubes =
        gadget(
            "parameter a;parameter b;parameter c;assume a >= 1 and b >= 1 and c >= 1;preserves"
                + " winner;edge x -> y if a^3 + b^3 == c^3:;x -> y: w - 1");
    FutureTask<Verdict> proof = new FutureTask<>(() -> PROVER.prove(cubes));
    Thread thread = new Thread(proof);
    thread.start();
    thread.join(500);
    thread.interrupt();
    assertThatThrownBy(proof::get)
        .hasCauseInstanceOf(LimitException.class)
        .hasMessageContaining("cancelled");
  }
}
