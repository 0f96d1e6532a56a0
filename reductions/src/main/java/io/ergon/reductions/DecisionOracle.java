package io.ergon.reductions;

import io.ergon.model.Game;
import io.ergon.model.Player;

/** Any procedure that tells who wins at the start of a game. */
@FunctionalInterface
public interface DecisionOracle {
  /** Returns who wins at {@link Game#start}. */
  Player winner(Game game);
}
