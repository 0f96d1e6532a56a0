package io.ergon.cli.draw;

import static java.util.stream.Collectors.joining;

import io.ergon.model.Player;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The weights from one player's nodes to the other's, in a complete bipartite game. */
final class WeightMatrix {
  /**
   * The edges between two nodes.
   *
   * @param pale whether it is the weight that most cells have, as added edges do
   */
  record Cell(String text, boolean pale, boolean chosen) {}

  final String title;
  final List<Integer> rows;
  final List<Integer> columns;
  private final Figure figure;
  private final @Nullable String usual;

  WeightMatrix(Figure figure, Player owner) {
    this.figure = figure;
    title = "From " + owner + " (rows) to " + owner.opponent() + " (columns)";
    rows = nodesOf(owner);
    columns = nodesOf(owner.opponent());
    Map<String, Long> counts =
        rows.stream()
            .flatMap(u -> columns.stream().map(v -> text(u, v)))
            .collect(Collectors.groupingBy(text -> text, Collectors.counting()));
    usual =
        counts.entrySet().stream()
            .filter(e -> 2 * e.getValue() > (long) rows.size() * columns.size())
            .map(Map.Entry::getKey)
            .findAny()
            .orElse(null);
  }

  Cell cell(int u, int v) {
    String text = text(u, v);
    return new Cell(
        text, text.equals(usual), edges(u, v).anyMatch(edge -> figure.isChosen(u, edge)));
  }

  String heading(int node) {
    return figure.name(node) + (figure.note(node).isEmpty() ? "" : " " + figure.note(node));
  }

  private String text(int u, int v) {
    return figure.game().isParity()
        ? "x"
        : edges(u, v).mapToObj(edge -> figure.weight(u, edge)).collect(joining(", "));
  }

  private IntStream edges(int u, int v) {
    return IntStream.range(0, figure.game().degree(u))
        .filter(edge -> figure.game().target(u, edge) == v);
  }

  private List<Integer> nodesOf(Player owner) {
    return IntStream.range(0, figure.game().nodeCount())
        .filter(u -> figure.game().owner(u) == owner)
        .boxed()
        .toList();
  }
}
