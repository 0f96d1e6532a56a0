package io.ergon.solvers.potential;

import io.ergon.model.Meter;
import io.ergon.model.flat.Arena;
import java.util.Arrays;

/**
 * {@link PotentialIteration} on {@code long}s, built around the latency of memory.
 *
 * <p>Bob keeps one usable edge at each node, so the rises are plain shortest paths. Only nodes next
 * to a change are surveyed again. Every phase takes its nodes in batches, and first loads all that
 * a batch will read, since cache misses cost far less side by side than in a chain.
 */
final class NarrowIteration {
  /** A {@link Tide} comes after so many lifts for each node, which random games do not reach. */
  private static final int LIFTS_BEFORE_TIDE = 48;

  /** In a smaller game, rounds cost too little for that to matter. */
  private static final int LEAST_NODES = 1 << 8;

  /** Above what rounds and a warm start reach if there is room, and low enough for every cost. */
  private static final long CEILING = 1L << 60;

  private final NarrowPotential potential;
  private final Attractor attractor;
  private final Rises rises;
  private final Meter meter;

  /** For each node, how many more edges into infinite nodes make it infinite. */
  private final int[] escapes;

  private final Bits allEdges;

  NarrowIteration(Arena arena, Meter meter) {
    this.meter = meter;
    potential = new NarrowPotential(arena);
    attractor = new Attractor(potential);
    rises = new Rises(potential, attractor.members);
    escapes = new int[arena.nodeCount()];
    Arrays.setAll(escapes, u -> arena.bob[u] ? 1 : arena.degree(u));
    allEdges = new Bits(arena.edgeCount());
    allEdges.addRange(0, arena.edgeCount());
  }

  /**
   * Runs the rounds. A warm start and tides need room above the levels that rounds alone can reach.
   */
  ArenaSolution solve(boolean roomy) {
    if (roomy) {
      WarmStart.run(potential, meter);
    }
    long patience = (long) LIFTS_BEFORE_TIDE * escapes.length;
    long lifts = 0;
    int tides = 0;
    for (int size = attractor.find(); size > 0; size = attractor.find()) {
      meter.count(1, size);
      rises.find(size);
      int lost = rises.apply();
      removeAttractorOf(lost);
      lifts += size;
      // The waits get longer, so that tides cost little in a game where they do not help.
      if (roomy && escapes.length >= LEAST_NODES && lifts > (tides + 1) * patience) {
        tide(CEILING);
        tides++;
        lifts = 0;
      }
    }
    return potential.solution();
  }

  void tide(long ceiling) {
    Tide tide = new Tide(potential);
    removeAttractorOf(tide.run(ceiling));
    meter.count(1, tide.size);
  }

  /** Makes infinite all that Bob can force into the first nodes of the shared queue. */
  private void removeAttractorOf(int lost) {
    for (int i = 0; i < lost; i++) {
      escapes[potential.queue[i]] = 0;
    }
    for (int head = 0, tail = lost; head < tail; ) {
      int end = Math.min(tail, head + EdgeBatch.NODES);
      tail =
          removeSources(
              potential.edges().gather(potential.queue, head, end, allEdges, potential.stale),
              tail);
      head = end;
    }
  }

  private int removeSources(int count, int oldTail) {
    EdgeBatch edges = potential.edges();
    for (int i = 0; i < count; i++) {
      edges.loaded += escapes[edges.source(i)];
    }
    int tail = oldTail;
    for (int i = 0; i < count; i++) {
      int u = edges.source(i);
      if (--escapes[u] == 0) {
        potential.level[u] += NarrowPotential.INFINITE;
        potential.follow(u, edges.edge(i));
        potential.queue[tail++] = u;
      }
    }
    return tail;
  }
}
