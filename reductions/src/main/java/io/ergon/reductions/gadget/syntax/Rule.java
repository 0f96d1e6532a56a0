package io.ergon.reductions.gadget.syntax;

import io.ergon.model.text.Words;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a gadget makes at each edge, missing edge or node that meets a condition, or once.
 *
 * @param source in a node rule the node, and in a once rule the start
 * @param target the source again, in a node rule or a once rule
 * @param weight the name of the replaced edge's weight, or null if this is no edge rule
 * @param owner whom a node rule gives its node to, or null if the owner stays
 * @param edges none, in an edge rule that drops its edge
 * @param line where the rule begins in its file
 */
public record Rule(
    Kind kind,
    Place source,
    Place target,
    @Nullable String weight,
    Condition condition,
    @Nullable Owner owner,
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

  /** Returns whether the body is {@code drop}. */
  public boolean drops() {
    return kind == Kind.EDGE && edges.isEmpty();
  }

  /** Returns the numbers in the condition and in the weights, with all their parts. */
  public Stream<Expression> numbers() {
    return Stream.concat(condition.numbers(), edges.stream().flatMap(edge -> edge.weight.parts()));
  }

  /** Returns whether this asks for {@code wins(x)} or {@code energy(x)}. */
  public boolean readsAnswers() {
    return condition.parts().anyMatch(Condition.Wins.class::isInstance)
        || numbers().anyMatch(Expression.Energy.class::isInstance);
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
    text.append(drops() ? "  drop\n" : "");
    text.append(owner == null ? "" : "  " + owner + " " + source + "\n");
    nodes.forEach(node -> text.append("  " + node.owner() + " " + node.place() + "\n"));
    edges.forEach(e -> text.append("  " + e.from() + " -> " + e.to() + ": " + e.weight() + "\n"));
    return text.toString();
  }
}
