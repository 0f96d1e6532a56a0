package io.ergon.prove.core;

import static io.ergon.prove.witness.Renaming.X;
import static io.ergon.prove.witness.Renaming.Y;

import com.google.common.collect.ImmutableMap;
import io.ergon.model.Player;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Owner;
import io.ergon.reductions.gadget.syntax.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Seeded changes to a witness, with no regard for what belongs to which node. */
final class RandomWitnesses {
  private final Random random;
  private final List<Place> places =
      new ArrayList<>(List.of(X, X, X, Y, Place.THE_START, Witness.FOCUS));

  RandomWitnesses(Definition gadget, long seed) {
    random = new Random(seed);
    gadget.rules().forEach(rule -> rule.edges().forEach(edge -> places.add(edge.to())));
  }

  /** Returns a witness with up to three of its parts changed. */
  Witness near(Witness known) {
    Witness witness = known;
    for (int changes = random.nextInt(4); changes > 0; changes--) {
      Map<NodeKind, Potential> terms = new HashMap<>(witness.potentials());
      int part = random.nextInt(14);
      if (part > 4) {
        NodeKind kind = any(known.potentials().keySet().asList());
        terms.put(kind, changed(terms.get(kind)));
      }
      witness =
          new Witness(
              part == 0 ? any(List.of(Player.values())) : witness.player(),
              part == 1 ? any(List.of(Answer.values())) : witness.answer(),
              part == 2 != witness.followsValues(),
              part == 3 ? random.nextInt(4) - 1 : witness.focus(),
              part == 4 ? sum(witness.threshold(), amount()) : witness.threshold(),
              ImmutableMap.copyOf(terms));
    }
    return witness;
  }

  private Potential changed(Potential term) {
    return switch (random.nextInt(8)) {
      case 0 -> fresh();
      case 1 -> new Potential.Extreme(random.nextBoolean(), term, fresh());
      case 2 -> new Potential.When(condition(), term, changed(term));
      case 3 -> new Potential.WhenAtMost(amount(), amount(), changed(term), term);
      default -> new Potential.Plus(term, finite());
    };
  }

  private Potential fresh() {
    return any(List.of(Potential.OUTSIDE, finite(), finite(), new Potential.Of(any(places))));
  }

  private Potential.Finite finite() {
    int part = random.nextInt(4);
    return new Potential.Finite(
        part == 0 ? amount() : Amount.ZERO,
        part > 1 ? amount() : Amount.ZERO,
        part == 1 ? amount() : Amount.ZERO);
  }

  private Amount amount() {
    return switch (random.nextInt(8)) {
      case 0, 1 -> Amount.of(random.nextInt(5) - 2);
      case 2, 3 -> new Amount.Read(any(List.of(Arena.Datum.values())), any(places));
      case 4 -> new Amount.Operation(Amount.Operator.MINUS, Amount.ZERO, amount());
      case 5 ->
          new Amount.Operation(
              any(List.of(Amount.Operator.values())), amount(), Amount.of(random.nextInt(3)));
      default ->
          new Amount.Plain(
              any(
                  List.of(
                      new Expression.Weight("w"),
                      new Expression.MaxWeight(),
                      new Expression.NodeCount(),
                      new Expression.Parameter("undeclared"),
                      new Expression.Degree(any(places)))));
    };
  }

  private Condition condition() {
    return any(
        List.of(
            new Condition.Repeated(),
            new Condition.Wins(any(places)),
            new Condition.SameNode(any(places), any(places), true),
            new Condition.SameOwner(new Owner(any(places), false), new Owner(null, false), true)));
  }

  private static Amount sum(Amount a, Amount b) {
    return new Amount.Operation(Amount.Operator.PLUS, a, b);
  }

  private <T> T any(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
