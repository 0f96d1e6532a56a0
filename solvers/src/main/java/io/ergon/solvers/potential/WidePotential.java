package io.ergon.solvers.potential;

import io.ergon.model.flat.Arena;
import io.ergon.model.flat.InEdges;
import java.math.BigInteger;

/**
 * The costs and moves of a {@link WideIteration}. The <em>attacker</em> is Bob, or Alice in a round
 * of the dual game, and costs are given as the attacker sees them.
 */
final class WidePotential {
  final Arena arena;
  final InEdges in;
  final boolean[] decided;
  final boolean[] bobWins;

  /** For each node, a position among its edges. */
  final int[] moves;

  /** For each node, its edges to nodes that are not decided. */
  final int[] liveDegree;

  /** The nodes whose edges may have changed their cost, or their worth, since the last round. */
  final Bits stale;

  /** The costs as Bob sees them. */
  private final BigInteger[] cost;

  private final byte[] costSign;
  private final RecentResults sums = new RecentResults(BigInteger::add);
  private final RecentResults differences = new RecentResults(BigInteger::subtract);

  /** 1 when Bob attacks, and -1 when Alice does. */
  private int side = 1;

  WidePotential(Arena arena, ArenaSolution start) {
    this.arena = arena;
    in = new InEdges(arena);
    bobWins = start.bobWins;
    decided = bobWins.clone();
    moves = start.moves;
    stale = new Bits(moves.length);
    stale.addRange(0, moves.length);
    cost = new BigInteger[arena.edgeCount()];
    costSign = new byte[cost.length];
    liveDegree = new int[arena.nodeCount()];
    for (int u = 0; u < liveDegree.length; u++) {
      for (int edge = arena.first[u]; !decided[u] && edge < arena.first[u + 1]; edge++) {
        int v = arena.target[edge];
        if (!decided[v]) {
          BigInteger climb = start.levels.get(v).subtract(start.levels.get(u));
          setCost(edge, climb.subtract(arena.weights.get(edge)));
          liveDegree[u]++;
        }
      }
    }
  }

  boolean bobAttacks() {
    return side > 0;
  }

  void swapSides() {
    side = -side;
    stale.addRange(0, moves.length);
  }

  boolean attacks(int node) {
    return arena.bob[node] == bobAttacks();
  }

  int sign(int edge) {
    return side * costSign[edge];
  }

  BigInteger plusCost(BigInteger value, int edge) {
    return costSign[edge] == 0 ? value : (bobAttacks() ? sums : differences).of(value, cost[edge]);
  }

  BigInteger difference(BigInteger left, BigInteger right) {
    return differences.of(left, right);
  }

  void raiseCost(int edge, BigInteger by) {
    setCost(edge, (bobAttacks() ? sums : differences).of(cost[edge], by));
  }

  void tighten(int edge) {
    setCost(edge, BigInteger.ZERO);
  }

  void follow(int node, int edge) {
    moves[node] = edge - arena.first[node];
  }

  private void setCost(int edge, BigInteger value) {
    cost[edge] = value;
    costSign[edge] = (byte) value.signum();
  }
}
