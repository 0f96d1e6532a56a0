package io.ergon.solvers.potential;

import io.ergon.model.flat.Arena;
import io.ergon.model.flat.InEdges;
import io.ergon.model.flat.IntList;

/** Finds the attacker's attractor, along edges of cost 0, to edges of positive cost. */
final class WideAttractor {
  private static final int OUTSIDE = -1;
  private static final int NEVER = Integer.MAX_VALUE;

  /** In the order in which they joined. */
  final IntList members = new IntList();

  private final WidePotential potential;
  private final Arena arena;

  /** Each node's place among the members, or {@link #OUTSIDE}. */
  private final int[] order;

  /** How many more 0-edges into the attractor make a node join it. */
  private final int[] waiting;

  WideAttractor(WidePotential potential) {
    this.potential = potential;
    arena = potential.arena;
    order = new int[arena.nodeCount()];
    waiting = new int[order.length];
  }

  /** Fills {@link #members}, and returns how many there are. */
  int find() {
    members.clear();
    potential.stale.forEachBatch(this::survey);
    potential.stale.clear();
    InEdges in = potential.in;
    for (int next = 0; next < members.size(); next++) {
      int v = members.get(next);
      for (int slot = in.first[v]; slot < in.first[v + 1]; slot++) {
        if (potential.sign(in.edge(slot)) == 0 && --waiting[in.source(slot)] == 0) {
          join(in.source(slot));
        }
        potential.stale.add(in.source(slot));
      }
      potential.stale.add(v);
    }
    return members.size();
  }

  private void survey(int[] nodes, int count) {
    for (int i = 0; i < count; i++) {
      int u = nodes[i];
      order[u] = OUTSIDE;
      waiting[u] = potential.decided[u] ? NEVER : zeroEdgesNeeded(u);
      if (waiting[u] == 0) {
        join(u);
      }
    }
  }

  boolean contains(int node) {
    return order[node] != OUTSIDE;
  }

  /** The attacker may use only positive edges, and 0-edges to members that joined earlier. */
  boolean isUsable(int member, int edge) {
    int v = arena.target[edge];
    return !potential.attacks(member)
        || potential.sign(edge) > 0
        || (potential.sign(edge) == 0 && contains(v) && order[v] < order[member]);
  }

  private int zeroEdgesNeeded(int u) {
    int escape = potential.attacks(u) ? 1 : -1;
    int zeros = 0;
    for (int edge = arena.first[u]; edge < arena.first[u + 1]; edge++) {
      if (!potential.decided[arena.target[edge]]) {
        if (potential.sign(edge) == escape) {
          return escape > 0 ? 0 : NEVER;
        }
        zeros += potential.sign(edge) == 0 ? 1 : 0;
      }
    }
    return escape > 0 ? 1 : zeros;
  }

  private void join(int u) {
    order[u] = members.size();
    members.add(u);
  }
}
