package io.ergon.prove.explain;

import io.ergon.prove.core.AnyGame;
import io.ergon.prove.core.Output;
import io.ergon.prove.core.PlannedStep;
import io.ergon.prove.core.Site;
import io.ergon.prove.smt.Formula;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Draws all rules of a step in TikZ, one beside the other. The new nodes of a rule stand in a row
 * between its old ones, and the nodes that it shares with other uses in a second row.
 */
final class Figure {
  private static final double SPACING = 2.6;
  private static final double SECOND_ROW = -2.2;
  private static final int BEND = 18;

  /** A weight whose text in the gadget is longer than this is given in the caption. */
  private static final int LONGEST_LABEL = 14;

  private final PlannedStep step;
  private final Symbols symbols;
  private final List<String> longLabels = new ArrayList<>();

  private Figure(PlannedStep step, Symbols symbols) {
    this.step = step;
    this.symbols = symbols;
  }

  static String of(PlannedStep step, Symbols symbols, int number) {
    Figure figure = new Figure(step, symbols);
    List<String> panels = new ArrayList<>();
    step.gadget().rules().forEach(rule -> panels.add(figure.panel(rule, panels.size() + 1)));
    return panels.isEmpty()
        ? ""
        : "\\par\\medskip{\\centering\\lineskip1em\n"
            + String.join("\\hskip 3em plus 1em\n", panels)
            + "\\par}\\nopagebreak\n{\\small\\textbf{Figure "
            + number
            + ".} What each rule adds. Circles are Alice's and squares are Bob's; a node without a"
            + " frame may be either player's. The rule's own new nodes are shaded.\n"
            + String.join("\n", figure.longLabels)
            + "\\par}\n";
  }

  private String panel(Rule rule, int number) {
    Notation notation = Notation.inRule(symbols, rule.kind());
    List<Place> used =
        rule.edges().stream()
            .flatMap(edge -> Stream.of(edge.from(), edge.to()))
            .distinct()
            .toList();
    Set<Place> first =
        new LinkedHashSet<>(rule.kind() == Rule.Kind.ONCE ? List.of() : List.of(rule.source()));
    used.stream().filter(place -> place.kind() == Place.Kind.OF_SOURCE).forEach(first::add);
    rule.nodes().forEach(node -> first.add(node.place()));
    used.stream().filter(place -> place.kind() == Place.Kind.OF_TARGET).forEach(first::add);
    if (rule.kind() != Rule.Kind.ONCE) {
      first.add(rule.target());
    }
    if (rule.kind() == Rule.Kind.EDGE && !rule.drops()) {
      first.removeIf(place -> place.isOld() && !used.contains(place));
    }
    List<Place> all = Stream.concat(first.stream(), used.stream()).distinct().toList();
    StringBuilder out = new StringBuilder("\\fitted{\\begin{tikzpicture}\n");
    for (int i = 0; i < all.size(); i++) {
      boolean below = i >= first.size();
      double column = below ? i - first.size() + (2 * first.size() - all.size()) / 2.0 : i;
      out.append(
          String.format(
              Locale.ROOT,
              "\\node[%s] (n%d) at (%.1f,%.1f) {$%s$};\n",
              style(number - 1, all.get(i)),
              i,
              column * SPACING,
              below ? SECOND_ROW : 0,
              notation.node(all.get(i)).tex()));
    }
    for (int i = 0; i < rule.edges().size(); i++) {
      Rule.Edge edge = rule.edges().get(i);
      out.append(
          String.format(
              Locale.ROOT,
              "\\path (n%d) edge[%s {$%s$} (n%d);\n",
              all.indexOf(edge.from()),
              route(rule, i, all, first.size()),
              label(edge.weight(), notation),
              all.indexOf(edge.to())));
    }
    return out
        + "\\node[below] at (current bounding box.south) {\\small Rule "
        + number
        + "};\n\\end{tikzpicture}}%\n";
  }

  /** Returns the options of an edge and of its label. Edges with the same ends fan out. */
  private static String route(Rule rule, int index, List<Place> all, int inFirstRow) {
    Rule.Edge edge = rule.edges().get(index);
    int from = all.indexOf(edge.from());
    int to = all.indexOf(edge.to());
    long earlier =
        rule.edges().stream()
            .limit(index)
            .filter(e -> e.from().equals(edge.from()) && e.to().equals(edge.to()))
            .count();
    if (from == to) {
      return (from < inFirstRow ? "loop above" : "loop below")
          + ",min distance="
          + (7 + 8 * earlier)
          + "mm] node";
    }
    boolean oneRow = from < inFirstRow == to < inFirstRow;
    boolean opposed =
        rule.edges().stream()
            .anyMatch(e -> e.from().equals(edge.to()) && e.to().equals(edge.from()));
    long bend = BEND * (2 * earlier + (oneRow && Math.abs(from - to) > 1 ? 2 : opposed ? 1 : 0));
    return "bend left=" + bend + "] node[" + (oneRow ? "auto" : "fill=white,inner sep=2pt") + "]";
  }

  private String label(Expression weight, Notation notation) {
    String tex = notation.of(weight).tex();
    if (weight.toString().length() <= LONGEST_LABEL) {
      return tex;
    }
    String label = "\\omega_{" + (longLabels.size() + 1) + "}";
    longLabels.add("Here $" + label + "=" + tex + "$.");
    return label;
  }

  /** Shows the owner of a node wherever the rule or its condition fixes that. */
  private String style(int rule, Place place) {
    AnyGame game = new AnyGame();
    Site whole = Site.of(step.gadget(), game, 0, step.limits());
    Site site = whole.atEdge(game.edge(game.node("x"), "y"));
    Output output = new Output(step.gadget(), whole);
    Context context = Context.of(List.of());
    for (Output.Use use : output.uses(step.gadget().rules().get(rule).kind(), site, Formula.TRUE)) {
      context = use.index() == rule ? context.with(use.applies()) : context;
    }
    List<Formula> bob =
        output.meanings(place, rule, site).stream()
            .map(output::isBob)
            .map(context::simplified)
            .toList();
    String owner =
        bob.stream().allMatch(Formula::isTrue)
            ? "bob"
            : bob.stream().allMatch(Formula::isFalse) ? "alice" : "any";
    return owner + (step.gadget().rules().get(rule).positionOf(place.name()) >= 0 ? ",new" : "");
  }
}
