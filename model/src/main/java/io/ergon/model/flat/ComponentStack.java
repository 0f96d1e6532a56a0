package io.ergon.model.flat;

import java.util.Arrays;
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

  /** The inverse of the list of nodes that is being cut out, and -1 elsewhere. */
  private final int[] place;

  /** Takes a test that may turn false for more nodes whenever a component has been handed out. */
  public ComponentStack(Arena arena, IntPredicate unsolved) {
    this.arena = arena;
    this.unsolved = unsolved;
    place = new int[arena.nodeCount()];
    Arrays.fill(place, -1);
  }

  /** Takes an action that solves all nodes of the part that it is given. */
  public void forEach(Consumer<Subarena> solver) {
    split(IntStream.range(0, place.length).filter(unsolved).toArray(), 1, solver);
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
        solver.accept(cutOut(left.toArray()));
      }
    }
  }

  private int[] componentsOf(int[] nodes) {
    Arena part = nodes.length == place.length ? arena : cutOut(nodes).arena;
    return Components.of(part.first, part.target);
  }

  private Subarena cutOut(int[] nodes) {
    for (int i = 0; i < nodes.length; i++) {
      place[nodes[i]] = i;
    }
    Subarena part = Subarena.of(arena, nodes, place);
    for (int u : nodes) {
      place[u] = -1;
    }
    return part;
  }
}
