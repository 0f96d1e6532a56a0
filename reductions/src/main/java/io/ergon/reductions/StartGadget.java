package io.ergon.reductions;

import io.ergon.model.Game;
import org.jspecify.annotations.Nullable;

/** A gadget whose new nodes lead back to a start node, which becomes the start of its output. */
abstract class StartGadget extends EdgeGadget {
  /** Null for the start of the game. */
  private final @Nullable String start;

  StartGadget(String name, Contract contract, @Nullable String start) {
    super(name, contract);
    this.start = start;
  }

  @Override
  final Game withStart(Game game) {
    return game.withStart(start == null ? game.start() : game.node(start));
  }

  final String startOption() {
    return start == null ? "" : ":start=" + start;
  }
}
