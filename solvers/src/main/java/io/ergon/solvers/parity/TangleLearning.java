package io.ergon.solvers.parity;

import static io.ergon.solvers.parity.ParityGame.NO_EDGE;

import io.ergon.model.Meter;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.Buckets;
import io.ergon.model.flat.Components;
import io.ergon.model.flat.IntList;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Tangle learning, which solves most parity games in a few rounds of {@code O(m)} each.
 *
 * <p>A round cuts the game into {@link Regions}, from the highest priority down. A region is the
 * attractor of its <em>heads</em>, the nodes of the highest priority that is left, for the player
 * whom that priority favours. Under the attractor's moves that player wins every cycle in it. If
 * the opponent cannot get from it to a lower region, its strongly connected components are new
 * {@link Tangles}, which later rounds attract as a whole. A tangle without escapes is won, and
 * leaves the game with its attractor.
 *
 * <p>A <em>recursive</em> round also decomposes each region that is not closed, without the part
 * from which the opponent can force the way out. It costs more, but learns the tangles that higher
 * priorities hide, which plain rounds uncover one at a time.
 *
 * <p>Some games take exponentially many rounds, so the work and the memory have a budget, and nodes
 * may be left unsolved. Source: the solvers {@code tl} and {@code rtl} of Tom van Dijk's Oink,
 * after his "Attracting Tangles to Solve Parity Games", CAV 2018.
 */
final class TangleLearning {
  /** The tangles together may be so many times the size of the game. */
  private static final int ROOM = 2;

  /** Spreads a node's number over all bits: 2^64 divided by the golden ratio. */
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** A region from which the opponent can get to a lower one, by way of these heads. */
  private record OpenRegion(int player, IntList members, IntList openHeads) {}

  private final ParityGame game;
  private final Arena arena;
  private final int[] rank;
  private final Tangles tangles;
  private final Regions regions;
  private final IntList dominions = new IntList();

  /** The regions that a recursive round has yet to look into. */
  private final Deque<OpenRegion> open = new ArrayDeque<>();

  private final boolean recursive;

  /** The unsolved nodes, by rising rank, are the first {@link #unsolved} of these. */
  private final int[] order;

  private int unsolved;

  /** Each node's place among those that are searched for tangles, counted from 1; else 0. */
  private final int[] place;

  /** For each head, a hash of the last tangle that was learned from it. */
  private final int[] lastTangle;

  TangleLearning(ParityGame game, boolean recursive) {
    this.game = game;
    this.recursive = recursive;
    arena = game.arena;
    rank = game.rank;
    unsolved = arena.nodeCount();
    order = game.nodesByRank();
    place = new int[unsolved];
    lastTangle = new int[recursive ? unsolved : 0];
    tangles = new Tangles(unsolved);
    regions = new Regions(arena, tangles);
  }

  /**
   * Runs rounds until the work so far exceeds a budget, and returns whether every node is solved.
   */
  boolean run(long budget, Meter meter) {
    while (unsolved > 0 && isWithin(budget)) {
      meter.count(1, 0);
      regions.clear();
      decompose(order, unsolved);
      while (!open.isEmpty() && isWithin(budget)) {
        meter.checkpoint();
        lookInto(open.remove());
      }
      open.clear();
      if (!dominions.isEmpty()) {
        regions.win(dominions);
        dominions.clear();
        forgetSolved();
      }
    }
    for (int u = 0; u < rank.length; u++) {
      game.decide(u, regions.isWonByBob(u), regions.moves[u]);
    }
    return unsolved == 0;
  }

  boolean isSolved(int node) {
    return regions.isWon(node);
  }

  private boolean isWithin(long budget) {
    return regions.work < budget && tangles.size() < ROOM * game.size();
  }

  /** Cuts the free nodes into regions. They are among the first of these, which rise in rank. */
  private void decompose(int[] nodes, int count) {
    for (int i = count - 1; i >= 0; ) {
      int top = rank[nodes[i]];
      boolean isFirst = nodes == order && i == count - 1;
      regions.begin(top % 2);
      for (; i >= 0 && rank[nodes[i]] == top; i--) {
        if (regions.isFree(nodes[i])) {
          regions.add(nodes[i]);
        }
      }
      int heads = regions.size;
      regions.attract();
      if (heads > 0 && isClosed(heads, top % 2)) {
        // The first region has none to escape to. If it is large, that is worth ending the round.
        if (isFirst && regions.size > unsolved / 4) {
          regions.winCurrent();
          forgetSolved();
          return;
        }
        learn(heads, top % 2);
      } else if (recursive && regions.size > 1) {
        open.add(currentAsOpen(heads, top % 2));
      }
    }
  }

