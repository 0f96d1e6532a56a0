package io.ergon.reductions.gadget.meaning;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.file.Input;
import io.ergon.model.file.StandardInput;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.Buckets;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Numbers;
import io.ergon.model.syntax.CsvTable;
import io.ergon.model.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A number for each edge, from a file or from a function. An edge that is not listed gets 0. One
 * row for two nodes is for all edges between them; several rows are for those edges in their order.
 */
public final class EdgeTable implements Table {
  /** One number, and the line that gives it. */
  private record Row(String source, String target, BigInteger number, long line) {}

  private final List<Row> rows;
  private final @Nullable Function<Game, List<BigInteger>> function;
  private final String file;

  private EdgeTable(
      List<Row> rows, @Nullable Function<Game, List<BigInteger>> function, String file) {
    this.rows = rows;
    this.function = function;
    this.file = file;
  }

  /** Takes a function that lists the numbers by source, and there by position. */
  public static EdgeTable computed(Function<Game, List<BigInteger>> byEdge) {
    return new EdgeTable(List.of(), byEdge, "");
  }

  /** Reads a CSV file with the columns source, target and the table's name. */
  static EdgeTable read(String name, String column) {
    Input.Parser<List<Row>> parser =
        (stream, file) -> rows(Input.open(stream, file, Limits.DEFAULT, warning -> {}), column);
    try {
      List<Row> rows =
          name.equals(StandardInput.NAME)
              ? StandardInput.parse(parser)
              : Input.parse(Path.of(name), parser);
      return new EdgeTable(rows, null, Path.of(name).toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Row> rows(Input input, String column) throws IOException {
    CsvTable table = CsvTable.open(input, List.of("source", "target"));
    table.require(column);
    List<Row> rows = new ArrayList<>();
    table.forEach(
        row -> {
          BigInteger number = input.integer(row.get(column), "a number", row.line());
          rows.add(new Row(row.name("source"), row.name("target"), number, row.line()));
          input.progress();
        });
    return rows;
  }

  @Override
  public String file() {
    return file;
  }

  @Override
  public Numbers of(Game game) {
    if (function == null) {
      return fromRows(game);
    }
    List<BigInteger> computed = function.apply(game);
    checkArgument(
        computed.size() == game.edgeCount(),
        "a table has %s numbers, but the game has %s edges",
        computed.size(),
        game.edgeCount());
    return Numbers.generate(computed.size(), computed::get);
  }

  /** Matches rows with edges, one source at a time. A game that lacks a listed edge is refused. */
  private Numbers fromRows(Game game) {
    Arena arena = FlatGame.of(game).arena();
    int[] sources = new int[rows.size()];
    Arrays.setAll(sources, i -> node(rows.get(i).source, i, game));
    Buckets bySource = Buckets.of(arena.nodeCount(), sources);
    Numbers.Builder numbers = Numbers.Builder.zeros(arena.edgeCount());
    for (int u = 0; u < arena.nodeCount(); u++) {
      Map<Integer, List<Integer>> rowsTo = new LinkedHashMap<>();
      for (int at = bySource.first[u]; at < bySource.first[u + 1]; at++) {
        int row = bySource.items[at];
        rowsTo
            .computeIfAbsent(node(rows.get(row).target, row, game), v -> new ArrayList<>())
            .add(row);
      }
      Map<Integer, List<Integer>> edgesTo = new HashMap<>();
      for (int edge = arena.first[u]; edge < arena.first[u + 1]; edge++) {
        edgesTo.computeIfAbsent(arena.target[edge], v -> new ArrayList<>()).add(edge);
      }
      rowsTo.forEach((v, given) -> assign(given, edgesTo.getOrDefault(v, List.of()), numbers));
    }
    return numbers.finish();
  }

  private void assign(List<Integer> given, List<Integer> edges, Numbers.Builder numbers) {
    if (edges.isEmpty() || (given.size() > 1 && given.size() != edges.size())) {
      Row last = rows.get(given.get(given.size() - 1));
      throw new UnmetAssumptionException(
          "%s:%s: the table has %s from %s to %s, but the game has %s there"
              .formatted(
                  file,
                  last.line,
                  Words.count(given.size(), "row"),
                  Words.quoted(last.source),
                  Words.quoted(last.target),
                  edges.isEmpty() ? "no edge" : Words.count(edges.size(), "edge")));
    }
    for (int i = 0; i < edges.size(); i++) {
      numbers.set(edges.get(i), rows.get(given.get(given.size() == 1 ? 0 : i)).number);
    }
  }

  private int node(String name, int row, Game game) {
    int node = FlatGame.of(game).names.find(name);
    if (node < 0) {
      throw new UnmetAssumptionException(
          file + ":" + rows.get(row).line + ": the game has no node " + Words.quoted(name));
    }
    return node;
  }
}
