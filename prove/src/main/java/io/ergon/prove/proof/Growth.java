package io.ergon.prove.proof;

import static io.ergon.prove.smt.Formula.FALSE;
import static io.ergon.prove.smt.Formula.TRUE;
import static io.ergon.prove.smt.Term.ZERO;

import io.ergon.model.Limits;
import io.ergon.prove.bounded.Graph;
import io.ergon.prove.bounded.OutputGraph;
import io.ergon.prove.bounded.Source;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.prove.smt.Undecided;
import io.ergon.reductions.gadget.syntax.Definition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Bounds the games that the steps of a pipeline receive, when its input has no parallel edges. It
 * applies the gadgets to complete graphs, and counts every use of a rule that owners and nodes do
 * not rule out. So the bound is reached if no condition asks about anything else.
 */
final class Growth {
  private static final int MOST_NODES = 1000;

  /** The most nodes that a step receives, and whether it may receive parallel edges. */
  record Bound(int nodes, boolean parallelEdges) {}

  private Growth() {}

  /** Bounds what comes out of these gadgets, from games with {@code n} nodes. */
  static Bound after(List<Definition> gadgets, int n, Limits limits) {
    if (gadgets.stream().skip(1).anyMatch(gadget -> gadget.start().isPresent())) {
      throw new Undecided(
          "what a step receives cannot be bounded after an earlier one has moved the start");
    }
    int nodes = 0;
    boolean parallel = false;
    // No rule sees the numbers of nodes, so only the start's owner and each player's share matter.
    for (int owners = 0; owners < 2 * n; owners++) {
      Graph graph = complete(n, owners % 2 == 1, owners / 2);
      for (Definition gadget : gadgets) {
        graph = new OutputGraph(gadget, source(graph), limits).graph;
      }
      nodes = Math.max(nodes, graph.nodes().size());
      parallel |= hasParallelEdges(graph);
    }
    return new Bound(nodes, parallel);
  }

  private static Graph complete(int n, boolean bobStarts, int otherBobs) {
    Graph graph = new Graph(new ArrayList<>(), new ArrayList<>());
    for (int u = 0; u < n; u++) {
      graph.nodes().add(new Graph.Node(TRUE, Formula.of(u == 0 ? bobStarts : u <= otherBobs)));
      for (int v = 0; v < n; v++) {
        graph.edges().add(new Graph.Edge(u, v, TRUE, ZERO));
      }
    }
    return graph;
  }

  /** Returns the source in which each edge is there, and yet each may be missing. */
  private static Source source(Graph graph) {
    int n = graph.nodes().size();
    if (n > MOST_NODES) {
      throw new Undecided("a step would receive more than " + MOST_NODES + " nodes");
    }
    Source source = new Source(Term.integer("n"), 0);
    graph.nodes().forEach(node -> source.nodes.add(new Graph.Node(TRUE, node.bob())));
    Set<List<Integer>> seen = new HashSet<>();
    Set<List<Integer>> twice = new HashSet<>();
    graph.edges().stream().map(Growth::ends).filter(ends -> !seen.add(ends)).forEach(twice::add);
    for (Graph.Edge edge : graph.edges()) {
      Formula repeated = twice.contains(ends(edge)) ? Formula.variable("repeated") : FALSE;
      source.addSlot(edge.from(), edge.to(), TRUE, Term.integer("w"), repeated);
    }
    for (int pair = 0; pair < n * n; pair++) {
      source.gaps.add(new Source.Gap(pair / n, pair % n, TRUE));
    }
    return source;
  }

  private static boolean hasParallelEdges(Graph graph) {
    return graph.edges().stream().map(Growth::ends).distinct().count() < graph.edges().size();
  }

  private static List<Integer> ends(Graph.Edge edge) {
    return List.of(edge.from(), edge.to());
  }
}
