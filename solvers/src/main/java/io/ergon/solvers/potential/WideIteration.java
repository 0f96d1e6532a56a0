package io.ergon.solvers.potential;

import static java.util.Objects.requireNonNull;

import io.ergon.model.Meter;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.InEdges;
import io.ergon.model.flat.IntList;
import io.ergon.model.flat.Numbers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * {@link PotentialIteration} on integers of any size.
 *
 * <p>It keeps each edge's cost. Nodes that 0-edges tie together then share one rise, so most edges
 * need no arithmetic in a round. The <em>attacker</em> is Bob, or Alice in a round of the dual
 * game.
 */
final class WideIteration {
  private static final int OUTSIDE = -1;

  private record Offer(BigInteger rise, int node) implements Comparable<Offer> {
    @Override
    public int compareTo(Offer other) {
      return rise.compareTo(other.rise);
    }
  }

  private final Arena arena;
  private final InEdges in;
  private final Meter meter;
  private final BigInteger[] level;
  private final BigInteger[] cost;
  private final byte[] costSign;
  private final boolean[] decided;
  private final boolean[] bobWins;
  private final int[] moves;

  /** For each node, its edges to nodes that are not decided. */
  private final int[] liveDegree;

  /** Each node's place in the attractor, or {@link #OUTSIDE}. */
  private final int[] order;

  private final int[] waiting;
  private final @Nullable BigInteger[] rise;
  private final boolean[] settled;
  private final IntList attractor = new IntList();
  private final IntList ready = new IntList();
  private final PriorityQueue<Offer> offers = new PriorityQueue<>();

  /** 1 when Bob attacks, and -1 when Alice does, for whom all costs are negated. */
  private int side = 1;

  /**
   * Takes over a start whose levels and moves are such as rounds could have left: lower bounds, and
   * some of Bob's region with his way to win there.
   */
  WideIteration(Arena arena, Outcome start, Meter meter) {
    this.arena = arena;
    this.meter = meter;
    int n = arena.nodeCount();
    in = new InEdges(arena);
    bobWins = start.bobWins;
    decided = bobWins.clone();
    moves = start.moves;
    level = new BigInteger[n];
    Arrays.setAll(level, start.levels::get);
    cost = new BigInteger[arena.edgeCount()];
    costSign = new byte[cost.length];
    liveDegree = new int[n];
    for (int u = 0; u < n; u++) {
      for (int edge = arena.first[u]; !decided[u] && edge < arena.first[u + 1]; edge++) {
        int v = arena.target[edge];
        if (!decided[v]) {
          setCost(edge, level[v].subtract(arena.weights.get(edge)).subtract(level[u]));
          liveDegree[u]++;
        }
      }
    }
    order = new int[n];
    waiting = new int[n];
    rise = new BigInteger[n];
    settled = new boolean[n];
  }

  Outcome solve() {
    while (round()) {
      for (int i = 0; i < attractor.size(); i++) {
        int u = attractor.get(i);
        level[u] = level[u].add(riseOf(u));
      }
    }
    return finish(Numbers.wrap(level));
  }

  Outcome decide() {
    // That turns end is unproven, so there is a last one; the rounds of one side always end.
    long turns = 16L * arena.nodeCount();
    while (round()) {
      side = turns-- > 0 ? -side : 1;
    }
    return finish(Numbers.zeros(0));
  }

  /** The defender has won all that is left, by any move that costs nothing. */
  private Outcome finish(Numbers levels) {
    for (int u = 0; u < decided.length; u++) {
      if (!decided[u]) {
        bobWins[u] = side < 0;
        for (int edge = arena.first[u]; !attacks(u) && edge < arena.first[u + 1]; edge++) {
          if (sign(edge) <= 0 && !decided[arena.target[edge]]) {
            moves[u] = edge - arena.first[u];
            break;
          }
        }
      }
    }
    return new Outcome(bobWins, levels, moves);
  }

  private boolean round() {
    findAttractor();
    if (attractor.isEmpty()) {
      return false;
    }
    meter.count(1, attractor.size());
    for (int i = 0; i < attractor.size(); i++) {
      open(attractor.get(i));
    }
    settleAll();
    removeUnsettled();
    updateCosts();
    return true;
  }

