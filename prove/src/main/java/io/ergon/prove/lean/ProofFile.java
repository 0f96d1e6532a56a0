package io.ergon.prove.lean;

import static io.ergon.prove.lean.Code.atom;

import io.ergon.prove.core.Goal;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.PlannedStep;
import io.ergon.prove.core.Promise;
import io.ergon.prove.smt.Undecided;
import io.ergon.prove.smt.Z3;
import io.ergon.reductions.gadget.syntax.SizeClaim;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The Lean file with one theorem for each promise of a step, and the proofs. */
final class ProofFile {
  /** A promise that has a theorem, and the name of that. */
  record Exported(Promise promise, String name) {}

  final PlannedStep step;
  final Signature signature;
  final String namespace;

  /** In the order of the file, which begins with the promise that the output is a game. */
  final Map<Goal, Exported> theorems = new LinkedHashMap<>();

  /** Each promise that has no theorem, with the reason. */
  final List<String> omitted = new ArrayList<>();

  private final Set<Goal> promised = new LinkedHashSet<>();
  private final StringBuilder body = new StringBuilder();
  private final Z3 z3;

  ProofFile(PlannedStep step, String namespace, Z3 z3) {
    this.step = step;
    this.namespace = namespace;
    this.z3 = z3;
    signature = new Signature(step.gadget());
  }

  /** Adds the theorem of a promise, given a lemma for each of its cases; or else names it. */
  void add(Promise promise, List<Lemma> lemmas) {
    if (!promised.add(promise.goal)) {
      return;
    }
    String name = nameOf(promise.goal);
    try {
      body.append(theorem(promise, name, lemmas));
      theorems.put(promise.goal, new Exported(promise, name));
    } catch (Unexportable e) {
      omitted.add(promise + ": " + e.getMessage());
    } catch (Undecided e) {
      omitted.add(promise + ": " + e.reason());
    }
  }

  /** Returns whether the step was proved to meet a goal, whether or not that has a theorem. */
  boolean promises(Goal goal) {
    return promised.contains(goal);
  }

  List<Goal> promisesOnAnswers() {
    return promised.stream().filter(goal -> goal.onAnswers().isPresent()).toList();
  }

  /**
   * Returns what a goal says.
   *
   * @param prefix leads to the step's namespace
   */
  Code statement(Goal goal, Claims claims, String prefix) {
    String output = claims.output().at(Code.ATOM);
    if (goal instanceof Goal.Has has) {
      return Traits.holds(has.trait(), step, prefix, claims.output());
    } else if (goal instanceof Goal.Size size) {
      SizeClaim claim = size.claim();
      return atom(output + "." + claim.measure().symbol.replace("'", ""))
          .is(Terms.symbol(claim.relation()), claims.terms().of(claim.bound()));
    }
    return goal.onAnswers().map(claims::of).orElse(atom(output + ".Valid"));
  }

  String text() {
    StringBuilder text =
        new StringBuilder(
            """
            import Ergon.Tactics
            import %s.Rules
            /-!
            # What `%s` promises

            A claim about answers is split into the cases in which it could fail. For each, a witness
            gives the nodes of the output their levels, and the obligations are met rule by rule.
            -/
            set_option linter.unusedVariables false
            set_option linter.unusedSimpArgs false
            set_option linter.unusedSectionVars false
            set_option match.ignoreUnusedAlts true
            set_option maxHeartbeats 4000000
            set_option maxRecDepth 4000

            namespace %1$s
            open Ergon Classical

            variable {V : Type} [DecidableEq V]

            """
                .formatted(namespace, step.gadget().name()));
    text.append(body).append("end ").append(namespace).append("\n\n");
    theorems
        .values()
        .forEach(each -> text.append("#print axioms " + namespace + "." + each.name + "\n"));
    return text.toString();
  }

  private String theorem(Promise promise, String name, List<Lemma> lemmas) {
    Premises premises = new Premises(promise);
    Code statement = statement(promise.goal, Claims.of(signature), "");
    StringBuilder text = new StringBuilder();
    String game = promise.goal instanceof Goal.Result ? "" : validity(premises);
    List<String> proof = new ArrayList<>();
    if (promise.needsWitnesses()) {
      for (int i = 0; i < lemmas.size(); i++) {
        String part = name + ".case_" + (i + 1);
        String each = new CaseProof(lemmas.get(i), z3).text(game);
        text.append("namespace %s\n\n%s\nend %1$s\n\n".formatted(part, each));
        proof.add(
            "have case_%d := %s.holds %s".formatted(i + 1, part, premises.argumentsFor(promise)));
      }
      proof.add("by_logic");
    } else {
      proof.addAll(ShapeProof.of(lemmas.get(0), game, z3));
    }
    return text
        + "/-- The step %s. -/\ntheorem %s %s :\n    %s := by\n%s\n"
            .formatted(
                Names.inComment(promise.goal.toString()),
                name,
                premises.binders(),
                statement,
                String.join("\n", proof).indent(2));
  }

  private String validity(Premises premises) {
    Exported result = theorems.get(new Goal.Result());
    if (result == null) {
      throw new Unexportable("it rests on the promise of a result");
    }
    return result.name + " " + premises.argumentsFor(result.promise);
  }

  private String nameOf(Goal goal) {
    boolean line = goal instanceof Goal.Claims || goal instanceof Goal.Size;
    long lines = theorems.values().stream().filter(each -> each.name.startsWith("claim_")).count();
    return line ? "claim_" + (lines + 1) : goal.toString().replaceAll("\\W", "_");
  }
}
