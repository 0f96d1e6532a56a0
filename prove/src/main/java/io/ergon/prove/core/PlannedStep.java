package io.ergon.prove.core;

import io.ergon.model.Limits;
import io.ergon.prove.smt.Undecided;
import io.ergon.reductions.CustomTrait;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Step;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.OwnTrait;
import java.util.Optional;
import java.util.Set;

/**
 * A step of a pipeline that is to be proved.
 *
 * @param written the step with its options, as the user gave it
 * @param gadget the very rules that run
 * @param label begins the names of its queries
 * @param forced whether it runs without what it needs
 */
public record PlannedStep(
    Gadget written, Definition gadget, String label, boolean forced, Limits limits) {
  /**
   * Looks up a step's rules.
   *
   * @throws Undecided if it has none
   */
  public static PlannedStep of(Step step, String label, boolean forced, Limits limits) {
    Optional<Definition> rules = step instanceof Gadget own ? Definition.of(own) : Optional.empty();
    if (rules.isEmpty()) {
      throw new Undecided(step + " has no rule to reason about; falsify can still test it");
    }
    return new PlannedStep((Gadget) step, rules.get(), label, forced, limits);
  }

  public Set<AnyTrait> needs() {
    return forced ? Set.of() : AnyTrait.needs(written.contract());
  }

  /** Returns the step as a pipeline of its own. */
  public Pipeline alone() {
    return (forced ? Pipeline.forced(written) : Pipeline.of(written)).withLimits(limits);
  }

  /** Returns what a trait means, if the gadget's own text says so. */
  public Optional<OwnTrait> definitionOf(AnyTrait trait) {
    return gadget.traits().stream()
        .filter(own -> trait.custom().isPresent() && own.name().equals(trait.name()))
        .findFirst();
  }

  /** Returns whether a trait is this one of Ergon's. A user's may have its name. */
  @SuppressWarnings("ReferenceEquality")
  public boolean means(AnyTrait trait, CustomTrait ergons) {
    return definitionOf(trait).isEmpty() && trait.custom().orElse(null) == ergons;
  }
}
