package io.ergon.prove.lean;

import static java.util.stream.Collectors.joining;

import io.ergon.prove.core.PlannedStep;
import io.ergon.prove.core.Promise;
import io.ergon.reductions.Trait;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.OwnTrait;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The hypotheses of a promise's theorem: a valid game, a start in it, the traits that the step
 * needs, and its assumptions. A proof begins by collecting what they say of each site as {@code
 * known}.
 */
final class Premises {
  final Signature signature;
  private final PlannedStep step;
  private final List<AnyTrait> traits;

  Premises(Promise promise) {
    step = promise.step;
    signature = new Signature(step.gadget());
    traits = traits(promise);
  }

  /** Returns the traits in the order of their hypotheses. What only Java defines is of no use. */
  static List<AnyTrait> traits(Promise promise) {
    return promise.assumed().stream()
        .filter(trait -> Traits.hasDefinition(trait, promise.step))
        .toList();
  }

  String binders() {
    String needs =
        traits.stream()
            .map(t -> " (%s : %s)".formatted(name(t), Traits.holds(t, step, "", Code.atom("G"))))
            .collect(joining());
    return signature.binders()
        + "\n    (valid : G.Valid) (start_mem : start ∈ G.nodes)"
        + (assumes() ? " (assumed : " + signature.applied("Assumes") + ")" : "")
        + needs;
  }

  /** Returns the arguments of a theorem of the same step, whose traits are among these. */
  String argumentsFor(Promise promise) {
    return signature.arguments()
        + " valid start_mem"
        + (assumes() ? " assumed" : "")
        + traits(promise).stream().map(trait -> " " + name(trait)).collect(joining());
  }

  /** Returns the first lines of a proof. */
  List<String> known() {
    List<String> lines = new ArrayList<>(List.of("have known := valid.basics start_mem"));
    if (readsDegrees()) {
      lines.add(learn("valid.degrees"));
    }
    List<Definition.Assumption> assumed = step.gadget().assumed();
    for (int i = 0; i < assumed.size(); i++) {
      String line = "assumed" + ".2".repeat(i) + (i + 1 < assumed.size() ? ".1" : "");
      lines.add(
          assumed.get(i).isOnEdges()
              ? learn("(.ofPositions " + line + ")")
              : assumed.get(i).isOnNodes() ? learnOfNodes(line) : also(line));
    }
    if (assumes()) {
      lines.add(0, "unfold Assumes at assumed");
    }
    traits.forEach(trait -> lines.addAll(facts(trait)));
    return lines;
  }

  static String learn(String facts) {
    return "replace known := known.and " + facts;
  }

  static String learnOfNodes(String fact) {
    return learn("(.ofNodes " + fact + ")");
  }

  static String also(String fact) {
    return "replace known := known.also " + fact;
  }

  private List<String> facts(AnyTrait trait) {
    String name = name(trait);
    OwnTrait own = step.definitionOf(trait).orElse(null);
    if (own != null) {
      return List.of(own.isOnEdges() ? learn("(.ofEdges " + name + ")") : learnOfNodes(name));
    } else if (trait.equals(AnyTrait.of(Trait.ONE_WINNER))) {
      return List.of(learn("(" + name + ".facts start_mem)"));
    } else if (trait.equals(AnyTrait.of(Trait.COMPLETE_BIPARTITE))) {
      return List.of(
          learn(name + ".facts"), learn("((" + name + ".oneWinner valid).facts start_mem)"));
    }
    return List.of(learn(name + ".facts"));
  }

  private boolean assumes() {
    return !step.gadget().assumed().isEmpty();
  }

  boolean readsDegrees() {
    Definition gadget = step.gadget();
    Stream<Expression> inTraits =
        gadget.traits().stream().map(OwnTrait::condition).flatMap(Condition::numbers);
    return Stream.concat(gadget.rules().stream().flatMap(Rule::numbers), inTraits)
        .anyMatch(Expression.Degree.class::isInstance);
  }

  private static String name(AnyTrait trait) {
    return "is_" + trait.name().replace('-', '_');
  }
}
