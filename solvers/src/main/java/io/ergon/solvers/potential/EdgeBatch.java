package io.ergon.solvers.potential;

import io.ergon.model.flat.Arena;
import io.ergon.model.flat.InEdges;
import io.ergon.model.flat.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Some of the edges into a batch of nodes, gathered so that the cache misses overlap. Each loop
 * over them makes reads that do not wait for one another.
 */
final class EdgeBatch {
  /** How many nodes are taken together. Their data must fit the first-level cache. */
  static final int NODES = 128;

  final InEdges in;
  private int[] slots;
  private int[] targets;

  /** Takes up what is only read to load it, so that the compiler cannot drop those reads. */
  int loaded;

  EdgeBatch(Arena arena) {
    in = new InEdges(arena);
    slots = new int[Math.min(arena.edgeCount() + 1, 4 * NODES)];
    targets = new int[slots.length];
  }

  /**
   * Gathers the wanted edges into some nodes, and returns how many there are.
   *
   * @param sources gains the source of every edge into those nodes, wanted or not
   */
  int gather(int[] nodes, int from, int to, Bits wanted, @Nullable Bits sources) {
    int[] first = in.first;
    int total = 0;
    for (int i = from; i < to; i++) {
      total += first[nodes[i] + 1] - first[nodes[i]];
    }
    for (int i = from; i < to; i++) {
      loaded += in.source(first[nodes[i]]) + in.source(first[nodes[i] + 1]);
    }
    if (total >= slots.length) {
      slots = new int[IntList.grown(total)];
      targets = new int[slots.length];
    }
    int count = 0;
    for (int i = from; i < to; i++) {
      count = gather(nodes[i], count, wanted, sources);
    }
    return count;
  }

  private int gather(int v, int gathered, Bits wanted, @Nullable Bits sources) {
    int count = gathered;
    for (int slot = in.first[v], end = in.first[v + 1]; slot < end; slot++) {
      slots[count] = slot;
      targets[count] = v;
      count += wanted.get(in.edge(slot));
      if (sources != null) {
        sources.add(in.source(slot));
      }
    }
    return count;
  }

  int source(int index) {
    return in.source(slots[index]);
  }

  int edge(int index) {
    return in.edge(slots[index]);
  }

  int target(int index) {
    return targets[index];
  }
}
