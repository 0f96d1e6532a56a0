package io.ergon.model.io.result;

import com.google.common.base.CharMatcher;
import io.ergon.model.file.Input;
import io.ergon.model.flat.FlatChanceGame;
import io.ergon.model.flat.FlatChanceSolution;
import io.ergon.model.flat.FlatSolution;
import io.ergon.model.flat.Kind;
import io.ergon.model.flat.Names;
import io.ergon.model.io.FormatException;
import io.ergon.model.io.MismatchException;
import io.ergon.model.io.format.Head;
import io.ergon.model.number.Rational;
import io.ergon.model.text.Numerals;
import io.ergon.model.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the values and moves of a game with chance, and ties them to its nodes and edges. */
public final class ChanceResultReader {
  private record Row(
      String node, String owner, @Nullable Rational value, int places, String move, long line) {}

  private final FlatChanceGame game;
  private final Input input;
  private final List<Row> rows = new ArrayList<>();
  private boolean decimals;
  private boolean fractions;

  private ChanceResultReader(FlatChanceGame game, Input input) {
    this.game = game;
    this.input = input;
  }

  public static FlatChanceSolution read(FlatChanceGame game, Input input) throws IOException {
    ChanceResultReader reader = new ChanceResultReader(game, input);
    Head head = Head.of(input.peek(1 << 12));
    if (head.word().equals("paritysol")) {
      throw input.error(1, "paritysol holds winners, and " + Kind.of(game) + " has values");
    }
    ResultRows.read(input, head, reader::hasValues, reader::accept);
    return reader.assemble();
  }

  private boolean hasValues(Predicate<String> hasColumn, long line) throws FormatException {
    if (hasColumn.test("energy") || hasColumn.test("winner")) {
      throw input.error(
          line, "this result has energies or winners, and " + Kind.of(game) + " has values");
    }
    return hasColumn.test("value");
  }

  private void accept(
      boolean hasValues, UnaryOperator<String> name, UnaryOperator<String> cell, long line)
      throws FormatException {
    String text = hasValues ? cell.apply("value") : "";
    String move = cell.apply("move").isEmpty() ? "" : name.apply("move");
    if (rows.size() == game.nodeCount()) {
      throw new MismatchException(input.name(), line, "there are more rows than nodes");
    }
    decimals |= CharMatcher.anyOf(".,eE").matchesAnyOf(text);
    fractions |= text.contains("/");
    Rational value = text.isEmpty() ? null : input.exactly(text, "a value", line);
    rows.add(
        new Row(name.apply("node"), cell.apply("owner"), value, Numerals.places(text), move, line));
    input.progress();
  }

  private FlatChanceSolution assemble() throws FormatException {
    if (rows.stream().allMatch(row -> row.value == null && row.move.isEmpty())) {
      throw input.error(1, "the result has no value and no move");
    }
    // Other tools may know a node by its id, and PRISM only by its number.
    Names names =
        Stream.of(game.names, game.names.inFile(), Names.numbered(game.nodeCount()))
            .filter(this::knowsAll)
            .findFirst()
            .orElse(game.names);
    @Nullable Rational[] values = new Rational[game.nodeCount()];
    int[] places = new int[values.length];
    BitSet seen = new BitSet();
    for (Row row : rows) {
      int node = names.find(row.node);
      require(node >= 0, row, "the game has no such node");
      require(!seen.get(node), row, "it is listed twice");
      seen.set(node);
      String owner = Words.of(game.owner(node));
      require(
          Stream.of("", owner, Integer.toString(game.playerNumber(node)))
              .anyMatch(row.owner::equalsIgnoreCase),
          row,
          "its owner in the game is " + owner);
      values[node] = row.value;
      places[node] = row.places;
    }
    int[] moves = FlatSolution.noMoves(values.length);
    FlatChanceSolution solution = new FlatChanceSolution(game, values, moves);
    for (Row row : rows) {
      int node = names.find(row.node);
      if (!row.move.isEmpty()) {
        require(!game.isChance(node), row, "it is a chance node, which has no move");
        int edge = solution.bestEdge(node, names.find(row.move));
        require(edge >= 0, row, "its move to " + Words.quoted(row.move) + " is no edge");
        // The play has ended at a target, so any move will do there.
        moves[node] = game.isTarget(node) ? FlatSolution.NO_MOVE : edge;
      }
    }
    // A tool in floating point writes no fraction, so one 0.5 must not excuse a wrong 1/3.
    return decimals && !fractions ? solution.inDecimals(places) : solution;
  }

  private boolean knowsAll(Names names) {
    return rows.stream().allMatch(row -> names.find(row.node) >= 0);
  }

  private void require(boolean holds, Row row, String cause) throws MismatchException {
    if (!holds) {
      throw input.mismatch(row.line, row.node, cause);
    }
  }
}
