package io.ergon.prove.lean;

import io.ergon.prove.core.PlannedStep;
import io.ergon.reductions.Steps;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.OwnTrait;

/** Translates traits: Ergon's have a definition in the library, and a gadget's own get one. */
final class Traits {
  private Traits() {}

  static String definition(OwnTrait trait, Signature signature) {
    Code condition = new Terms(signature).of(trait.condition());
    Code everywhere =
        trait.isOnEdges()
            ? new Code("∀ x y w i, G.HasEdge x y w i → " + condition, Code.BINDER)
            : condition.everywhere();
    return "/-- `trait %s` -/\ndef %s (G : Game V) : Prop :=\n  %s\n"
        .formatted(Names.inComment(trait.toString()), nameOf(trait), everywhere);
  }

  /**
   * Returns the statement that a game has a trait.
   *
   * @param prefix leads to the step's namespace
   */
  static Code holds(AnyTrait trait, PlannedStep step, String prefix, Code game) {
    OwnTrait own = step.definitionOf(trait).orElse(null);
    if (own != null) {
      return Code.call(prefix + nameOf(own), game);
    } else if (!hasDefinition(trait, step)) {
      throw new Unexportable("only Java defines the trait " + trait);
    }
    return Code.atom(game.at(Code.ATOM) + "." + Names.capitalised(trait.name()));
  }

  static boolean hasDefinition(AnyTrait trait, PlannedStep step) {
    return trait.builtIn().isPresent()
        || step.definitionOf(trait).isPresent()
        || step.means(trait, Steps.BINARY)
        || step.means(trait, Steps.UNIT_WEIGHTS);
  }

  private static String nameOf(OwnTrait trait) {
    return "Is" + Names.capitalised(trait.name());
  }
}
