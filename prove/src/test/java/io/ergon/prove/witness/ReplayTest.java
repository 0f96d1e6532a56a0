package io.ergon.prove.witness;

import static io.ergon.model.Player.ALICE;
import static io.ergon.model.Player.BOB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.certify.Verifier;
import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.Player;
import io.ergon.model.Solver;
import io.ergon.model.io.Games;
import io.ergon.prove.RandomRules;
import io.ergon.prove.bounded.Implication;
import io.ergon.prove.bounded.KnownSource;
import io.ergon.prove.bounded.Output;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.solvers.Solvers;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Running a witness is the last guard against a false proof, so it must be able to fail. */
class ReplayTest {
  private static final Solver SOLVER = Verifier.checked(Solvers.fastest());
  private static final Gadget IDENTITY = rule("w");

  /** Each needs all the credit that the bounds allow, for one player or one threshold. */
  private static final List<Game> EXTREME =
      List.of(
          Games.parse("energy 3; 0 0 1 -4; 1 0 2 -4; 2 0 2 0;"),
          Games.parse("energy 3; 0 0 1 4; 1 0 2 4; 2 0 2 -1;"),
          Games.parse("energy 3; 0 0 1 -4; 1 0 2 -4; 2 0 2 4;"),
          Games.parse("energy 3; 0 0 1 4; 1 0 2 4; 2 0 2 -4;"),
          Games.parse("energy 3; 0 0 1 0; 1 0 2 0; 2 0 0 -1;"));

  @Test
  void everyGameHasTheCertificatesThatProofsTakeForGranted() {
    for (int seed = 0; seed < 100 + EXTREME.size(); seed++) {
      Game game =
          seed < 100
              ? new RandomRules(seed).game(1 + seed % 5, seed % 4, true)
              : EXTREME.get(seed - 100);
      for (Claim claim : List.of(Claim.WINNER, Claim.ENERGY, Claim.MEAN_PAYOFF)) {
        assertThat(run(IDENTITY, IDENTITY, claim, game)).isPositive();
      }
    }
  }

  @Test
  void aWitnessForAWrongGadgetFails() {
    Game loop = Games.parse("energy 1; 0 0 0 -1;");
    assertThatThrownBy(() -> run(rule("w + 1"), rule("w + 1"), Claim.WINNER, loop))
        .hasMessageContaining("the witness gives no certificate");
  }

  @Test
  void rulesThatDifferFromTheStepFail() {
    assertThatThrownBy(() -> run(IDENTITY, rule("2*w"), Claim.WINNER, EXTREME.get(0)))
        .hasMessageContaining("do not describe what the step makes");
  }

  @Test
  void theCheckerGivesACycleOfWeightZeroToAlice() {
    assertThat(isAccepted(ALICE, false, 0)).isTrue();
    assertThat(isAccepted(ALICE, false, -1)).isFalse();
    assertThat(isAccepted(BOB, true, -1)).isTrue();
    assertThat(isAccepted(BOB, true, 0)).isFalse();
    assertThat(isAccepted(BOB, false, 0)).isTrue();
    assertThat(isAccepted(BOB, false, 1)).isFalse();
  }

  private static boolean isAccepted(Player player, boolean strict, int weight) {
    Certificate all =
        new Certificate(
            player,
            Term.ZERO,
            Term.ZERO,
            strict,
            u -> new Certificate.Entry(Formula.TRUE, Term.ZERO));
    return Acceptance.of(all, known(Games.parse("energy 1; 0 0 0 " + weight + ";")).graph());
  }

  /** Runs the first witness of each half, and returns how many certificates were carried. */
  private static int run(Gadget described, Gadget real, Claim claim, Game game) {
    Definition gadget = Definition.of(described).orElseThrow();
    KnownSource source = known(game);
    Replay replay =
        new Replay(
            source,
            new Output(gadget, source, Limits.DEFAULT),
            Pipeline.of(real).apply(game).game(),
            SOLVER);
    return Implication.of(claim).stream()
        .mapToInt(
            half -> replay.run(Witness.candidates(half, gadget, Set.of(), Limits.DEFAULT).get(0)))
        .sum();
  }

  private static KnownSource known(Game game) {
    return new KnownSource(game, (table, node) -> BigInteger.ZERO, SOLVER);
  }

  private static Gadget rule(String weight) {
    return Gadget.parse("step own\nedge x -> y:\nx -> y: " + weight);
  }
}
