package io.ergon.reductions.gadget.meaning;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.ergon.model.Energy;
import io.ergon.model.Game;
import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import io.ergon.model.Objective;
import io.ergon.model.Player;
import io.ergon.model.Solution;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Numbers;
import io.ergon.model.number.Guards;
import io.ergon.model.text.Words;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A gadget on one game, with values for its parameters and tables.
 *
 * <p>If the gadget has no result there, because it divides by zero, leaves a node without an edge
 * or claims a factor that its answer may not have, the {@link IllegalArgumentException} has an
 * {@link ArithmeticException} as its cause.
 */
public final class Instance {
  private static volatile @Nullable BiFunction<Gadget, Game, Instance> reader;

  public final Definition gadget;
  public final FlatGame game;
  public final Limits limits;
  private final Map<String, Numbers> tables = new HashMap<>();
  private @Nullable Solution solution;

  public Instance(Definition gadget, Map<String, Table> tables, Game game, Limits limits) {
    this.gadget = gadget;
    this.game = FlatGame.of(game);
    this.limits = limits;
    if (tables.values().stream().anyMatch(EdgeTable.class::isInstance)) {
      checkSpelledOut();
    }
    tables.forEach((name, table) -> this.tables.put(name, table.of(game)));
  }

  /** Returns a gadget, with its options as they are set, on the game that it receives. */
  public static Instance of(Gadget gadget, Game game) {
    return requireNonNull(reader).apply(gadget, game);
  }

  /** Lets {@link Gadget} hand over its tables, which an exported method would make public. */
  public static void readGadgetsBy(BiFunction<Gadget, Game, Instance> access) {
    reader = access;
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
    Instance instance = new Instance(gadget, Map.of(), any, limits);
    for (Definition.Assumption assumption : gadget.assumed()) {
      if (isConstant(assumption.condition().numbers(), constants)) {
        instance.check(assumption);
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

  /** Returns whether a table has entries. A trace holds only some of a gadget's tables. */
  public boolean hasTable(String name) {
    return tables.containsKey(name);
  }

  /** Returns the entries of a table, by the numbers of the nodes or of the edges. */
  public Numbers table(String name) {
    return requireNonNull(tables.get(name));
  }

  /** Returns all edges of the game, unless they are too many to spell out. */
  Arena arena() {
    checkSpelledOut();
    return game.arena();
  }

  private void checkSpelledOut() {
    if (game.completion != null) {
      Guards.checkEdges(game.edgeCount(), limits, "the input of " + gadget.name());
    }
  }

  boolean aliceWins(int node) {
    return solution().winner(node) == Player.ALICE;
  }

  BigInteger energy(int node, Expression asked, long line) {
    Energy energy = solution().energy(node);
    if (!energy.isFinite()) {
      throw noResult(
          line, asked + " is infinite, since Bob wins at node " + Words.quoted(game.name(node)));
    }
    return energy.value();
  }

  /** Solves the game once, when a rule first asks, for no more than the rules need. */
  private Solution solution() {
    if (solution == null) {
      boolean energies =
          gadget.rules().stream()
              .flatMap(Rule::numbers)
              .anyMatch(Expression.Energy.class::isInstance);
      solution =
          RuleSolver.forStep(gadget.name())
              .solve(game, energies ? Objective.ENERGY : Objective.WINNER);
    }
    return solution;
  }

  /** Returns an evaluator for what asks about no edge. */
  public Evaluator evaluator() {
    return new Evaluator(this, game.stored);
  }

  public IllegalArgumentException noResult(long line, String why) {
    return new IllegalArgumentException(
        gadget.file() + ":" + line + ": " + why, new ArithmeticException(why));
  }

  /** Refuses the game unless the assumptions hold, and the factors of the claims are allowed. */
  public void checkPremises() {
    if (gadget.assumed().isEmpty() && gadget.claims().isEmpty()) {
      return;
    }
    Evaluator evaluator = evaluator();
    gadget.assumed().forEach(this::check);
    for (GadgetClaim claim : gadget.claims()) {
      for (ClaimFormula part : claim.parts().toList()) {
        if (part instanceof ClaimFormula.Compared both) {
          checkFactor(both.answer(), both.output().factor(), claim.line(), evaluator);
          checkFactor(both.answer(), both.source().factor(), claim.line(), evaluator);
        } else if (part instanceof ClaimFormula.Bound bound) {
          checkFactor(bound.answer(), bound.factor(), claim.line(), evaluator);
        }
      }
    }
  }

  private void checkFactor(Answer answer, Expression factor, long line, Evaluator evaluator) {
    BigInteger value = evaluator.value(factor, line);
    if (!answer.allowsFactor(value)) {
      throw noResult(
          line,
          "the factor %s in this claim must %s, but it is %s"
              .formatted(factor, answer.allowedFactors(), Words.brief(value)));
    }
  }

  private void check(Definition.Assumption assumed) {
    Evaluator evaluator = assumed.isOnEdges() ? new Evaluator(this, arena()) : evaluator();
    BooleanSupplier test = evaluator.test(assumed.condition(), assumed.line());
    if (assumed.isOnEdges()
        ? evaluator.holdsAtEachEdge(test)
        : assumed.isOnNodes() ? evaluator.holdsAtEachNode(test) : test.getAsBoolean()) {
      return;
    }
    String source = Words.quoted(game.name(evaluator.at[Place.SOURCE]));
    String place =
        assumed.isOnEdges()
            ? " on the edge from "
                + source
                + " to "
                + Words.quoted(game.name(evaluator.at[Place.TARGET]))
            : assumed.isOnNodes() ? " at node " + source : "";
    String values =
        assumed
            .condition()
            .numbers()
            .filter(part -> part.operands().isEmpty() && !(part instanceof Expression.Literal))
            .distinct()
            .flatMap(name -> described(name, evaluator, assumed.line()).stream())
            .collect(joining(" and "));
    throw new UnmetAssumptionException(
        gadget.name()
            + " assumes "
            + assumed.condition()
            + (values.isEmpty() ? ", which is false" : ", but " + values)
            + place);
  }

  /**
   * A condition may stop before a parameter that has no value in this game, which is no mistake.
   */
  private static Optional<String> described(Expression name, Evaluator evaluator, long line) {
    try {
      return Optional.of(name + " is " + Words.brief(evaluator.value(name, line)));
    } catch (IllegalArgumentException | LimitException noValue) {
      return Optional.empty();
    }
  }
}
