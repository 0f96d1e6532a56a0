package io.ergon.prove.core;

import static io.ergon.prove.smt.Formula.all;

import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.Steps;
import io.ergon.reductions.Trait;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import io.ergon.reductions.gadget.syntax.OwnTrait;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds one {@link Scene} of a case: an arbitrary game that has what the step needs and assumes,
 * and of which the case's premises are true.
 */
final class Setting {
  final Case subject;
  final Definition gadget;
  final AnyGame game = new AnyGame();
  final Site whole;
  final Output output;

  private final int focus;
  private final List<Fact> facts = new ArrayList<>();
  private final List<Scene.Obligation> obligations = new ArrayList<>();
  private Arena.@Nullable Edge chosen;
  private boolean followsValues;

  Setting(Case subject) {
    this(subject, subject.promise.gadget(), 0);
  }

  Setting(Case subject, Definition gadget, int focus) {
    if (focus < 0 || focus > subject.nodes) {
      throw new IllScoped("the focus");
    }
    this.subject = subject;
    this.gadget = gadget;
    this.focus = focus;
    IntStream.rangeClosed(1, subject.nodes).forEach(node -> game.node(subject.name(node)));
    whole = Site.of(gadget, game, focus, subject.promise.step.limits());
    output = new Output(gadget, whole);
  }

  /** Adds the edge that is best for a node's owner, for the mean payoff or else for the energy. */
  Arena.Edge chosenEdge(int node, boolean forValues, String target) {
    followsValues = forValues;
    chosen = game.edge(node, target);
    return chosen;
  }

  /** Returns the rules for missing edges, at any pair of nodes that has no edge. */
  List<Output.Use> atMissingPair(int from, String target) {
    int to = game.node(target);
    return output.uses(Rule.Kind.MISSING, whole.atPair(from, to), game.missing(from, to));
  }

  boolean hasRules(Rule.Kind kind) {
    return !gadget.rules(kind).isEmpty();
  }

  void know(String reason, Formula fact) {
    facts.add(new Fact(reason, fact));
  }

  void require(@Nullable Rule rule, String text, Formula premise, Formula conclusion) {
    Scene.Obligation obligation = new Scene.Obligation(rule, text, premise, conclusion);
    if (!obligation.fails().isFalse()) {
      obligations.add(obligation);
    }
  }

  /** Returns whether a literal of the case is as the case says, at the nodes that there are. */
  Formula truth(Case.Literal literal) {
    long line = subject.promise.goal.onAnswers().map(GadgetClaim::line).orElse(0L);
    IntFunction<Formula> at =
        node -> {
          Site site = node < 0 ? whole : whole.atNode(node);
          String name = node < 0 ? subject.name(node) : game.names.get(node);
          Formula holds = literal.formula().accept(new Truth(site, name, line)).value();
          return literal.holds() ? holds : holds.not();
        };
    return literal.node() == Case.EVERY ? atEachNode(at) : at.apply(literal.node());
  }

  /** Returns the scene, or none if nothing is left to show. */
  Stream<Scene> scene(String name, String phrase) {
    return scene(name, phrase, gadget.assumed().size());
  }

  /** The same, where only the first so many assumptions are known to hold. */
  Stream<Scene> scene(String name, String phrase, int assumptions) {
    if (obligations.isEmpty()) {
      return Stream.of();
    }
    if (game.hasRead("m") && !subject.promise.assumed().isEmpty()) {
      Term least = game.degree(game.node("narrowest")).times(game.nodeCount());
      Term most = game.degree(game.node("widest")).times(game.nodeCount());
      know("m/n is the mean degree", game.edgeCount().isBetween(least, most));
    }
    for (Definition.Assumption each : gadget.assumed().subList(0, assumptions)) {
      Function<Site, Formula> holds = site -> site.truth(each.condition(), each.line());
      know(
          "assume " + each.condition(),
          each.isOnEdges()
              ? atEachEdge(edge -> holds.apply(whole.atEdge(edge)))
              : atEachNode(node -> holds.apply(whole.atNode(node))));
    }
    subject.promise.assumed().forEach(trait -> know("the source is " + trait, implied(trait)));
    subject.literals.stream()
        .filter(Case.Literal::isGiven)
        .forEach(literal -> know("the premise", truth(literal)));
    knowCertificates();
    facts.addAll(game.facts());
    List<Fact> telling = facts.stream().filter(f -> !f.formula().isTrue()).distinct().toList();
    return Stream.of(new Scene(name, phrase, telling, List.copyOf(obligations)));
  }

