package io.ergon.prove.proof;

import io.ergon.model.Limits;
import io.ergon.prove.bounded.SimpleClaim;
import io.ergon.prove.smt.Undecided;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Step;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.Definition;
import java.util.Optional;
import java.util.Set;

/**
 * A step of a pipeline that is to be proved.
 *
 * @param written the step with its options, as the user gave it
 * @param label begins the names of its queries
 * @param forced whether it runs without what it needs
 */
record PlannedStep(Gadget written, Definition gadget, String label, boolean forced, Limits limits) {
  /**
   * Looks up a step's rules.
   *
   * @throws Undecided if it has none
   */
  static PlannedStep of(Step step, String label, boolean forced, Limits limits) {
    Optional<Definition> rules = step instanceof Gadget own ? Definition.of(own) : Optional.empty();
    if (rules.isEmpty()) {
      throw new Undecided(step + " has no rule to reason about; falsify can still test it");
    }
    SimpleClaim.in(rules.get());
    return new PlannedStep((Gadget) step, rules.get(), label, forced, limits);
  }

  Set<AnyTrait> needs() {
    return forced ? Set.of() : AnyTrait.needs(written.contract());
  }

  /** Returns the step as a pipeline of its own, with values for what was left open. */
  Pipeline alone(Valuation values) {
    Gadget set = values.appliedTo(written);
    return (forced ? Pipeline.forced(set) : Pipeline.of(set)).withLimits(limits);
  }
}
