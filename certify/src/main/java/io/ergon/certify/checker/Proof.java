package io.ergon.certify.checker;

import static io.ergon.model.Player.BOB;

import io.ergon.model.Player;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.Numbers;
import io.ergon.model.flat.Values;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A claimed solution with all that proves it, on an arena whose edges are held one by one. */
public final class Proof {
  /** Gives a potential for the cycles that a player's moves allow. */
  public interface Potentials {
    Numbers of(Player player, Arena cycles);
  }

  public final Arena arena;

  /** Nodes from this number on are the hubs of a completion, whose edges take no time. */
  public final int realNodes;

  public final @Nullable Numbers priorities;
  public final Values values;

  /** For each node, a position among its edges, or -1. */
  public final int[] moves;

  public Proof(
      Arena arena, int realNodes, @Nullable Numbers priorities, Values values, int[] moves) {
    this.arena = arena;
    this.realNodes = realNodes;
    this.priorities = priorities;
    this.values = values;
    this.moves = moves;
  }

  /** Returns whether the player has something to prove at this node. */
  public boolean claims(Player player, int node) {
    return values.meanPayoffs != null || values.bobWins[node] == (player == BOB);
  }

  public boolean owns(Player player, int node) {
    return arena.bob[node] == (player == BOB);
  }

  /** Returns whether a play can take this edge when the player sticks to the moves. */
  public boolean allows(Player player, int node, int edge) {
    return !owns(player, node) || edge == arena.first[node] + moves[node];
  }

  /**
   * Compares the winners, or the mean payoffs, of two nodes: positive if the first is Alice's pick.
   */
  public int compare(int u, int v) {
    BigFraction[] means = values.meanPayoffs;
    if (means == null) {
      return Boolean.compare(values.bobWins[v], values.bobWins[u]);
    }
    return means[u].equals(means[v]) ? 0 : means[u].compareTo(means[v]);
  }
}