  private void knowCertificates() {
    Certificates certificates = new Certificates(game);
    boolean energies = Stream.of("wins", "potential", "rank").anyMatch(game::hasRead);
    boolean values = Stream.of("value", "above", "below").anyMatch(game::hasRead);
    boolean ranks = game.hasRead("rank");
    if (energies) {
      nodes().forEach(node -> facts.addAll(certificates.onEnergies(node, ranks)));
      game.edges.forEach(e -> facts.addAll(certificates.onEnergies(e, isChosen(e, false), ranks)));
    }
    if (values) {
      Term threshold = game.read(Arena.Datum.VALUE, focus);
      nodes().forEach(node -> facts.addAll(certificates.onValues(node)));
      game.edges.forEach(e -> facts.addAll(certificates.onValues(e, isChosen(e, true), threshold)));
      if (game.edges.isEmpty() || readsSize()) {
        facts.add(certificates.onThreshold(threshold));
      }
    }
  }

  /** A node's only edge is its chosen one. */
  private Formula isChosen(Arena.Edge edge, boolean forValues) {
    return Formula.of(edge.equals(chosen) && forValues == followsValues)
        .or(game.hasRead("degree") ? game.degree(edge.from()).atMost(Term.ONE) : Formula.FALSE);
  }

  private boolean readsSize() {
    return Stream.concat(
            gadget.rules().stream().flatMap(Rule::numbers),
            gadget.parameters().stream()
                .flatMap(p -> Stream.ofNullable(p.value()))
                .flatMap(Expression::parts))
        .anyMatch(Expression.NodeCount.class::isInstance);
  }

  /** Returns what a trait of the source says here. Of one that only Java defines, it is nothing. */
  private Formula implied(AnyTrait trait) {
    PlannedStep step = subject.promise.step;
    OwnTrait own = step.definitionOf(trait).orElse(null);
    if (own != null) {
      return own.isOnEdges()
          ? atEachEdge(edge -> whole.atEdge(edge).truth(own.condition(), own.line()))
          : atEachNode(node -> whole.atNode(node).truth(own.condition(), own.line()));
    } else if (step.means(trait, Steps.BINARY)) {
      return atEachNode(node -> game.degree(node).atMost(Term.of(2)));
    } else if (step.means(trait, Steps.UNIT_WEIGHTS)) {
      return game.maxWeight().atMost(Term.ONE);
    }
    return trait.builtIn().map(this::implied).orElse(Formula.TRUE);
  }

  private Formula implied(Trait trait) {
    return switch (trait) {
      case NO_SELF_LOOPS -> atEachEdge(edge -> game.same(edge.from(), edge.to()).not());
      case NO_PARALLEL_EDGES ->
          atEachEdge(edge -> edge.repeated().not())
              .and(
                  game.hasRead("m")
                      ? game.edgeCount().atMost(game.nodeCount().times(game.nodeCount()))
                      : Formula.TRUE);
      case NODE_WEIGHTED -> atEachNode(node -> game.mixed(node).not());
      case BIPARTITE -> atEachEdge(edge -> sameOwner(edge.from(), edge.to()).not());
      case ONE_WINNER ->
          subject.promise.needsWitnesses() || game.hasRead("wins")
              ? atEachNode(node -> game.aliceWins(node).iff(game.aliceWins(0)))
              : Formula.TRUE;
      case COMPLETE_BIPARTITE ->
          all(game.pairs.stream()
                  .map(
                      p -> game.missing(p.get(0), p.get(1)).implies(sameOwner(p.get(0), p.get(1)))))
              .and(implied(Trait.BIPARTITE))
              .and(implied(Trait.ONE_WINNER));
    };
  }

  private Formula sameOwner(int u, int v) {
    return game.isBob(u).iff(game.isBob(v));
  }

  private IntStream nodes() {
    return IntStream.range(0, game.names.size());
  }

  private Formula atEachNode(IntFunction<Formula> fact) {
    return all(nodes().mapToObj(fact));
  }

  private Formula atEachEdge(Function<Arena.Edge, Formula> fact) {
    return all(game.edges.stream().map(fact));
  }
}
