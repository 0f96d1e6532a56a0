package io.ergon.certify.sketch;

import io.ergon.model.Game;
import io.ergon.model.Player;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Names;
import io.ergon.model.flat.Numbers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A game that can be edited, with the values of a pipeline's unknowns on it.
 *
 * @param names the nodes whose names matter; all others are named by their numbers
 */
public record Sketch(
    List<Node> nodes, boolean parity, int start, Map<Integer, String> names, Valuation values) {
  /** In a parity game the weight is 0. */
  public record Edge(int target, BigInteger weight) {
    Edge to(int other) {
      return new Edge(other, weight);
    }
  }

  /** In an energy game the priority is 0. */
  public record Node(boolean bob, BigInteger priority, List<Edge> edges) {
    Node withEdges(List<Edge> others) {
      return new Node(bob, priority, others);
    }
  }

  Sketch(List<Node> nodes, boolean parity, int start) {
    this(nodes, parity, start, Map.of(), Valuation.NONE);
  }

  /** Returns the sketch of a test case, in which only these names are kept. */
  public static Sketch of(TestCase test, List<String> kept) {
    Game game = test.game();
    boolean parity = game.isParity();
    List<Node> nodes = new ArrayList<>();
    for (int u = 0; u < game.nodeCount(); u++) {
      List<Edge> edges = new ArrayList<>();
      for (int edge = 0; edge < game.degree(u); edge++) {
        edges.add(new Edge(game.target(u, edge), parity ? BigInteger.ZERO : game.weight(u, edge)));
      }
      nodes.add(
          new Node(
              game.owner(u) == Player.BOB, parity ? game.priority(u) : BigInteger.ZERO, edges));
    }
    Map<Integer, String> names = new HashMap<>();
    kept.forEach(name -> names.put(FlatGame.of(game).names.find(name), name));
    names.remove(-1);
    return new Sketch(nodes, parity, game.start(), names, test.values());
  }

  int size() {
    return nodes.size();
  }

  List<Edge> edges(int node) {
    return nodes.get(node).edges();
  }

  /** Returns the weights in order, or the priorities of a parity game, and then the values. */
  public List<BigInteger> numbers() {
    Stream<BigInteger> own =
        parity
            ? nodes.stream().map(Node::priority)
            : nodes.stream().flatMap(node -> node.edges().stream()).map(Edge::weight);
    return Stream.concat(own, values.numbers()).toList();
  }

  Sketch withNumbers(List<BigInteger> numbers) {
    Iterator<BigInteger> next = numbers.iterator();
    Sketch changed =
        mapNodes(
            (u, node) ->
                parity
                    ? new Node(node.bob(), next.next(), node.edges())
                    : node.withEdges(
                        node.edges().stream()
                            .map(edge -> new Edge(edge.target(), next.next()))
                            .toList()));
    return new Sketch(changed.nodes, parity, start, names, values.withNumbers(next));
  }

  Sketch mapNodes(BiFunction<Integer, Node, Node> map) {
    return new Sketch(
        IntStream.range(0, size()).mapToObj(u -> map.apply(u, nodes.get(u))).toList(),
        parity,
        start,
        names,
        values);
  }

  Sketch mapEdges(BiFunction<Integer, List<Edge>, List<Edge>> map) {
    return mapNodes((u, node) -> node.withEdges(map.apply(u, node.edges())));
  }

  /** Takes some edges of a node away, with their entries in the tables on edges. */
  Sketch withoutEdges(int node, IntPredicate gone) {
    List<Edge> rest =
        IntStream.range(0, edges(node).size())
            .filter(gone.negate())
            .mapToObj(edges(node)::get)
            .toList();
    List<Node> others = new ArrayList<>(nodes);
    others.set(node, nodes.get(node).withEdges(rest));
    return new Sketch(others, parity, start, names, values.restrictedAt(node, gone.negate()));
  }

  Sketch withNames(Map<Integer, String> others) {
    return new Sketch(nodes, parity, start, others, values);
  }

  /** Moves the start and the names to other nodes. */
  Sketch withMarksAt(IntUnaryOperator heir) {
    Map<Integer, String> moved = new HashMap<>();
    new TreeMap<>(names).forEach((u, name) -> moved.put(heir.applyAsInt(u), name));
    return new Sketch(nodes, parity, heir.applyAsInt(start), moved, values);
  }

  /** Returns the subgame on some nodes, each of which must have an edge to one of them. */
  Sketch restrictedTo(IntPredicate kept) {
    int[] survivors = IntStream.range(0, size()).filter(kept).toArray();
    int[] number = new int[size()];
    for (int i = 0; i < survivors.length; i++) {
      number[survivors[i]] = i;
    }
    List<Node> rest = new ArrayList<>();
    for (int u : survivors) {
      rest.add(
          nodes
              .get(u)
              .withEdges(
                  edges(u).stream()
                      .filter(edge -> kept.test(edge.target()))
                      .map(edge -> edge.to(number[edge.target()]))
                      .toList()));
    }
    Valuation entries = values.restrictedTo(u -> u >= size() || kept.test(u));
    return new Sketch(rest, parity, start, names, entries).withMarksAt(u -> number[u]);
  }

  public TestCase toTestCase() {
    return new TestCase(toGame(), values);
  }

  public Game toGame() {
    int n = size();
    Arena.Builder arena = new Arena.Builder();
    for (Node node : nodes) {
      int u = arena.addNode(node.bob());
      node.edges().forEach(edge -> arena.addEdge(u, edge.target(), edge.weight()));
    }
    return new FlatGame(
        arena.build(),
        names.isEmpty() ? Names.numbered(n) : allNames(),
        start > 0 ? start : FlatGame.NO_START,
        parity ? Numbers.generate(n, u -> nodes.get(u).priority()) : null,
        null);
  }

  private Names allNames() {
    Set<String> taken = Set.copyOf(names.values());
    String[] all = new String[size()];
    for (int u = 0; u < all.length; u++) {
      String free = Integer.toString(u);
      while (taken.contains(free)) {
        free = "v" + free;
      }
      all[u] = names.getOrDefault(u, free);
    }
    return Names.of(all);
  }
}
