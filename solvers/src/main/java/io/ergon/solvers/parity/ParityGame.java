package io.ergon.solvers.parity;

import com.google.common.primitives.Ints;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.Buckets;
import io.ergon.model.flat.Subarena;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * An arena with {@linkplain Ranks ranks}, and what is known of its winners. Players are numbered by
 * their parity, 0 for Alice and 1 for Bob.
 */
public final class ParityGame {
  static final int NO_EDGE = -1;

  public final Arena arena;
  public final int[] rank;

  /** The winner of each node that has been solved. */
  public final boolean[] bobWins;

  /** For each such node, the position of an edge, which wins if the node's owner does. */
  public final int[] moves;

  public ParityGame(Arena arena, int[] rank) {
    this.arena = arena;
    this.rank = rank;
    bobWins = new boolean[rank.length];
    moves = new int[rank.length];
  }

  /** Returns the nodes and edges together, which is the work of one pass over the game. */
  long size() {
    return (long) arena.nodeCount() + arena.edgeCount();
  }

  boolean owns(int player, int node) {
    return arena.bob[node] == (player == 1);
  }

  /** Returns the index of a node's first edge into a set, or {@link #NO_EDGE}. */
  int firstEdgeTo(IntPredicate set, int node) {
    for (int edge = arena.first[node]; edge < arena.first[node + 1]; edge++) {
      if (set.test(arena.target[edge])) {
        return edge;
      }
    }
    return NO_EDGE;
  }

  int[] nodesByRank() {
    return Buckets.of(Ints.max(rank) + 1, rank).items;
  }

  void sortByRank(int[] nodes) {
    long[] keys = new long[nodes.length];
    Arrays.setAll(keys, i -> ((long) rank[nodes[i]] << Integer.SIZE) | nodes[i]);
    Arrays.sort(keys);
    Arrays.setAll(nodes, i -> (int) keys[i]);
  }

  /** Notes a node's winner, and the index of the edge to take there. */
  void decide(int node, boolean bob, int edge) {
    bobWins[node] = bob;
    moves[node] = edge - arena.first[node];
  }

  /** Returns the game on a part of the arena, with nothing solved. */
  ParityGame on(Subarena part) {
    int[] ranks = new int[part.nodes.length];
    Arrays.setAll(ranks, i -> rank[part.nodes[i]]);
    return new ParityGame(part.arena, Ranks.of(ranks));
  }

  /** Takes over the solution of the game {@link #on} a part. */
  void adopt(Subarena part, ParityGame solved) {
    for (int i = 0; i < part.nodes.length; i++) {
      decide(part.nodes[i], solved.bobWins[i], part.edge(i, solved.moves[i]));
    }
  }
}
