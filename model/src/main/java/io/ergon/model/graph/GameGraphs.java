package io.ergon.model.graph;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.Player;
import io.ergon.model.Solution;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Names;
import io.ergon.model.io.DeadEnds;
import io.ergon.model.io.draft.DeadEndLoops;
import io.ergon.model.number.Guards;
import io.ergon.model.text.Words;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;

/**
 * Converts games to and from JGraphT. JGraphT's own edge weights are doubles, so exact ones travel
 * in the edge objects.
 */
public final class GameGraphs {
  private GameGraphs() {}

  /**
   * An edge of {@link #toGraph}.
   *
   * @param source the name of the node that it leaves
   * @param position its position among that node's edges, as {@link Solution#move(int)} gives it
   * @param weight its exact weight; 0 in a parity game
   */
  public record Edge(String source, int position, BigInteger weight) {}

  /**
   * Returns a new graph whose vertices are the names of the nodes, in their order. That of an
   * energy game is weighted. If no double equals a weight, {@link Graph#getEdgeWeight} throws
   * {@link ArithmeticException} at that edge, and so does every algorithm that reads it; {@link
   * Edge#weight} is always exact.
   */
  public static Graph<String, Edge> toGraph(Game game) {
    Guards.checkEdges(game.edgeCount(), Limits.DEFAULT, "the graph");
    Graph<String, Edge> graph = new ExactlyWeighted(!game.isParity());
    String[] names =
        IntStream.range(0, game.nodeCount()).mapToObj(game::name).toArray(String[]::new);
    Arrays.stream(names).forEach(graph::addVertex);
    for (int u = 0; u < names.length; u++) {
      for (int edge = 0; edge < game.degree(u); edge++) {
        BigInteger weight = game.isParity() ? BigInteger.ZERO : game.weight(u, edge);
        Edge added = new Edge(names[u], edge, weight);
        graph.addEdge(names[u], names[game.target(u, edge)], added);
        if (!game.isParity()) {
          graph.setEdgeWeight(added, exactOrNaN(weight));
        }
      }
    }
    return graph;
  }

  private static double exactOrNaN(BigInteger weight) {
    double nearest = weight.doubleValue();
    return Double.isFinite(nearest) && new BigDecimal(nearest).toBigInteger().equals(weight)
        ? nearest
        : Double.NaN;
  }

  /** A graph that refuses to give a weight which a double would round. It stores those as NaN. */
  private static final class ExactlyWeighted extends DirectedPseudograph<String, Edge> {
    private static final long serialVersionUID = 1L;

    ExactlyWeighted(boolean weighted) {
      super(null, null, weighted);
    }

    @Override
    public double getEdgeWeight(Edge edge) {
      double weight = super.getEdgeWeight(edge);
      if (Double.isNaN(weight)) {
        throw new ArithmeticException(
            "a double cannot hold the weight %s at node %s; GameGraphs.Edge.weight gives it exactly"
                .formatted(Words.brief(edge.weight()), Words.quoted(edge.source())));
      }
      return weight;
    }
  }

  /**
   * Returns the energy game on a directed graph. A node is named by its vertex's {@code toString}.
   *
   * @param deadEnds says who loses at a vertex without an outgoing edge. The readers of files take
   *     {@link DeadEnds#OWNER_LOSES}
   * @throws IllegalArgumentException if the graph is not directed, or two names are equal
   * @throws IllegalStateException if there is no vertex, or a dead end under {@link DeadEnds#ERROR}
   */
  public static <V, E> Game fromGraph(
      Graph<V, E> graph,
      Function<? super V, Player> owner,
      Function<? super E, BigInteger> weight,
      DeadEnds deadEnds) {
    checkArgument(graph.getType().isDirected(), "a game needs a directed graph");
    checkState(!graph.vertexSet().isEmpty(), "a game needs a node");
    Arena.Builder builder = new Arena.Builder();
    Map<String, Integer> nodes = new LinkedHashMap<>();
    for (V vertex : graph.vertexSet()) {
      String name = vertex.toString();
      int node = builder.addNode(requireNonNull(owner.apply(vertex)) == Player.BOB);
      checkArgument(!name.isEmpty(), "a node's name cannot be empty");
      checkArgument(nodes.put(name, node) == null, "node %s is defined twice", name);
      checkState(
          deadEnds != DeadEnds.ERROR || graph.outDegreeOf(vertex) > 0,
          "node %s has no edge; pass DeadEnds.OWNER_LOSES or DeadEnds.ALICE_LOSES to fromGraph to"
              + " say who loses there",
          name);
    }
    for (E edge : graph.edgeSet()) {
      builder.addEdge(
          requireNonNull(nodes.get(graph.getEdgeSource(edge).toString())),
          requireNonNull(nodes.get(graph.getEdgeTarget(edge).toString())),
          weight.apply(edge));
    }
    Names names = Names.of(nodes.keySet().toArray(String[]::new));
    return DeadEndLoops.add(builder.build(), names, FlatGame.NO_START, null, deadEnds);
  }

  /** As {@link #fromGraph(Graph, Function, Function, DeadEnds)}, but refuses a dead end. */
  public static <V, E> Game fromGraph(
      Graph<V, E> graph,
      Function<? super V, Player> owner,
      Function<? super E, BigInteger> weight) {
    return fromGraph(graph, owner, weight, DeadEnds.ERROR);
  }

  /**
   * As {@link #fromGraph(Graph, Function, Function, DeadEnds)}, with JGraphT's own weights.
   *
   * @throws IllegalArgumentException if a weight is no integer, or is so large (2^53 or more) that
   *     it may have been rounded
   */
  public static <V, E> Game fromGraph(
      Graph<V, E> graph, Function<? super V, Player> owner, DeadEnds deadEnds) {
    checkArgument(
        graph.getType().isWeighted(), "the graph has no weights; pass a function for them");
    return fromGraph(graph, owner, edge -> exactWeight(graph, edge), deadEnds);
  }

  /** As {@link #fromGraph(Graph, Function, DeadEnds)}, but refuses a dead end. */
  public static <V, E> Game fromGraph(Graph<V, E> graph, Function<? super V, Player> owner) {
    return fromGraph(graph, owner, DeadEnds.ERROR);
  }

  private static <E> BigInteger exactWeight(Graph<?, E> graph, E edge) {
    double weight = graph.getEdgeWeight(edge);
    checkArgument(
        weight == Math.rint(weight) && Math.abs(weight) < 0x1p53,
        "the weight %s of edge %s is not an exact integer",
        weight,
        edge);
    return BigInteger.valueOf((long) weight);
  }
}
