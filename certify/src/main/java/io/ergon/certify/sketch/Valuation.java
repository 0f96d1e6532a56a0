package io.ergon.certify.sketch;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import io.ergon.model.Game;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Names;
import io.ergon.model.text.Words;
import io.ergon.reductions.Violation;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Values for what a pipeline leaves unknown, under the labels that a message uses.
 *
 * @param tables the entries by the numbers of the nodes; a node past the end has 0
 * @param edgeTables the entries by source and position; an edge past the end has 0
 */
public record Valuation(
    ImmutableMap<String, BigInteger> parameters,
    ImmutableMap<String, List<BigInteger>> tables,
    ImmutableMap<String, List<List<BigInteger>>> edgeTables) {
  public static final Valuation NONE =
      new Valuation(ImmutableMap.of(), ImmutableMap.of(), ImmutableMap.of());

  /** Returns the entries of the tables, and then the parameters. */
  Stream<BigInteger> numbers() {
    Stream<List<BigInteger>> lists =
        Stream.concat(tables.values().stream(), edgeTables.values().stream().flatMap(List::stream));
    return Stream.concat(lists.flatMap(List::stream), parameters.values().stream());
  }

  /** Returns the labels of all tables. */
  public Set<String> tableLabels() {
    return Sets.union(tables.keySet(), edgeTables.keySet());
  }

  Valuation withNumbers(Iterator<BigInteger> next) {
    UnaryOperator<List<BigInteger>> replace =
        list -> list.stream().map(old -> next.next()).toList();
    ImmutableMap<String, List<BigInteger>> ofNodes = map(tables, replace);
    ImmutableMap<String, List<List<BigInteger>>> ofEdges =
        map(edgeTables, rows -> rows.stream().map(replace).toList());
    return new Valuation(map(parameters, old -> next.next()), ofNodes, ofEdges);
  }

  Valuation restrictedTo(IntPredicate kept) {
    return new Valuation(
        parameters,
        map(tables, table -> only(table, kept)),
        map(edgeTables, rows -> only(rows, kept)));
  }

  /** Keeps the entries of some edges of one node, by their positions. */
  Valuation restrictedAt(int node, IntPredicate kept) {
    return new Valuation(
        parameters,
        tables,
        map(
            edgeTables,
            rows ->
                IntStream.range(0, rows.size())
                    .mapToObj(u -> u == node ? only(rows.get(u), kept) : rows.get(u))
                    .toList()));
  }

  private static <T> List<T> only(List<T> list, IntPredicate kept) {
    return IntStream.range(0, list.size()).filter(kept).mapToObj(list::get).toList();
  }

  /** Returns the violation, with these values before its subject. */
  public Violation explain(Violation violation, Game game) {
    if (equals(NONE)) {
      return violation;
    }
    StringJoiner text = new StringJoiner(", ", "with ", ", " + violation.subject());
    parameters.forEach((label, value) -> text.add(label + " = " + value));
    tables.forEach((label, table) -> text.add(label + " = " + ofNodes(table, game)));
    edgeTables.forEach((label, rows) -> text.add(label + " = " + ofEdges(rows, game)));
    return new Violation(text.toString(), violation.expected(), violation.found());
  }

  private static String ofNodes(List<BigInteger> table, Game game) {
    Names names = names(game, table.size());
    return listed(entries(table, u -> " at node " + Words.quoted(names.get(u))));
  }

  private static String ofEdges(List<List<BigInteger>> rows, Game game) {
    Names names = names(game, rows.size());
    return listed(
        IntStream.range(0, rows.size())
            .boxed()
            .flatMap(
                u ->
                    entries(
                        rows.get(u),
                        i -> " on edge " + (i + 1) + " of node " + Words.quoted(names.get(u)))));
  }

  /** A later step's game has more nodes than the source. */
  private static Names names(Game game, int count) {
    return FlatGame.of(game).names.extendedTo(Math.max(game.nodeCount(), count));
  }

  private static Stream<String> entries(List<BigInteger> list, IntFunction<String> place) {
    return IntStream.range(0, list.size())
        .filter(i -> list.get(i).signum() != 0)
        .mapToObj(i -> list.get(i) + place.apply(i));
  }

  private static String listed(Stream<String> entries) {
    String listed = entries.collect(joining(" and "));
    return listed.isEmpty() ? "0 everywhere" : listed + " (0 elsewhere)";
  }

  private static <T> ImmutableMap<String, T> map(Map<String, T> byLabel, UnaryOperator<T> change) {
    return ImmutableMap.copyOf(Maps.transformValues(byLabel, change::apply));
  }
}
