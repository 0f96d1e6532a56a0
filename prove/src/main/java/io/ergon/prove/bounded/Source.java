package io.ergon.prove.bounded;

import static io.ergon.prove.smt.Formula.any;
import static io.ergon.prove.smt.Term.ONE;
import static io.ergon.prove.smt.Term.ZERO;

import com.google.common.collect.Lists;
import io.ergon.prove.core.Arena;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The game that a step receives, or a part of it, with all that a rule can ask about it. {@link
 * Sources} gives it a shape. Its numbers are unknowns.
 */
public final class Source implements Arena {
  /** An edge, and whether an earlier one has the same ends. */
  public record Slot(Graph.Edge edge, Formula repeated) {}

  /** A pair of nodes, and whether it has no edge. */
  public record Gap(int from, int to, Formula missing) {}

  private static final Term TWO = Term.of(2);

  public final int start;

  /** {@code n} and {@code W} of the whole game. */
  public final Term nodeCount;

  public final Term maxWeight;
  public final List<Graph.Node> nodes = new ArrayList<>();
  public final List<Slot> slots = new ArrayList<>();
  public final List<Gap> gaps = new ArrayList<>();

  private final Set<Formula> facts = new LinkedHashSet<>();

  public Source(Term nodeCount, int start) {
    this.nodeCount = nodeCount;
    maxWeight = Term.integer("W");
    this.start = start;
    facts.add(ONE.atMost(nodeCount).and(ZERO.atMost(maxWeight)));
  }

  /** Adds something that is known of the unknowns. */
  public void require(Formula fact) {
    facts.add(fact);
  }

  /** Returns all that is known so far. Asking for a number can add to it, so call this last. */
  public Formula facts() {
    return Formula.all(facts.stream());
  }

  public IntStream oldNodes() {
    return IntStream.range(0, nodes.size());
  }

  public Formula exists(int node) {
    return nodes.get(node).exists();
  }

  @Override
  public Term nodeCount() {
    return nodeCount;
  }

  @Override
  public Term edgeCount() {
    return Term.integer("m");
  }

  @Override
  public Term maxWeight() {
    return maxWeight;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public Formula same(int node, int other) {
    return Formula.of(node == other);
  }

  @Override
  public Formula isBob(int node) {
    return nodes.get(node).bob();
  }

  @Override
  public Term degree(int node) {
    return Term.integer("degree" + at(node));
  }

  @Override
  public Formula mixed(int node) {
    return Formula.variable("mixed" + at(node));
  }

  @Override
  public Term parameter(String name) {
    return Term.integer("parameter." + name);
  }

  @Override
  public Term entry(String table, int node) {
    return Term.integer("table." + table + at(node));
  }

  @Override
  public Formula aliceWins(int node) {
    return Formula.variable("wins" + at(node));
  }

  /** A claim's condition reads only the mean payoff and the energy, which is the potential. */
  @Override
  public Term read(Datum datum, int node) {
    if (datum == Datum.VALUE) {
      return bounded(Term.real("value" + at(node)));
    }
    Term energy = Term.integer("energy" + at(node));
    require(ZERO.atMost(energy));
    return energy;
  }

  /** Returns a new weight, of which only its bound is known. */
  public Term weight(String name) {
    return bounded(Term.integer(name));
  }

  /** Returns how a node follows the name of an unknown. Node 1 is the usual source of an edge. */
  public String at(int node) {
    return "(" + (node == start ? "start" : node == 1 ? "x" : "node" + node) + ")";
  }

  public void addSlot(int from, int to, Formula present, Term weight, Formula repeated) {
    slots.add(new Slot(new Graph.Edge(from, to, present, weight), repeated));
  }

  public Graph graph() {
    return new Graph(nodes, Lists.transform(slots, Slot::edge));
  }

  /** Requires what holds of any part of any game: the whole has at least what the part shows. */
  void requirePartOfAGame() {
    List<List<Graph.Edge>> rows = graph().rows();
    for (int u = 0; u < nodes.size(); u++) {
      require(ONE.atMost(degree(u)));
      require(mixed(u).implies(TWO.atMost(degree(u))));
      require(Traits.weightsDiffer(rows.get(u)).implies(mixed(u)));
    }
    for (Slot slot : slots) {
      Graph.Edge edge = slot.edge();
      require(edge.present().and(slot.repeated()).implies(TWO.atMost(degree(edge.from()))));
    }
  }

  /** Requires that there is nothing beyond these edges. */
  void requireWholeGame() {
    List<List<Graph.Edge>> rows = graph().rows();
    for (int u = 0; u < nodes.size(); u++) {
      List<Formula> present = Lists.transform(rows.get(u), Graph.Edge::present);
      require(any(present.stream()));
      require(degree(u).is(Term.count(present.stream())));
      require(mixed(u).iff(Traits.weightsDiffer(rows.get(u))));
    }
    require(any(graph().edges().stream().map(edge -> edge.present().and(isHeaviest(edge)))));
  }

  private Formula isHeaviest(Graph.Edge edge) {
    return edge.weight().is(maxWeight).or(edge.weight().is(maxWeight.negated()));
  }

  private Term bounded(Term number) {
    require(number.isBetween(maxWeight.negated(), maxWeight));
    return number;
  }
}
