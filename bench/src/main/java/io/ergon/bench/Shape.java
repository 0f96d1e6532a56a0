package io.ergon.bench;

import java.util.stream.IntStream;

/**
 * Graphs that are long, thin or in many pieces, as real games often are and random ones are not.
 */
enum Shape {
  /** Each node may stay or step down. */
  CHAIN,
  /** Cycles of two nodes, each with an edge to the next. */
  CYCLE_CHAIN,
  TWO_WAY_CHAIN,
  /** Two rails that run in opposite directions, with rungs both ways. */
  LADDER,
  /** A binary tree with edges both ways. */
  TREE,
  /** A centre with edges to and from all other nodes, each of which may also stay. */
  STAR,
  /** A path, on which each node of the second half may jump back to its mirror image. */
  NESTED_CYCLES,
  /** Rings of four nodes with a chord, and no edges between them. */
  COMPONENTS;

  /** Returns the successors of a node, in a graph whose size is a multiple of 4. */
  int[] successors(int u, int n) {
    IntStream targets =
        switch (this) {
          case CHAIN -> IntStream.of(u, u - 1);
          case CYCLE_CHAIN -> u % 2 == 0 ? IntStream.of(u + 1) : IntStream.of(u - 1, u + 1);
          case TWO_WAY_CHAIN -> IntStream.of(u - 1, u + 1);
          case LADDER -> IntStream.of(u ^ 1, u % 2 == 0 ? u + 2 : u - 2);
          case TREE -> IntStream.of(Math.floorDiv(u - 1, 2), 2 * u + 1, 2 * u + 2);
          case STAR -> u == 0 ? IntStream.range(1, n) : IntStream.of(0, u);
          case NESTED_CYCLES -> u < n / 2 ? IntStream.of(u + 1) : IntStream.of(u + 1, n - 1 - u);
          case COMPONENTS -> IntStream.of(u - u % 4 + (u + 1) % 4, u ^ 2);
        };
    return targets.filter(v -> v >= 0 && v < n).toArray();
  }
}
