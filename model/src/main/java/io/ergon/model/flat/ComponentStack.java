package io.ergon.model.flat;

import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Hands out the strongly connected components of the unsolved nodes, each after all that it leads
 * to. A component that has lost nodes by the time of its turn is split again.
 */
public final class ComponentStack {
  /** A split is a pass over the component, so one that keeps crumbling is at last taken whole. */
  private static final int MOST_SPLITS = 8;

  private final Arena arena;
  private final IntPredicate unsolved;
  private final Subarenas subarenas;

  /** Takes a test that may turn false for more nodes whenever a component has been handed out. */
  public ComponentStack(Arena arena, IntPredicate unsolved) {
    this.arena = arena;
    this.unsolved = unsolved;
    subarenas = new Subarenas(arena);
  }

  /** Takes an action that solves all nodes of the part that it is given. */
  public void forEach(Consumer<Subarena> solver) {
    split(IntStream.range(0, arena.nodeCount()).filter(unsolved).toArray(), 1, solver);
  }

  private void split(int[] nodes, int splits, Consumer<Subarena> solver) {
    int[] component = componentsOf(nodes);
    Buckets parts = Buckets.of(nodes.length, component);
    for (int part = 0; parts.first[part] < nodes.length; part++) {
      int size = parts.first[part + 1] - parts.first[part];
      IntList left = new IntList(size);
      for (int slot = parts.first[part]; slot < parts.first[part + 1]; slot++) {
        if (unsolved.test(nodes[parts.items[slot]])) {
          left.add(nodes[parts.items[slot]]);
        }
      }
      if (left.size() > 1 && left.size() < size && splits < MOST_SPLITS) {
        split(left.toArray(), splits + 1, solver);
      } else if (!left.isEmpty()) {
        solver.accept(subarenas.on(left.toArray()));
      }
    }
  }

  private int[] componentsOf(int[] nodes) {
    Arena part = nodes.length == arena.nodeCount() ? arena : subarenas.on(nodes).arena;
    return Components.of(part.first, part.target);
  }
}
