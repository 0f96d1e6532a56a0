package io.ergon.reductions.gadget.construction;

import io.ergon.model.Game;
import io.ergon.model.LimitException;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.Completion;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Numbers;
import io.ergon.model.number.Guards;
import io.ergon.reductions.gadget.meaning.Evaluator;
import io.ergon.reductions.gadget.meaning.Instance;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Rule;
import io.ergon.reductions.gadget.syntax.Side;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A gadget whose rules change only the weights. Its output shares the graph of its input, and a
 * completed game stays in linear memory if the rules look at nothing but the old weight.
 */
final class Reweighing {
  private final Instance instance;
  private final List<Rule> rules;
  private final Arena arena;
  private final Evaluator evaluator;

  private Reweighing(Instance instance, Arena arena) {
    this.instance = instance;
    rules = instance.gadget.rules();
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
    FlatGame output = game.withArena(arena.withWeights(new Reweighing(instance, arena).weights()));
    return both.map(two -> output.completed(two.get(0), two.get(1), instance.limits))
        .orElse(output);
  }

  /** Returns nothing if a weight has no value, which is a mistake only if an edge needs it. */
  private static Optional<Numbers> ofAddedEdges(Instance instance, Completion added) {
    Numbers old = Numbers.wrap(new BigInteger[] {added.aliceWeight, added.bobWeight});
    try {
      return instance.gadget.rules().stream().allMatch(Reweighing::seesOnlyTheWeight)
          ? Optional.of(new Reweighing(instance, Instance.loops(old)).weights())
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static boolean seesOnlyTheWeight(Rule rule) {
    return comparesOnlyNumbers(rule.condition())
        && Stream.concat(rule.condition().numbers(), weight(rule).parts())
            .noneMatch(
                part -> part instanceof Expression.Degree || part instanceof Expression.Lookup);
  }

  private static boolean comparesOnlyNumbers(Condition condition) {
    return condition.operands().isEmpty()
        ? condition instanceof Condition.Always || condition instanceof Condition.Comparison
        : condition.operands().stream().allMatch(Reweighing::comparesOnlyNumbers);
  }

  private static Expression weight(Rule rule) {
    return rule.edges().get(0).weight();
  }

  private Numbers weights() {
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
    // A product with a long factor is held to the limit on digits.
    return Numbers.isNarrow(factor)
        ? Optional.of(
            arena.weights.affine(factor, evaluator.value(form.get().summand(), edge.line())))
        : Optional.empty();
  }

  private Numbers exact() {
    List<BooleanSupplier> tests =
        rules.stream().map(rule -> evaluator.test(rule.condition(), rule.line())).toList();
    List<Supplier<BigInteger>> formulas =
        rules.stream().map(r -> evaluator.number(weight(r), r.edges().get(0).line())).toList();
    Numbers.Builder weights = new Numbers.Builder(arena.edgeCount());
    for (int u = 0; u < arena.nodeCount(); u++) {
      for (int edge = arena.first[u]; edge < arena.first[u + 1]; edge++) {
        evaluator.moveTo(u, arena.target[edge], edge);
        int rule = 0;
        while (rule < tests.size() && !tests.get(rule).getAsBoolean()) {
          rule++;
        }
        if (rule < tests.size()) {
          weights.add(formulas.get(rule).get());
        } else {
          weights.add(arena.weights, edge);
        }
      }
    }
    return weights.finish();
  }
}
