package io.ergon.solvers.potential;

import io.ergon.model.Meter;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.InEdges;
import io.ergon.model.flat.IntList;
import io.ergon.model.flat.Numbers;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * {@link PotentialIteration} on integers of any size.
 *
 * <p>It keeps each edge's cost. Nodes that 0-edges tie together then share one rise, so most edges
 * need no arithmetic in a round.
 */
final class WideIteration {
  private final Arena arena;
  private final Numbers startLevels;
  private final WidePotential potential;
  private final WideAttractor attractor;
  private final WideRises rises;
  private final Meter meter;

  /** Decided nodes whose predecessors have not heard of it. */
  private final IntList removed = new IntList();

  /**
   * Takes over a start whose levels and moves are such as rounds could have left: lower bounds, and
   * some of Bob's region with his way to win there.
   */
  WideIteration(Arena arena, ArenaSolution start, Meter meter) {
    this.arena = arena;
    this.meter = meter;
    startLevels = start.levels;
    potential = new WidePotential(arena, start);
    attractor = new WideAttractor(potential);
    rises = new WideRises(potential, attractor);
  }

  ArenaSolution solve() {
    BigInteger[] level = new BigInteger[arena.nodeCount()];
    Arrays.setAll(level, startLevels::get);
    while (round()) {
      for (int i = 0; i < attractor.members.size(); i++) {
        int u = attractor.members.get(i);
        level[u] = level[u].add(rises.of(u));
      }
    }
    return finish(Numbers.wrap(level));
  }

  ArenaSolution decide() {
    // That turns end is unproven, so there is a last one; the rounds of one side always end.
    for (long turns = 16L * arena.nodeCount(); round(); turns--) {
      if (turns > 0 || !potential.bobAttacks()) {
        potential.swapSides();
      }
    }
    return finish(Numbers.zeros(0));
  }

  private boolean round() {
    int size = attractor.find();
    if (size == 0) {
      return false;
    }
    meter.count(1, size);
    rises.find();
    removeTrapped();
    rises.apply();
    return true;
  }

  /** Gives the attacker the trapped nodes, and all that he can force into them. */
  private void removeTrapped() {
    for (int i = 0; i < attractor.members.size(); i++) {
      int u = attractor.members.get(i);
      for (int edge = arena.first[u]; rises.isTrapped(u) && edge < arena.first[u + 1]; edge++) {
        if (rises.isTrapped(arena.target[edge]) && attractor.isUsable(u, edge)) {
          remove(u, edge);
          break;
        }
      }
    }
    InEdges in = potential.in;
    while (!removed.isEmpty()) {
      int v = removed.removeLast();
      for (int slot = in.first[v]; slot < in.first[v + 1]; slot++) {
        int u = in.source(slot);
        potential.stale.add(u);
        if (!potential.decided[u] && (potential.attacks(u) || --potential.liveDegree[u] == 0)) {
          remove(u, in.edge(slot));
        }
      }
    }
  }

  private void remove(int u, int edge) {
    potential.decided[u] = true;
    potential.bobWins[u] = potential.bobAttacks();
    potential.follow(u, edge);
    removed.add(u);
  }

  /** The defender has won all that is left, by any move that costs nothing. */
  private ArenaSolution finish(Numbers levels) {
    for (int u = 0; u < arena.nodeCount(); u++) {
      if (!potential.decided[u]) {
        potential.bobWins[u] = !potential.bobAttacks();
        for (int edge = arena.first[u];
            !potential.attacks(u) && edge < arena.first[u + 1];
            edge++) {
          if (potential.sign(edge) <= 0 && !potential.decided[arena.target[edge]]) {
            potential.follow(u, edge);
            break;
          }
        }
      }
    }
    return new ArenaSolution(potential.bobWins, levels, potential.moves);
  }
}
