package io.ergon.reductions.gadget.meaning;

import static java.util.stream.Collectors.joining;

import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Numbers;
import io.ergon.model.text.Words;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import io.ergon.reductions.gadget.syntax.Side;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A gadget on one game, with values for its parameters and tables.
 *
 * <p>If the gadget has no result there, because it divides by zero, leaves a node without an edge
 * or claims a factor that is not positive, the {@link IllegalArgumentException} has an {@link
 * ArithmeticException} as its cause.
 */
public final class Instance {
  public final Definition gadget;
  public final FlatGame game;
  public final Limits limits;
  public final Map<String, Numbers> tables = new HashMap<>();

  public Instance(Definition gadget, Map<String, NodeTable> tables, Game game, Limits limits) {
    this.gadget = gadget;
    this.game = FlatGame.of(game);
    this.limits = limits;
    tables.forEach((name, table) -> this.tables.put(name, table.of(game)));
  }

  /** Computes a number that names no node. The parameters in it must have values. */
  public static BigInteger valueOf(Definition gadget, Expression number, Game game) {
    return new Instance(gadget, Map.of(), game, Limits.DEFAULT).evaluator().value(number, 1);
  }

  /** Tests a condition that names no node, such as an assumption. */
  public static boolean holds(Definition gadget, Condition condition, Game game) {
    Instance instance = new Instance(gadget, Map.of(), game, Limits.DEFAULT);
    return instance.evaluator().test(condition, 1).getAsBoolean();
  }

  /** Tests those assumptions that the parameters decide alone, before there is a game. */
  public static void checkParameters(Definition gadget, Limits limits) {
    Set<String> constants = new HashSet<>();
    for (Definition.Parameter parameter : gadget.parameters()) {
      if (parameter.value() != null && isConstant(parameter.value().parts(), constants)) {
        constants.add(parameter.name());
      }
    }
    Game any = FlatGame.of(loops(Numbers.zeros(1)));
    Evaluator evaluator = new Instance(gadget, Map.of(), any, limits).evaluator();
    for (Definition.Assumption assumption : gadget.assumed()) {
      if (isConstant(assumption.condition().numbers(), constants)) {
        check(gadget, assumption, evaluator);
      }
    }
  }

  private static boolean isConstant(Stream<Expression> parts, Set<String> constants) {
    return parts.allMatch(
        part ->
            part instanceof Expression.Parameter parameter
                ? constants.contains(parameter.name())
                : part instanceof Expression.Literal || !part.operands().isEmpty());
  }

  /** Returns one node with a loop for each of these weights. */
  public static Arena loops(Numbers weights) {
    int count = weights.size();
    return new Arena(new boolean[1], new int[] {0, count}, new int[count], weights);
  }

  /** Returns an evaluator for what asks about no edge. */
  public Evaluator evaluator() {
    return new Evaluator(this, game.stored);
  }

  public IllegalArgumentException noResult(long line, String why) {
    return new IllegalArgumentException(
        gadget.file() + ":" + line + ": " + why, new ArithmeticException(why));
  }

  public void checkPremises() {
    if (gadget.assumed().isEmpty() && gadget.claims().isEmpty()) {
      return;
    }
    Evaluator evaluator = evaluator();
    gadget.assumed().forEach(assumption -> check(gadget, assumption, evaluator));
    for (GadgetClaim claim : gadget.claims()) {
      for (Side side : List.of(claim.output(), claim.source())) {
        BigInteger factor = evaluator.value(side.factor(), claim.line());
        if (factor.signum() <= 0) {
          throw noResult(
              claim.line(),
              "the factor %s in this claim must be positive, but it is %s"
                  .formatted(side.factor(), Words.brief(factor)));
        }
      }
    }
  }

  private static void check(Definition gadget, Definition.Assumption assumed, Evaluator evaluator) {
    if (evaluator.test(assumed.condition(), assumed.line()).getAsBoolean()) {
      return;
    }
    String values =
        assumed
            .condition()
            .numbers()
            .filter(part -> part.operands().isEmpty() && !(part instanceof Expression.Literal))
            .distinct()
            .map(name -> name + " is " + Words.brief(evaluator.value(name, assumed.line())))
            .collect(joining(" and "));
    throw new UnmetAssumptionException(
        gadget.name()
            + " assumes "
            + assumed.condition()
            + (values.isEmpty() ? ", which is false" : ", but " + values));
  }
}
