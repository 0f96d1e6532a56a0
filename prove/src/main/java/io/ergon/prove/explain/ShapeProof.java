package io.ergon.prove.explain;

import io.ergon.prove.core.Goal;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.Output;
import io.ergon.prove.core.Scene;
import io.ergon.prove.smt.Formula;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the proof of a promise that takes no witness: one on sizes, on shape, or of a result. */
final class ShapeProof {
  /** Finds the node or the edge with which the text of an obligation begins. */
  private static final Pattern SUBJECT = Pattern.compile("^(\\S+) -> (\\S+)");

  private static final String EDGE_OR_PAIR =
      "Let $x\\to y$ be any edge of the input, and $x,y'$ any pair without an edge.";

  /** What the symbols in each of the core's scenes stand for. */
  private static final Map<String, String> SETTINGS =
      Map.of(
          "edges",
          EDGE_OR_PAIR,
          "nodes",
          EDGE_OR_PAIR,
          "pairs",
          "Two edges from one node come from one use of a rule, or from two. Let the first use"
              + " be at $x$, at the edge $x\\to y$ or at the pair $x,y'$, and the second"
              + " likewise at $x_2$, $y_2$ or $y_2'$.",
          "complete",
          "No rule adds a node. A pair of nodes has a first edge $x\\to y$, or is a pair"
              + " $x,y_2$ without an edge.",
          "chosen",
          "Let $x$ be any node of the input, and $x\\to y$ its chosen edge.",
          "shared",
          "Let $s\\to y$ be the chosen edge of the start.",
          "size",
          "Below, $L$ is the largest absolute weight that a rule makes or leaves, $h\\to h'$ is"
              + " an edge of the input with the largest absolute weight, and each"
              + " $\\mathrm{uses}_i$ counts the uses of one rule, or the places where none is"
              + " used.");

  private final Construction construction;
  private final CoreNotation notation;
  private final Reasons reasons;

  /** The part of the step's proof that has checked each scene. */
  private final Map<Scene, String> checked = new HashMap<>();

  ShapeProof(Construction construction, CoreNotation notation, Reasons reasons) {
    this.construction = construction;
    this.notation = notation;
    this.reasons = reasons;
  }

  /** Takes the label of the part that this proves. */
  String of(Lemma lemma, String part) {
    Optional<String> counted =
        lemma.subject.promise.goal instanceof Goal.Size size
            ? new SizeProof(construction, notation, reasons).of(lemma, size.claim())
            : Optional.empty();
    return counted.orElseGet(() -> byScenes(lemma, part));
  }

  private String byScenes(Lemma lemma, String part) {
    StringBuilder out = new StringBuilder();
    for (Scene scene : lemma.scenes) {
      String earlier = checked.putIfAbsent(scene, part);
      if (earlier != null) {
        out.append("Part (" + earlier + ") has the check of each edge.\n");
        continue;
      }
      Context given = Context.of(scene.facts());
      List<String> checks =
          scene.obligations().stream().flatMap(each -> check(lemma, each, given).stream()).toList();
      if (!checks.isEmpty()) {
        out.append(
            SETTINGS.getOrDefault(
                scene.name(),
                "Let $x\\to y$ be any edge of the input, and $x,y_2$ any pair without an edge."));
        out.append("\n").append(Tex.points(checks));
      }
    }
    return out + (out.isEmpty() ? "This" : "All else") + " can be read off the rules.\n";
  }

  private Optional<String> check(Lemma lemma, Scene.Obligation obligation, Context given) {
    Context context = given.with(obligation.premise());
    Optional<Reasons.Support> why =
        reasons.of(context, List.of(context.simplified(obligation.conclusion())));
    boolean plain = why.filter(support -> support.since().isEmpty()).isPresent();
    if (plain && lemma.subject.promise.goal instanceof Goal.Result) {
      return Optional.empty();
    }
    Formula premise = Context.tidied(obligation.premise());
    String need = "We need " + notation.formula(obligation.conclusion()) + ". ";
    return Optional.of(
        "\\emph{"
            + title(lemma, obligation)
            + ".} "
            + (premise.isTrue() ? "" : "Here " + notation.formula(premise) + ". ")
            + why.map(
                    each ->
                        (each.alternatives().isEmpty() ? "This cannot occur" : need + "This holds")
                            + each.since()
                            + ".")
                .orElse(Derivation.UNEXPLAINED));
  }

  private String title(Lemma lemma, Scene.Obligation obligation) {
    int index = Output.rules(lemma.subject.promise.gadget()).indexOf(obligation.rule());
    Rule rule = obligation.rule();
    Matcher subject = SUBJECT.matcher(obligation.text());
    if (rule != null && subject.find()) {
      for (Rule.Edge edge : rule.edges()) {
        if (edge.from().name().equals(subject.group(1))
            && edge.to().name().equals(subject.group(2))) {
          String arrow =
              construction.symbols.place(edge.from(), rule.kind())
                  + "\\to "
                  + construction.symbols.place(edge.to(), rule.kind());
          String shown =
              rule.isForMissingEdges() ? arrow.replaceAll("(^|\\\\to )y", "$1y'") : arrow;
          return "The edge $"
              + shown
              + "$"
              + construction.reference(index)
              + Tex.text(obligation.text().substring(subject.end()));
        }
      }
    }
    return "To show: "
        + Tex.text(obligation.text())
        + (index < 0 ? "" : ", in the use" + construction.reference(index));
  }
}
