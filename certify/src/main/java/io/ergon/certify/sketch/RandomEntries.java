package io.ergon.certify.sketch;

import com.google.common.collect.Maps;
import io.ergon.model.Game;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Operator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Draws the entries of tables so that they meet a gadget's assumptions. An assumption must hold at
 * every node or edge, which free draws would seldom bring about. So a few rows, each with an entry
 * for every table, are drawn at the borders of the assumptions, and those that meet them are
 * reused.
 */
final class RandomEntries {
  private static final int ROWS = 12;

  private final RandomSource random;
  private final Definition gadget;
  private final Function<Expression, BigInteger> known;
  private final Supplier<BigInteger> anyNumber;

  /** Takes the values of the parameters, and of {@code n}, {@code m} and {@code W}. */
  RandomEntries(
      RandomSource random,
      Definition gadget,
      Function<Expression, BigInteger> known,
      Supplier<BigInteger> anyNumber) {
    this.random = random;
    this.gadget = gadget;
    this.known = known;
    this.anyNumber = anyNumber;
  }

  /** Returns tables on nodes, with other entries at each node that breaks an assumption. */
  Map<String, List<BigInteger>> mended(Map<String, List<BigInteger>> tables) {
    List<Condition> assumed = assumptionsOn(tables.keySet());
    if (assumed.isEmpty()) {
      return tables;
    }
    List<Map<String, BigInteger>> rows = rows(tables.keySet(), assumed);
    Map<String, List<BigInteger>> mended = new LinkedHashMap<>();
    int count = tables.values().iterator().next().size();
    for (int u = 0; u < count; u++) {
      int node = u;
      Map<String, BigInteger> drawn = Maps.transformValues(tables, table -> table.get(node));
      (meets(drawn, assumed) ? drawn : random.pick(rows))
          .forEach(
              (name, entry) -> mended.computeIfAbsent(name, key -> new ArrayList<>()).add(entry));
    }
    return mended;
  }

  /** Returns tables on the edges of a game, by source and position. */
  Map<String, List<List<BigInteger>>> onEdges(List<String> names, Game game) {
    Map<String, List<List<BigInteger>>> tables = new LinkedHashMap<>();
    if (names.isEmpty()) {
      return tables;
    }
    List<Map<String, BigInteger>> rows = rows(names, assumptionsOn(names));
    for (int u = 0; u < game.nodeCount(); u++) {
      List<Map<String, BigInteger>> picked =
          Stream.generate(() -> random.pick(rows)).limit(game.degree(u)).toList();
      for (String name : names) {
        tables
            .computeIfAbsent(name, key -> new ArrayList<>())
            .add(picked.stream().map(row -> row.get(name)).toList());
      }
    }
    return tables;
  }

  private List<Condition> assumptionsOn(Collection<String> tables) {
    return gadget.assumptions().stream()
        .filter(assumed -> assumed.numbers().anyMatch(part -> tables.contains(tableOf(part))))
        .toList();
  }

  /** If no row meets the assumptions it returns them all, and the test reports the refusal. */
  private List<Map<String, BigInteger>> rows(Collection<String> tables, List<Condition> assumed) {
    List<Map<String, BigInteger>> rows =
        Stream.generate(() -> row(tables, assumed)).limit(ROWS).toList();
    List<Map<String, BigInteger>> met = rows.stream().filter(row -> meets(row, assumed)).toList();
    return met.isEmpty() ? rows : met;
  }

  private Map<String, BigInteger> row(Collection<String> tables, List<Condition> assumed) {
    Map<String, BigInteger> row = new LinkedHashMap<>();
    tables.forEach(
        name -> row.put(name, random.oneIn(2) ? anyNumber.get() : random.within(BigInteger.TWO)));
    if (assumed.isEmpty() || random.oneIn(3)) {
      return row;
    }
    Condition.Comparison test = random.pick(random.pick(assumed).comparisons().toList());
    List<Expression> entries =
        test.numbers().filter(part -> row.containsKey(tableOf(part))).toList();
    if (!entries.isEmpty()) {
      Expression entry = random.pick(entries);
      List<BigInteger> borders = Thresholds.of(test, entry, values(row));
      if (!borders.isEmpty()) {
        row.put(
            tableOf(entry),
            random.pick(borders).add(random.oneIn(2) ? BigInteger.ZERO : random.unit()));
      }
    }
    return row;
  }

  private boolean meets(Map<String, BigInteger> row, List<Condition> assumed) {
    return assumed.stream().allMatch(condition -> holds(condition, values(row)));
  }

  private Function<Expression, BigInteger> values(Map<String, BigInteger> row) {
    return leaf -> row.getOrDefault(tableOf(leaf), known.apply(leaf));
  }

  /** This only guides the draw, so what has no value may pass. */
  private static boolean holds(Condition condition, Function<Expression, BigInteger> values) {
    if (condition instanceof Condition.Comparison test) {
      Expression gap = new Expression.Operation(Operator.MINUS, test.left(), test.right());
      return Thresholds.value(gap, values)
          .map(by -> test.relation().holds(by.signum()))
          .orElse(true);
    }
    long met = condition.operands().stream().filter(part -> holds(part, values)).count();
    if (condition instanceof Condition.Not) {
      return met == 0;
    } else if (condition instanceof Condition.Iff) {
      return met != 1;
    }
    return condition instanceof Condition.Or ? met > 0 : met == condition.operands().size();
  }

  /** Returns the table that an expression reads, or the empty text. */
  private static String tableOf(Expression part) {
    if (part instanceof Expression.Lookup lookup) {
      return lookup.table();
    }
    return part instanceof Expression.EdgeLookup lookup ? lookup.table() : "";
  }
}
