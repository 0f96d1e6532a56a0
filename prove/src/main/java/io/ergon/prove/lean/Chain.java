package io.ergon.prove.lean;

import static io.ergon.prove.lean.Code.atom;
import static io.ergon.prove.lean.Code.call;
import static java.util.stream.Collectors.joining;

import io.ergon.prove.core.Goal;
import io.ergon.reductions.Trait;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The games of a pipeline in Lean, {@code G}, {@code G₁}, {@code G₂} and so on, and the theorems of
 * each step applied to the game that it receives. Stage 0 is the input.
 */
final class Chain {
  final List<ProofFile> steps;

  /** What no step provides and so must be assumed, each with the name of its hypothesis. */
  final Map<String, String> hypotheses = new LinkedHashMap<>();

  Chain(List<ProofFile> steps) {
    this.steps = steps;
  }

  int last() {
    return steps.size();
  }

  ProofFile step(int stage) {
    return steps.get(stage - 1);
  }

  static Code game(int stage) {
    return atom(stage == 0 ? "G" : "G" + subscript(stage));
  }

  /** Returns the node that a node of the input is at a stage. */
  static Code image(Code node, int stage) {
    return stage == 0 ? node : call(".old", image(node, stage - 1));
  }

  /** Returns the proof that this image is a node of its game, given that for the input. */
  static Code member(String proof, int stage) {
    return stage == 0 ? atom(proof) : call("Gadget.old_mem.2", member(proof, stage - 1));
  }

  static String valid(int stage) {
    return stage == 0 ? "valid" : "valid_" + stage;
  }

  /** Returns the parameters and tables of all steps. */
  String binders() {
    StringBuilder text = new StringBuilder("(G : Game V) (start : V)");
    String nodeType = "V";
    for (int stage = 1; stage <= last(); stage++) {
      for (Signature.Unknown each : step(stage).signature.unknowns(nodeType)) {
        text.append(" (%s : %s)".formatted(variable(each.name(), stage), each.type()));
      }
      nodeType =
          "Node %s %s.Name"
              .formatted(stage == 1 ? "V" : "(" + nodeType + ")", step(stage).namespace);
    }
    return text.toString();
  }

  /** Returns a definition or theorem of the step that makes a stage, applied to its game. */
  String applied(String name, int stage) {
    return "%s.%s %s %s%s"
        .formatted(
            step(stage).namespace,
            name,
            game(stage - 1),
            image(atom("start"), stage - 1).at(Code.ATOM),
            step(stage).signature.unknowns("V").stream()
                .map(each -> " " + variable(each.name(), stage))
                .collect(joining()));
  }

  /** Returns the proof of a step's goal. */
  Code proof(Goal goal, int stage) {
    return proof(goal, stage, Map.of());
  }

  /**
   * Returns the proof that the game at a stage has a trait.
   *
   * @param given proofs of traits of the input, which then need not be assumed
   */
  Code proof(AnyTrait trait, int stage, Map<AnyTrait, Code> given) {
    if (stage == 0 && given.containsKey(trait)) {
      return given.get(trait);
    } else if (stage > 0) {
      for (boolean kept : List.of(false, true)) {
        if (step(stage).promises(new Goal.Has(trait, kept))) {
          return proof(new Goal.Has(trait, kept), stage, given);
        }
      }
      Goal complete = new Goal.Has(AnyTrait.of(Trait.COMPLETE_BIPARTITE), false);
      if (trait.equals(AnyTrait.of(Trait.ONE_WINNER)) && step(stage).promises(complete)) {
        return call(
            "Game.CompleteBipartite.oneWinner", proof(complete, stage, given), atom(valid(stage)));
      }
    }
    if (stage == last()) {
      throw new Unexportable("the last step has no theorem on it");
    }
    ProofFile next = step(stage + 1);
    return assume(Traits.holds(trait, next.step, next.namespace + ".", game(stage)).text());
  }

  private Code proof(Goal goal, int stage, Map<AnyTrait, Code> given) {
    ProofFile.Exported theorem = step(stage).theorems.get(goal);
    if (theorem == null) {
      throw new Unexportable("it rests on what " + step(stage).step.written() + " " + goal);
    }
    List<Code> premises =
        new ArrayList<>(List.of(atom(valid(stage - 1)), member("start_mem", stage - 1)));
    if (!step(stage).step.gadget().assumed().isEmpty()) {
      premises.add(assume(applied("Assumes", stage)));
    }
    Premises.traits(theorem.promise()).forEach(t -> premises.add(proof(t, stage - 1, given)));
    return call(applied(theorem.name(), stage), premises.toArray(Code[]::new));
  }

  private Code assume(String statement) {
    String fresh = "premise_" + (hypotheses.size() + 1);
    return atom(hypotheses.computeIfAbsent(statement, absent -> fresh));
  }

  private String variable(String name, int stage) {
    return last() == 1 ? Names.variable(name) : "«" + name + "_" + stage + "»";
  }

  private static String subscript(int number) {
    StringBuilder text = new StringBuilder();
    Integer.toString(number).chars().forEach(digit -> text.append((char) (digit - '0' + '₀')));
    return text.toString();
  }
}
