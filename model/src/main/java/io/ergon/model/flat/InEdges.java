package io.ergon.model.flat;

/** An arena's edges by target: those into {@code v} are at {@code first[v]..first[v + 1]}. */
public final class InEdges {
  public final int[] first;
  public final int[] source;
  public final int[] edge;

  public InEdges(Arena arena) {
    first = Buckets.ends(arena.nodeCount(), arena.target);
    source = new int[arena.edgeCount()];
    edge = new int[arena.edgeCount()];
    for (int u = arena.nodeCount() - 1; u >= 0; u--) {
      for (int out = arena.first[u + 1] - 1; out >= arena.first[u]; out--) {
        int slot = --first[arena.target[out]];
        source[slot] = u;
        edge[slot] = out;
      }
    }
  }
}
