package io.ergon.reductions;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.flat.Arena;
import io.ergon.model.flat.Buckets;
import io.ergon.model.flat.IntList;
import io.ergon.model.flat.Numbers;
import java.util.Arrays;

/** The arrays that an {@link EdgeGadget} fills, allocated once at the size of its dry run. */
final class GadgetArena {
  final Numbers.Builder weights;

  private final int oldNodes;
  private final int oldEdges;
  private final boolean[] bob;
  private final int[] first;
  private final int[] target;

  /** The source of each new edge, less the number of old nodes. */
  private final int[] sources;

  private int nodes;
  private int edges;
  private boolean inOrder = true;

  GadgetArena(Arena input, Size size) {
    nodes = oldNodes = input.nodeCount();
    edges = oldEdges = input.edgeCount();
    bob = Arrays.copyOf(input.bob, IntList.checkedSize(size.nodes()));
    first = Arrays.copyOf(input.first, bob.length + 1);
    target = Arrays.copyOf(input.target, IntList.checkedSize(size.edges()));
    sources = new int[target.length - oldEdges];
    weights = Numbers.Builder.zeros(target.length);
    for (int edge = 0; edge < oldEdges; edge++) {
      weights.set(edge, input.weights, edge);
    }
  }

  void addNode(boolean isBob) {
    checkRepeatable(nodes < bob.length);
    bob[nodes++] = isBob;
  }

  void redirect(int edge, int to) {
    target[edge] = to;
  }

  int addEdge(int from, int to) {
    checkRepeatable(edges < target.length);
    int added = edges - oldEdges;
    sources[added] = from - oldNodes;
    inOrder &= added == 0 || sources[added - 1] <= sources[added];
    first[from + 1]++;
    target[edges] = to;
    return edges++;
  }

  Arena finish() {
    checkRepeatable(nodes == bob.length && edges == target.length);
    for (int u = oldNodes; u < nodes; u++) {
      checkArgument(first[u + 1] > 0, "the gadget leaves its new node %s without an edge", u);
      first[u + 1] += first[u];
    }
    Numbers unsorted = weights.finish();
    if (inOrder) {
      return new Arena(bob, first, target, unsorted);
    }
    int[] bySource = Buckets.of(nodes - oldNodes, sources).items;
    int[] order = new int[edges];
    Arrays.setAll(order, edge -> edge < oldEdges ? edge : oldEdges + bySource[edge - oldEdges]);
    return new Arena(
        bob,
        first,
        Arrays.stream(order).map(edge -> target[edge]).toArray(),
        unsorted.select(order));
  }

  private static void checkRepeatable(boolean asInDryRun) {
    checkArgument(asInDryRun, "the gadget's rule does not do the same each time");
  }
}
