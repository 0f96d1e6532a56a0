package io.ergon.prove.witness;

import static io.ergon.model.Player.BOB;

import io.ergon.model.Limits;
import io.ergon.prove.bounded.Implication;
import io.ergon.prove.bounded.Output;
import io.ergon.prove.bounded.RuleShapes;
import io.ergon.prove.bounded.Source;
import io.ergon.prove.bounded.Sources;
import io.ergon.prove.bounded.Traits;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A way to turn any certificate of one game into one of the other, for one half of a claim. */
public final class Witness {
  public final Implication goal;

  /** Whether the old nodes outside the given set join the new one. */
  public final boolean takesAll;

  /** The traits of the source. */
  public final Set<AnyTrait> assumed;

  private final Guess guess;

  private Witness(Implication goal, Guess guess, boolean takesAll, Set<AnyTrait> assumed) {
    this.goal = goal;
    this.guess = guess;
    this.takesAll = takesAll;
    this.assumed = assumed;
  }

  /** Returns the witnesses that are worth a query, the likeliest first. */
  public static List<Witness> candidates(
      Implication goal, Definition gadget, Set<AnyTrait> assumed, Limits limits) {
    List<Witness> candidates = new ArrayList<>();
    if (isBeyondReach(goal, gadget)) {
      return candidates;
    }
    List<Guess> guesses = Guess.all(goal, new Output(gadget, Sources.oneSite(), limits));
    boolean mustTakeAll = goal.reach() == Implication.Reach.EVERYWHERE;
    for (Guess guess : guesses) {
      if (!mustTakeAll) {
        candidates.add(new Witness(goal, guess, false, assumed));
      }
      if (!goesBackward(goal)) {
        candidates.add(new Witness(goal, guess, true, assumed));
      }
    }
    return candidates;
  }

  /** That Bob can force a credit is shown the other way round: a smaller one would do at home. */
  public static boolean goesBackward(Implication goal) {
    return goal.player() == BOB && goal.before() == Answer.ENERGY;
  }

  /**
   * A threshold is one number for all nodes. And going backward, the query must see the edge that
   * Alice takes at each open node, but has room for two.
   */
  private static boolean isBeyondReach(Implication goal, Definition gadget) {
    boolean varies =
        Stream.of(goal.claim().source(), goal.claim().output())
            .map(Side::summand)
            .anyMatch(summand -> summand.varies());
    return (varies && goal.before() == Answer.VALUE && goal.reach() != Implication.Reach.START)
        || (goesBackward(goal) && RuleShapes.openNodes(gadget) > 2);
  }

  /** Returns the part of an unknown game in which any fault of this witness would show. */
  public Source part(Definition gadget) {
    return goesBackward(goal) && RuleShapes.openNodes(gadget) > 1
        ? Sources.twoSites(RuleShapes.leavesOnlySources(gadget))
        : Sources.oneSite();
  }

  /** Returns a formula that has a solution if this witness fails anywhere in any game. */
  public Formula fails(Output ofPart) {
    Carry carry = unknown(ofPart);
    return carry.isValid().and(carry.conclusion()).not().and(hypothesis(carry, ofPart));
  }

  /** Returns all that is known of a game and a certificate that this witness is used on. */
  public Formula hypothesis(Output ofPart) {
    return hypothesis(unknown(ofPart), ofPart);
  }

  private Formula hypothesis(Carry carry, Output ofPart) {
    return carry.given().and(applies(carry, ofPart)).and(ofPart.source.facts());
  }

  private Carry unknown(Output ofPart) {
    return goesBackward(goal) ? Backward.unknown(this, ofPart) : Forward.unknown(this, ofPart);
  }

  /** Returns the potential that an old node gets for its own and for that of the start. */
  public Term potential(Output output, int node, Term own, Term ofStart) {
    return guess.potential(output, node, own, ofStart);
  }

  /** Returns whether the claim says anything about this game and this certificate. */
  Formula applies(Carry carry, Output output) {
    return output
        .assumptions()
        .and(Traits.implied(assumed, output.source))
        .and(goal.guard(output))
        .and(carry.premise());
  }
}
