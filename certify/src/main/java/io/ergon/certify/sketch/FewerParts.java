package io.ergon.certify.sketch;

import com.google.common.collect.Range;
import io.ergon.certify.sketch.Sketch.Edge;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The ways to take nodes or edges out of a game, the boldest first. */
final class FewerParts {
  /** Up to this size every node is merged into every other, which takes quadratic time. */
  private static final int FEW_NODES = 12;

  /** Of more nodes, or edges at a node, only a few runs of each length are tried. */
  static final int MANY = 500;

  private FewerParts() {}

  static List<Supplier<Sketch>> nodes(Sketch game) {
    List<Supplier<Sketch>> smaller = new ArrayList<>();
    int n = game.size();
    for (Range<Integer> gone : runs(n)) {
      smaller.add(() -> cut(game, gone));
      smaller.add(() -> bypassed(game, gone));
    }
    for (int u = n <= FEW_NODES ? n - 1 : -1; u >= 0; u--) {
      Range<Integer> gone = Range.closedOpen(u, u + 1);
      List<Edge> ways = new ArrayList<>(game.edges(u));
      for (int heir = 0; heir < n; heir++) {
        ways.add(new Edge(heir, BigInteger.ZERO));
      }
      ways.stream()
          .filter(way -> !gone.contains(way.target()))
          .distinct()
          .forEach(way -> smaller.add(() -> rerouted(game, gone, entry -> way)));
    }
    return smaller;
  }

  static List<Supplier<Sketch>> edges(Sketch game) {
    List<Supplier<Sketch>> smaller = new ArrayList<>();
    for (int u = 0; u < game.size() && game.size() <= MANY; u++) {
      int source = u;
      for (Range<Integer> gone : runs(game.edges(u).size())) {
        smaller.add(() -> game.withoutEdges(source, gone::contains));
      }
    }
    return smaller;
  }

  /**
   * Returns runs of ever fewer places, never all. Every pair is among them, since a bipartite game
   * loses its nodes in pairs.
   */
  private static List<Range<Integer>> runs(int count) {
    List<Range<Integer>> runs = new ArrayList<>();
    for (int length = Integer.highestOneBit(count - 1); length > 0; length /= 2) {
      int stride = Math.max(length == 2 ? 1 : length, count > MANY ? count / 4 : 1);
      for (int end = count; end >= length; end -= stride) {
        runs.add(Range.closedOpen(end - length, end));
      }
    }
    return runs;
  }

  /** Drops the edges into the nodes. A node that has no others goes past them for nothing. */
  private static Sketch cut(Sketch game, Range<Integer> gone) {
    Sketch fewer =
        game.mapEdges(
            (u, edges) -> {
              List<Edge> rest =
                  edges.stream().filter(edge -> !gone.contains(edge.target())).toList();
              return rest.isEmpty() ? edges : rest;
            });
    return rerouted(
        fewer, gone, entry -> new Edge(exit(game, gone, entry).target(), BigInteger.ZERO));
  }

  /** Edges into the nodes lead past them, and gain the weight of the way. */
  private static Sketch bypassed(Sketch game, Range<Integer> gone) {
    return rerouted(game, gone, entry -> exit(game, gone, entry));
  }

  /** Follows first edges out of the nodes. If they never leave, it ends at a neighbour. */
  private static Edge exit(Sketch game, Range<Integer> gone, int entry) {
    Edge way = new Edge(entry, BigInteger.ZERO);
    for (int left = gone.upperEndpoint() - gone.lowerEndpoint(); left > 0; left--) {
      Edge next = game.edges(way.target()).get(0);
      way = new Edge(next.target(), way.weight().add(next.weight()));
      if (!gone.contains(way.target())) {
        return way;
      }
    }
    return new Edge(
        gone.lowerEndpoint() > 0 ? gone.lowerEndpoint() - 1 : gone.upperEndpoint(),
        BigInteger.ZERO);
  }

  private static Sketch rerouted(Sketch game, Range<Integer> gone, IntFunction<Edge> onward) {
    UnaryOperator<Edge> extend =
        edge -> {
          if (!gone.contains(edge.target())) {
            return edge;
          }
          Edge way = onward.apply(edge.target());
          return new Edge(way.target(), edge.weight().add(way.weight()));
        };
    return game.mapEdges(
            (u, edges) -> gone.contains(u) ? edges : edges.stream().map(extend).toList())
        .withMarksAt(u -> extend.apply(new Edge(u, BigInteger.ZERO)).target())
        .restrictedTo(u -> !gone.contains(u));
  }
}
