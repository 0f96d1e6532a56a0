package io.ergon.prove.bounded;

import io.ergon.model.Player;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * A game whose owners, edges and weights may be unknown. A node that does not exist has no edges.
 */
public record Graph(List<Node> nodes, List<Edge> edges) {
  /** Whether a node exists, and whether it is Bob's. */
  public record Node(Formula exists, Formula bob) {
    public Formula belongsTo(Player player) {
      return player == Player.BOB ? bob : bob.not();
    }
  }

  /** Whether an edge is there, and its weight. */
  public record Edge(int from, int to, Formula present, Term weight) {}

  /** Returns each node's edges. */
  public List<List<Edge>> rows() {
    List<List<Edge>> rows = new ArrayList<>();
    nodes.forEach(node -> rows.add(new ArrayList<>()));
    edges.forEach(edge -> rows.get(edge.from()).add(edge));
    return rows;
  }

  Formula sameOwner(int u, int v) {
    return nodes.get(u).bob().iff(nodes.get(v).bob());
  }
}
