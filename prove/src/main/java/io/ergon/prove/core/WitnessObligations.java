package io.ergon.prove.core;

import static io.ergon.prove.smt.Formula.FALSE;
import static io.ergon.prove.smt.Formula.all;
import static io.ergon.prove.smt.Formula.any;

import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The obligations under which a witness is a certificate of every output, and contradicts a case.
 *
 * <p>Each edge of an output comes from one use of one rule, so the opponent's edges are all good if
 * they are good in any use. For the player's nodes one good edge is enough, so it is sound to look
 * only among some of their edges.
 */
public final class WitnessObligations {
  private final Setting setting;
  private final Witness witness;
  private final Output output;
  private final Heights heights;

  private WitnessObligations(Case subject, Witness witness, Definition gadget) {
    this.witness = witness;
    setting = new Setting(subject, gadget, witness.focus());
    output = setting.output;
    heights = new Heights(witness, output, setting.whole);
  }

  /**
   * Returns all obligations.
   *
   * @param gadget the case's, though a search may give it more parameters for a witness to use
   * @throws IllScoped if a term reads what does not belong to its node
   */
  public static List<Scene> of(Case subject, Witness witness, Definition gadget) {
    return Stream.<Function<WitnessObligations, Stream<Scene>>>of(
            WitnessObligations::conclusion,
            WitnessObligations::anyEdge,
            WitnessObligations::anyMissingEdge,
            WitnessObligations::chosenEdge,
            WitnessObligations::sharedNodes)
        .flatMap(scene -> scene.apply(new WitnessObligations(subject, witness, gadget)))
        .toList();
  }

  /** What the certificate shows at the nodes that the case names cannot go with the case. */
  private Stream<Scene> conclusion() {
    Case subject = setting.subject;
    if (subject.promise.isOneWinner()) {
      // Each node is shown to be inside, where it is made.
      return Stream.of();
    }
    List<Formula> known = new ArrayList<>();
    for (int node = 0; node <= subject.nodes; node++) {
      known.add(shown(output.old(node, subject.name(node)), subject.name(node)));
    }
    output.nodes(output.once()).forEach(u -> known.add(shown(u, Truth.nameOfShared(u.name()))));
    Formula denial = all(subject.literals.stream().filter(l -> !l.isGiven()).map(setting::truth));
    setting.require(null, "the certificate shows the claim", all(known.stream()), denial.not());
    return setting.scene("conclusion", "the nodes that the claim is about");
  }

  private Formula shown(Output.Node node, String name) {
    Truth.Answers answers = Truth.Answers.ofOutput(name);
    return answers.facts().and(heights.certificate.shows(heights.of(node), answers));
  }

  private Stream<Scene> anyEdge() {
    int x = setting.game.node("x");
    requireOfNode(output.old(x, "x"), null);
    requireOfUses(output.once());
    requireOfUses(output.atNode(x));
    requireOfUses(output.atEdge(setting.game.edge(x, "y")));
    return setting.scene("edge", "any edge x -> y of weight w");
  }

  private Stream<Scene> anyMissingEdge() {
    requireOfUses(setting.atMissingPair(setting.game.node("x"), "y"));
    return setting.scene("missing", "any nodes x and y without an edge x -> y");
  }

  private void requireOfUses(List<Output.Use> uses) {
    for (Output.Use use : uses) {
      List<Output.Edge> edges = output.edges(List.of(use));
      for (Output.Edge edge : edges) {
        setting.require(
            use.rule(),
            "the opponent's edge " + edge.from().name() + " -> " + edge.to().name() + " is good",
            edge.exists().and(heights.binds(edge.from(), false)),
            heights.isGood(edge));
      }
      for (Output.Node node : output.nodes(List.of(use))) {
        requireOfNode(node, use.rule());
        if (use.rule().kind() == Rule.Kind.EDGE || use.rule().kind() == Rule.Kind.MISSING) {
          requireGoodEdge(node, edges, use.rule());
        }
      }
    }
  }

  private void requireOfNode(Output.Node node, @Nullable Rule rule) {
    Certificate certificate = heights.certificate;
    Height height = heights.of(node);
    String name = node.name();
    setting.require(
        rule,
        "the credit of " + name + " is not negative",
        node.exists(),
        certificate.allows(height));
    if (setting.subject.promise.isOneWinner()) {
      Formula won = witness.answer() == Answer.WINS ? certificate.isInside(height) : FALSE;
      setting.require(rule, name + " is in the region", node.exists(), won);
    }
  }

  /** An old node and those made for it get by with what its chosen edge has become. */
  private Stream<Scene> chosenEdge() {
    int x = setting.game.node("x");
    List<Output.Edge> edges = output.near(setting.chosenEdge(x, witness.followsValues(), "y"));
    for (Output.Node node : output.family(x, "x")) {
      requireGoodEdge(node, edges, null);
      if (output.drops()) {
        Term largest = Term.integer("V");
        setting.know("V is an absolute value", Term.ZERO.atMost(largest));
        Height height = heights.of(node);
        setting.require(
            null,
            "the loop of " + node.name() + " is good if the opponent is left with a dead end there",
            output.lacksEdge(node, edges).and(heights.binds(node, false)),
            heights.certificate.isGood(height, output.deadEndWeight(node, largest), height));
      }
    }
    return setting.scene("chosen", "any node x, with its chosen edge x -> y of weight w");
  }

  /** A shared node gets by with its own edges, and with those that it gets at the focus. */
  private Stream<Scene> sharedNodes() {
    List<Output.Edge> edges = new ArrayList<>(output.edges(output.once()));
    edges.addAll(output.near(setting.chosenEdge(witness.focus(), witness.followsValues(), "y")));
    output.nodes(output.once()).forEach(node -> requireGoodEdge(node, edges, null));
    String focus = setting.subject.name(witness.focus());
    return setting.scene("shared", "the shared nodes, and the chosen edge " + focus + " -> y");
  }

  private void requireGoodEdge(Output.Node node, List<Output.Edge> edges, @Nullable Rule rule) {
    setting.require(
        rule,
        "the player has a good edge at " + node.name(),
        heights.binds(node, true),
        any(output.leaving(node, edges).stream().map(e -> e.exists().and(heights.isGood(e)))));
  }
}
