package io.ergon.reductions;

import static com.google.common.base.Preconditions.checkArgument;
import static io.ergon.model.Player.BOB;

import io.ergon.model.Player;
import io.ergon.model.flat.Arena;
import io.ergon.reductions.gadget.construction.Construction;
import java.math.BigInteger;
import java.util.function.Consumer;

/**
 * One edge that an {@link EdgeGadget} is replacing. The edge keeps its source and its position, and
 * may be redirected into new nodes. The object is reused for the next edge, so do not keep it.
 */
public final class EdgeSite {
  private final Arena input;
  private final Construction output;
  private int source;
  private int edge;

  /** Where the current edge is in the output. */
  private int slot;

  /** The first node that was added for the current edge. */
  private long firstNew;

  private EdgeSite(Arena input, Construction output) {
    this.input = input;
    this.output = output;
  }

  static Consumer<Construction> visiting(Arena input, Consumer<EdgeSite> rule) {
    return output -> new EdgeSite(input, output).visitAll(rule);
  }

  private void visitAll(Consumer<EdgeSite> rule) {
    for (source = 0; source < input.nodeCount(); source++) {
      for (edge = input.first[source]; edge < input.first[source + 1]; edge++) {
        firstNew = output.nodeCount();
        slot = output.addEdge(source, input.target[edge]);
        output.weigh(slot, input.weights, edge);
        rule.accept(this);
      }
    }
  }

  /** Returns the node that the edge leaves. */
  public int source() {
    return source;
  }

  /** Returns the node that the edge led to before any redirection. */
  public int target() {
    return input.target[edge];
  }

  /** Returns the edge's position among those of its source. */
  public int position() {
    return edge - input.first[source];
  }

  /** Returns the weight that the edge had before any redirection. */
  public BigInteger weight() {
    return input.weights.get(edge);
  }

  /** Adds a node and returns its number. It must get an edge from {@link #connect}. */
  public int addNode(Player owner) {
    return output.addNode(owner == BOB);
  }

  /** Lets the edge lead to another node, at its old weight. */
  public void redirect(int to) {
    checkVisible(to);
    output.redirect(slot, to);
  }

  /** Lets the edge lead to another node, or to the same, at a new weight. */
  public void redirect(int to, BigInteger weight) {
    redirect(to);
    output.weigh(slot, weight);
  }

  /** Adds an edge from a node that was added for this edge. */
  public void connect(int from, int to, long weight) {
    output.weigh(link(from, to), weight);
  }

  /** Adds an edge from a node that was added for this edge. */
  public void connect(int from, int to, BigInteger weight) {
    output.weigh(link(from, to), weight);
  }

  private int link(int from, int to) {
    checkArgument(
        from >= firstNew && from < output.nodeCount(),
        "node %s was not added for this edge, so no edge can be added to it",
        from);
    checkVisible(to);
    return output.addEdge(from, to);
  }

  private void checkVisible(int node) {
    checkArgument(
        node >= 0 && (node < input.nodeCount() || (node >= firstNew && node < output.nodeCount())),
        "node %s is neither in the game nor added for this edge",
        node);
  }
}
