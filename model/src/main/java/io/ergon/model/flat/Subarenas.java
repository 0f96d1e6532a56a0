package io.ergon.model.flat;

import java.util.Arrays;

/** Cuts many parts out of one arena, each in time that depends on the part alone. */
public final class Subarenas {
  private final Arena whole;

  /** The inverse of the list of nodes that is being cut out, and -1 elsewhere. */
  private final int[] place;

  public Subarenas(Arena whole) {
    this.whole = whole;
    place = new int[whole.nodeCount()];
    Arrays.fill(place, -1);
  }

  /** Keeps the nodes in the given order, and the edges among them. */
  public Subarena on(int[] nodes) {
    for (int i = 0; i < nodes.length; i++) {
      place[nodes[i]] = i;
    }
    Subarena part = Subarena.of(whole, nodes, place);
    for (int u : nodes) {
      place[u] = -1;
    }
    return part;
  }
}
