package io.ergon.solvers.potential;

import io.ergon.model.flat.Arena;
import io.ergon.model.flat.InEdges;
import java.util.PriorityQueue;

/**
 * A round of the potential iteration in which the attractor grows while it rises.
 *
 * <p>An ordinary round raises only the nodes that must rise when it begins. On a path whose edges
 * each have some slack, it thus gains one node, and raises all earlier ones again. Here all nodes
 * of the attractor rise at the same speed. A node joins as soon as their rise forces it to, and
 * stops when an edge to a node at rest comes to cost 0.
 *
 * <p>At every moment, each edge of Alice's and the move of Bob's at a rising node has a positive
 * cost, or costs 0 and leads to a node that joined earlier. That is all that an ordinary round
 * needs, so the levels stay lower bounds. A tide costs as much as many rounds.
 */
final class Tide {
  /** Nodes can stop and join very often, so a tide ends after so many passes over the edges. */
  private static final int PASSES = 4;

  /**
   * The moment at which an edge comes to cost 0. Stops come before the joins of the same moment.
   */
  private record Event(long time, boolean isJoin, int source, int edge)
      implements Comparable<Event> {
    @Override
    public int compareTo(Event other) {
      return time != other.time
          ? Long.compare(time, other.time)
          : Boolean.compare(isJoin, other.isJoin);
    }
  }

  private final NarrowPotential potential;
  private final Arena arena;
  private final InEdges in;
  private final long[] weight;

  /** While a node rises, its level is this entry plus the time. */
  private final long[] level;

  private final boolean[] rising;

  /** The edges of resting nodes that are known to force a rise, and how many more each needs. */
  private final boolean[] counted;

  private final int[] waiting;

  private final PriorityQueue<Event> events = new PriorityQueue<>();
  private long now;
  private long work;

  /** How often a node has joined. */
  int size;

  Tide(NarrowPotential potential) {
    this.potential = potential;
    arena = potential.arena;
    in = potential.edges().in;
    weight = arena.weights.longs();
    level = potential.level;
    rising = new boolean[level.length];
    counted = new boolean[weight.length];
    waiting = new int[level.length];
  }

  /**
   * Raises the levels, but none above a ceiling that none exceeds yet. Nodes that would never stop
   * become infinite, and go into the shared queue.
   *
   * @return how many those are
   */
  int run(long ceiling) {
    long end = ceiling;
    for (int u = 0; u < level.length; u++) {
      if (!potential.isInfinite(u)) {
        end = Math.min(end, ceiling - level[u]);
        survey(u);
      }
    }
    while (!events.isEmpty() && events.element().time() < end) {
      handle(events.remove());
      end = work > PASSES * (long) arena.edgeCount() ? now + 1 : end;
    }
    int lost = 0;
    for (int u = 0; u < level.length; u++) {
      if (rising[u] && events.isEmpty()) {
        level[u] += now + NarrowPotential.INFINITE;
        potential.queue[lost++] = u;
      } else if (rising[u]) {
        level[u] += end;
      }
    }
    potential.stale.addRange(0, level.length);
    return lost;
  }

  /** Finds out what a node at rest waits for. Its dearest edge is left to an event. */
  private void survey(int u) {
    int dearest = arena.first[u];
    for (int edge = dearest + 1; edge < arena.first[u + 1]; edge++) {
      dearest = cost(u, edge) > cost(u, dearest) ? edge : dearest;
    }
    waiting[u] = arena.bob[u] ? 1 : arena.degree(u);
    for (int edge = arena.first[u]; edge < arena.first[u + 1]; edge++) {
      boolean positive = cost(u, edge) > 0;
      counted[edge] = positive && edge != dearest;
      waiting[u] -= counted[edge] && !arena.bob[u] ? 1 : 0;
      if (!counted[edge] && (positive || rising[arena.target[edge]])) {
        expectJoin(u, edge);
      }
    }
  }

  /** An event may be out of date, so it counts only if the levels bear it out. */
  private void handle(Event event) {
    now = event.time();
    int u = event.source();
    int edge = event.edge();
    long cost = cost(u, edge);
    if (!event.isJoin()) {
      if (holdsBack(u, edge) && cost == 0) {
        stop(u);
      }
    } else if (!rising[u] && !counted[edge] && cost >= (rising[arena.target[edge]] ? 0 : 1)) {
      counted[edge] = true;
      if (--waiting[u] == 0) {
        potential.follow(u, edge);
        join(u);
      }
    }
  }

  private void join(int v) {
    level[v] -= now;
    rising[v] = true;
    size++;
    for (int slot = in.first[v]; slot < in.first[v + 1]; slot++) {
      int u = in.source(slot);
      if (!rising[u] && !potential.isInfinite(u) && !counted[in.edge(slot)]) {
        expectJoin(u, in.edge(slot));
      }
    }
    for (int edge = arena.first[v]; edge < arena.first[v + 1]; edge++) {
      expectStop(v, edge);
    }
    work += arena.degree(v) + in.first[v + 1] - in.first[v];
  }

  private void stop(int v) {
    level[v] += now;
    rising[v] = false;
    for (int slot = in.first[v]; slot < in.first[v + 1]; slot++) {
      expectStop(in.source(slot), in.edge(slot));
    }
    survey(v);
  }

  private void expectJoin(int u, int edge) {
    events.add(new Event(now + Math.max(0, -cost(u, edge)), true, u, edge));
  }

  private void expectStop(int u, int edge) {
    if (holdsBack(u, edge)) {
      events.add(new Event(now + cost(u, edge), false, u, edge));
    }
  }

  /** Returns whether the rise of a node uses up the cost of an edge that must keep some. */
  private boolean holdsBack(int u, int edge) {
    int v = arena.target[edge];
    return rising[u]
        && !rising[v]
        && !potential.isInfinite(v)
        && (!arena.bob[u] || potential.move[u] == edge);
  }

  private long cost(int u, int edge) {
    return levelNow(arena.target[edge]) - weight[edge] - levelNow(u);
  }

  private long levelNow(int u) {
    return level[u] + (rising[u] ? now : 0);
  }
}
