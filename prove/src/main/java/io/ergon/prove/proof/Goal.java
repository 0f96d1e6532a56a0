package io.ergon.prove.proof;

import io.ergon.certify.ContractCheck;
import io.ergon.model.Solver;
import io.ergon.prove.bounded.Implication;
import io.ergon.prove.bounded.SimpleClaim;
import io.ergon.prove.bounded.Traits;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Reduced;
import io.ergon.reductions.Violation;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import java.util.List;
import java.util.Optional;

/** One promise of one step. Its text follows the step's name in a sentence. */
sealed interface Goal {
  /** Returns the halves that a witness can show, or none if this is not about answers. */
  default List<Implication> implications() {
    return List.of();
  }

  /** Returns how the promise fails on what the real step has made of a game. */
  Optional<Violation> failure(Pipeline step, Reduced reduced, Solver solver);

  /** Returns the text for a file's name. */
  default String label() {
    return toString().replace(' ', '-');
  }

  /** What every other promise presumes: that the step does not stop with an error. */
  record Result() implements Goal {
    @Override
    public Optional<Violation> failure(Pipeline step, Reduced reduced, Solver solver) {
      return Optional.empty();
    }

    @Override
    public String toString() {
      return "gives results";
    }
  }

  /** An answer stays as it is. */
  record Preserves(Claim claim) implements Goal {
    @Override
    public List<Implication> implications() {
      return Implication.of(claim);
    }

    @Override
    public Optional<Violation> failure(Pipeline step, Reduced reduced, Solver solver) {
      return ContractCheck.check(claim, reduced, solver);
    }

    @Override
    public String toString() {
      return "preserves " + claim;
    }
  }

  /** A {@code claim} line holds. */
  record Claims(SimpleClaim claim, int position) implements Goal {
    @Override
    public List<Implication> implications() {
      return Implication.of(claim);
    }

    @Override
    public Optional<Violation> failure(Pipeline step, Reduced reduced, Solver solver) {
      return ContractCheck.check(step, reduced, solver);
    }

    @Override
    public String label() {
      return "claim" + (position + 1);
    }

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
    public List<Implication> implications() {
      return trait.equals(Traits.ONE_WINNER)
          ? Implication.ofWinners(Implication.Reach.EVERYWHERE)
          : List.of();
    }

    @Override
    public Optional<Violation> failure(Pipeline step, Reduced reduced, Solver solver) {
      boolean broken =
          (!kept || trait.holds(reduced.source(), solver)) && !trait.holds(reduced.game(), solver);
      String subject = "the trait " + trait + " of the result";
      return broken
          ? Optional.of(new Violation(subject, kept ? "kept" : "established", "missing"))
          : Optional.empty();
    }

    @Override
    public String toString() {
      return (kept ? "keeps " : "establishes ") + trait;
    }
  }
}
