package io.ergon.reductions;

import static com.google.common.base.Preconditions.checkArgument;
import static io.ergon.model.Player.BOB;

import io.ergon.model.Player;
import io.ergon.model.flat.Arena;
import io.ergon.reductions.gadget.construction.Construction;
import java.math.BigInteger;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * One node that a {@link NodeGadget} is replacing. The node keeps its owner and the edges that lead
 * to it. The object is reused for the next node, so do not keep it.
 */
public final class NodeSite {
  private final Arena input;
  private final Construction output;
  private int node;
  private boolean oldEdgesSettled;

  /** The first node that was added for the current node. */
  private long firstNew;

  private NodeSite(Arena input, Construction output) {
    this.input = input;
    this.output = output;
  }

  static Consumer<Construction> visiting(Arena input, Consumer<NodeSite> rule) {
    return output -> new NodeSite(input, output).visitAll(rule);
  }

  private void visitAll(Consumer<NodeSite> rule) {
    for (node = 0; node < input.nodeCount(); node++) {
      firstNew = output.nodeCount();
      oldEdgesSettled = false;
      rule.accept(this);
      keepOldEdges();
    }
  }

  /** Returns the node's number. */
  public int node() {
    return node;
  }

  /** Adds a node and returns its number. It must get an edge. */
  public int addNode(Player owner) {
    return output.addNode(owner == BOB);
  }

  /** Removes the node's old edges. It must then get new ones, and must not have got any yet. */
  public void removeEdges() {
    checkArgument(
        !oldEdgesSettled, "remove the edges of node %s once, before it gets new ones", node);
    oldEdgesSettled = true;
  }

  /** Adds an edge from the node, or from one that was added for it. */
  public void connect(int from, int to, long weight) {
    output.weigh(link(from, to), weight);
  }

  /** Adds an edge from the node, or from one that was added for it. */
  public void connect(int from, int to, BigInteger weight) {
    output.weigh(link(from, to), weight);
  }

  /** Adds an edge with the target and the weight of the node's old edge at this position. */
  public void reconnect(int from, int position) {
    int edge = input.first[node] + Objects.checkIndex(position, input.degree(node));
    output.weigh(link(from, input.target[edge]), input.weights, edge);
  }

  private void keepOldEdges() {
    if (!oldEdgesSettled) {
      oldEdgesSettled = true;
      for (int position = 0; position < input.degree(node); position++) {
        reconnect(node, position);
      }
    }
  }

  private int link(int from, int to) {
    checkArgument(
        from == node || isNew(from),
        "node %s is not this one and was not added for it, so no edge can be added to it",
        from);
    checkArgument(
        (to >= 0 && to < input.nodeCount()) || isNew(to),
        "node %s is neither in the game nor added for this node",
        to);
    if (from == node) {
      keepOldEdges();
    }
    return output.addEdge(from, to);
  }

  private boolean isNew(int other) {
    return other >= firstNew && other < output.nodeCount();
  }
}
