package io.ergon.prove.core;

import static io.ergon.prove.smt.Formula.FALSE;
import static io.ergon.prove.smt.Formula.TRUE;
import static io.ergon.prove.smt.Formula.any;

import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.prove.smt.Undecided;
import io.ergon.reductions.Steps;
import io.ergon.reductions.Trait;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.OwnTrait;
import io.ergon.reductions.gadget.syntax.Rule;
import io.ergon.reductions.gadget.syntax.SizeClaim;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The obligations for the output's size, and for its traits other than {@code one-winner}. Such a
 * trait fails at one node, one edge or two edges if it fails at all.
 */
final class ShapeObligations {
  /** An edge of the output, which may be the loop of a dead end. */
  private record Arc(Output.Node from, Output.Node to, Term weight) {}

  private final Setting setting;
  private final AnyGame game;
  private final Output output;
  private final Counts counts;

  private ShapeObligations(Case subject) {
    setting = new Setting(subject);
    game = setting.game;
    output = setting.output;
    counts = new Counts(setting);
  }

  static List<Scene> of(Case subject, SizeClaim claim) {
    ShapeObligations shape = new ShapeObligations(subject);
    Term size =
        switch (claim.measure()) {
          case NODES -> shape.counts.nodeCount();
          case EDGES -> shape.counts.edgeCount();
          case WEIGHT -> shape.counts.maxWeight();
        };
    Term bound = shape.setting.whole.number(claim.bound(), claim.line());
    shape.setting.require(
        null, claim.toString(), TRUE, Site.compare(size, claim.relation(), bound));
    return shape.setting.scene("size", "the uses of the rules").toList();
  }

  static List<Scene> of(Case subject, AnyTrait trait) {
    ShapeObligations shape = new ShapeObligations(subject);
    PlannedStep step = subject.promise.step;
    OwnTrait own = step.definitionOf(trait).orElse(null);
    Stream<Scene> scenes;
    if (own != null) {
      scenes = shape.own(own);
    } else if (step.means(trait, Steps.BINARY)) {
      scenes =
          shape.eachNode("has at most two edges", u -> shape.counts.degree(u).atMost(Term.of(2)));
    } else if (step.means(trait, Steps.UNIT_WEIGHTS)) {
      scenes = shape.eachEdge("weighs -1, 0 or 1", arc -> arc.weight.abs().atMost(Term.ONE));
    } else {
      scenes =
          shape.builtIn(
              trait
                  .builtIn()
                  .orElseThrow(
                      () ->
                          new Undecided(
                              "the trait "
                                  + trait
                                  + " is defined in Java, and so has no formula; prove a claim"
                                  + " alone")));
    }
    return scenes.toList();
  }

  private Stream<Scene> builtIn(Trait trait) {
    return switch (trait) {
      case NO_SELF_LOOPS -> eachEdge("is no loop", arc -> output.same(arc.from, arc.to).not());
      case BIPARTITE -> eachEdge("joins the two players", arc -> opposed(arc.from, arc.to));
      case NO_PARALLEL_EDGES ->
          eachTwo("lead to two nodes", (a, b) -> output.same(a.to(), b.to()).not());
      case NODE_WEIGHTED -> eachTwo("weigh the same", (a, b) -> a.weight().is(b.weight()));
      case COMPLETE_BIPARTITE ->
          Stream.concat(builtIn(Trait.BIPARTITE), new ShapeObligations(setting.subject).complete());
      case ONE_WINNER -> throw new IllegalArgumentException("one-winner takes a witness");
    };
  }

  private Stream<Scene> own(OwnTrait trait) {
    String text = "meets " + trait.condition();
    return trait.isOnEdges()
        ? eachEdge(
            text,
            arc ->
                new OutputArena(output, counts, arc.from, arc.to).meets(trait, arc.weight, setting))
        : eachNode(
            text, u -> new OutputArena(output, counts, u, u).meets(trait, Term.ZERO, setting));
  }

  private Stream<Scene> eachNode(String text, Function<Output.Node, Formula> test) {
    List<Output.Node> nodes = new ArrayList<>(output.nodes(Counts.anyUses(setting, "x", "y")));
    nodes.add(output.old(game.names.indexOf("x"), "x"));
    nodes.forEach(u -> setting.require(null, u.name() + " " + text, u.exists(), test.apply(u)));
    return setting.scene("nodes", "any use of a rule");
  }

