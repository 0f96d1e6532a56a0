package io.ergon.prove.core;

import static io.ergon.prove.smt.Formula.FALSE;
import static io.ergon.prove.smt.Formula.TRUE;
import static io.ergon.prove.smt.Term.ZERO;

import io.ergon.model.Player;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Answer;

/**
 * What makes potentials a player's certificate, and what it then shows. Each of the player's nodes
 * that is inside must have a good edge, and all edges of the opponent's must be good.
 *
 * <p>So the player can keep a play inside and on good edges. Summing their inequalities along the
 * play bounds its running sum, which gives what {@link #shows} says.
 *
 * @param threshold the mean payoff that is ensured, or 0 if the answer is another
 */
public record Certificate(Player player, Answer answer, Term threshold) {
  public Formula isOwn(Formula bob) {
    return player == Player.BOB ? bob : bob.not();
  }

  /**
   * Returns whether a node is in the player's region. For energies, Bob's potential is a credit
   * with which Alice loses, so a negative one says nothing.
   */
  public Formula isInside(Height node) {
    Formula inside = node.outside().not();
    return isOnCredits(Player.BOB) ? inside.and(Height.ZERO.atMost(node)) : inside;
  }

  /** Returns whether an edge is good, given that its source is inside. */
  public Formula isGood(Height from, Term weight, Height to) {
    Height arrival = from.plus(weight.minus(threshold));
    Formula onward =
        player == Player.ALICE
            ? to.atMost(arrival)
            : answer == Answer.VALUE ? arrival.atMost(to) : arrival.below(to);
    // If the arrival is not negative, a potential above it is not either, and so is inside.
    Formula broke = isOnCredits(Player.BOB) ? arrival.below(Height.ZERO) : FALSE;
    return broke.or(to.outside().not().and(onward));
  }

  /** Returns whether a potential is allowed. For energies, Alice's is a credit that suffices. */
  public Formula allows(Height node) {
    return isOnCredits(Player.ALICE) ? node.outside().or(Height.ZERO.atMost(node)) : TRUE;
  }

  /** Returns what follows for the answers at a node, whose energy is an integer. */
  public Formula shows(Height node, Truth.Answers at) {
    Term amount = node.amount();
    Formula finite = node.large().is(ZERO);
    Formula shown =
        switch (answer) {
          case WINS -> at.wins().iff(Formula.of(player == Player.ALICE));
          case VALUE ->
              player == Player.ALICE
                  ? threshold.atMost(at.value().get())
                  : at.value().get().atMost(threshold);
          case ENERGY ->
              player == Player.ALICE
                  ? at.wins().and(finite.implies(at.energy().get().atMost(amount)))
                  : at.wins().implies(finite.and(amount.atMost(at.energy().get())));
        };
    return isInside(node).implies(shown);
  }

  private boolean isOnCredits(Player of) {
    return player == of && answer == Answer.ENERGY;
  }
}
