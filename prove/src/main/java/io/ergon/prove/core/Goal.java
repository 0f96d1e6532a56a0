package io.ergon.prove.core;

import io.ergon.reductions.Claim;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Side;
import io.ergon.reductions.gadget.syntax.SizeClaim;
import java.util.Optional;

/** What a step may promise. Its text follows the step's name in a sentence. */
public sealed interface Goal {
  /** Returns the claim on answers that this is, if it is one. */
  default Optional<GadgetClaim> onAnswers() {
    return Optional.empty();
  }

  /** What every other promise presumes: that the step does not stop with an error. */
  record Result() implements Goal {
    @Override
    public String toString() {
      return "gives results";
    }
  }

  /** An answer stays as it is. */
  record Preserves(Claim claim) implements Goal {
    @Override
    public Optional<GadgetClaim> onAnswers() {
      ClaimFormula winners =
          new ClaimFormula.Iff(new ClaimFormula.Wins(true), new ClaimFormula.Wins(false));
      ClaimFormula formula =
          switch (claim) {
            case ENERGY -> unchanged(Answer.ENERGY);
            case MEAN_PAYOFF -> unchanged(Answer.VALUE);
            case WINNER -> winners;
            case START_WINNER -> new ClaimFormula.At(winners, Place.THE_START);
          };
      return Optional.of(new GadgetClaim(formula, ClaimFormula.always(), ClaimFormula.always(), 0));
    }

    private static ClaimFormula unchanged(Answer answer) {
      return new ClaimFormula.Compared(answer, Side.PLAIN, Condition.Relation.EQUAL, Side.PLAIN);
    }

    @Override
    public String toString() {
      return "preserves " + claim;
    }
  }

  /** A {@code claim} line on answers holds. */
  record Claims(GadgetClaim claim) implements Goal {
    @Override
    public Optional<GadgetClaim> onAnswers() {
      return Optional.of(claim);
    }

    @Override
    public String toString() {
      return "has " + claim;
    }
  }

  /** A claim on the size of the output holds. */
  record Size(SizeClaim claim) implements Goal {
    @Override
    public String toString() {
      return "has " + claim;
    }
  }

  /**
   * The output has a trait.
   *
   * @param kept whether that is promised only for games that have it
   */
  record Has(AnyTrait trait, boolean kept) implements Goal {
    @Override
    public String toString() {
      return (kept ? "keeps " : "establishes ") + trait;
    }
  }
}
