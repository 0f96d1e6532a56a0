package io.ergon.prove.witness;

import static io.ergon.prove.smt.Formula.FALSE;
import static io.ergon.prove.smt.Formula.TRUE;
import static io.ergon.prove.smt.Term.ZERO;

import com.google.common.collect.ImmutableMap;
import io.ergon.prove.bounded.Graph;
import io.ergon.prove.bounded.Output;
import io.ergon.prove.bounded.RuleShapes;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.prove.smt.Undecided;
import io.ergon.prove.witness.Certificate.Entry;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Extends a certificate from the old nodes to the new ones. A new node looks only at the edges of
 * the use that made it, so it gets the same entry in every part of the game that shows it.
 */
final class NewNodes {
  /** The plays among new nodes that lie on cycles are followed one by one. */
  private static final int MOST_STEPS = 5000;

  private final Output output;
  private final Certificate certificate;
  private final Term share;
  private final Term floor;
  private final boolean alwaysFloored;
  private final Map<Integer, Entry> known = new HashMap<>();
  private int steps;

  /**
   * Takes a certificate whose entries for old nodes can be asked for.
   *
   * @param share what a new node keeps in hand on each edge
   * @param floor the credit of a node that needs none, as on a good cycle
   * @param alwaysFloored whether no credit may be below that
   */
  NewNodes(Output output, Certificate certificate, Term share, Term floor, boolean alwaysFloored) {
    this.output = output;
    this.certificate = certificate;
    this.share = share;
    this.floor = floor;
    this.alwaysFloored = alwaysFloored;
  }

  Entry entry(int node) {
    Entry entry = known.get(node);
    if (entry == null) {
      steps = 0;
      entry = output.isOpen(node) ? inherited(node) : least(node, ZERO, Map.of());
      known.put(node, entry);
    }
    return entry;
  }

  /** Other rules add to this node's edges, so it takes what its old node can hand on. */
  private Entry inherited(int node) {
    Output.Use use = output.maker(node);
    int old = use.anchor();
    Term gain = gainOnAPath(use, old, node, new HashSet<>()).orElse(ZERO);
    return new Entry(certificate.has(old), certificate.credit(old).plus(gain));
  }

  private Optional<Term> gainOnAPath(Output.Use use, int from, int to, Set<Integer> seen) {
    if (from == to || !seen.add(from)) {
      return from == to ? Optional.of(ZERO) : Optional.empty();
    }
    return use.edges().stream()
        .filter(edge -> edge.from() == from && isMadeBy(use, edge.to()))
        .flatMap(edge -> gainOnAPath(use, edge.to(), to, seen).map(gain(edge)::plus).stream())
        .findFirst();
  }

  /**
   * Returns the least credit with which the player gets on from a node. A play that comes back to a
   * node ends there, and the player has won it unless the cycle has lost something.
   *
   * @param gained what the play has gained so far
   * @param visited what it had gained at each earlier node
   */
  private Entry least(int node, Term gained, Map<Integer, Term> visited) {
    Term earlier = visited.get(node);
    if (earlier != null) {
      return new Entry(earlier.atMost(gained), floor);
    } else if (++steps > MOST_STEPS) {
      throw new Undecided("the new nodes of a rule lie on too many cycles");
    }
    Output.Use use = output.maker(node);
    boolean cyclic = !RuleShapes.isAcyclic(use.rule());
    Map<Integer, Term> path =
        ImmutableMap.<Integer, Term>builder().putAll(visited).put(node, gained).buildOrThrow();
    Choice choice = new Choice();
    for (Graph.Edge edge : use.edges()) {
      if (edge.from() == node) {
        Entry next =
            cyclic && isMadeBy(use, edge.to()) && !output.isOpen(edge.to())
                ? least(edge.to(), gained.plus(gain(edge)), path)
                : certificate.entries().apply(edge.to());
        choice.add(edge.present(), next.in(), next.credit().minus(gain(edge)));
      }
    }
    Entry best = choice.of(output.graph.nodes().get(node).belongsTo(certificate.player()));
    return cyclic || alwaysFloored ? new Entry(best.in(), best.credit().max(floor)) : best;
  }

  private boolean isMadeBy(Output.Use use, int node) {
    return use.nodes().anyMatch(own -> own == node);
  }

  private Term gain(Graph.Edge edge) {
    return certificate.gain(edge.weight()).minus(share);
  }

  /** The edges of one node: the player takes the cheapest, and the opponent the dearest. */
  private static final class Choice {
    private Formula someIn = FALSE;
    private Formula allIn = TRUE;
    private Term cheapest = ZERO;
    private Term dearest = ZERO;
    private boolean empty = true;

    void add(Formula present, Formula in, Term credit) {
      Formula usable = present.and(in);
      cheapest =
          empty
              ? credit
              : usable.and(someIn.implies(credit.below(cheapest))).choose(credit, cheapest);
      dearest =
          empty
              ? credit
              : usable.and(someIn.implies(dearest.below(credit))).choose(credit, dearest);
      someIn = someIn.or(usable);
      allIn = allIn.and(present.implies(in));
      empty = false;
    }

    Entry of(Formula own) {
      return new Entry(own.choose(someIn, allIn), own.choose(cheapest, dearest));
    }
  }
}
