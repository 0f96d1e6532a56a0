package io.ergon.prove.witness;

import io.ergon.model.Player;
import io.ergon.prove.core.Amount;
import io.ergon.prove.core.NodeKind;
import io.ergon.prove.core.Potential;
import java.util.Set;

/** A part of a witness that a {@code hint} line suggests. */
public sealed interface Hint {
  /** Returns the players for whose certificates it is meant. */
  Set<Player> players();

  /** The potential of one kind of node. */
  record OfNode(Set<Player> players, NodeKind kind, Potential potential) implements Hint {}

  /** The mean payoff that the player ensures in the output. */
  record OfThreshold(Set<Player> players, Amount threshold) implements Hint {}
}
