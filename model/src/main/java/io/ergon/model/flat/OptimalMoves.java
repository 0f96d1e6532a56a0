package io.ergon.model.flat;

import java.util.stream.IntStream;

/**
 * Reads optimal moves off sufficient energies, in linear time, and thereby learns whether they are
 * minimal.
 *
 * <p>Alice takes any edge that she can afford. For Bob an edge that uses up all her energy is not
 * enough, since it may run into a cycle of weight zero: he must make progress to a node of energy
 * 0. The energies are minimal exactly when he can do so from everywhere.
 */
public final class OptimalMoves {
  private final Arena arena;
  private final Numbers energy;
  private final boolean[] bobWins;
  private final int[] moves;
  private final int[] waiting;
  private final IntList justified = new IntList();

  private OptimalMoves(Arena arena, Numbers energy, boolean[] bobWins, int[] moves) {
    this.arena = arena;
    this.energy = energy;
    this.bobWins = bobWins;
    this.moves = moves;
    waiting = new int[arena.nodeCount()];
  }

  /**
   * Sets the moves, as positions, of all nodes that Alice wins.
   *
   * @return a node whose energy is too high, or -1 if all finite energies are minimal
   */
  public static int fill(Arena arena, Numbers energy, boolean[] bobWins, int[] moves) {
    return new OptimalMoves(arena, energy, bobWins, moves).run();
  }

  private int run() {
    for (int u = 0; u < waiting.length; u++) {
      if (!bobWins[u]) {
        survey(u);
      }
    }
    InEdges in = new InEdges(arena);
    while (!justified.isEmpty()) {
      int v = justified.removeLast();
      for (int slot = in.first[v]; slot < in.first[v + 1]; slot++) {
        int u = in.source(slot);
        if (waiting[u] > 0 && arena.costSign(energy, u, in.edge(slot)) == 0 && --waiting[u] == 0) {
          moves[u] = in.edge(slot) - arena.first[u];
          justified.add(u);
        }
      }
    }
    return IntStream.range(0, waiting.length).filter(u -> waiting[u] > 0).findFirst().orElse(-1);
  }

  /** Counts the tight edges that must lead to justified nodes before this one is justified. */
  private void survey(int u) {
    int tight = 0;
    boolean slack = false;
    for (int edge = arena.first[u + 1] - 1; edge >= arena.first[u]; edge--) {
      int cost = bobWins[arena.target[edge]] ? 1 : arena.costSign(energy, u, edge);
      if (cost == 0 || (cost < 0 && tight == 0)) {
        moves[u] = edge - arena.first[u];
      }
      tight += cost == 0 ? 1 : 0;
      slack |= cost < 0;
    }
    if (energy.signum(u) == 0) {
      justified.add(u);
    } else if (arena.bob[u]) {
      waiting[u] = 1;
    } else {
      waiting[u] = slack ? tight + 1 : Math.max(1, tight);
    }
  }
}