  private OpenRegion currentAsOpen(int heads, int player) {
    OpenRegion region = new OpenRegion(player, new IntList(regions.size), new IntList(heads));
    for (int i = 0; i < regions.size; i++) {
      region.members().add(regions.members[i]);
      if (i < heads && !holds(regions.members[i], player)) {
        region.openHeads().add(regions.members[i]);
      }
    }
    return region;
  }

  /** Decomposes the part of a region in which its player can keep away from the open heads. */
  private void lookInto(OpenRegion region) {
    int[] members = region.members().toArray();
    regions.free(members);
    regions.begin(1 - region.player());
    for (int i = 0; i < region.openHeads().size(); i++) {
      regions.add(region.openHeads().get(i));
    }
    regions.attract();
    if (regions.size < members.length) {
      game.sortByRank(members);
      decompose(members, members.length);
    }
  }

  /** Returns whether a play can be kept from the lower regions, and picks the heads' moves. */
  private boolean isClosed(int heads, int player) {
    for (int i = 0; i < heads; i++) {
      if (!holds(regions.members[i], player)) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(int head, int player) {
    if (!game.owns(player, head)) {
      regions.moves[head] = arena.first[head];
      return game.firstEdgeTo(regions::isFree, head) == NO_EDGE;
    }
    int edge = game.firstEdgeTo(regions::isInCurrent, head);
    regions.moves[head] = Math.max(edge, arena.first[head]);
    return edge != NO_EDGE;
  }

  /** Learns the components of the plays from the heads. One without a head is known already. */
  private void learn(int heads, int player) {
    IntList nodes = new IntList();
    for (int i = 0; i < heads; i++) {
      number(regions.members[i], nodes);
    }
    int[] component = components(nodes, player);
    Buckets parts = Buckets.of(component.length, component);
    for (int part = 0; parts.first[part] < component.length; part++) {
      int from = parts.first[part];
      int to = parts.first[part + 1];
      if (parts.items[from] < heads
          && (to - from > 1 || loops(nodes.get(parts.items[from]), player))
          && (!recursive || isNew(nodes, parts.items, from, to))) {
        for (int slot = from; slot < to; slot++) {
          addMember(nodes.get(parts.items[slot]), player, component);
        }
        int tangle = tangles.finish(player);
        if (tangles.escapes(tangle) == 0) {
          dominions.add(tangle);
        }
      }
    }
    while (!nodes.isEmpty()) {
      place[nodes.removeLast()] = 0;
    }
  }

  /** Within a region, the same tangle comes up in round after round. */
  private boolean isNew(IntList nodes, int[] indices, int from, int to) {
    int hash = 0;
    for (int slot = from; slot < to; slot++) {
      hash += Long.hashCode(MIXER * (nodes.get(indices[slot]) + 1L));
    }
    int head = nodes.get(indices[from]);
    boolean isNew = lastTangle[head] != hash;
    lastTangle[head] = hash;
    return isNew;
  }

  /** Extends the nodes by all that a play within the region reaches, and finds their components. */
  private int[] components(IntList nodes, int player) {
    IntList first = new IntList();
    IntList targets = new IntList();
    for (int i = 0; i < nodes.size(); i++) {
      int u = nodes.get(i);
      first.add(targets.size());
      for (int edge = firstAllowed(u, player), end = endOfAllowed(u, player); edge < end; edge++) {
        if (regions.isInCurrent(arena.target[edge])) {
          targets.add(number(arena.target[edge], nodes));
        }
      }
    }
    first.add(targets.size());
    regions.work += 2L * (nodes.size() + targets.size());
    return Components.of(first.toArray(), targets.toArray());
  }

  private int number(int node, IntList nodes) {
    if (place[node] == 0) {
      nodes.add(node);
      place[node] = nodes.size();
    }
    return place[node] - 1;
  }

  private boolean loops(int u, int player) {
    boolean loops = false;
    for (int edge = firstAllowed(u, player); edge < endOfAllowed(u, player); edge++) {
      loops |= arena.target[edge] == u;
    }
    return loops;
  }

  private void addMember(int u, int player, int[] component) {
    tangles.addMember(u, regions.moves[u]);
    for (int edge = firstAllowed(u, player); edge < endOfAllowed(u, player); edge++) {
      int v = arena.target[edge];
      if (!regions.isWon(v)
          && (place[v] == 0 || component[place[v] - 1] != component[place[u] - 1])) {
        tangles.addEscape(v);
      }
    }
  }

  private void forgetSolved() {
    int kept = 0;
    for (int i = 0; i < unsolved; i++) {
      order[kept] = order[i];
      kept += regions.isWon(order[i]) ? 0 : 1;
    }
    unsolved = kept;
  }

  /** The player's moves allow one edge at their own nodes, and all at the opponent's. */
  private int firstAllowed(int u, int player) {
    return game.owns(player, u) ? regions.moves[u] : arena.first[u];
  }

  private int endOfAllowed(int u, int player) {
    return game.owns(player, u) ? regions.moves[u] + 1 : arena.first[u + 1];
  }
}
