package io.ergon.prove.proof;

import io.ergon.model.number.Exact;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.NodeKind;
import io.ergon.prove.core.Promise;
import io.ergon.prove.core.Scene;
import io.ergon.prove.core.Witness;
import io.ergon.prove.search.Miss;
import io.ergon.prove.smt.Assignment;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Substitution;
import io.ergon.prove.witness.WitnessText;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/** Says which claim has no proof, and at which rule, obligation and numbers the attempt failed. */
final class MissText {
  private MissText() {}

  static List<String> of(Miss miss) {
    Promise promise = miss.subject().promise;
    List<String> lines =
        new ArrayList<>(List.of("no proof for all games was found that " + promise));
    miss.witness()
        .ifPresent(
            witness -> lines.add("  the first witness tried has " + summary(promise, witness)));
    if (miss.rejection().isPresent()) {
      miss.rejection().ifPresent(rejection -> describe(rejection, lines));
    } else if (miss.witness().isPresent()) {
      lines.add("  its potentials refer to each other in a circle, or to what is not their node's");
    }
    if (!miss.covered().isEmpty()) {
      lines.add("  " + miss.covered());
    }
    return lines;
  }

  private static String summary(Promise promise, Witness witness) {
    WitnessText text = new WitnessText(promise.gadget(), witness);
    String mean = witness.answer() == Answer.VALUE ? " and the threshold " + text.threshold() : "";
    return text.equation(NodeKind.OLD) + ", for " + witness.player() + mean;
  }

  private static void describe(Lemma.Rejected rejection, List<String> lines) {
    Scene scene = rejection.scene();
    Assignment numbers = rejection.example().orElse(null);
    Scene.Obligation failed =
        scene.obligations().stream()
            .filter(each -> numbers != null && numbers.truth(each.fails()))
            .findFirst()
            .orElse(null);
    if (numbers == null || failed == null) {
      lines.add("  the solver could not decide the obligations at " + scene.subject());
      return;
    }
    Rule rule = failed.rule();
    String where =
        rule == null
            ? ""
            : rule.line() == 0
                ? "where no rule fits, "
                : "in the rule on line " + rule.line() + ", ";
    lines.add("  " + where + "this obligation fails: " + failed.text());
    lines.add(
        "  at " + scene.subject() + ", with " + String.join(", ", values(failed.fails(), numbers)));
  }

  /** Returns the value of {@code n}, of {@code W}, and of each unknown in a formula. */
  private static List<String> values(Formula formula, Assignment numbers) {
    Set<String> amounts = new LinkedHashSet<>(List.of("n", "W"));
    Set<String> truths = new LinkedHashSet<>();
    Formula unused =
        new Substitution(
                (name, unknown) -> {
                  amounts.add(name);
                  return unknown;
                },
                name -> {
                  truths.add(name);
                  return Formula.variable(name);
                })
            .of(formula);
    List<String> values = new ArrayList<>();
    amounts.forEach(
        name ->
            values.add(
                plain(name)
                    + " = "
                    + Exact.text(numbers.numbers().getOrDefault(name, BigFraction.ZERO))));
    truths.forEach(name -> values.add(statement(plain(name), numbers.truths().contains(name))));
    return values;
  }

  private static String statement(String name, boolean holds) {
    if (name.startsWith("bob(")) {
      return "owner" + name.substring("bob".length()) + (holds ? " == bob" : " == alice");
    } else if (name.startsWith("same(")) {
      return name.substring("same(".length(), name.length() - 1)
          .replace(",", holds ? " == " : " != ");
    }
    return (holds ? "" : "not ") + name;
  }

  private static String plain(String name) {
    return name.replaceFirst("^(parameter|table|edges|claim)\\.", "").replace("shared ", "");
  }
}
