package io.ergon.solvers.potential;

import static io.ergon.solvers.potential.Branchless.lessBit;
import static io.ergon.solvers.potential.Branchless.select;

import io.ergon.model.flat.IntList;

/**
 * Finds how far each node of the attractor rises: the cost of Alice's cheapest way out of it.
 *
 * <p>This is Dijkstra's algorithm backwards, except that a batch of nearly cheapest nodes is
 * scanned together. A node that was scanned too early is scanned again. If that happens too often,
 * the rest of the round goes in strict order, which keeps Dijkstra's bound.
 */
final class Rises {
  /** Above every true cost, and below that of every edge into an infinite node. */
  private static final long UNREACHED = NarrowPotential.INFINITE / 2;

  private final NarrowPotential potential;
  private final Bits attractor;
  private final RadixHeap heap = new RadixHeap();
  private final long[] rise;

  /**
   * In the attractor, Alice's edges and Bob's move, if they cost less than the node's best exit.
   */
  private final Bits usable;

  /** The nodes whose rise has fallen since they were last scanned. */
  private final Bits improved;

  /** Nodes to scan before any in the heap, since a 0-edge gave them a scanned node's rise. */
  private final IntList ready = new IntList();

  private final int[] batch;
  private int lost;

  Rises(NarrowPotential potential, Bits attractor) {
    this.potential = potential;
    this.attractor = attractor;
    rise = new long[potential.level.length];
    usable = new Bits(potential.cost.length);
    improved = new Bits(rise.length);
    batch = new int[Math.min(rise.length, EdgeBatch.NODES)];
  }

  void find(int size) {
    usable.clear();
    improved.clear();
    heap.restart();
    attractor.forEachBatch(potential.isWorthSharing(size), this::weighExits);
    improved.forEachBatch(this::offer);
    for (long scans = 0; scans <= 2L * size && !(ready.isEmpty() && heap.isEmpty()); ) {
      while (ready.size() < EdgeBatch.NODES / 2 && !heap.isEmpty()) {
        heap.removeNearlyLeast(EdgeBatch.NODES / 2, ready);
      }
      scans += scanBatch();
    }
    finishInOrder();
  }

  /**
   * Raises the levels. Nodes with no way out become infinite, and go into the shared queue.
   *
   * @return how many those are
   */
  int apply() {
    lost = 0;
    attractor.forEachBatch(this::applyBatch);
    return lost;
  }

  private void applyBatch(int[] nodes, int count) {
    for (int i = 0; i < count; i++) {
      int u = nodes[i];
      potential.stale.add(u);
      if (rise[u] < UNREACHED) {
        potential.level[u] += rise[u];
      } else {
        potential.level[u] += NarrowPotential.INFINITE;
        potential.queue[lost++] = u;
      }
    }
  }

  private void weighExits(int[] nodes, int count) {
    int[] first = potential.arena.first;
    for (int i = 0; i < count; i++) {
      int u = nodes[i];
      int move = potential.move[u];
      int alice = OwnedEdge.aliceMask(move);
      int from = select(alice, first[u], move);
      int to = select(alice, first[u + 1], move + 1);
      rise[u] = cheapestExit(from, to);
      markUsable(from, to, rise[u]);
      improved.set(u, lessBit(rise[u], UNREACHED));
    }
  }

  private void offer(int[] nodes, int count) {
    for (int i = 0; i < count; i++) {
      heap.add(rise[nodes[i]], nodes[i]);
    }
  }

  private long cheapestExit(int from, int to) {
    long least = UNREACHED;
    for (int edge = from; edge < to; edge++) {
      least = Math.min(least, exitCost(edge));
    }
    return least;
  }

  /** An edge that stays in the attractor is no exit, so its cost gains the bit of UNREACHED. */
  private long exitCost(int edge) {
    return potential.cost[edge] | (UNREACHED * attractor.get(potential.arena.target[edge]));
  }

  private void markUsable(int first, int end, long exit) {
    for (int from = first; from < end; from += 64) {
      int to = Math.min(end, from + 64);
      long cheaper = 0;
      for (int edge = from; edge < to; edge++) {
        cheaper |= lessBit(potential.cost[edge], exit) << (edge - from);
      }
      usable.setRun(from, to - from, cheaper);
    }
  }

  private void finishInOrder() {
    while (!ready.isEmpty()) {
      int u = ready.removeLast();
      heap.add(rise[u], u);
    }
    heap.restart();
    while (!heap.isEmpty()) {
      heap.removeNearlyLeast(1, ready);
      while (!ready.isEmpty()) {
        scanBatch();
      }
    }
  }

  private int scanBatch() {
    int nodes = 0;
    while (nodes < batch.length && !ready.isEmpty()) {
      int v = ready.removeLast();
      batch[nodes] = v;
      nodes += improved.get(v);
      improved.set(v, 0);
    }
    EdgeBatch edges = potential.edges();
    int count = edges.gather(batch, 0, nodes, usable, null);
    long loaded = 0;
    for (int i = 0; i < count; i++) {
      loaded += rise[edges.target(i)] + potential.cost[edges.edge(i)] + rise[edges.source(i)];
    }
    edges.loaded += (int) loaded;
    for (int i = 0; i < count; i++) {
      relax(edges.source(i), potential.cost[edges.edge(i)], rise[edges.target(i)]);
    }
    return nodes;
  }

  private void relax(int u, long cost, long riseOfTarget) {
    long sum = riseOfTarget + cost;
    if (sum < rise[u]) {
      rise[u] = sum;
      improved.add(u);
      if (cost == 0) {
        ready.add(u);
      } else {
        heap.add(sum, u);
      }
    }
  }
}
