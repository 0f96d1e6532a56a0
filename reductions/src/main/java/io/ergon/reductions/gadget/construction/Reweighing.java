package io.ergon.reductions.gadget.construction;

import static java.util.Objects.requireNonNull;

import io.ergon.model.Game;
import io.ergon.model.LimitException;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.Completion;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Numbers;
import io.ergon.model.number.DigitTotal;
import io.ergon.model.number.Guards;
import io.ergon.reductions.gadget.meaning.Evaluator;
import io.ergon.reductions.gadget.meaning.Instance;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Owner;
import io.ergon.reductions.gadget.syntax.Rule;
import io.ergon.reductions.gadget.syntax.Side;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * A gadget whose rules change only weights and owners. Its output shares the graph of its input,
 * and a completed game stays in linear memory if the rules look at nothing but the old weight.
 */
final class Reweighing {
  private final Instance instance;
  private final List<Rule> rules;
  private final Arena arena;
  private final Evaluator evaluator;

  private Reweighing(Instance instance, Arena arena) {
    this.instance = instance;
    rules = instance.gadget.rules(Rule.Kind.EDGE);
    this.arena = arena;
    evaluator = new Evaluator(instance, arena);
  }

  static Game apply(Instance instance) {
    FlatGame game = instance.game;
    Completion added = game.completion;
    Optional<Numbers> both = added == null ? Optional.empty() : ofAddedEdges(instance, added);
    if (added != null && both.isEmpty()) {
      Guards.checkEdges(
          game.edgeCount(), instance.limits, "the output of " + instance.gadget.name());
    }
    Arena arena = both.isPresent() ? game.stored : game.arena();
    Reweighing run = new Reweighing(instance, arena);
    FlatGame output =
        game.withArena(new Arena(run.owners(), arena.first, arena.target, run.weights()));
    int alices = swapsPlayers(instance.gadget) ? 1 : 0;
    return both.map(two -> output.completed(two.get(alices), two.get(1 - alices), instance.limits))
        .orElse(output);
  }

  private static boolean swapsPlayers(Definition gadget) {
    return gadget.rules(Rule.Kind.NODE).stream()
        .limit(1)
        .anyMatch(
            rule ->
                rule.condition() instanceof Condition.Always
                    && new Owner(rule.source(), true).equals(rule.owner()));
  }

  /** Returns nothing if a weight has no value, which is a mistake only if an edge needs it. */
  private static Optional<Numbers> ofAddedEdges(Instance instance, Completion added) {
    Numbers old = Numbers.wrap(new BigInteger[] {added.aliceWeight, added.bobWeight});
    try {
      Definition gadget = instance.gadget;
      return gadget.rules(Rule.Kind.EDGE).stream().allMatch(Reweighing::seesOnlyTheWeight)
              && (gadget.rules(Rule.Kind.NODE).isEmpty() || swapsPlayers(gadget))
          ? Optional.of(new Reweighing(instance, Instance.loops(old)).weights())
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static boolean seesOnlyTheWeight(Rule rule) {
    return comparesOnlyNumbers(rule.condition())
        && rule.numbers()
            .filter(part -> part.operands().isEmpty() && part.varies())
            .allMatch(Expression.Weight.class::isInstance);
  }

  private static boolean comparesOnlyNumbers(Condition condition) {
    return condition.operands().isEmpty()
        ? condition instanceof Condition.Always || condition instanceof Condition.Comparison
        : condition.operands().stream().allMatch(Reweighing::comparesOnlyNumbers);
  }

  private static Expression weight(Rule rule) {
    return rule.edges().get(0).weight();
  }

  private boolean[] owners() {
    List<Rule> forNodes = instance.gadget.rules(Rule.Kind.NODE);
    if (forNodes.isEmpty()) {
      return arena.bob;
    }
    List<BooleanSupplier> tests = tests(forNodes);
    boolean[] bob = arena.bob.clone();
    for (int u = 0; u < bob.length; u++) {
      evaluator.moveTo(u, u, -1);
      int rule = firstThatHolds(tests);
      if (rule < tests.size()) {
        bob[u] = evaluator.isBob(requireNonNull(forNodes.get(rule).owner()));
      }
    }
    return bob;
  }

  private List<BooleanSupplier> tests(List<Rule> some) {
    return some.stream().map(rule -> evaluator.test(rule.condition(), rule.line())).toList();
  }

  private static int firstThatHolds(List<BooleanSupplier> tests) {
    int rule = 0;
    while (rule < tests.size() && !tests.get(rule).getAsBoolean()) {
      rule++;
    }
    return rule;
  }

  private Numbers weights() {
    if (rules.isEmpty()) {
      return arena.weights;
    }
    if (rules.get(0).condition() instanceof Condition.Always) {
      Rule.Edge edge = rules.get(0).edges().get(0);
      try {
        return affine(edge).orElseGet(() -> LongWeights.of(edge, instance, arena, evaluator));
      } catch (ArithmeticException | IllegalArgumentException | LimitException e) {
        // A long has overflowed, or there is a mistake, which the exact computation will name.
      }
    }
    return exact();
  }

  private Optional<Numbers> affine(Rule.Edge edge) {
    Optional<Side> form = Side.of(edge.weight(), Expression.Weight.class::isInstance);
    if (form.isEmpty() || form.get().factor().varies() || form.get().summand().varies()) {
      return Optional.empty();
    }
    BigInteger factor = evaluator.value(form.get().factor(), edge.line());
    BigInteger summand = evaluator.value(form.get().summand(), edge.line());
    // Long numbers are held to the limits on digits.
    return Numbers.isNarrow(factor) && Numbers.isNarrow(summand)
        ? Optional.of(arena.weights.affine(factor, summand))
        : Optional.empty();
  }

  private Numbers exact() {
    List<BooleanSupplier> tests = tests(rules);
    DigitTotal total = Construction.digitTotal(instance.gadget.name(), instance.limits);
    List<Supplier<BigInteger>> formulas =
        rules.stream().map(r -> evaluator.number(weight(r), r.edges().get(0).line())).toList();
    Numbers.Builder weights = new Numbers.Builder(arena.edgeCount());
    for (int u = 0; u < arena.nodeCount(); u++) {
      for (int edge = arena.first[u]; edge < arena.first[u + 1]; edge++) {
        evaluator.moveTo(u, arena.target[edge], edge);
        int rule = firstThatHolds(tests);
        if (rule < tests.size()) {
          BigInteger weight = formulas.get(rule).get();
          total.add(weight);
          weights.add(weight);
        } else {
          weights.add(arena.weights, edge);
        }
      }
    }
    return weights.finish();
  }
}
