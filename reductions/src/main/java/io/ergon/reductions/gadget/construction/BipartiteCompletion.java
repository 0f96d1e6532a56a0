package io.ergon.reductions.gadget.construction;

import static io.ergon.model.Player.ALICE;
import static io.ergon.model.Player.BOB;

import io.ergon.model.Game;
import io.ergon.model.Player;
import io.ergon.model.flat.Completion;
import io.ergon.model.flat.FlatGame;
import io.ergon.reductions.Size;
import io.ergon.reductions.gadget.meaning.Evaluator;
import io.ergon.reductions.gadget.meaning.Instance;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Owner;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A gadget that adds just the missing edges between the players, at one weight for each. Its output
 * takes linear memory, since the added edges need not be spelled out.
 */
final class BipartiteCompletion {
  private BipartiteCompletion() {}

  static boolean is(Definition gadget) {
    for (Rule rule : gadget.rules()) {
      if (!rule.isForMissingEdges()) {
        return false;
      }
      Rule.Edge edge = rule.edges().get(0);
      if (!rule.condition().asksOnlyOwners()
          || rule.edges().size() > 1
          || edge.from().index() != Place.SOURCE
          || edge.to().index() != Place.TARGET
          || edge.weight().varies()) {
        return false;
      }
    }
    return edge(gadget, ALICE, BOB).isPresent()
        && edge(gadget, BOB, ALICE).isPresent()
        && edge(gadget, ALICE, ALICE).isEmpty()
        && edge(gadget, BOB, BOB).isEmpty();
  }

  static Size size(FlatGame game) {
    long added = new Completion(game.stored, BigInteger.ZERO, BigInteger.ZERO).edgeCount();
    return new Size(game.nodeCount(), game.stored.edgeCount() + added);
  }

  /** Returns nothing if a weight has no value, which is a mistake only if an edge needs it. */
  static Optional<Game> apply(Instance instance) {
    Definition gadget = instance.gadget;
    Evaluator evaluator = instance.evaluator();
    Rule.Edge alice = edge(gadget, ALICE, BOB).orElseThrow();
    Rule.Edge bob = edge(gadget, BOB, ALICE).orElseThrow();
    return weight(alice, evaluator)
        .flatMap(
            down ->
                weight(bob, evaluator)
                    .map(up -> instance.game.completed(down, up, instance.limits)));
  }

  private static Optional<BigInteger> weight(Rule.Edge edge, Evaluator evaluator) {
    try {
      return Optional.of(evaluator.value(edge.weight(), edge.line()));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Returns the edge that is added between nodes of these owners. */
  private static Optional<Rule.Edge> edge(Definition gadget, Player source, Player target) {
    return gadget.rules().stream()
        .filter(rule -> holds(rule.condition(), source == BOB, target == BOB))
        .findFirst()
        .map(rule -> rule.edges().get(0));
  }

  private static boolean holds(Condition condition, boolean... bob) {
    if (condition instanceof Condition.SameOwner same) {
      return (isBob(same.left(), bob) == isBob(same.right(), bob)) == same.same();
    }
    Predicate<Condition> holds = part -> holds(part, bob);
    if (condition instanceof Condition.Iff iff) {
      return holds.test(iff.left()) == holds.test(iff.right());
    }
    return condition instanceof Condition.Or
        ? condition.operands().stream().anyMatch(holds)
        : condition.operands().stream().allMatch(holds) != (condition instanceof Condition.Not);
  }

  private static boolean isBob(Owner owner, boolean[] bob) {
    return (owner.of() != null && bob[owner.of().index()]) != owner.opposite();
  }
}
