package io.ergon.prove.explain;

import io.ergon.prove.core.Goal;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.Output;
import io.ergon.prove.core.Scene;
import io.ergon.prove.smt.Formula;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the proof of a promise that takes no witness: one on sizes, on shape, or of a result. */
final class ShapeProof {
  /** Finds the node or the edge with which the text of an obligation begins. */
  private static final Pattern SUBJECT = Pattern.compile("^(\\S+) -> (\\S+)");

  private static final String EDGE_OR_PAIR =
      "In each check, $x$ is any node, $x\\to y$ any edge, or $x,y$ any pair without an edge, as"
          + " the rule requires. What is needed is put in terms of the input, by the owners and"
          + " weights that the rule gives.";

  /** What the symbols in each of the core's scenes stand for. */
  private static final Map<String, String> SETTINGS =
      Map.of(
          "edges",
          EDGE_OR_PAIR,
          "nodes",
          EDGE_OR_PAIR,
          "pairs",
          "Two edges from one node come from one use of a rule, or from two. Let the first use be"
              + " at $x$, at the edge $x\\to y$ or at the pair $x,\\bar y$, and the second at"
              + " $x_2$, at $x_2\\to y_2$ or at $x_2,\\bar y_2$. The second edge's weight is"
              + " $w(y_2)$, and it is repeated if $\\mathrm{repeated}(y_2)$. Two different edges"
              + " from one node $x$ of the input have $\\deg(x)\\ge2$, and the same weight unless"
              + " $\\mathrm{mixed}(x)$, and different ends unless one is repeated.",
          "complete",
          "No rule adds a node. Let $x$ and $y$ belong to different players in the output. Either"
              + " the input has an edge $x\\to y$ that is not $\\mathrm{repeated}$, or the pair is"
              + " $\\mathrm{missing}$. In both cases we need the condition on which an edge $x\\to"
              + " y$ stays or is added by a rule.",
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
          scene.obligations().stream()
              .flatMap(
                  each ->
                      scene.name().equals("pairs")
                          ? Stream.of(byContradiction(lemma, each, given))
                          : check(lemma, each, given).stream())
              .toList();
      if (!checks.isEmpty()) {
        out.append(SETTINGS.getOrDefault(scene.name(), EDGE_OR_PAIR));
        // But for pairs of edges, each check is on one use, whose second node can be called y.
        String points = Tex.points(checks);
        out.append("\n")
            .append(
                scene.name().equals("pairs")
                    ? points
                    : points.replace("\\bar y", "y").replace("y_{2}", "y"));
      }
    }
    String rest =
        lemma.subject.promise.goal instanceof Goal.Result
            ? "the rules show at once that no number is undefined, and that each node keeps or gets"
                + " an edge"
            : "the rules show this at once";
    return out + (out.isEmpty() ? "Here " : "For all else, ") + rest + ".\n";
  }

  private Optional<String> check(Lemma lemma, Scene.Obligation obligation, Context given) {
    Context context = given.with(obligation.premise());
    Optional<Reasons.Support> why =
        reasons.of(context, List.of(context.simplified(obligation.conclusion())));
    Context bare = Context.of(List.of()).with(obligation.premise());
    if (lemma.subject.promise.goal instanceof Goal.Result
        && reasons.linear(bare, List.of(bare.simplified(obligation.conclusion()))).isPresent()) {
      return Optional.empty();
    }
    Formula premise = Context.tidied(obligation.premise());
    String need =
        "We need "
            + notation.formula(
                Formula.any(
                    obligation
                        .conclusion()
                        .not()
                        .conjuncts()
                        .map(Formula::not)
                        .map(Context::tidied)))
            + ". ";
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

  /** Rules out each way in which two edges from one node could break a trait. */
  private String byContradiction(Lemma lemma, Scene.Obligation obligation, Context given) {
    List<String> ways = new ArrayList<>();
    for (Formula part : obligation.conclusion().conjuncts().toList()) {
      Formula way = Context.tidied(obligation.premise().and(part.not()));
      String why =
          reasons
              .of(given.with(way), List.of())
              .map(each -> "That is impossible" + each.since() + ".")
              .orElse(Derivation.UNEXPLAINED);
      if (!way.isFalse()) {
        ways.add("Two edges that break this could have " + notation.formula(way) + ". " + why);
      }
    }
    return "\\emph{"
        + title(lemma, obligation)
        + ".} "
        + (ways.isEmpty()
            ? "The conditions of the rules leave no way to break this."
            : "\n" + Tex.points(ways));
  }

  /** Leaves out the condition of a trait, which the definitions have in the appendix's symbols. */
  private static String words(String text) {
    return Tex.text(text.replaceFirst(" meets .*", " meets the condition"));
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

          return "The edge $"
              + arrow
              + "$"
              + construction.reference(index)
              + words(obligation.text().substring(subject.end()));
        }
      }
    }
    return "To show: "
        + (lemma.subject.promise.goal instanceof Goal.Size ? "the bound" : words(obligation.text()))
        + (index < 0 ? "" : ", in the use" + construction.reference(index));
  }
}
