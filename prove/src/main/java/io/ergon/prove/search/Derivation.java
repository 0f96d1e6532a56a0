package io.ergon.prove.search;

import static io.ergon.model.Player.ALICE;
import static io.ergon.prove.core.Potential.OUTSIDE;
import static io.ergon.prove.witness.Polynomial.ZERO;

import com.google.common.collect.ImmutableMap;
import io.ergon.prove.core.Potential;
import io.ergon.prove.smt.Undecided;
import io.ergon.prove.witness.Polynomial;
import io.ergon.prove.witness.Potentials;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Owner;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives a new node the best potential that its successors allow, if one use of a rule gives it all
 * its edges. Such a node needs no search: Alice takes the least over its edges, and Bob the
 * greatest. On a cycle of new nodes, each play is followed until it repeats a node.
 */
final class Derivation {
  private static final int MOST_STEPS = 2000;

  /** A good cycle needs no credit, so its nodes lie so many times {@code K} beyond the others. */
  private static final int FAR = 3;

  private final Definition gadget;
  private final Rule rule;
  private final Outline outline;
  private int steps;

  Derivation(Definition gadget, Rule rule, Outline outline) {
    this.gadget = gadget;
    this.rule = rule;
    this.outline = outline;
  }

  /** Returns whether other rules give edges to a node that a rule makes. */
  static boolean isOpen(Definition gadget, Rule maker, Place node) {
    Place.Kind named = maker.kind() == Rule.Kind.ONCE ? Place.Kind.SHARED : Place.Kind.OF_SOURCE;
    return (maker.kind() == Rule.Kind.ONCE || maker.kind() == Rule.Kind.NODE)
        && gadget.rules().stream()
            .filter(other -> other.kind() != Rule.Kind.ONCE)
            .flatMap(other -> other.edges().stream())
            .anyMatch(
                edge -> edge.from().kind() == named && edge.from().member().equals(node.name()));
  }

  /** Returns the edges of a shortest way between two nodes of a rule, or none if there is none. */
  static List<Rule.Edge> way(Rule rule, String from, String to) {
    Map<String, List<Rule.Edge>> ways = new HashMap<>(Map.of(from, List.of()));
    Deque<String> open = new ArrayDeque<>(List.of(from));
    for (String node = open.poll(); node != null; node = open.poll()) {
      for (Rule.Edge edge : rule.edges()) {
        String next = edge.to().name();
        if (edge.from().name().equals(node)) {
          List<Rule.Edge> longer = new ArrayList<>(ways.getOrDefault(node, List.of()));
          longer.add(edge);
          if (next.equals(to)) {
            return longer;
          } else if (rule.positionOf(next) >= 0 && ways.putIfAbsent(next, longer) == null) {
            open.add(next);
          }
        }
      }
    }
    return List.of();
  }

  Potential of(Place node) {
    return best(node, ZERO, Map.of());
  }

  /**
   * Follows the plays from a node.
   *
   * @param gained what the play has gained so far
   * @param visited what it had gained at each earlier node
   */
  private Potential best(Place node, Polynomial gained, Map<Place, Polynomial> visited) {
    Polynomial earlier = visited.get(node);
    if (earlier != null) {
      return afterCycle(gained.minus(earlier));
    } else if (++steps > MOST_STEPS) {
      throw new Undecided("the new nodes of a rule lie on too many cycles");
    }
    Map<Place, Polynomial> path =
        ImmutableMap.<Place, Polynomial>builder().putAll(visited).put(node, gained).buildOrThrow();
    List<Potential> options = new ArrayList<>();
    boolean neverGains = true;
    for (Rule.Edge edge : rule.edges()) {
      if (edge.from().equals(node)) {
        Polynomial gain = Polynomial.of(edge.weight()).minus(outline.threshold());
        Potential next =
            leadsBack(edge.to(), node)
                ? best(edge.to(), gained.plus(gain), path)
                : new Potential.Of(edge.to());
        options.add(
            Potentials.plus(
                isOnCredits(false) ? greater(next, Potentials.ZERO) : next,
                Potentials.finite(gain.negated())));
        neverGains &= gain.constant().filter(number -> number.signum() <= 0).isPresent();
      }
    }
    Potential best = choice(node, options);
    best =
        outline.isStrict()
            ? Potentials.plus(best, Potentials.finite(ZERO, ZERO, Polynomial.of(-1)))
            : best;
    if (leadsBack(node, node) || (isOnCredits(true) && !neverGains)) {
      return Potentials.extreme(outline.player() == ALICE, best, limit(), outline.player());
    }
    return best;
  }

  private Potential choice(Place node, List<Potential> options) {
    Owner owner = rule.nodes().get(rule.positionOf(node.name())).owner();
    Potential most = options.stream().reduce(this::greater).orElse(OUTSIDE);
    Potential least =
        options.stream()
            .reduce((a, b) -> Potentials.extreme(false, a, b, outline.player()))
            .orElse(OUTSIDE);
    if (owner.of() == null) {
      return owner.opposite() ? most : least;
    }
    return Potentials.when(
        new Condition.SameOwner(
            new Owner(owner.of(), false), new Owner(null, owner.opposite()), true),
        least,
        most);
  }

  /** A play that has closed a cycle ends there, and is the player's if the cycle is. */
  private Potential afterCycle(Polynomial gain) {
    return outline.player() == ALICE
        ? Potentials.whenAtMost(ZERO, gain, limit(), OUTSIDE)
        : outline.isStrict()
            ? Potentials.whenAtMost(ZERO, gain, OUTSIDE, limit())
            : Potentials.whenAtMost(gain, ZERO, limit(), OUTSIDE);
  }

  /** Returns the potential of a node at which the player needs nothing more. */
  private Potential limit() {
    int level = isOnCredits(true) ? 0 : outline.player() == ALICE ? -FAR : FAR;
    return Potentials.finite(Polynomial.of(level), ZERO, ZERO);
  }

  /** Returns whether a way through derived nodes leads from one node of the rule to another. */
  private boolean leadsBack(Place from, Place to) {
    return rule.positionOf(from.name()) >= 0
        && !isOpen(gadget, rule, from)
        && !way(rule, from.name(), to.name()).isEmpty();
  }

  private Potential greater(Potential a, Potential b) {
    return Potentials.extreme(true, a, b, outline.player());
  }

  private boolean isOnCredits(boolean ofAlice) {
    return outline.answer() == Answer.ENERGY && (outline.player() == ALICE) == ofAlice;
  }
}
