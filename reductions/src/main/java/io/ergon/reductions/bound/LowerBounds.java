package io.ergon.reductions.bound;

import io.ergon.model.flat.Arena;
import io.ergon.model.flat.InEdges;
import io.ergon.model.flat.IntList;
import io.ergon.model.flat.Numbers;
import java.util.Arrays;

/**
 * Checks in linear time that Alice needs at least some credits.
 *
 * <p>With less than its credit at a node, she has less than the next one's after any edge whose
 * cost {@code credit(v) - w - credit(u)} is at least 0. If Bob can keep to such edges, and those of
 * cost 0 form no cycle, she either falls below 0 at a node of credit 0, or loses on every cycle.
 */
final class LowerBounds {
  private LowerBounds() {}

  /** Takes the nodes at which Bob is known to win. False means only that the check fails. */
  static boolean hold(Arena arena, Numbers credit, boolean[] bobWins) {
    // For each node, how many more of its edges must be shown to be good for Bob.
    int[] waiting = new int[arena.nodeCount()];
    IntList shown = new IntList();
    for (int u = 0; u < waiting.length; u++) {
      if (!bobWins[u]) {
        int missing = credit.signum(u) == 0 ? 0 : arena.bob[u] ? 1 : arena.degree(u);
        for (int edge = arena.first[u]; edge < arena.first[u + 1]; edge++) {
          missing -= bobWins[arena.target[edge]] || arena.costSign(credit, u, edge) > 0 ? 1 : 0;
        }
        waiting[u] = Math.max(0, missing);
        if (missing <= 0) {
          shown.add(u);
        }
      }
    }
    InEdges in = new InEdges(arena);
    while (!shown.isEmpty()) {
      int v = shown.removeLast();
      for (int slot = in.first[v]; slot < in.first[v + 1]; slot++) {
        int u = in.source(slot);
        if (waiting[u] > 0 && arena.costSign(credit, u, in.edge(slot)) == 0 && --waiting[u] == 0) {
          shown.add(u);
        }
      }
    }
    return Arrays.stream(waiting).allMatch(count -> count == 0);
  }
}
