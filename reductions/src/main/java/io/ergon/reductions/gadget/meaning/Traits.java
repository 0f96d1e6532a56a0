package io.ergon.reductions.gadget.meaning;

import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.flat.Arena;
import io.ergon.reductions.CustomTrait;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.OwnTrait;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Tests the traits that gadgets define. */
public final class Traits {
  private Traits() {}

  /** Returns a trait with its test, which takes linear time. */
  public static CustomTrait of(OwnTrait trait, String file, Limits limits) {
    return CustomTrait.of(
        trait.name(),
        "is " + trait.name() + " (" + trait.meaning() + ")",
        game -> holds(trait, file, game, limits));
  }

  private static boolean holds(OwnTrait trait, String file, Game game, Limits limits) {
    Instance bare = new Instance(Definition.empty(file), Map.of(), game, limits);
    Arena arena = bare.arena();
    Evaluator evaluator = new Evaluator(bare, arena);
    BooleanSupplier test = evaluator.test(trait.condition(), trait.line());
    return trait.isOnEdges() ? evaluator.holdsAtEachEdge(test) : evaluator.holdsAtEachNode(test);
  }
}
