package io.ergon.solvers.potential;

import io.ergon.model.Meter;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.InEdges;
import io.ergon.model.flat.IntList;
import io.ergon.model.flat.Numbers;
import java.util.Arrays;
import java.util.PriorityQueue;

/** {@link PotentialIteration} on {@code long}s. */
final class NarrowIteration {
  private static final int OUTSIDE = -1;

  private record Offer(long rise, int node) implements Comparable<Offer> {
    @Override
    public int compareTo(Offer other) {
      return Long.compare(rise, other.rise);
    }
  }

  private final Arena arena;
  private final long[] weight;
  private final InEdges in;
  private final Meter meter;
  private final long[] level;
  private final long[] rise;
  private final boolean[] infinite;
  private final boolean[] settled;
  private final int[] moves;
  private final int[] liveDegree;
  private final int[] order;
  private final int[] waiting;
  private final IntList attractor = new IntList();
  private final IntList ready = new IntList();
  private final PriorityQueue<Offer> offers = new PriorityQueue<>();

  NarrowIteration(Arena arena, Meter meter) {
    this.arena = arena;
    this.meter = meter;
    int n = arena.nodeCount();
    weight = arena.weights.longs();
    in = new InEdges(arena);
    level = new long[n];
    rise = new long[n];
    infinite = new boolean[n];
    settled = new boolean[n];
    moves = new int[n];
    liveDegree = new int[n];
    Arrays.setAll(liveDegree, arena::degree);
    order = new int[n];
    waiting = new int[n];
  }

  Outcome solve() {
    for (findAttractor(); !attractor.isEmpty(); findAttractor()) {
      meter.count(1, attractor.size());
      for (int i = 0; i < attractor.size(); i++) {
        open(attractor.get(i));
      }
      settleAll();
      removeUnsettled();
      for (int i = 0; i < attractor.size(); i++) {
        int u = attractor.get(i);
        level[u] += infinite[u] ? 0 : rise[u];
      }
    }
    for (int u = 0; u < level.length; u++) {
      for (int edge = arena.first[u];
          !infinite[u] && !arena.bob[u] && edge < arena.first[u + 1];
          edge++) {
        if (!infinite[arena.target[edge]] && cost(u, edge) <= 0) {
          moves[u] = edge - arena.first[u];
          break;
        }
      }
    }
    return new Outcome(infinite, Numbers.wrap(level), moves);
  }

  private long cost(int u, int edge) {
    return level[arena.target[edge]] - weight[edge] - level[u];
  }

  private void findAttractor() {
    attractor.clear();
    for (int u = 0; u < level.length; u++) {
      order[u] = OUTSIDE;
      waiting[u] = infinite[u] ? Integer.MAX_VALUE : zeroEdgesNeeded(u);
      if (waiting[u] == 0) {
        join(u);
      }
    }
    for (int next = 0; next < attractor.size(); next++) {
      int v = attractor.get(next);
      for (int slot = in.first[v]; slot < in.first[v + 1]; slot++) {
        int u = in.source[slot];
        if (cost(u, in.edge[slot]) == 0 && --waiting[u] == 0) {
          join(u);
        }
      }
    }
  }

  private int zeroEdgesNeeded(int u) {
    int zeros = 0;
    for (int edge = arena.first[u]; edge < arena.first[u + 1]; edge++) {
      if (!infinite[arena.target[edge]]) {
        long cost = cost(u, edge);
        if (arena.bob[u] ? cost > 0 : cost < 0) {
          return arena.bob[u] ? 0 : Integer.MAX_VALUE;
        }
        zeros += cost == 0 ? 1 : 0;
      }
    }
    return arena.bob[u] ? 1 : zeros;
  }

  private void join(int u) {
    order[u] = attractor.size();
    attractor.add(u);
    settled[u] = false;
    rise[u] = arena.bob[u] ? -1 : Long.MAX_VALUE;
  }

  private void open(int u) {
    waiting[u] = 0;
    for (int edge = arena.first[u]; edge < arena.first[u + 1]; edge++) {
      int v = arena.target[edge];
      if (!infinite[v] && isUsable(u, edge)) {
        if (order[v] == OUTSIDE) {
          consider(u, edge, 0);
        } else {
          waiting[u]++;
        }
      }
    }
    if (waiting[u] == 0) {
      settle(u);
    }
  }

  private boolean isUsable(int u, int edge) {
    int v = arena.target[edge];
    long cost = cost(u, edge);
    return !arena.bob[u] || cost > 0 || (cost == 0 && order[v] != OUTSIDE && order[v] < order[u]);
  }

  private void consider(int u, int edge, long riseOfTarget) {
    long sum = riseOfTarget + cost(u, edge);
    if (arena.bob[u] ? sum > rise[u] : sum < rise[u]) {
      rise[u] = sum;
      moves[u] = edge - arena.first[u];
      if (!arena.bob[u]) {
        offers.add(new Offer(sum, u));
      }
    }
  }

  private void settle(int u) {
    settled[u] = true;
    ready.add(u);
  }

  private void settleAll() {
    while (!ready.isEmpty() || !offers.isEmpty()) {
      if (!ready.isEmpty()) {
        tellPredecessors(ready.removeLast());
        continue;
      }
      int cheapest = offers.remove().node();
      if (!settled[cheapest]) {
        settle(cheapest);
      }
    }
  }

  private void tellPredecessors(int v) {
    for (int slot = in.first[v]; slot < in.first[v + 1]; slot++) {
      int u = in.source[slot];
      if (order[u] != OUTSIDE && !settled[u] && isUsable(u, in.edge[slot])) {
        consider(u, in.edge[slot], rise[v]);
        if (--waiting[u] == 0) {
          settle(u);
        }
      }
    }
  }

  private void removeUnsettled() {
    for (int i = 0; i < attractor.size(); i++) {
      int u = attractor.get(i);
      for (int edge = arena.first[u]; !settled[u] && edge < arena.first[u + 1]; edge++) {
        int v = arena.target[edge];
        if (order[v] != OUTSIDE && !settled[v] && isUsable(u, edge)) {
          remove(u, edge);
          break;
        }
      }
    }
    while (!ready.isEmpty()) {
      int v = ready.removeLast();
      for (int slot = in.first[v]; slot < in.first[v + 1]; slot++) {
        int u = in.source[slot];
        if (!infinite[u] && (arena.bob[u] || --liveDegree[u] == 0)) {
          remove(u, in.edge[slot]);
        }
      }
    }
  }

  private void remove(int u, int edge) {
    infinite[u] = true;
    moves[u] = edge - arena.first[u];
    ready.add(u);
  }
}
