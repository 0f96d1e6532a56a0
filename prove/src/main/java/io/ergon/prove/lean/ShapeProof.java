package io.ergon.prove.lean;

import static io.ergon.prove.lean.Obligations.ALL_SCENES;
import static java.util.stream.Collectors.joining;

import io.ergon.prove.core.Goal;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.Output;
import io.ergon.prove.core.Promise;
import io.ergon.prove.smt.Z3;
import io.ergon.reductions.Steps;
import io.ergon.reductions.Trait;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.OwnTrait;
import io.ergon.reductions.gadget.syntax.Rule;
import io.ergon.reductions.gadget.syntax.SizeClaim;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * The Lean proof of a promise that takes no witness: that the output is a game, a trait, a size.
 */
final class ShapeProof {
  private final Promise promise;
  private final Signature signature;
  private final Obligations obligations;
  private final List<String> lines;
  private final String game;

  private ShapeProof(Lemma lemma, String game, Z3 z3) {
    promise = lemma.subject.promise;
    this.game = game;
    Premises premises = new Premises(promise);
    signature = premises.signature;
    lines = new ArrayList<>(premises.known());
    Set<String> variables = new HashSet<>(Set.of("start"));
    List<String> unfolded = new ArrayList<>(signature.definitions());
    unfolded.add("output");
    if (promise.goal instanceof Goal.Has has && promise.step.means(has.trait(), Steps.BINARY)) {
      lines.add(Premises.learn("valid.degrees"));
    }
    if (signature.gadget.readsAnswers()) {
      lines.add("obtain ⟨potential, rank, _, on_energies, choice, energy_eq⟩ := valid.energies");
      lines.add(Premises.learn("on_energies"));
      variables.addAll(List.of("potential", "rank"));
      unfolded.add("energy_eq");
    } else {
      lines.add("have choice := valid.offers");
    }
    lines.add("replace known := known.naming start_mem");
    obligations =
        new Obligations(
            signature.gadget, new Signs(lemma, z3), variables, Obligations.tactic(false, unfolded));
  }

  /**
   * Returns the lines of the proof.
   *
   * @param game proves that the output is a valid game
   */
  static List<String> of(Lemma lemma, String game, Z3 z3) {
    ShapeProof proof = new ShapeProof(lemma, game, z3);
    Goal goal = proof.promise.goal;
    if (goal instanceof Goal.Has has) {
      proof.lines.add("exact " + proof.trait(has.trait()));
    } else if (goal instanceof Goal.Size size) {
      proof.size(size.claim());
    } else {
      proof.lines.add("exact " + proof.validity());
    }
    return proof.lines;
  }

  private String validity() {
    return "Gadget.valid valid known choice start_mem %s %s"
        .formatted(obligations.atEverySite(), obligations.ofEveryNode(ALL_SCENES));
  }

  private String trait(AnyTrait trait) {
    OwnTrait own = promise.step.definitionOf(trait).orElse(null);
    if (own != null) {
      return own(own);
    } else if (promise.step.means(trait, Steps.BINARY)) {
      return "Gadget.binary valid (%s) known %s".formatted(game, obligations.atEverySite());
    }
    Trait builtIn = trait.builtIn().orElse(null);
    if (builtIn == Trait.NO_PARALLEL_EDGES) {
      return "Gadget.noParallelEdges valid (%s) known %s"
          .formatted(game, obligations.atEverySite());
    } else if (builtIn == Trait.NODE_WEIGHTED) {
      return "Gadget.nodeWeighted valid known " + obligations.atEverySite();
    } else if (builtIn == Trait.COMPLETE_BIPARTITE) {
      return "⟨%s,\n  Gadget.complete valid known %s⟩"
          .formatted(everyEdge(), obligations.atEverySite().indent(2).strip());
    }
    return everyEdge();
  }

  private String everyEdge() {
    return "Gadget.every_edge valid known choice start_mem "
        + obligations.ofEdgesAndNodes(ALL_SCENES, ALL_SCENES);
  }

  private String own(OwnTrait trait) {
    boolean local =
        trait.condition().parts().noneMatch(ShapeProof::looksAround)
            && trait.condition().numbers().noneMatch(Terms::isOfTheGraph);
    if (!local) {
      throw new Unexportable("the trait reads more of the output than one edge and its ends");
    }
    return trait.isOnEdges()
        ? "Game.of_every_edge <| " + everyEdge()
        : "Gadget.every_node valid known choice start_mem " + obligations.ofEveryNode(ALL_SCENES);
  }

  private static boolean looksAround(Condition part) {
    return part instanceof Condition.Repeated || part instanceof Condition.Mixed;
  }

  private void size(SizeClaim claim) {
    String gadget = "(g := " + signature.solved("gadget") + ")";
    boolean upper = claim.relation() != Condition.Relation.AT_LEAST;
    boolean lower = claim.relation() != Condition.Relation.AT_MOST;
    switch (claim.measure()) {
      case NODES -> count("nodes", gadget, rule -> rule.nodes().size());
      case EDGES -> {
        if (upper && signature.gadget.rules().stream().anyMatch(Rule::drops)) {
          throw new Unexportable("the library does not count the loops of dead ends");
        }
        count("edges", gadget, rule -> rule.edges().size());
      }
      case WEIGHT -> {
        if (upper && lower) {
          lines.add("apply Int.le_antisymm");
        }
        if (upper) {
          lines.add(
              "exact Gadget.W_le %s valid (%s) known start_mem %s"
                  .formatted(gadget, game, obligations.atEverySite()));
        }
        if (lower) {
          lines.add(
              "exact Gadget.le_W %s valid known start_mem %s"
                  .formatted(gadget, obligations.proof(Obligations.siteOf(Rule.Kind.EDGE))));
        }
      }
    }
  }

  private void count(String what, String gadget, ToIntFunction<Rule> made) {
    List<IntSummaryStatistics> kinds =
        Stream.of(Rule.Kind.ONCE, Rule.Kind.NODE, Rule.Kind.EDGE, Rule.Kind.MISSING)
            .map(kind -> reachable(kind).stream().mapToInt(made).summaryStatistics())
            .toList();
    lines.add(
        "apply given <| Gadget.%s_between %s %s %s valid known %s"
            .formatted(
                what,
                gadget,
                kinds.stream().map(kind -> "" + kind.getMin()).collect(joining(", ", "⟨", "⟩")),
                kinds.stream().map(kind -> "" + kind.getMax()).collect(joining(", ", "⟨", "⟩")),
                obligations.atEverySite()));
    lines.add("apply given valid.gaps_le");
    lines.add("apply given known.game");
    lines.addAll(obligations.lines(List.of()));
  }

  /**
   * Returns the rules of a kind up to the first that always fits, which may be one that is implied.
   */
  private List<Rule> reachable(Rule.Kind kind) {
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : Output.rules(signature.gadget)) {
      if (rule.kind() == kind && rules.add(rule) && rule.condition() instanceof Condition.Always) {
        break;
      }
    }
    return rules;
  }
}
