package io.ergon.reductions.gadget.meaning;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.file.Input;
import io.ergon.model.file.StandardInput;
import io.ergon.model.flat.Numbers;
import io.ergon.model.number.Rational;
import io.ergon.model.text.Numerals;
import io.ergon.model.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A number for each node, by its name or from a function. A node that is not listed gets 0. */
public final class NodeTable implements Table {
  /**
   * One number, and where it was given.
   *
   * @param inFileUnits whether it is an energy from a result, which counts as the game's file does
   */
  private record Entry(String node, Rational value, boolean inFileUnits, String place) {
    BigInteger number() {
      checkArgument(
          value.denominator.equals(BigInteger.ONE),
          "%s: this energy is no sum of the weights that the step receives",
          place);
      return value.numerator;
    }

    Entry times(BigInteger scale) {
      return inFileUnits ? new Entry(node, value.times(Rational.of(scale)), false, place) : this;
    }
  }

  private final List<Entry> entries;
  private final @Nullable Function<Game, List<BigInteger>> function;
  private final String file;
  private final boolean byNumber;

  private NodeTable(
      List<Entry> entries,
      @Nullable Function<Game, List<BigInteger>> function,
      String file,
      boolean byNumber) {
    this.entries = entries;
    this.function = function;
    this.file = file;
    this.byNumber = byNumber;
  }

  /** Takes the name of the step, for messages. */
  public static NodeTable named(Map<String, BigInteger> numbers, String step) {
    List<Entry> entries =
        numbers.entrySet().stream()
            .map(e -> new Entry(e.getKey(), Rational.of(e.getValue()), false, step))
            .toList();
    return new NodeTable(entries, null, "", false);
  }

  public static NodeTable computed(Function<Game, List<BigInteger>> byNode) {
    return new NodeTable(List.of(), byNode, "", false);
  }

  @Override
  public Numbers of(Game game) {
    if (function != null) {
      List<BigInteger> computed = function.apply(game);
      checkArgument(
          computed.size() == game.nodeCount(),
          "a table has %s numbers, but the game has %s nodes",
          computed.size(),
          game.nodeCount());
      return Numbers.generate(computed.size(), computed::get);
    }
    Numbers.Builder numbers = Numbers.Builder.zeros(game.nodeCount());
    // By number, node i gets the entry named i, or the i-th one if the names are not numbers.
    boolean numbered =
        byNumber && entries.stream().allMatch(entry -> Numerals.canonicalIndex(entry.node()) >= 0);
    for (int row = 0; row < entries.size(); row++) {
      Entry entry = entries.get(row);
      long node =
          numbered ? Numerals.canonicalIndex(entry.node()) : byNumber ? row : find(entry, game);
      if (node < game.nodeCount()) {
        numbers.set((int) node, entry.number());
      }
    }
    return numbers.finish();
  }

  /** Returns this table for games whose nodes are named by their numbers. */
  public NodeTable byNumber() {
    return new NodeTable(entries, function, file, true);
  }

  /** Returns this table for a game whose weights are those of its file times this factor. */
  public NodeTable forScale(BigInteger scale) {
    return new NodeTable(
        entries.stream().map(entry -> entry.times(scale)).toList(), function, file, byNumber);
  }

  /** Returns the numbers by the names of their nodes, unless a function gives them. */
  public Optional<Map<String, BigInteger>> entries() {
    Map<String, BigInteger> byName = new LinkedHashMap<>();
    entries.forEach(entry -> byName.put(entry.node(), entry.number()));
    return function == null ? Optional.of(Collections.unmodifiableMap(byName)) : Optional.empty();
  }

  @Override
  public String file() {
    return file;
  }

  /** Reads a {@link NodeColumn} from a file, or from standard input for {@code -}. */
  static NodeTable read(String name, String wanted) {
    Input.Parser<List<Entry>> parser =
        (stream, file) ->
            entries(Input.open(stream, file, Limits.DEFAULT, warning -> {}), file, wanted);
    try {
      List<Entry> entries =
          name.equals(StandardInput.NAME)
              ? StandardInput.parse(parser)
              : Input.parse(Path.of(name), parser);
      return new NodeTable(entries, null, Path.of(name).toString(), false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Since inf - inf has no value, an infinite energy counts as 0. */
  private static List<Entry> entries(Input input, String file, String wanted) throws IOException {
    Map<String, Entry> entries = new LinkedHashMap<>();
    NodeColumn.read(
        input,
        wanted,
        (node, text, energy, line) -> {
          String what = wanted.equals("potential") ? "a potential" : "a number";
          Rational value =
              Numerals.isInfinity(text)
                  ? Rational.ZERO
                  : energy
                      ? input.rational(text, what, line)
                      : Rational.of(input.integer(text, what, line));
          if (entries.put(node, new Entry(node, value, energy, file + ":" + line)) != null) {
            throw input.error(line, "node " + Words.quoted(node) + " is listed twice");
          }
          input.progress();
        });
    return List.copyOf(entries.values());
  }

  private static int find(Entry entry, Game game) {
    try {
      return game.node(entry.node());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(entry.place() + ": " + e.getMessage(), e);
    }
  }
}
