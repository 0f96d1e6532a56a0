package io.ergon.prove.explain;

import static java.util.stream.Collectors.joining;

import io.ergon.model.Player;
import io.ergon.prove.core.Height;
import io.ergon.prove.core.Heights;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.Output;
import io.ergon.prove.core.Witness;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The checks that make a witness valid, scene by scene as in {@link WitnessObligations}. Unlike the
 * core, this keeps those that are trivial, since a reader would miss them.
 */
final class Duties {
  /**
   * The checks on the same few nodes.
   *
   * @param scene the name of the core's scene, whose facts they may use
   * @param setting says what those nodes are, in LaTeX
   */
  record Group(String scene, String setting, List<Duty> duties) {}

  private final Lemma lemma;
  private final Witness witness;
  private final Levels levels;
  private final Output output;
  private final Heights heights;
  private final Construction construction;
  private final List<Duty> duties = new ArrayList<>();

  private Duties(Lemma lemma, Construction construction) {
    this.lemma = lemma;
    this.construction = construction;
    witness = lemma.witness.orElseThrow();
    levels = new Levels(lemma.subject, witness, construction.symbols);
    output = levels.output;
    heights = levels.heights;
  }

  static List<Group> of(Lemma lemma, Construction construction) {
    return Stream.<Function<Duties, Group>>of(
            Duties::anyEdge, Duties::anyMissingEdge, Duties::chosenEdge, Duties::sharedNodes)
        .map(group -> group.apply(new Duties(lemma, construction)))
        .filter(group -> !group.duties.isEmpty())
        .toList();
  }

  private Group anyEdge() {
    int x = levels.node("x");
    addOfNode(output.old(x, "x"), "");
    addOfUses(output.once());
    addOfUses(output.atNode(x));
    addOfUses(output.atEdge(levels.edge(x)));
    return new Group("edge", "Let $x\\to y$ be any edge of the input.", duties);
  }

  private Group anyMissingEdge() {
    int x = levels.node("x");
    int y = levels.node("y");
    addOfUses(output.uses(Rule.Kind.MISSING, levels.whole.atPair(x, y), levels.game.missing(x, y)));
    return new Group(
        "missing", "Let $x$ and $y$ be any nodes of the input without an edge $x\\to y$.", duties);
  }

  private Group chosenEdge() {
    int x = levels.node("x");
    List<Output.Edge> edges = output.near(levels.edge(x));
    for (Output.Node node : output.family(x, "x")) {
      addGoodEdge(node, edges, "");
      if (output.drops()) {
        Term weight =
            Context.of(List.of())
                .with(owns(node, false))
                .simplified(output.deadEndWeight(node, Term.integer("V")));
        Height height = heights.of(node);
        add(
            "The loop of $"
                + levels.symbol(node)
                + "$, if it is a dead end of "
                + opponent()
                + "'s",
            output.lacksEdge(node, edges).and(owns(node, false)),
            node,
            good(Formula.TRUE, node, weight, node),
            heights.certificate.isGood(height, weight, height));
      }
    }
    return new Group(
        "chosen", "Let $x$ be any node of the input, and $x\\to y$ its " + chosen() + ".", duties);
  }

  private Group sharedNodes() {
    List<Output.Edge> edges = new ArrayList<>(output.edges(output.once()));
    edges.addAll(output.near(levels.edge(witness.focus())));
    output.nodes(output.once()).forEach(node -> addGoodEdge(node, edges, ""));
    String focus = construction.symbols.node(lemma.subject.name(witness.focus()));
    return new Group(
        "shared",
        "For the nodes that are added once, let $" + focus + "\\to y$ be the " + chosen() + ".",
        duties);
  }

  private String chosen() {
    return witness.followsValues() ? "chosen edge for means" : "chosen edge";
  }

  private Player opponent() {
    return witness.player().opponent();
  }

  private void addOfUses(List<Output.Use> uses) {
    for (Output.Use use : uses) {
      String rule = construction.reference(use.index());
      List<Output.Edge> edges = output.edges(List.of(use));
      for (Output.Edge edge : edges) {
        add(
            opponent() + "'s edge " + arrow(edge) + rule + " is good",
            edge.exists().and(owns(edge.from(), false)),
            edge.from(),
            good(Formula.TRUE, edge.from(), edge.weight(), edge.to()),
            heights.isGood(edge));
      }
      for (Output.Node node : output.nodes(List.of(use))) {
        addOfNode(node, rule);
        if (use.rule().kind() == Rule.Kind.EDGE || use.rule().kind() == Rule.Kind.MISSING) {
          addGoodEdge(node, edges, rule);
        }
      }
    }
  }

