package io.ergon.prove.core;

import static io.ergon.prove.smt.Formula.TRUE;
import static io.ergon.prove.smt.Term.ONE;
import static io.ergon.prove.smt.Term.ZERO;

import io.ergon.model.text.Words;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * A few nodes and edges of an arbitrary game, and the facts that are true of them in every game.
 * Any of the nodes may coincide. Each unknown is named for what it is, such as {@code rank(x)}.
 *
 * <p>The facts on certificates are the one theorem that the core takes as given. {@link
 * Certificates} states them, and the Lean library proves them. A fact is stated only if something
 * that it speaks of has been read, which keeps queries small and cannot make one wrong.
 */
public final class AnyGame implements Arena {
  private static final Term TWO = Term.of(2);

  final List<String> names = new ArrayList<>(List.of("start"));
  final List<Edge> edges = new ArrayList<>();
  final List<List<Integer>> pairs = new ArrayList<>();

  /** For each kind of unknown that has been read, the statement that two nodes agree in it. */
  private final Map<String, BiFunction<Integer, Integer, Formula>> read = new LinkedHashMap<>();

  private final Set<List<Integer>> compared = new LinkedHashSet<>();

  /** Adds any node, under a new name. */
  public int node(String name) {
    if (names.contains(name)) {
      throw new IllegalStateException("two nodes are named " + name);
    }
    names.add(name);
    return names.size() - 1;
  }

  /** Adds any edge that leaves a node, and the node that it leads to. Every node has one. */
  public Edge edge(int from, String target) {
    String suffix = target.equals("y") ? "" : "(" + target + ")";
    Edge edge =
        new Edge(
            from,
            node(target),
            Term.integer("w" + suffix),
            Formula.variable("repeated" + suffix),
            table -> Term.integer("edges." + table + suffix));
    edges.add(edge);
    return edge;
  }

  /** Returns whether no edge leads from one node to another. */
  public Formula missing(int from, int to) {
    if (!pairs.contains(List.of(from, to))) {
      pairs.add(List.of(from, to));
    }
    return Formula.variable("missing(" + names.get(from) + "," + names.get(to) + ")");
  }

  /** Returns what is true of two edges if they are not the same one. */
  Formula apart(Edge a, Edge b) {
    Formula siblings =
        TWO.atMost(degree(a.from()))
            .and(a.weight().is(b.weight()).or(mixed(a.from())))
            .and(same(a.to(), b.to()).implies(a.repeated().or(b.repeated())));
    return same(a.from(), b.from()).implies(siblings);
  }

  @Override
  public Term nodeCount() {
    return Term.integer("n");
  }

  @Override
  public Term edgeCount() {
    read.putIfAbsent("m", (u, v) -> TRUE);
    return Term.integer("m");
  }

  @Override
  public Term maxWeight() {
    return Term.integer("W");
  }

  @Override
  public int start() {
    return 0;
  }

  @Override
  public Term parameter(String name) {
    return Term.integer("parameter." + name);
  }

  @Override
  public Formula same(int node, int other) {
    if (node >= other) {
      return node == other ? TRUE : same(other, node);
    }
    compared.add(List.of(node, other));
    return Formula.variable("same(" + names.get(node) + "," + names.get(other) + ")");
  }

  @Override
  public Formula isBob(int node) {
    return truth("bob", node);
  }

  @Override
  public Term degree(int node) {
    return number("degree", true, node);
  }

  @Override
  public Formula mixed(int node) {
    return truth("mixed", node);
  }

  @Override
  public Term entry(String table, int node) {
    return number("table." + table, true, node);
  }

  @Override
  public Formula aliceWins(int node) {
    return truth("wins", node);
  }

  @Override
  public Term read(Datum datum, int node) {
    return number(Words.of(datum), datum == Datum.POTENTIAL || datum == Datum.RANK, node);
  }

  /** Returns whether an unknown of this kind, such as {@code rank}, has been read at some node. */
  boolean hasRead(String kind) {
    return read.containsKey(kind);
  }

  /** Returns the facts on sizes, weights and degrees, and on nodes that coincide. Call it last. */
  List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    Term n = nodeCount();
    Term bound = maxWeight();
    facts.add(new Fact("a game has a node", ONE.atMost(n)));
    facts.add(new Fact("W is an absolute value", ZERO.atMost(bound)));
    for (Edge edge : edges) {
      facts.add(new Fact("W bounds each weight", edge.weight().isBetween(bound.negated(), bound)));
    }
    if (hasRead("m")) {
      facts.add(new Fact("each node has an edge", n.atMost(edgeCount())));
    }
    for (int u = 0; hasRead("degree") && u < names.size(); u++) {
      Term most = hasRead("m") ? edgeCount().minus(n).plus(ONE) : degree(u);
      facts.add(new Fact("each node has an edge", degree(u).isBetween(ONE, most)));
      facts.add(new Fact("two weights take two edges", mixed(u).implies(TWO.atMost(degree(u)))));
    }
    for (Edge edge : hasRead("degree") ? edges : List.<Edge>of()) {
      Formula two = TWO.atMost(degree(edge.from()));
      facts.add(new Fact("a repeated edge is not alone", edge.repeated().implies(two)));
    }
    for (int v = 1; v < names.size(); v++) {
      for (int u = 0; u < v; u++) {
        addCoincidence(u, v, facts);
      }
    }
    return facts;
  }

  private void addCoincidence(int u, int v, List<Fact> facts) {
    Formula two = TWO.atMost(nodeCount());
    if (!compared.contains(List.of(u, v))) {
      Formula alike =
          Formula.all(
              Stream.of("bob", "wins")
                  .filter(this::hasRead)
                  .map(kind -> truth(kind, u).iff(truth(kind, v))));
      facts.add(new Fact("nodes that differ are two", alike.or(two)));
      return;
    }
    Formula same = same(u, v);
    facts.add(new Fact("nodes that differ are two", same.or(two)));
    for (BiFunction<Integer, Integer, Formula> agree : List.copyOf(read.values())) {
      facts.add(new Fact("a node agrees with itself", same.implies(agree.apply(u, v))));
    }
    if (compared.size() > 2) {
      Formula numbered =
          Term.real("id(" + names.get(u) + ")").is(Term.real("id(" + names.get(v) + ")"));
      facts.add(new Fact("being the same node is transitive", same.iff(numbered)));
    }
  }

  private Term number(String kind, boolean integer, int node) {
    read.putIfAbsent(kind, (u, v) -> number(kind, integer, u).is(number(kind, integer, v)));
    String name = kind + "(" + names.get(node) + ")";
    return integer ? Term.integer(name) : Term.real(name);
  }

  private Formula truth(String kind, int node) {
    read.putIfAbsent(kind, (u, v) -> truth(kind, u).iff(truth(kind, v)));
    return Formula.variable(kind + "(" + names.get(node) + ")");
  }
}
