package io.ergon.model;

import io.ergon.model.chance.ChanceSolution;
import java.util.OptionalInt;

/**
 * What the solutions of all kinds of games share. That of a {@link Game} is a {@link Solution}, and
 * that of a game with chance is a {@link ChanceSolution}.
 */
public sealed interface AnySolution permits Solution, ChanceSolution {
  /** Returns the game that is solved. */
  AnyGame game();

  /** Returns whether there is an answer for this node. */
  boolean covers(int node);

  /** Returns the position of the edge that the owner should take, if the method gave one. */
  OptionalInt move(int node);

  /** As {@link #move(int)}, at the named node. */
  default OptionalInt move(String name) {
    return move(game().node(name));
  }

  /** Returns the same answers for the given nodes alone, all of which must be covered. */
  AnySolution restrictedTo(int... nodes);
}
