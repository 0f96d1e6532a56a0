package io.ergon.reductions;

import io.ergon.model.Game;
import io.ergon.model.LimitException;

/** Turns a game into another one, and keeps the way back: a {@link Step} or a {@link Pipeline}. */
public sealed interface Reduction permits Step, Pipeline {
  /** Returns what this needs and promises. */
  Contract contract();

  /**
   * Reduces a game.
   *
   * @throws UnsoundPipelineException if the game lacks what is needed; nothing is built then
   * @throws LimitException if a stage would have too many edges
   */
  Reduced apply(Game game);

  /**
   * Returns the pipeline of this and then another reduction, as {@link Pipeline#of} makes it.
   *
   * @throws UnsoundPipelineException if the next one needs something that this may destroy
   */
  default Pipeline then(Reduction next) {
    return Pipeline.of(this, next);
  }
}
