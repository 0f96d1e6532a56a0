package io.ergon.reductions;

import io.ergon.model.Game;

/**
 * The size of a game.
 *
 * @param nodes how many nodes it has
 * @param edges how many edges it has
 */
public record Size(long nodes, long edges) {
  /** Returns the size of this game. */
  public static Size of(Game game) {
    return new Size(game.nodeCount(), game.edgeCount());
  }
}
