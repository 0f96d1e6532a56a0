package io.ergon.prove.bounded;

import static io.ergon.model.Player.ALICE;
import static io.ergon.prove.smt.Formula.all;
import static io.ergon.prove.smt.Formula.any;

import io.ergon.model.Player;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An unknown certificate that a player wins a whole graph's nodes: a set and a potential {@code p}.
 * The player can keep the play in the set, along edges with {@code p(u) + w >= p(v)} for Alice and
 * {@code p(u) + w < p(v)} for Bob. So every cycle there is that player's.
 *
 * @param name keeps its unknowns apart from those of other regions
 */
public record Region(String name, Graph graph, Player player, Stakes stakes) {
  /**
   * What is played for.
   *
   * @param threshold is taken off every weight, so that Alice wins where the mean payoff reaches it
   * @param credit if there is one, Alice wins at node 0 when this much energy suffices, since Bob
   *     may return there for it after any edge; the region then says nothing of other nodes
   */
  public record Stakes(Term threshold, @Nullable Term credit) {
    public static final Stakes WINNER = new Stakes(Term.ZERO, null);
  }

  /** Returns whether the player wins at a node. No credit below 0 is enough for Alice. */
  public Formula wins(int node) {
    Formula wins = isClosed().and(holds(node));
    Formula hopeless = stakes.credit() == null ? Formula.FALSE : stakes.credit().below(Term.ZERO);
    return player == ALICE ? wins.and(hopeless.not()) : wins.or(hopeless);
  }

  public Formula winsEverywhere() {
    return isClosed().and(all(nodes().mapToObj(u -> exists(u).implies(holds(u)))));
  }

  public Formula winsSomewhere() {
    return isClosed().and(any(nodes().mapToObj(u -> exists(u).and(holds(u)))));
  }

  private Formula isClosed() {
    List<List<Graph.Edge>> rows = graph.rows();
    return all(nodes().mapToObj(u -> holds(u).implies(stays(u, rows.get(u)))));
  }

  private Formula stays(int u, List<Graph.Edge> row) {
    Formula some = any(row.stream().map(edge -> edge.present().and(isGood(edge))));
    Formula each = all(row.stream().map(edge -> edge.present().implies(isGood(edge))));
    Formula own = graph.nodes().get(u).belongsTo(player);
    return own.implies(some).and(own.or(each));
  }

  private Formula isGood(Graph.Edge edge) {
    Term arrival = potential(edge.from()).plus(edge.weight()).minus(stakes.threshold());
    Formula onward = holds(edge.to()).and(isFavourable(arrival, potential(edge.to())));
    if (stakes.credit() == null) {
      return onward;
    }
    Formula back = isFavourable(arrival.plus(stakes.credit()), potential(0));
    return player == ALICE ? onward.and(back) : onward.or(back);
  }

  private Formula isFavourable(Term arrival, Term potential) {
    return player == ALICE ? potential.atMost(arrival) : arrival.below(potential);
  }

  private IntStream nodes() {
    return IntStream.range(0, graph.nodes().size());
  }

  private Formula exists(int node) {
    return graph.nodes().get(node).exists();
  }

  private Formula holds(int node) {
    return Formula.variable(name + ".in" + node);
  }

  /** Bob's must be real. */
  private Term potential(int node) {
    return Term.real(name + ".p" + node);
  }
}
