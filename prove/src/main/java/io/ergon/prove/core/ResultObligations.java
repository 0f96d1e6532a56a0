package io.ergon.prove.core;

import static io.ergon.prove.smt.Formula.TRUE;
import static io.ergon.prove.smt.Formula.any;

import io.ergon.prove.smt.Formula;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import io.ergon.reductions.gadget.syntax.Rule;
import io.ergon.reductions.gadget.syntax.SizeClaim;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The obligations under which a step gives a game whenever it does not refuse: every number that it
 * computes exists, every factor in a claim is allowed, and every node gets an edge.
 */
public final class ResultObligations {
  private ResultObligations() {}

  static List<Scene> of(Case subject) {
    Stream<Scene> assumptions =
        IntStream.range(0, subject.promise.gadget().assumed().size())
            .boxed()
            .flatMap(i -> assumption(new Setting(subject), i));
    return Stream.of(
            assumptions,
            numbers(new Setting(subject)),
            oldNodes(new Setting(subject)),
            sharedNodes(new Setting(subject)))
        .flatMap(scenes -> scenes)
        .toList();
  }

  /** Returns whether testing a claim can stop with an error at a node. */
  public static Formula fails(GadgetClaim claim, Site node) {
    Truth truth = new Truth(node, "x", claim.line());
    Site.Result<Formula> premise =
        Site.both(claim.guard().accept(truth), claim.where().accept(truth));
    List<Formula> stops = new ArrayList<>();
    stops.add(Site.both(premise, claim.formula().accept(truth)).fails());
    for (ClaimFormula part : claim.parts().toList()) {
      if (part instanceof ClaimFormula.Everywhere || part instanceof ClaimFormula.Somewhere) {
        stops.add(part.operands().get(0).accept(truth).fails());
      } else if (part instanceof ClaimFormula.Bound bound) {
        stops.add(truth.refuses(bound.answer(), bound.factor()));
      } else if (part instanceof ClaimFormula.Compared both) {
        stops.add(truth.refuses(both.answer(), both.output().factor()));
        stops.add(truth.refuses(both.answer(), both.source().factor()));
      }
    }
    return any(stops.stream());
  }

  private static Stream<Scene> assumption(Setting setting, int index) {
    Definition.Assumption each = setting.gadget.assumed().get(index);
    Site edge = setting.whole.atEdge(setting.game.edge(setting.game.node("x"), "y"));
    Formula fails = edge.compute(each.condition(), each.line()).fails();
    setting.require(null, "the assumption " + each.condition() + " has a value", TRUE, fails.not());
    return setting.scene("assumption" + (index + 1), "any edge x -> y of weight w", index);
  }

  private static Stream<Scene> numbers(Setting setting) {
    Output output = setting.output;
    int x = setting.game.node("x");
    List<Output.Use> uses = new ArrayList<>(output.once());
    uses.addAll(output.atNode(x));
    uses.addAll(output.atEdge(setting.game.edge(x, "y")));
    uses.addAll(setting.atMissingPair(x, "y2"));
    for (Output.Use use : uses) {
      setting.require(use.rule(), "the condition has a value", TRUE, use.fails().not());
      for (Rule.Edge edge : use.applies().isFalse() ? List.<Rule.Edge>of() : use.rule().edges()) {
        Formula fails = use.site().compute(edge.weight(), edge.line()).fails();
        setting.require(use.rule(), edge.weight() + " has a value", use.applies(), fails.not());
      }
    }
    for (GadgetClaim claim : setting.gadget.claims()) {
      Formula fails = fails(claim, setting.whole.atNode(x));
      setting.require(null, "the numbers in " + claim + " are allowed", TRUE, fails.not());
    }
    for (SizeClaim claim : setting.gadget.sizes()) {
      Formula fails = setting.whole.compute(claim.bound(), claim.line()).fails();
      setting.require(null, claim.bound() + " has a value", TRUE, fails.not());
    }
    return setting.scene("numbers", "any edge x -> y of weight w");
  }

  /** A node without an edge gets a loop if an edge of its old node was dropped. */
  private static Stream<Scene> oldNodes(Setting setting) {
    Output output = setting.output;
    int x = setting.game.node("x");
    Arena.Edge edge = setting.chosenEdge(x, false, "y");
    Formula dropped =
        any(output.atEdge(edge).stream().filter(u -> u.rule().drops()).map(Output.Use::applies));
    for (Output.Node node : output.family(x, "x")) {
      Formula lacks = output.lacksEdge(node, output.near(edge));
      setting.require(null, node.name() + " gets an edge", dropped.not(), lacks.not());
    }
    return setting.scene("chosen", "any node x, with its chosen edge x -> y of weight w");
  }

  private static Stream<Scene> sharedNodes(Setting setting) {
    Output output = setting.output;
    List<Output.Edge> edges = new ArrayList<>(output.edges(output.once()));
    edges.addAll(output.near(setting.chosenEdge(setting.game.start(), false, "y")));
    for (Output.Node node : output.nodes(output.once())) {
      setting.require(
          null, node.name() + " gets an edge", TRUE, output.lacksEdge(node, edges).not());
    }
    return setting.scene("shared", "the shared nodes, and the chosen edge start -> y");
  }
}
