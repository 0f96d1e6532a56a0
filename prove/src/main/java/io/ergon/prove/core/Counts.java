package io.ergon.prove.core;

import static io.ergon.prove.smt.Formula.FALSE;
import static io.ergon.prove.smt.Formula.TRUE;
import static io.ergon.prove.smt.Formula.all;
import static io.ergon.prove.smt.Formula.any;
import static io.ergon.prove.smt.Term.ONE;
import static io.ergon.prove.smt.Term.ZERO;

import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.Trait;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/**
 * The sizes and degrees of the output, as sums over the rules. How often a rule is used is an
 * unknown, which is positive only if the rule applies somewhere.
 */
final class Counts {
  /** How often a rule is used, and one such use if there is any. */
  private record Tally(Output.Use example, Term times) {}

  private final Setting setting;
  private final AnyGame game;
  private final Output output;
  private final List<Rule> rules;
  private final Map<Object, List<Tally>> tallies = new HashMap<>();
  private final Map<String, Term> unknowns = new HashMap<>();

  Counts(Setting setting) {
    this.setting = setting;
    game = setting.game;
    output = setting.output;
    rules = Output.rules(setting.gadget);
  }

  Term nodeCount() {
    return game.nodeCount().plus(sum(rule -> rule.nodes().size()));
  }

  /** Each dropped edge can leave a dead end at its source, and at each node made for that. */
  Term edgeCount() {
    Term made = sum(rule -> rule.edges().size());
    if (!output.drops()) {
      return made;
    }
    int family =
        1
            + setting.gadget.rules(Rule.Kind.NODE).stream()
                .mapToInt(r -> r.nodes().size())
                .max()
                .orElse(0);
    Term most = sum(rule -> rule.drops() ? family : 0);
    return made.plus(
        unknown("loops", "a dead end follows a drop", loops -> loops.isBetween(ZERO, most)));
  }

  /** The loop of a dead end raises the largest weight only from 0 to 1. */
  Term maxWeight() {
    Term largest = largestWeight();
    return output.drops()
        ? unknown("W'", "the loops of dead ends", w -> w.isBetween(largest, largest.max(ONE)))
        : largest;
  }

  /** Returns the largest absolute weight of the edges that rules make, or 0 if they make none. */
  Term largestWeight() {
    return unknown(
        "V",
        "V is the weight of some edge of the output, and bounds those made at a heaviest edge",
        largest -> {
          Arena.Edge heaviest = game.edge(game.node("heavy"), "heavy2");
          List<Output.Edge> known = new ArrayList<>(output.near(heaviest));
          known.addAll(output.edges(output.once()));
          List<Output.Edge> some = output.edges(anyUses(setting, "light", "light2"));
          return any(some.stream().map(e -> e.exists().and(e.weight().abs().is(largest))))
              .or(output.drops() ? largest.is(ZERO) : FALSE)
              .and(heaviest.weight().abs().is(game.maxWeight()))
              .and(
                  all(
                      known.stream()
                          .map(e -> e.exists().implies(e.weight().abs().atMost(largest)))));
        });
  }

  /** Returns the out-degree of a node of the output. */
  Term degree(Output.Node node) {
    Rule.Kind origin = output.origin(node);
    Term degree = ZERO;
    if (origin != Rule.Kind.NODE) {
      int index = node.kind().rule();
      degree =
          leaving(node, new Output.Use(index, rules.get(index), node.site(), TRUE, FALSE), ONE);
    } else {
      int anchor = node.site().from();
      for (Output.Use use : output.atNode(anchor)) {
        degree = degree.plus(use.applies().choose(leaving(node, use, ONE), ZERO));
      }
      for (Tally tally :
          tally(anchor, Rule.Kind.EDGE, game.degree(anchor), () -> anyEdge(anchor))) {
        degree = degree.plus(leaving(node, tally.example, tally.times));
      }
    }
    boolean foreign = rules.stream().anyMatch(rule -> addsFromAfar(rule, node));
    Term more = foreign ? unknown("more" + unknowns.size(), "a count", ZERO::atMost) : ZERO;
    // Only a dead end gets no edge, and then it gets a loop.
    return degree.plus(more).max(ONE);
  }

  /** Returns rules of each kind, at an arbitrary site each. Any use of a rule can be among them. */
  static List<Output.Use> anyUses(Setting setting, String source, String target) {
    int x = setting.game.node(source);
    List<Output.Use> uses = new ArrayList<>(setting.output.once());
    uses.addAll(setting.output.atNode(x));
    uses.addAll(setting.output.atEdge(setting.game.edge(x, target)));
    if (setting.hasRules(Rule.Kind.MISSING)) {
      uses.addAll(setting.atMissingPair(x, target + "'"));
    }
    return uses;
  }