  private void findAttractor() {
    attractor.clear();
    for (int u = 0; u < decided.length; u++) {
      order[u] = OUTSIDE;
      waiting[u] = decided[u] ? Integer.MAX_VALUE : zeroEdgesNeeded(u);
      if (waiting[u] == 0) {
        join(u);
      }
    }
    for (int next = 0; next < attractor.size(); next++) {
      int v = attractor.get(next);
      for (int slot = in.first[v]; slot < in.first[v + 1]; slot++) {
        if (costSign[in.edge(slot)] == 0 && --waiting[in.source(slot)] == 0) {
          join(in.source(slot));
        }
      }
    }
  }

  /** Returns how many 0-edges into the attractor make this node join it. */
  private int zeroEdgesNeeded(int u) {
    int escape = attacks(u) ? 1 : -1;
    int zeros = 0;
    for (int edge = arena.first[u]; edge < arena.first[u + 1]; edge++) {
      if (!decided[arena.target[edge]]) {
        if (sign(edge) == escape) {
          return escape > 0 ? 0 : Integer.MAX_VALUE;
        }
        zeros += costSign[edge] == 0 ? 1 : 0;
      }
    }
    return escape > 0 ? 1 : zeros;
  }

  private void join(int u) {
    order[u] = attractor.size();
    attractor.add(u);
    settled[u] = false;
    rise[u] = null;
  }

  /** Weighs a node's ways out of the attractor, and counts the edges that it must wait for. */
  private void open(int u) {
    waiting[u] = 0;
    for (int edge = arena.first[u]; edge < arena.first[u + 1]; edge++) {
      int v = arena.target[edge];
      if (!decided[v] && isUsable(u, edge)) {
        if (order[v] == OUTSIDE) {
          consider(u, edge, BigInteger.ZERO);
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
    return !attacks(u)
        || sign(edge) > 0
        || (costSign[edge] == 0 && order[v] != OUTSIDE && order[v] < order[u]);
  }

  private void consider(int u, int edge, BigInteger riseOfTarget) {
    BigInteger sum = side > 0 ? riseOfTarget.add(cost[edge]) : riseOfTarget.subtract(cost[edge]);
    BigInteger best = rise[u];
    if (best == null || sum.compareTo(best) == (attacks(u) ? 1 : -1)) {
      rise[u] = sum;
      moves[u] = edge - arena.first[u];
      if (!attacks(u) && liveDegree[u] > 1) {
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
      int u = in.source(slot);
      if (order[u] != OUTSIDE && !settled[u] && isUsable(u, in.edge(slot))) {
        consider(u, in.edge(slot), riseOf(v));
        if (--waiting[u] == 0) {
          settle(u);
        }
      }
    }
  }

  /** Gives the attacker the nodes that never settled, and all that he can force into them. */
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
        int u = in.source(slot);
        if (!decided[u] && (attacks(u) || --liveDegree[u] == 0)) {
          remove(u, in.edge(slot));
        }
      }
    }
  }

  private void remove(int u, int edge) {
    decided[u] = true;
    bobWins[u] = side > 0;
    moves[u] = edge - arena.first[u];
    ready.add(u);
  }

  private void updateCosts() {
    for (int i = 0; i < attractor.size(); i++) {
      int u = attractor.get(i);
      if (decided[u]) {
        continue;
      }
      for (int edge = arena.first[u]; edge < arena.first[u + 1]; edge++) {
        int v = arena.target[edge];
        if (!decided[v] && !riseOf(v).equals(riseOf(u))) {
          // The edge that set the rise is now tight, which saves its arithmetic.
          boolean chosen = edge == arena.first[u] + moves[u];
          setCost(edge, chosen ? BigInteger.ZERO : shifted(edge, riseOf(v).subtract(riseOf(u))));
        }
      }
      for (int slot = in.first[u]; slot < in.first[u + 1]; slot++) {
        if (order[in.source(slot)] == OUTSIDE && !decided[in.source(slot)]) {
          setCost(in.edge(slot), shifted(in.edge(slot), riseOf(u)));
        }
      }
    }
  }

  private BigInteger shifted(int edge, BigInteger by) {
    return side > 0 ? cost[edge].add(by) : cost[edge].subtract(by);
  }

  private BigInteger riseOf(int u) {
    return order[u] != OUTSIDE && settled[u] ? requireNonNull(rise[u]) : BigInteger.ZERO;
  }

  private void setCost(int edge, BigInteger value) {
    cost[edge] = value;
    costSign[edge] = (byte) value.signum();
  }

  private int sign(int edge) {
    return side * costSign[edge];
  }

  private boolean attacks(int u) {
    return arena.bob[u] == (side > 0);
  }
}
