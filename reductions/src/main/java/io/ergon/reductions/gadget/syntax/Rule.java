package io.ergon.reductions.gadget.syntax;

import io.ergon.model.text.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a gadget makes at each edge, missing edge or node that meets a condition, or once.
 *
 * @param source in a node rule the node, and in a once rule the start
 * @param target the source again, in a node rule or a once rule
 * @param weight the name of the replaced edge's weight, or null if this is no edge rule
 * @param line where the rule begins in its file
 */
public record Rule(
    Kind kind,
    Place source,
    Place target,
    @Nullable String weight,
    Condition condition,
    List<Node> nodes,
    List<Edge> edges,
    long line) {
  /** What a rule is applied to. Of the rules of one kind, the first that fits applies. */
  public enum Kind {
    EDGE,
    MISSING,
    NODE,
    ONCE
  }

  /** A node that each use of the rule adds. */
  public record Node(Place place, Owner owner) {}

  /** An edge that each use of the rule adds. */
  public record Edge(Place from, Place to, Expression weight, long line) {}

  public boolean isForMissingEdges() {
    return kind == Kind.MISSING;
  }

  /** Returns the edges that leave the place with this index. */
  public List<Edge> edgesFrom(int index) {
    return edges.stream().filter(edge -> edge.from().index() == index).toList();
  }

  /** Returns the position among this rule's nodes of the one with this name, or -1. */
  public int positionOf(String member) {
    return nodes.stream().map(node -> node.place().name()).toList().indexOf(member);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(Words.of(kind));
    text.append(kind == Kind.ONCE ? "" : " " + source);
    text.append(source.equals(target) ? "" : " -> " + target);
    text.append(weight == null ? "" : " weight " + weight);
    text.append(condition instanceof Condition.Always ? "" : " if " + condition).append(":\n");
    nodes.forEach(node -> text.append("  " + node.owner() + " " + node.place() + "\n"));
    edges.forEach(e -> text.append("  " + e.from() + " -> " + e.to() + ": " + e.weight() + "\n"));
    return text.toString();
  }
}
