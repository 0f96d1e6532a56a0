package io.ergon.prove.witness;

import static io.ergon.model.Player.ALICE;
import static io.ergon.prove.smt.Formula.all;
import static io.ergon.prove.smt.Term.ONE;
import static io.ergon.prove.smt.Term.ZERO;

import io.ergon.model.Player;
import io.ergon.prove.bounded.Source;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The certificate that every source is known to have. Its set is all that the player wins, and its
 * credits are the least that will do. A least credit pays for a simple path at most, which bounds
 * it by {@code n - 1} times the worst loss on an edge.
 *
 * <p>Bob wins on cycles of weight at most -1, so he can spare {@code 1/n} on each edge.
 *
 * @param threshold the mean payoff of some node, or null if the player is to win
 */
record Guarantee(Player player, Source source, @Nullable Term threshold) {
  /** Returns the certificate with unknown credits. Those of Alice's winning are her energies. */
  Certificate unknown() {
    return with(u -> isEnergy() ? source.energy(u) : Term.real("credit" + source.at(u)));
  }

  Certificate with(IntFunction<Term> credits) {
    return new Certificate(
        player,
        threshold == null ? ZERO : threshold,
        slack(),
        false,
        u -> new Certificate.Entry(wins(u), credits.apply(u)));
  }

  /** Returns what is known of the numbers, unless the set is empty. */
  Formula bounds(Certificate certificate) {
    Term heaviest = source.maxWeight;
    Term worstLoss = threshold == null ? heaviest.plus(slack()) : heaviest.plus(heaviest);
    Term most = source.nodeCount.minus(ONE).times(worstLoss);
    // Bob wins only with a negative edge.
    Formula ofGame = threshold == null && player != ALICE ? ONE.atMost(heaviest) : Formula.TRUE;
    return ofGame.and(
        all(source.oldNodes().mapToObj(u -> certificate.credit(u).isBetween(ZERO, most))));
  }

  private Formula wins(int node) {
    if (threshold == null) {
      return source.aliceWins(node).iff(Formula.of(player == ALICE));
    }
    Term value = source.meanPayoff(node);
    return player == ALICE ? threshold.atMost(value) : value.atMost(threshold);
  }

  private Term slack() {
    return threshold == null && player != ALICE ? ONE.over(source.nodeCount) : ZERO;
  }

  private boolean isEnergy() {
    return threshold == null && player == ALICE;
  }
}
