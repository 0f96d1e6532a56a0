package io.ergon.cli.draw.rule;

import io.ergon.cli.draw.scene.Colour;
import io.ergon.cli.draw.scene.Diagram;
import io.ergon.cli.draw.scene.Formula;
import io.ergon.cli.draw.scene.Layout;
import io.ergon.cli.draw.scene.Point;
import io.ergon.cli.draw.scene.Scene;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A gadget's rules, each with what it matches above what it makes of that. */
public record RuleFigure(Definition gadget) {
  /** About the width of a page's text. */
  private static final double WIDEST = 400;

  private static final double GAP = 30;
  private static final double ARROW = 30;

  public Scene picture(boolean legend) {
    Scene scene = new Scene();
    RuleMaths maths = new RuleMaths(gadget);
    Point corner = new Point(Scene.MARGIN, Scene.MARGIN);
    for (Rule rule : gadget.rules()) {
      RuleDiagrams sides = new RuleDiagrams(gadget, rule, maths);
      Optional<Layout> before = sides.before();
      Point above = before.map(Layout::size).orElse(Point.ORIGIN);
      Layout after = sides.after();
      Formula condition = sides.condition();
      double left = Math.max(above.x(), after.size().x()) / 2;
      double width = left + Math.max(left, 10 + condition.width(Diagram.LABEL_SIZE));
      if (corner.x() > Scene.MARGIN && corner.x() + width > WIDEST) {
        corner = new Point(Scene.MARGIN, scene.height() + GAP);
      }
      Point arrow = corner.plus(new Point(left, above.y() + ARROW / 2));
      if (before.isPresent()) {
        scene.add(before.get(), new Point(arrow.x() - above.x() / 2, corner.y()));
      }
      scene.rewrites.add(arrow);
      if (!condition.isEmpty()) {
        scene.add(
            new Scene.Text(
                arrow.plus(new Point(10, 0)),
                condition,
                Diagram.LABEL_SIZE,
                Colour.INK,
                false,
                false));
      }
      scene.add(after, arrow.plus(new Point(-after.size().x() / 2, ARROW / 2)));
      corner = corner.plus(new Point(width + GAP, 0));
    }
    return legend ? scene.legend(legend(maths)) : scene;
  }

  private List<String> legend(RuleMaths maths) {
    List<String> lines =
        new ArrayList<>(List.of("Round: Alice. Square: Bob. Diamond: either player."));
    if (gadget.usesStart()) {
      lines.add(maths.start() + ": the start node.");
    }
    if (Arrays.stream(Rule.Kind.values()).anyMatch(kind -> gadget.rules(kind).size() > 1)) {
      lines.add("The first rule that fits applies.");
    }
    if (gadget.rules().stream().anyMatch(Rule::drops)) {
      lines.add("A node that is left without an edge is lost by its owner.");
    }
    if (gadget.readsAnswers()) {
      lines.add("wins and energy are those of the original game.");
    }
    if (!gadget.rules(Rule.Kind.EDGE).isEmpty()
        && gadget.rules().stream().anyMatch(rule -> rule.owner() != null)) {
      lines.add("A rule for edges shows the original owners.");
    }
    List<Rule> forNodes = gadget.rules(Rule.Kind.NODE);
    if (!forNodes.isEmpty() && !(forNodes.get(0).condition() instanceof Condition.Always)) {
      gadget.rules().stream()
          .flatMap(rule -> rule.edges().stream())
          .flatMap(edge -> Stream.of(edge.from(), edge.to()))
          .filter(place -> !place.member().equals(place.name()))
          .findFirst()
          .ifPresent(
              place ->
                  lines.add(place + " is the node itself if it has no " + place.member() + "."));
    }
    return lines;
  }
}
