package io.ergon.model.flat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Linear-time questions about a game's edges. None spells a completion out. */
public final class Shapes {
  private Shapes() {}

  public static boolean isBipartite(FlatGame game) {
    Arena arena = game.stored;
    return noEdge(arena, (u, edge) -> arena.bob[u] == arena.bob[arena.target[edge]]);
  }

  public static boolean isCompleteBipartite(FlatGame game) {
    return isBipartite(game)
        && (game.completion != null
            || new Completion(game.stored, BigInteger.ZERO, BigInteger.ZERO).edgeCount() == 0);
  }

  public static boolean hasSelfLoops(FlatGame game) {
    return !noEdge(game.stored, (u, edge) -> game.stored.target[edge] == u);
  }

  public static boolean hasParallelEdges(FlatGame game) {
    return !repeatedEdges(game.stored).isEmpty();
  }

  /** Returns the edges that have an earlier one with the same two ends. */
  public static BitSet repeatedEdges(Arena arena) {
    BitSet repeated = new BitSet();
    int[] lastSource = new int[arena.nodeCount()];
    Arrays.fill(lastSource, -1);
    for (int u = 0; u < lastSource.length; u++) {
      for (int edge = arena.first[u]; edge < arena.first[u + 1]; edge++) {
        if (lastSource[arena.target[edge]] == u) {
          repeated.set(edge);
        }
        lastSource[arena.target[edge]] = u;
      }
    }
    return repeated;
  }

  /** Returns whether, at each node, all edges weigh the same. */
  public static boolean isNodeWeighted(FlatGame game) {
    Completion added = game.completion;
    return !game.isParity()
        && IntStream.range(0, game.nodeCount())
            .allMatch(
                u ->
                    hasOneWeight(game.stored, u)
                        && (added == null
                            || added.degree(u) == 0
                            || added.weight(u).equals(game.weight(u, 0))));
  }

  public static boolean hasOneWeight(Arena arena, int node) {
    for (int edge = arena.first[node] + 1; edge < arena.first[node + 1]; edge++) {
      if (arena.weights.compare(edge, edge - 1) != 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean noEdge(Arena arena, Arena.EdgeFilter filter) {
    for (int u = 0; u < arena.nodeCount(); u++) {
      for (int edge = arena.first[u]; edge < arena.first[u + 1]; edge++) {
        if (filter.keeps(u, edge)) {
          return false;
        }
      }
    }
    return true;
  }
}
