package io.ergon.prove.witness;

import static io.ergon.prove.smt.Formula.all;
import static io.ergon.prove.smt.Formula.any;

import io.ergon.model.Player;
import io.ergon.prove.bounded.Graph;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A set of nodes with a potential, which shows that a player can hold the mean payoff to a
 * threshold there. In the set, each of the player's nodes must have a good edge, and every edge of
 * the opponent's must be good.
 *
 * <p>Both players are treated alike by taking their own view: an edge gains Bob what it costs
 * Alice, and his <em>credit</em> at a node is minus its potential.
 *
 * @param slack what the player has to spare on each good edge
 * @param strict whether a good edge must leave something over, so that no cycle weighs zero
 */
record Certificate(
    Player player, Term threshold, Term slack, boolean strict, IntFunction<Entry> entries) {
  /** Whether a node is in the set, and the player's credit there if it is. */
  record Entry(Formula in, Term credit) {}

  Formula has(int node) {
    return entries.apply(node).in();
  }

  Term credit(int node) {
    return entries.apply(node).credit();
  }

  Term potential(int node) {
    return signed(credit(node));
  }

  /** Turns a number from Alice's view to the player's, or back. */
  Term signed(Term number) {
    return player == Player.ALICE ? number : number.negated();
  }

  Term gain(Term weight) {
    return signed(weight.minus(threshold)).minus(slack);
  }

  /** Returns whether an edge stays in the set, and brings the credit that its target asks for. */
  Formula isGood(Graph.Edge edge) {
    Term arrival = credit(edge.from()).plus(gain(edge.weight()));
    Term asked = credit(edge.to());
    return has(edge.to()).and(strict ? asked.below(arrival) : asked.atMost(arrival));
  }

  Formula someIsGood(List<Graph.Edge> row) {
    return any(row.stream().map(edge -> edge.present().and(isGood(edge))));
  }

  Formula allAreGood(List<Graph.Edge> row) {
    return all(row.stream().map(edge -> edge.present().implies(isGood(edge))));
  }

  /**
   * Returns whether the certificate holds at each node of a graph, as far as that can be seen.
   *
   * @param settled whether the edge that a node of the player's would take is among those of the
   *     graph
   */
  Formula holds(Graph graph, IntFunction<Formula> settled) {
    List<List<Graph.Edge>> rows = graph.rows();
    Formula[] atNodes = new Formula[rows.size()];
    for (int u = 0; u < atNodes.length; u++) {
      Graph.Node node = graph.nodes().get(u);
      Formula stays =
          node.belongsTo(player)
              .choose(settled.apply(u).implies(someIsGood(rows.get(u))), allAreGood(rows.get(u)));
      atNodes[u] = node.exists().and(has(u)).implies(stays);
    }
    return all(List.of(atNodes).stream());
  }
}
