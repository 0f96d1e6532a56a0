package io.ergon.prove.explain;

import io.ergon.prove.core.Goal;
import io.ergon.prove.core.Plan;
import io.ergon.prove.core.PlannedStep;
import io.ergon.prove.core.Promise;
import io.ergon.reductions.Steps;
import io.ergon.reductions.Trait;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.OwnTrait;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Defines the traits of games that a proof mentions. */
final class Traits {
  private static final Map<Trait, String> ADJECTIVES =
      Map.of(
          Trait.NO_SELF_LOOPS,
          "free of loops",
          Trait.NO_PARALLEL_EDGES,
          "free of parallel edges",
          Trait.COMPLETE_BIPARTITE,
          "complete bipartite");

  private Traits() {}

  /** Returns words with each of Ergon's names for a trait turned into an adjective. */
  static String inWords(String words) {
    String result = words;
    for (Map.Entry<Trait, String> each : ADJECTIVES.entrySet()) {
      result = result.replace(each.getKey().toString(), each.getValue());
    }
    return result;
  }

  static String name(AnyTrait trait) {
    String adjective = trait.builtIn().map(ADJECTIVES::get).orElse(trait.name());
    return "\\textit{" + Tex.text(adjective) + "}";
  }

  /** Returns a paragraph with each trait that a step needs or promises. */
  static String definitions(Plan plan) {
    Map<String, String> meanings = new LinkedHashMap<>();
    for (List<Promise> promises : plan.promises) {
      for (Promise promise : promises) {
        Stream<AnyTrait> promised =
            promise.goal instanceof Goal.Has has ? Stream.of(has.trait()) : Stream.of();
        Stream.concat(promise.assumed().stream(), promised)
            .forEach(trait -> meanings.putIfAbsent(name(trait), meaning(trait, promise.step)));
      }
    }
    List<String> points = new ArrayList<>();
    meanings.forEach((name, meaning) -> points.add(name + " if " + meaning + "."));
    return points.isEmpty() ? "" : "\nWe call a game\n" + Tex.points(points);
  }

  private static String meaning(AnyTrait trait, PlannedStep step) {
    OwnTrait own = step.definitionOf(trait).orElse(null);
    if (own != null) {
      String condition =
          Notation.inRule(new Symbols(0, true), Rule.Kind.EDGE).of(own.condition()).tex();
      return (own.isOnEdges() ? "each edge $x\\to y$" : "each node $x$")
          + " has $"
          + condition
          + "$";
    } else if (step.means(trait, Steps.BINARY)) {
      return "at most two edges leave each node";
    } else if (step.means(trait, Steps.UNIT_WEIGHTS)) {
      return "each weight is $-1$, $0$ or $1$";
    }
    return trait
        .builtIn()
        .map(Traits::meaning)
        .orElse("it passes a test of the author's, which no proof here uses");
  }

  private static String meaning(Trait trait) {
    return switch (trait) {
      case NO_SELF_LOOPS -> "no edge leads from a node to itself";
      case NO_PARALLEL_EDGES -> "no two edges have the same source and the same target";
      case NODE_WEIGHTED -> "all edges from one node have the same weight";
      case BIPARTITE -> "each edge joins a node of Alice's and a node of Bob's";
      case ONE_WINNER -> "Alice wins all nodes, or Bob wins all nodes";
      case COMPLETE_BIPARTITE ->
          "each edge joins a node of Alice's and a node of Bob's, and each node has an edge to each"
              + " node of the other player (there may be several)";
    };
  }
}
