package io.ergon.certify.sketch;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import io.ergon.model.Game;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Draws parameters and tables for the game that a gadget receives. */
final class RandomValues {
  private final RandomSource random;
  private final Game game;
  private final Hints hints;
  private final Solver solver;
  private final BigInteger n;
  private final BigInteger maxWeight;

  RandomValues(RandomSource random, Game game, Hints hints, Solver solver) {
    this.random = random;
    this.game = game;
    this.hints = hints;
    this.solver = solver;
    n = BigInteger.valueOf(game.nodeCount());
    maxWeight = game.isParity() ? ONE : game.maxWeight();
  }

  /** Draws each freely, and then moves some to where an assumption is only just met. */
  Map<String, BigInteger> parameters(Definition gadget, List<String> names) {
    Map<String, BigInteger> values = new LinkedHashMap<>();
    names.forEach(name -> values.put(name, number(name)));
    for (String name : names) {
      Expression variable = new Expression.Parameter(name);
      List<Condition.Comparison> assumed =
          gadget.assumptions().stream()
              .flatMap(Condition::comparisons)
              .filter(both -> both.numbers().anyMatch(variable::equals))
              .toList();
      if (!assumed.isEmpty() && random.oneIn(2)) {
        List<BigInteger> borders =
            Thresholds.of(random.pick(assumed), variable, known(gadget, values));
        if (!borders.isEmpty()) {
          values.put(name, random.pick(borders).add(random.oneIn(4) ? number(name) : near()));
        }
      }
    }
    return values;
  }

  /**
   * A condition such as {@code 0 <= p <= energy} must hold at every node, which chance alone would
   * seldom bring about.
   */
  List<BigInteger> table() {
    int kind = random.below(game.isParity() ? 3 : 6);
    Solution solution = kind < 3 ? null : solver.solve(game, Objective.ENERGY);
    BigInteger scale = kind == 2 ? number("").abs() : BigInteger.TWO;
    List<BigInteger> table = new ArrayList<>();
    for (int u = 0; u < game.nodeCount(); u++) {
      BigInteger any = random.within(scale);
      if (solution == null || !solution.energy(u).isFinite()) {
        table.add(kind == 1 || kind == 2 ? any : any.abs());
      } else {
        BigInteger energy = solution.energy(u).value();
        table.add(random.oneIn(2) ? energy : random.within(energy).abs());
      }
    }
    if (kind == 5) {
      int odd = random.below(table.size());
      table.set(odd, table.get(odd).add(random.unit()));
    }
    return table;
  }

  /** Returns the source of the tables' entries, once the parameters are drawn. */
  RandomEntries entries(Definition gadget, Map<String, BigInteger> parameters) {
    return new RandomEntries(random, gadget, known(gadget, parameters), () -> number(""));
  }

  private Function<Expression, BigInteger> known(Definition gadget, Map<String, BigInteger> drawn) {
    Map<String, BigInteger> all = new HashMap<>(drawn);
    Function<Expression, BigInteger> known =
        variable ->
            variable instanceof Expression.Parameter parameter
                ? all.getOrDefault(parameter.name(), ZERO)
                : variable instanceof Expression.NodeCount
                    ? n
                    : variable instanceof Expression.EdgeCount
                        ? BigInteger.valueOf(game.edgeCount())
                        : variable.varies() ? ZERO : maxWeight;
    for (Definition.Parameter parameter : gadget.parameters()) {
      if (parameter.value() != null) {
        Thresholds.value(parameter.value(), known)
            .ifPresent(value -> all.putIfAbsent(parameter.name(), value));
      }
    }
    return known;
  }

  private BigInteger number(String name) {
    List<BigInteger> suggested = hints.parameters().get(name).asList();
    if (!suggested.isEmpty() && random.oneIn(2)) {
      return random.pick(suggested);
    }
    BigInteger size =
        switch (random.below(8)) {
          case 0 ->
              random
                  .pick(
                      List.of(
                          n, maxWeight, n.subtract(ONE).multiply(maxWeight), n.multiply(maxWeight)))
                  .add(near());
          case 1 ->
              game.isParity()
                  ? ZERO
                  : game.weight(random.below(game.nodeCount()), 0).abs().add(near());
          case 2 -> random.scale(Bounds.NONE);
          case 3, 4 ->
              hints.weights().isEmpty()
                  ? random.within(BigInteger.TEN).abs()
                  : random.pick(hints.weights().asList()).add(near());
          default -> BigInteger.valueOf(random.below(4));
        };
    return random.oneIn(4) ? size.negate() : size;
  }

  private BigInteger near() {
    return random.oneIn(3) ? ZERO : random.unit();
  }
}
