package io.ergon.prove.lean;

import static io.ergon.prove.lean.Code.atom;
import static io.ergon.prove.lean.Code.call;
import static java.util.Objects.requireNonNull;

import io.ergon.prove.core.Goal;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.Theorem;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Operator;
import io.ergon.reductions.gadget.syntax.SizeClaim.Measure;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Bounds the last game of a pipeline in the sizes of the first. Each step's bound is a sum of
 * products, which grows with its factors, so the bounds of the step before can take their place.
 */
final class SizeBounds {
  private final Theorem theorem;
  private final Chain chain;
  private final List<String> lines = new ArrayList<>();
  private Map<Measure, Code> known = new EnumMap<>(Measure.class);

  SizeBounds(Theorem theorem, Chain chain) {
    this.theorem = theorem;
    this.chain = chain;
    for (Measure measure : Measure.values()) {
      known.put(measure, call("Within.self", atom("G." + letter(measure) + "_nonneg")));
    }
    for (int stage = 1; stage <= chain.last(); stage++) {
      known = after(stage);
    }
  }

  TheoremFile.Part part(Measure measure) {
    Code within = known.get(measure);
    if (within == null) {
      throw new Unexportable("a step's own bound has no theorem");
    }
    Unknowns unknowns = new Unknowns(chain.step(1).signature, Set.of());
    Code bound = unknowns.of(requireNonNull(theorem.sizes.get(measure))).code();
    return new TheoremFile.Part(
        atom(Chain.game(chain.last()) + "." + letter(measure)).is("≤", bound),
        String.join("\n", lines) + "\nexact " + within + ".le (by grind only)");
  }

  private Map<Measure, Code> after(int stage) {
    Map<Measure, Code> after = new EnumMap<>(Measure.class);
    for (Lemma lemma : theorem.bounds) {
      if (lemma.subject.promise.step.equals(chain.step(stage).step)
          && lemma.subject.promise.goal instanceof Goal.Size size
          && size.claim().relation() != Condition.Relation.AT_LEAST
          && chain.step(stage).theorems.containsKey(size)) {
        within(size.claim().bound())
            .ifPresent(bound -> after.put(size.claim().measure(), add(size, bound, stage)));
      }
    }
    return after;
  }

  private Code add(Goal.Size size, Code bound, int stage) {
    String letter = letter(size.claim().measure());
    Code proof = chain.proof(size, stage);
    boolean equal = size.claim().relation() == Condition.Relation.EQUAL;
    Code nonnegative = atom(Chain.game(stage) + "." + letter + "_nonneg");
    String name = letter + "_" + stage;
    lines.add(
        "have %s := %s"
            .formatted(
                name,
                call(
                    "Within.of_le",
                    nonnegative,
                    equal ? call("Int.le_of_eq", proof) : proof,
                    bound)));
    return atom(name);
  }

  private Optional<Code> within(Expression bound) {
    if (bound instanceof Expression.Literal literal) {
      return Optional.of(
          call("Within.number", atom(literal.value().toString()), atom("(by decide)")));
    } else if (bound instanceof Expression.Operation both) {
      String rule = both.operator() == Operator.PLUS ? "Within.add" : "Within.mul";
      return both.operator() == Operator.PLUS || both.operator() == Operator.TIMES
          ? within(both.left()).flatMap(a -> within(both.right()).map(b -> call(rule, a, b)))
          : Optional.empty();
    }
    return Optional.ofNullable(
        bound instanceof Expression.NodeCount
            ? known.get(Measure.NODES)
            : bound instanceof Expression.EdgeCount
                ? known.get(Measure.EDGES)
                : bound instanceof Expression.MaxWeight ? known.get(Measure.WEIGHT) : null);
  }

  private static String letter(Measure measure) {
    return measure.symbol.replace("'", "");
  }
}
