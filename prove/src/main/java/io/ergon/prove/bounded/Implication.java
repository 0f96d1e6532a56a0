package io.ergon.prove.bounded;

import static io.ergon.model.Player.ALICE;
import static io.ergon.model.Player.BOB;

import io.ergon.model.Player;
import io.ergon.prove.core.Site;
import io.ergon.prove.core.Truth;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.Claim;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Side;
import java.util.List;
import java.util.stream.Stream;

/**
 * One half of a claim: what a player achieves in the source, the player achieves in the output.
 *
 * @param before the answer in the source that this is about
 * @param after the answer in the output
 * @param claim gives the two sides that are compared, and the guard
 */
public record Implication(
    Player player, Answer before, Answer after, Reach reach, SimpleClaim claim) {
  /** Where the premise holds, and where the conclusion is wanted. */
  public enum Reach {
    EACH_NODE,
    START,
    /** From the start to every node of the output, so that it has one winner. */
    EVERYWHERE
  }

  /** Returns the halves of what {@code preserves} says. */
  public static List<Implication> of(Claim claim) {
    return switch (claim) {
      case ENERGY -> of(unchanged(Answer.ENERGY));
      case MEAN_PAYOFF -> of(unchanged(Answer.VALUE));
      case WINNER -> ofWinners(Reach.EACH_NODE);
      case START_WINNER -> ofWinners(Reach.START);
    };
  }

  /** Returns the halves of an equality, or the one that an inequality is. */
  public static List<Implication> of(SimpleClaim claim) {
    Reach reach = claim.atStart() ? Reach.START : Reach.EACH_NODE;
    // Alice likes a low energy and a high mean payoff.
    Player favoured =
        (claim.relation() == Condition.Relation.AT_MOST) == (claim.answer() == Answer.ENERGY)
            ? ALICE
            : BOB;
    boolean both = claim.answer() == Answer.WINS || claim.relation() == Condition.Relation.EQUAL;
    return (both ? Stream.of(ALICE, BOB) : Stream.of(favoured))
        .map(player -> new Implication(player, claim.sourceAnswer(), claim.answer(), reach, claim))
        .toList();
  }

  /** Returns that each player keeps what that player wins. */
  public static List<Implication> ofWinners(Reach reach) {
    return Stream.of(ALICE, BOB)
        .map(p -> new Implication(p, Answer.WINS, Answer.WINS, reach, unchanged(Answer.ENERGY)))
        .toList();
  }

  private static SimpleClaim unchanged(Answer answer) {
    return new SimpleClaim(
        answer, Side.PLAIN, Condition.Relation.EQUAL, Side.PLAIN, false, ClaimFormula.always(), 0);
  }

  /** Returns whether the claim's guard holds at every node of a source. */
  public Formula guard(OutputGraph output) {
    Source source = output.source;
    return Formula.all(
        source
            .oldNodes()
            .mapToObj(
                u ->
                    source
                        .exists(u)
                        .implies(
                            claim
                                .guard()
                                .accept(new Truth(output.start.atNode(u), "", claim.line()))
                                .value())));
  }

  /** Returns whether a factor can be negative, which would turn the halves round. */
  public Formula isTurned(Site node) {
    return number(node, claim.source().factor())
        .below(Term.ZERO)
        .or(number(node, claim.output().factor()).below(Term.ZERO));
  }

  /** Returns the output's answer that the claim matches with this one of the source. */
  public Term forward(Site node, Term answer) {
    Term mapped =
        number(node, claim.source().factor())
            .times(answer)
            .plus(number(node, claim.source().summand()));
    return mapped
        .minus(number(node, claim.output().summand()))
        .over(number(node, claim.output().factor()));
  }

  /** Returns the energy or the mean payoff at which a claim on {@code wins'} changes the winner. */
  public Term bound(Site node) {
    return number(node, claim.source().summand()).over(number(node, claim.source().factor()));
  }

  private Term number(Site node, Expression expression) {
    return node.number(expression, claim.line());
  }
}
