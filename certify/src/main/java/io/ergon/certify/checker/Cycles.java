package io.ergon.certify.checker;

import static java.util.Objects.requireNonNull;

import io.ergon.model.flat.Arena;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds cycles in arenas whose nodes need not have edges. */
final class Cycles {
  record Edge(int source, int target) {}

  private Cycles() {}

  /** Keeps the edges that lie on some cycle. */
  static Arena onCycles(Arena graph) {
    int[] component = Components.of(graph.first, graph.target);
    return graph.filtered((u, edge) -> component[u] == component[graph.target[edge]]);
  }

  static Optional<Edge> firstEdge(Arena graph, Arena.EdgeFilter filter) {
    for (int u = 0; u < graph.nodeCount(); u++) {
      for (int edge = graph.first[u]; edge < graph.first[u + 1]; edge++) {
        if (filter.keeps(u, edge)) {
          return Optional.of(new Edge(u, graph.target[edge]));
        }
      }
    }
    return Optional.empty();
  }

  static Optional<List<Integer>> any(Arena graph) {
    Arena cyclic = onCycles(graph);
    return firstEdge(cyclic, (u, edge) -> true).map(edge -> through(cyclic, edge.source()));
  }

  /** Returns a shortest cycle from a node that lies on one. */
  static List<Integer> through(Arena graph, int node) {
    Map<Integer, Integer> parent = new HashMap<>();
    for (Deque<Integer> open = new ArrayDeque<>(List.of(node)); !parent.containsKey(node); ) {
      int u = open.remove();
      for (int edge = graph.first[u]; edge < graph.first[u + 1]; edge++) {
        if (parent.putIfAbsent(graph.target[edge], u) == null) {
          open.add(graph.target[edge]);
        }
      }
    }
    Deque<Integer> cycle = new ArrayDeque<>();
    int u = node;
    do {
      u = requireNonNull(parent.get(u));
      cycle.addFirst(u);
    } while (u != node);
    return List.copyOf(cycle);
  }
}
