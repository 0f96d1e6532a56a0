package io.ergon.prove.core;

import com.google.common.collect.ImmutableList;
import io.ergon.prove.smt.Undecided;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One way in which a promise could fail. If it fails on a game, then some case of it describes that
 * game, so a promise is proved by contradicting each of its cases.
 *
 * <p>The cases of a claim are the branches of its negation. For {@code wins' iff wins} they are
 * "Alice wins a node z in the source but not in the output", and the converse.
 */
public final class Case {
  /** In place of a node's number: at each node of the source. */
  public static final int EVERY = -1;

  /** The number of the first shared node. The others count down from it. */
  public static final int SHARED = -2;

  private static final int MOST = 256;

  /**
   * A formula that the case asserts or denies.
   *
   * @param node 0 for the start, a higher number for a node that the case names, {@link #EVERY}, or
   *     that of a {@link #SHARED} node
   */
  public record Literal(ClaimFormula formula, boolean holds, int node) {
    /** Returns whether this is about the source alone, and so a premise for a witness. */
    public boolean isGiven() {
      return !formula.isAboutOutput();
    }
  }

  public final Promise promise;
  public final ImmutableList<Literal> literals;

  /** How many nodes it names beside the start. They are numbered from 1. */
  public final int nodes;

  private Case(Promise promise, List<Literal> literals, int nodes) {
    this.promise = promise;
    this.literals = ImmutableList.copyOf(literals);
    this.nodes = nodes;
  }

  /** Returns the one case of a promise that needs no witness. */
  static List<Case> whole(Promise promise) {
    return List.of(new Case(promise, List.of(), 0));
  }

  /**
   * Returns cases that cover all games, by the winner at the start. If a shared node can get edges
   * to all nodes, then it also matters whether that player wins everywhere.
   */
  static List<Case> byWinner(Promise promise) {
    boolean hub =
        promise.gadget().rules().stream()
            .filter(rule -> rule.kind() != Rule.Kind.ONCE)
            .anyMatch(
                rule -> rule.edges().stream().anyMatch(e -> e.from().kind() == Place.Kind.SHARED));
    ClaimFormula wins = new ClaimFormula.Wins(false);
    List<Case> cases = new ArrayList<>();
    for (Case each : new Case(promise, List.of(), 0).byWinner().toList()) {
      ClaimFormula all =
          new ClaimFormula.Everywhere(
              each.literals.get(0).holds ? wins : new ClaimFormula.Not(wins));
      cases.addAll(hub ? each.with(all, true, 0) : List.of(each));
      cases.addAll(hub ? each.with(all, false, 0) : List.of());
    }
    return cases;
  }

  /** Returns the cases in which a claim's guard holds everywhere, and it fails somewhere. */
  static List<Case> against(Promise promise, GadgetClaim claim) {
    ClaimFormula wrong = new ClaimFormula.Not(claim.formula());
    wrong = claim.where().isAlways() ? wrong : new ClaimFormula.And(claim.where(), wrong);
    ClaimFormula all =
        new ClaimFormula.And(
            new ClaimFormula.Everywhere(claim.guard()), new ClaimFormula.Somewhere(wrong));
    return new Case(promise, List.of(), 0)
        .with(all, true, 0).stream()
            // One certificate serves one player, and who that is may turn on the winner.
            .flatMap(each -> each.comparesOutputs() ? each.byWinner() : Stream.of(each))
            .toList();
  }

  /** Returns the name of a node of this case. */
  public String name(int node) {
    if (node <= SHARED) {
      return Truth.nameOfShared(once().nodes().get(SHARED - node).place().name());
    }
    return node == 0 ? "start" : nodes == 1 ? "z" : "z" + node;
  }

  private Rule once() {
    return promise.gadget().rules(Rule.Kind.ONCE).get(0);
  }

  private boolean comparesOutputs() {
    return literals.stream().filter(literal -> !literal.isGiven()).count() > 1;
  }

  private Stream<Case> byWinner() {
    return Stream.of(true, false)
        .map(wins -> with(new Literal(new ClaimFormula.Wins(false), wins, 0)));
  }

  private Case with(Literal literal) {
    List<Literal> more = new ArrayList<>(literals);
    more.add(literal);
    return new Case(promise, literal.formula.isAlways() && literal.holds ? literals : more, nodes);
  }

  /** Returns cases that together cover this one with a formula asserted or denied at a node. */
  private List<Case> with(ClaimFormula formula, boolean holds, int node) {
    boolean plain = !formula.isAboutOutput() && formula.parts().noneMatch(Case::isQuantified);
    List<Case> cases =
        plain
            ? List.of(with(new Literal(formula, holds, node)))
            : formula.accept(new Branches(holds, node));
    if (cases.size() > MOST) {
      throw new Undecided("a claim has more than " + MOST + " cases; split it into several");
    }
    return cases;
  }

  private static boolean isQuantified(ClaimFormula part) {
    return part instanceof ClaimFormula.Everywhere || part instanceof ClaimFormula.Somewhere;
  }

  private final class Branches implements ClaimFormula.Visitor<List<Case>> {
    private final boolean holds;
    private final int node;

    Branches(boolean holds, int node) {
      this.holds = holds;
      this.node = node;
    }

    @Override
    public List<Case> wins(ClaimFormula.Wins part) {
      return List.of(with(new Literal(part, holds, node)));
    }

    @Override
    public List<Case> plain(ClaimFormula.Plain part) {
      return List.of(with(new Literal(part, holds, node)));
    }

    @Override
    public List<Case> compared(ClaimFormula.Compared part) {
      return orders(part.relation())
          .map(
              order ->
                  new ClaimFormula.Compared(part.answer(), part.output(), order, part.source()))
          .map(each -> with(new Literal(each, true, node)))
          .toList();
    }

    @Override
    public List<Case> bound(ClaimFormula.Bound part) {
      return orders(part.relation())
          .map(
              order ->
                  new ClaimFormula.Bound(
                      part.answer(), part.primed(), part.factor(), order, part.number()))
          .map(each -> with(new Literal(each, true, node)))
          .toList();
    }

    @Override
    public List<Case> not(ClaimFormula.Not part) {
      return with(part.operand(), !holds, node);
    }

    @Override
    public List<Case> and(ClaimFormula.And part) {
      return holds ? both(part.left(), true, part.right(), true) : either(part);
    }

    @Override
    public List<Case> or(ClaimFormula.Or part) {
      return holds ? either(part) : both(part.left(), false, part.right(), false);
    }

    @Override
    public List<Case> iff(ClaimFormula.Iff part) {
      return Stream.of(true, false)
          .flatMap(right -> both(part.left(), right == holds, part.right(), right).stream())
          .toList();
    }

    @Override
    public List<Case> at(ClaimFormula.At part) {
      boolean atStart = part.node().kind() == Place.Kind.START;
      return with(
          part.operand(), holds, atStart ? 0 : SHARED - once().positionOf(part.node().name()));
    }

    @Override
    public List<Case> everywhere(ClaimFormula.Everywhere part) {
      return quantified(part.operand(), holds);
    }

    @Override
    public List<Case> somewhere(ClaimFormula.Somewhere part) {
      return quantified(part.operand(), !holds);
    }

    private List<Case> quantified(ClaimFormula body, boolean forAll) {
      if (!body.isAboutItsNode()) {
        return with(body, holds, 0);
      }
      return forAll
          ? List.of(with(new Literal(body, holds, EVERY)))
          : new Case(promise, literals, nodes + 1).with(body, holds, nodes + 1);
    }

    private List<Case> either(ClaimFormula part) {
      return part.operands().stream().flatMap(each -> with(each, holds, node).stream()).toList();
    }

    private List<Case> both(ClaimFormula left, boolean first, ClaimFormula right, boolean second) {
      return with(left, first, node).stream()
          .flatMap(each -> each.with(right, second, node).stream())
          .toList();
    }

    /** Returns the relation or its opposite, where "unequal" is "greater" or "less". */
    private Stream<Relation> orders(Relation stated) {
      boolean less = stated.holds(-1) == holds;
      boolean equal = stated.holds(0) == holds;
      boolean greater = stated.holds(1) == holds;
      if (less && greater) {
        return Stream.of(Relation.GREATER, Relation.LESS);
      }
      return Stream.of(Relation.values())
          .filter(r -> r.holds(-1) == less && r.holds(0) == equal && r.holds(1) == greater);
    }
  }
}
