package io.ergon.solvers.potential;

import static java.util.Objects.requireNonNull;

import io.ergon.model.flat.Arena;
import io.ergon.model.flat.InEdges;
import io.ergon.model.flat.IntList;
import java.math.BigInteger;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Finds how far each node of the attractor rises, by a two-player Dijkstra. A node settles once all
 * its usable successors have, or else when it is the defender's cheapest.
 */
final class WideRises {
  /** Nodes of the defender's that can all have one rise. */
  private record Offer(BigInteger rise, IntList nodes) implements Comparable<Offer> {
    @Override
    public int compareTo(Offer other) {
      return rise.compareTo(other.rise);
    }
  }

  private final WidePotential potential;
  private final Arena arena;
  private final WideAttractor attractor;
  private final @Nullable BigInteger[] rise;
  private final boolean[] settled;

  /** For each member, its usable edges to members that have not settled. */
  private final int[] waiting;

  /** Settled nodes whose predecessors have not heard of it. */
  private final IntList ready = new IntList();

  private final PriorityQueue<Offer> offers = new PriorityQueue<>();

  /** The offer that was made last, if it is still in the queue. */
  private @Nullable Offer latest;

  /** The rise of the offer that was taken last. No node that is left can have less. */
  private BigInteger floor = BigInteger.ZERO;

  WideRises(WidePotential potential, WideAttractor attractor) {
    this.potential = potential;
    this.attractor = attractor;
    arena = potential.arena;
    rise = new BigInteger[arena.nodeCount()];
    settled = new boolean[rise.length];
    waiting = new int[rise.length];
  }

  void find() {
    floor = BigInteger.ZERO;
    for (int i = 0; i < attractor.members.size(); i++) {
      open(attractor.members.get(i));
    }
    while (!ready.isEmpty() || !offers.isEmpty()) {
      if (!ready.isEmpty()) {
        tellPredecessors(ready.removeLast());
        continue;
      }
      Offer cheapest = offers.remove();
      floor = cheapest.rise();
      latest = null;
      for (int i = 0; i < cheapest.nodes().size(); i++) {
        settle(cheapest.nodes().get(i));
      }
    }
  }

  /** Returns whether the defender has no way out of the attractor from this node. */
  boolean isTrapped(int node) {
    return attractor.contains(node) && !settled[node];
  }

  BigInteger of(int node) {
    return attractor.contains(node) && settled[node] ? requireNonNull(rise[node]) : BigInteger.ZERO;
  }

  /** Changes the costs of the edges at each member that is still in the game. */
  void apply() {
    for (int i = 0; i < attractor.members.size(); i++) {
      if (!potential.decided[attractor.members.get(i)]) {
        apply(attractor.members.get(i));
      }
    }
  }

  private void apply(int u) {
    for (int edge = arena.first[u]; edge < arena.first[u + 1]; edge++) {
      int v = arena.target[edge];
      if (potential.decided[v] || of(v).equals(of(u))) {
        continue;
      }
      // The edge that set the rise is now tight, which saves its arithmetic.
      if (edge == arena.first[u] + potential.moves[u]) {
        potential.tighten(edge);
      } else {
        potential.raiseCost(edge, potential.difference(of(v), of(u)));
      }
    }
    InEdges in = potential.in;
    for (int slot = in.first[u]; slot < in.first[u + 1]; slot++) {
      if (!attractor.contains(in.source(slot)) && !potential.decided[in.source(slot)]) {
        potential.raiseCost(in.edge(slot), of(u));
      }
    }
  }

  /** Weighs a node's ways out of the attractor, and counts the edges that it must wait for. */
  private void open(int u) {
    settled[u] = false;
    rise[u] = null;
    waiting[u] = 0;
    for (int edge = arena.first[u]; edge < arena.first[u + 1]; edge++) {
      int v = arena.target[edge];
      if (!potential.decided[v] && attractor.isUsable(u, edge)) {
        if (attractor.contains(v)) {
          waiting[u]++;
        } else {
          consider(u, edge, BigInteger.ZERO);
        }
      }
    }
    advance(u, rise[u] != null);
  }

  private void advance(int u, boolean improved) {
    if (waiting[u] == 0) {
      settle(u);
    } else if (improved && !potential.attacks(u)) {
      offer(u, requireNonNull(rise[u]));
    }
  }

  /** Returns whether the edge is the best so far. */
  private boolean consider(int u, int edge, BigInteger riseOfTarget) {
    BigInteger sum = potential.plusCost(riseOfTarget, edge);
    BigInteger best = rise[u];
    if (best == null || sum.compareTo(best) == (potential.attacks(u) ? 1 : -1)) {
      rise[u] = sum;
      potential.follow(u, edge);
      return true;
    }
    return false;
  }

  /** Most offers come along 0-edges and repeat a rise, and those need no place in the queue. */
  private void offer(int u, BigInteger sum) {
    if (sum.equals(floor)) {
      settle(u);
      return;
    }
    if (latest == null || !latest.rise().equals(sum)) {
      latest = new Offer(sum, new IntList(1));
      offers.add(latest);
    }
    latest.nodes().add(u);
  }

  private void settle(int u) {
    if (!settled[u]) {
      settled[u] = true;
      ready.add(u);
    }
  }

  private void tellPredecessors(int v) {
    InEdges in = potential.in;
    for (int slot = in.first[v]; slot < in.first[v + 1]; slot++) {
      int u = in.source(slot);
      if (isTrapped(u) && attractor.isUsable(u, in.edge(slot))) {
        waiting[u]--;
        advance(u, consider(u, in.edge(slot), of(v)));
      }
    }
  }
}
