package io.ergon.prove.core;

import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.OwnTrait;

/**
 * One edge of the output as a game of its own, in which a gadget's own trait can be tested. Node 0
 * is its source, and node 1 its target. Whether an edge is repeated or a node mixed is unknown.
 */
record OutputArena(Output output, Counts counts, Output.Node from, Output.Node to)
    implements Arena {
  /** Returns whether the trait's condition has a value here, and holds. */
  Formula meets(OwnTrait trait, Term weight, Setting setting) {
    Edge edge = new Edge(0, 1, weight, Formula.variable("repeated'"), OutputArena::absent);
    Site site = Site.of(setting.gadget, this, 0, setting.subject.promise.step.limits());
    Site.Result<Formula> result = site.atEdge(edge).compute(trait.condition(), trait.line());
    return result.value().and(result.fails().not());
  }

  @Override
  public Term nodeCount() {
    return counts.nodeCount();
  }

  @Override
  public Term edgeCount() {
    return counts.edgeCount();
  }

  @Override
  public Term maxWeight() {
    return counts.maxWeight();
  }

  @Override
  public Formula same(int node, int other) {
    return output.same(node(node), node(other));
  }

  @Override
  public Formula isBob(int node) {
    return output.isBob(node(node));
  }

  @Override
  public Term degree(int node) {
    return counts.degree(node(node));
  }

  @Override
  public Formula mixed(int node) {
    return Formula.variable("mixed'(" + node + ")").and(Term.ONE.below(degree(node)));
  }

  @Override
  public int start() {
    return absent("start");
  }

  @Override
  public Term parameter(String name) {
    return absent(name);
  }

  @Override
  public Term entry(String table, int node) {
    return absent(table);
  }

  @Override
  public Formula aliceWins(int node) {
    return absent("wins");
  }

  @Override
  public Term read(Datum datum, int node) {
    return absent(datum);
  }

  private Output.Node node(int node) {
    return node == 0 ? from : to;
  }

  /** The parser lets no trait read these. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  private static <T> T absent(Object what) {
    throw new IllScoped(what);
  }
}
