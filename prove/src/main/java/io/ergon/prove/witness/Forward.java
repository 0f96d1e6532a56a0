package io.ergon.prove.witness;

import static io.ergon.model.Player.ALICE;
import static io.ergon.model.Player.BOB;
import static io.ergon.prove.smt.Formula.FALSE;
import static io.ergon.prove.smt.Formula.TRUE;
import static io.ergon.prove.smt.Formula.all;
import static io.ergon.prove.smt.Formula.any;
import static io.ergon.prove.smt.Term.ONE;
import static io.ergon.prove.smt.Term.ZERO;

import io.ergon.prove.bounded.Graph;
import io.ergon.prove.bounded.Implication;
import io.ergon.prove.bounded.KnownSource;
import io.ergon.prove.bounded.Output;
import io.ergon.prove.bounded.RuleShapes;
import io.ergon.prove.bounded.Site;
import io.ergon.prove.bounded.Source;
import io.ergon.prove.bounded.Traits;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Answer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Carries a player's certificate from the source to the output. */
final class Forward implements Carry {
  private final Witness witness;
  private final Implication goal;
  private final Output output;
  private final Source source;
  private final Guarantee guarantee;
  private final Certificate before;
  private final Certificate after;
  private final NewNodes newNodes;

  /**
   * A number beyond all others. A game has finitely many uses of rules, so one such number serves
   * them all, and a query may take it to be as large as it likes.
   */
  private final Term far;

  private final List<Term> belowFar;

  Forward(Witness witness, Output output, Guarantee guarantee, Certificate before) {
    this.witness = witness;
    this.output = output;
    this.guarantee = guarantee;
    this.before = before;
    goal = witness.goal;
    source = output.source;
    boolean strict = goal.player() == BOB && goal.after() == Answer.WINS;
    Term threshold =
        goal.after() == Answer.VALUE ? goal.forward(output.start, before.threshold()) : ZERO;
    after = new Certificate(goal.player(), threshold, ZERO, strict, this::entry);
    boolean cyclic = !output.gadget.rules().stream().allMatch(RuleShapes::isAcyclic);
    belowFar = witness.takesAll || cyclic ? belowFar() : List.of();
    far =
        source instanceof KnownSource ? belowFar.stream().reduce(ONE, Term::max) : Term.real("far");
    newNodes =
        new NewNodes(
            output, after, strict ? share() : ZERO, isEnergy() ? ZERO : far.negated(), isEnergy());
  }

  /** Carries any certificate that a source is known to have. */
  static Forward unknown(Witness witness, Output output) {
    Term threshold = witness.goal.before() == Answer.VALUE ? Term.real("threshold") : null;
    Guarantee guarantee = new Guarantee(witness.goal.player(), output.source, threshold);
    return new Forward(witness, output, guarantee, guarantee.unknown());
  }

  @Override
  public Formula given() {
    Formula whole = Formula.of(source instanceof KnownSource);
    return guarantee
        .bounds(before)
        .and(before.holds(source.graph(), u -> whole))
        .and(all(belowFar.stream().map(number -> number.atMost(far))));
  }

  @Override
  public Formula premise() {
    Formula premise = goal.reach() == Implication.Reach.EACH_NODE ? TRUE : isAbout(source.start);
    if (goal.before() != Answer.VALUE && Traits.haveOneWinner(witness.assumed)) {
      return premise.and(all(source.oldNodes().mapToObj(before::has)));
    } else if (goal.before() == Answer.VALUE && goal.after() == Answer.WINS) {
      Formula reached = goal.bound(output.start).atMost(before.threshold());
      return premise.and(reached.iff(Formula.of(goal.player() == ALICE)));
    }
    return premise;
  }

  @Override
  public Certificate result() {
    return after;
  }

  /**
   * Every old node has an edge, and a good one if it is in the set. Where the source shows such an
   * edge, the node and those made for it must get by with what that edge has become.
   */
  @Override
  public Formula isValid() {
    List<List<Graph.Edge>> rows = source.graph().rows();
    return after.holds(
        output.graph,
        node -> {
          if (!output.isOpen(node)) {
            return TRUE;
          }
          int old = output.isOld(node) ? node : output.maker(node).anchor();
          Formula anyEdge = any(rows.get(old).stream().map(Graph.Edge::present));
          return before.has(old).choose(before.someIsGood(rows.get(old)), anyEdge);
        });
  }

  @Override
  public Formula conclusion() {
    Formula shown =
        switch (goal.reach()) {
          case EACH_NODE ->
              all(
                  source
                      .oldNodes()
                      .mapToObj(u -> source.exists(u).and(isAbout(u)).implies(shows(u))));
          case START -> shows(source.start);
          case EVERYWHERE -> all(nodes().mapToObj(u -> exists(u).implies(after.has(u))));
        };
    Formula negative =
        isEnergy()
            ? any(
                nodes().mapToObj(u -> exists(u).and(after.has(u)).and(after.credit(u).below(ZERO))))
            : FALSE;
    return shown.and(negative.not());
  }

  /** Returns whether the claim's premise holds at an old node. */
  private Formula isAbout(int node) {
    boolean bounded = goal.before() == Answer.ENERGY && goal.after() == Answer.WINS;
    return before
        .has(node)
        .and(bounded ? before.credit(node).atMost(goal.bound(output.start.atNode(node))) : TRUE);
  }

  private Formula shows(int node) {
    Site site = output.start.atNode(node);
    return after
        .has(node)
        .and(
            isEnergy() ? after.credit(node).atMost(goal.forward(site, before.credit(node))) : TRUE);
  }

  private Certificate.Entry entry(int node) {
    if (!output.isOld(node)) {
      return newNodes.entry(node);
    }
    return witness.takesAll
        ? new Certificate.Entry(TRUE, before.has(node).choose(guessed(node), far))
        : new Certificate.Entry(before.has(node), guessed(node));
  }

  private Term guessed(int node) {
    Term potential =
        witness.potential(output, node, before.potential(node), before.potential(source.start));
    return isEnergy() ? potential.max(ZERO) : before.signed(potential);
  }

  /** Bob's slack of {@code 1/n} is shared among the new nodes, with half of it left over. */
  private Term share() {
    long nodes = output.gadget.rules().stream().mapToLong(rule -> rule.nodes().size()).sum();
    return ONE.over(source.nodeCount).over(Term.of(4 * nodes + 2));
  }

  /** Returns bounds that put {@link #far} beyond any old credit with any sum along a path. */
  private List<Term> belowFar() {
    long edges = output.gadget.rules().stream().mapToLong(rule -> rule.edges().size()).sum();
    Term times = Term.of(4 * edges + 4);
    List<Term> bounds = new ArrayList<>();
    Stream.concat(
            source
                .oldNodes()
                .mapToObj(u -> source.exists(u).and(before.has(u)).choose(guessed(u), ZERO)),
            output.graph.edges().stream()
                .map(e -> e.present().choose(after.gain(e.weight()), ZERO)))
        .forEach(
            number -> {
              bounds.add(ONE.plus(number).times(times));
              bounds.add(ONE.minus(number).times(times));
            });
    return bounds;
  }

  private boolean isEnergy() {
    return goal.after() == Answer.ENERGY;
  }

  private IntStream nodes() {
    return IntStream.range(0, output.graph.nodes().size());
  }

  private Formula exists(int node) {
    return output.graph.nodes().get(node).exists();
  }
}