  /** Counts the edges that a rule gives to a node that it makes, or to its source's family. */
  private Term leaving(Output.Node node, Output.Use use, Term each) {
    Term count = ZERO;
    for (Rule.Edge line : use.rule().edges()) {
      for (Output.Node from : output.meanings(line.from(), use.index(), use.site())) {
        if (from.kind().equals(node.kind()) && !isFromAfar(use.rule(), line.from())) {
          count = count.plus(from.exists().choose(each, ZERO));
        }
      }
    }
    return count;
  }

  private boolean addsFromAfar(Rule rule, Output.Node node) {
    boolean shared = output.origin(node) == Rule.Kind.ONCE;
    return rule.edges().stream()
        .map(Rule.Edge::from)
        .filter(from -> isFromAfar(rule, from))
        .anyMatch(
            from ->
                from.kind() == Place.Kind.SHARED ? shared : output.origin(node) == Rule.Kind.NODE);
  }

  /** Returns whether a rule gives an edge to a node that can get any number of them from it. */
  private static boolean isFromAfar(Rule rule, Place from) {
    return switch (from.kind()) {
      case NEW -> false;
      case SHARED -> rule.kind() != Rule.Kind.ONCE;
      case SOURCE, OF_SOURCE -> rule.kind() == Rule.Kind.MISSING;
      case TARGET, OF_TARGET, START -> true;
    };
  }

  private Term sum(ToIntFunction<Rule> each) {
    Term sum = ZERO;
    for (Rule.Kind kind : Rule.Kind.values()) {
      if (rules.stream().anyMatch(rule -> rule.kind() == kind && each.applyAsInt(rule) > 0)) {
        for (Tally tally : inTheGame(kind)) {
          sum = sum.plus(tally.times.times(Term.of(each.applyAsInt(tally.example.rule()))));
        }
      }
    }
    return sum;
  }

  private List<Tally> inTheGame(Rule.Kind kind) {
    return switch (kind) {
      case ONCE -> tally(kind, kind, ONE, output::once);
      case NODE -> tally(kind, kind, game.nodeCount(), () -> output.atNode(anyNode()));
      case EDGE -> tally(kind, kind, game.edgeCount(), () -> anyEdge(anyNode()));
      case MISSING ->
          tally(kind, kind, missingPairs(), () -> setting.atMissingPair(anyNode(), newName()));
    };
  }

  /** Each node has an edge to some node, and each edge joins at most one more pair. */
  private Term missingPairs() {
    Term n = game.nodeCount();
    Term least = n.times(n).minus(game.edgeCount());
    boolean simple =
        setting.subject.promise.assumed().contains(AnyTrait.of(Trait.NO_PARALLEL_EDGES));
    Term most = simple ? least : n.times(n).minus(n);
    return unknown("pairs", "the pairs without an edge", pairs -> pairs.isBetween(least, most));
  }

  /** Shares out so many sites among the rules of a kind. */
  private List<Tally> tally(
      Object key, Rule.Kind kind, Term total, Supplier<List<Output.Use>> site) {
    if (!tallies.containsKey(key)) {
      List<Tally> found = new ArrayList<>();
      for (int i = 0; i < rules.size(); i++) {
        for (Output.Use use : rules.get(i).kind() == kind ? site.get() : List.<Output.Use>of()) {
          if (use.index() == i) {
            String name = "uses" + unknowns.size();
            found.add(
                new Tally(
                    use,
                    unknown(
                        name,
                        "a rule is used only if it applies somewhere",
                        times -> ZERO.atMost(times).and(times.is(ZERO).or(use.applies())))));
          }
        }
      }
      Term used = found.stream().map(Tally::times).reduce(ZERO, Term::plus);
      setting.know("exactly one rule applies at each site", used.is(total));
      tallies.put(key, found);
    }
    return tallies.getOrDefault(key, List.of());
  }

  private Term unknown(String name, String reason, Function<Term, Formula> fact) {
    Term unknown = Term.integer(name);
    if (unknowns.put(name, unknown) == null) {
      setting.know(reason, fact.apply(unknown));
    }
    return unknown;
  }

  private List<Output.Use> anyEdge(int from) {
    return output.atEdge(game.edge(from, newName()));
  }

  private int anyNode() {
    return game.node(newName());
  }

  private String newName() {
    return "v" + game.names.size();
  }
}