  private void addOfNode(Output.Node node, String rule) {
    String name = "$" + levels.symbol(node) + "$" + rule;
    Level level = levels.of(node);
    if (isOnCredits(Player.ALICE)) {
      Inequality credit = new Inequality(level, Relation.AT_LEAST, Level.of(Level.NOTHING));
      Formula fails = node.exists().and(heights.certificate.allows(heights.of(node)).not());
      List<Duty.Option> options = List.of(new Duty.Option(Formula.TRUE, credit));
      duties.add(
          new Duty(
              "The potential of " + name + " is not negative",
              "which is not negative",
              node.exists(),
              level,
              options,
              fails));
    }
    if (lemma.subject.promise.isOneWinner() && !heights.of(node).outside().isFalse()) {
      Formula fails = node.exists().and(heights.of(node).outside());
      duties.add(
          new Duty("The node " + name + " is inside", "", node.exists(), level, List.of(), fails));
    }
  }

  private void addGoodEdge(Output.Node node, List<Output.Edge> edges, String rule) {
    List<Output.Edge> leaving = output.leaving(node, edges);
    List<Duty.Option> options = new ArrayList<>();
    leaving.forEach(edge -> options.addAll(good(edge.exists(), node, edge.weight(), edge.to())));
    if (options.isEmpty()) {
      options.addAll(good(Formula.FALSE, node, Term.ZERO, node));
    }
    Formula premise = node.exists().and(owns(node, true));
    String among = leaving.stream().map(this::arrow).distinct().collect(joining(" or "));
    add(
        witness.player()
            + "'s node $"
            + levels.symbol(node)
            + "$"
            + rule
            + " has a good edge"
            + (among.isEmpty()
                ? ""
                : ", namely "
                    + among
                    + (leaving.size() > 1 && !isSure(leaving, premise)
                        ? ", of which only those count that exist in the case at hand"
                        : "")),
        premise,
        node,
        options,
        Formula.any(leaving.stream().map(edge -> edge.exists().and(heights.isGood(edge)))));
  }

  private void add(
      String title, Formula premise, Output.Node node, List<Duty.Option> options, Formula met) {
    if (Context.tidied(premise).isFalse()) {
      return;
    }
    Level level = levels.of(node);
    List<Duty.Option> all = new ArrayList<>(options);
    if (isOnCredits(Player.BOB)) {
      // Such a node is not inside.
      all.add(
          new Duty.Option(
              Formula.TRUE, new Inequality(level, Relation.LESS, Level.of(Level.NOTHING))));
    }
    Formula inside = heights.certificate.isInside(heights.of(node));
    duties.add(
        new Duty(
            title,
            "so the node is not inside",
            premise,
            level,
            all,
            premise.and(inside).and(met.not())));
  }

  private List<Duty.Option> good(Formula exists, Output.Node from, Term weight, Output.Node to) {
    Level arrival = levels.of(from).plus(weight.minus(heights.certificate.threshold()));
    Relation relation =
        witness.player() == Player.ALICE
            ? Relation.AT_LEAST
            : witness.answer() == Answer.VALUE ? Relation.AT_MOST : Relation.LESS;
    Stream<Level> bounds =
        isOnCredits(Player.BOB)
            ? Stream.of(levels.of(to), Level.of(Level.NOTHING))
            : Stream.of(levels.of(to));
    return bounds
        .map(bound -> new Duty.Option(exists, new Inequality(arrival, relation, bound)))
        .toList();
  }

  private static boolean isSure(List<Output.Edge> edges, Formula premise) {
    Context context = Context.of(List.of()).with(premise);
    return edges.stream().allMatch(edge -> context.decided(edge.exists()).isTrue());
  }

  private boolean isOnCredits(Player player) {
    return witness.player() == player && witness.answer() == Answer.ENERGY;
  }

  /** Returns whether a node is the player's own, or else the opponent's. */
  private Formula owns(Output.Node node, boolean own) {
    return heights.certificate.isOwn(output.isBob(node)).iff(Formula.of(own));
  }

  private String arrow(Output.Edge edge) {
    return "$" + levels.symbol(edge.from()) + "\\to " + levels.symbol(edge.to()) + "$";
  }
}
