package io.ergon.model.flat;

/**
 * An arena's edges by target: those into {@code v} fill the slots {@code first[v]..first[v + 1]}.
 */
public final class InEdges {
  public final int[] first;

  /** An edge's index above its source, so that one read gets both; and a spare slot at the end. */
  private final long[] entries;

  public InEdges(Arena arena) {
    first = Buckets.ends(arena.nodeCount(), arena.target);
    entries = new long[arena.edgeCount() + 1];
    // Two passes, since a write whose place comes from a read would make every later read wait.
    int[] slots = new int[Math.min(1 << 10, arena.edgeCount())];
    int u = arena.nodeCount() - 1;
    for (int end = arena.edgeCount(); end > 0; end -= slots.length) {
      u = place(arena, u, Math.max(0, end - slots.length), end, slots);
    }
  }

  /**
   * Places a run of edges, the last of which may belong to node {@code last}; returns the first's.
   */
  private int place(Arena arena, int last, int from, int to, int[] slots) {
    for (int edge = to - 1; edge >= from; edge--) {
      slots[edge - from] = --first[arena.target[edge]];
    }
    int u = last;
    for (int edge = to - 1; edge >= from; edge--) {
      while (arena.first[u] > edge) {
        u--;
      }
      entries[slots[edge - from]] = ((long) edge << 32) | u;
    }
    return u;
  }

  public int source(int slot) {
    return (int) entries[slot];
  }

  public int edge(int slot) {
    return (int) (entries[slot] >> 32);
  }
}