  private Stream<Scene> eachEdge(String text, Function<Arc, Formula> test) {
    for (Output.Edge edge : output.edges(Counts.anyUses(setting, "x", "y"))) {
      Arc arc = new Arc(edge.from(), edge.to(), edge.weight());
      setting.require(edge.use().rule(), name(edge) + " " + text, edge.exists(), test.apply(arc));
    }
    if (output.drops()) {
      int u = game.node("u");
      List<Output.Edge> near = output.near(setting.chosenEdge(u, false, "u2"));
      for (Output.Node node : output.family(u, "u")) {
        Arc loop = new Arc(node, node, output.deadEndWeight(node, counts.largestWeight()));
        setting.require(
            null, "the loop of a dead end " + text, output.lacksEdge(node, near), test.apply(loop));
      }
    }
    return setting.scene("edges", "any use of a rule");
  }

  /** Two edges with one source come from one use, or from two. A dead end's loop is alone. */
  private Stream<Scene> eachTwo(String text, BiFunction<Output.Edge, Output.Edge, Formula> test) {
    List<Output.Edge> first = output.edges(Counts.anyUses(setting, "x", "y"));
    List<Output.Edge> second = output.edges(Counts.anyUses(setting, "x2", "y2"));
    for (int i = 0; i < first.size(); i++) {
      Output.Edge a = first.get(i);
      BiFunction<Output.Edge, Formula, Formula> fails =
          (b, distinct) -> {
            Formula siblings = a.exists().and(b.exists()).and(output.same(a.from(), b.from()));
            return siblings.isFalse() ? FALSE : siblings.and(distinct).and(test.apply(a, b).not());
          };
      Formula inOneUse =
          any(
              first.subList(0, i).stream()
                  .filter(b -> b.use().index() == a.use().index())
                  .map(b -> fails.apply(b, TRUE)));
      Formula inTwo = any(second.stream().map(b -> fails.apply(b, distinct(a.use(), b.use()))));
      String what = name(a) + " and any other edge from " + a.from().name() + " " + text;
      setting.require(a.use().rule(), what, TRUE, inOneUse.or(inTwo).not());
    }
    return setting.scene("pairs", "any two uses of rules");
  }

  /** Returns what is true of the sites of two uses that are not the same use. */
  private Formula distinct(Output.Use a, Output.Use b) {
    Rule.Kind one = a.rule().kind();
    Rule.Kind other = b.rule().kind();
    Site s = a.site();
    Site t = b.site();
    if (one == Rule.Kind.EDGE && other == Rule.Kind.EDGE) {
      return game.apart(s.edge(a), t.edge(b));
    } else if (one == Rule.Kind.ONCE || other == Rule.Kind.ONCE) {
      return Formula.of(one != other);
    } else if (one == Rule.Kind.NODE || other == Rule.Kind.NODE) {
      return one == other ? game.same(s.from(), t.from()).not() : TRUE;
    }
    return game.same(s.from(), t.from()).and(game.same(s.to(), t.to())).not();
  }

  /** No node is added, and each pair keeps its first edge or gets a missing one. */
  private Stream<Scene> complete() {
    int x = game.node("x");
    Arena.Edge edge = game.edge(x, "y");
    List<Output.Use> missing = setting.atMissingPair(x, "y2");
    for (List<Output.Use> uses :
        List.of(output.once(), output.atNode(x), output.atEdge(edge), missing)) {
      output.nodes(uses).forEach(u -> setting.require(null, "no node is added", u.exists(), FALSE));
    }
    requireJoined(x, edge.to(), edge.repeated().not(), output.atEdge(edge));
    int other = missing.get(0).site().to();
    requireJoined(x, other, game.missing(x, other), missing);
    return setting.scene("complete", "any two nodes");
  }

  private void requireJoined(int from, int to, Formula premise, List<Output.Use> uses) {
    Output.Node x = output.old(from, "x");
    Output.Node y = output.old(to, "y");
    List<Output.Edge> edges = new ArrayList<>(output.edges(uses));
    edges.addAll(output.edges(output.atNode(from)));
    setting.require(
        null,
        "two nodes of different players are joined",
        premise.and(opposed(x, y)),
        any(output.leaving(x, edges).stream().map(e -> e.exists().and(output.same(e.to(), y)))));
  }

  private Formula opposed(Output.Node a, Output.Node b) {
    return output.isBob(a).iff(output.isBob(b)).not();
  }

  private static String name(Output.Edge edge) {
    return edge.from().name() + " -> " + edge.to().name();
  }
}
