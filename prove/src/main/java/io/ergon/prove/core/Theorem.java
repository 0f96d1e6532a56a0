package io.ergon.prove.core;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.SizeClaim.Measure;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The fact that a pipeline keeps its promises on all games. One exists only if each case of each
 * promise of each step has a {@link Lemma}, and nothing else gives the verdict "proved for all
 * games".
 */
public final class Theorem {
  public final Plan plan;

  /** In the order of the steps, their promises and their cases. */
  public final ImmutableList<Lemma> lemmas;

  /** The further lemmas on sizes from which {@link #sizes} follow. */
  public final ImmutableList<Lemma> bounds;

  /** Upper bounds on the last output's sizes, in the input's {@code n}, {@code m} and {@code W}. */
  public final ImmutableMap<Measure, Term> sizes;

  private Theorem(Plan plan, List<Lemma> lemmas, List<Lemma> bounds) {
    this.plan = plan;
    this.lemmas = ImmutableList.copyOf(lemmas);
    this.bounds = ImmutableList.copyOf(bounds);
    Map<Measure, Term> known = new EnumMap<>(Measure.class);
    known.put(Measure.NODES, Term.integer("n"));
    known.put(Measure.EDGES, Term.integer("m"));
    known.put(Measure.WEIGHT, Term.integer("W"));
    for (PlannedStep step : plan.steps) {
      known = after(step, known);
    }
    sizes = ImmutableMap.copyOf(known);
  }

  /**
   * Returns the theorem, if the lemmas leave nothing open.
   *
   * @param bounds lemmas on the sizes of the steps' outputs, of which there may be none
   */
  public static Optional<Theorem> of(Plan plan, List<Lemma> lemmas, List<Lemma> bounds) {
    List<Lemma> used = new ArrayList<>();
    for (Promise promise : plan.promises.stream().flatMap(List::stream).toList()) {
      for (Case each : promise.cases()) {
        Optional<Lemma> lemma = lemmas.stream().filter(l -> l.subject.equals(each)).findFirst();
        if (lemma.isEmpty()) {
          return Optional.empty();
        }
        used.add(lemma.get());
      }
    }
    return plan.gap().isEmpty() ? Optional.of(new Theorem(plan, used, bounds)) : Optional.empty();
  }

  private Map<Measure, Term> after(PlannedStep step, Map<Measure, Term> before) {
    Map<Measure, Term> after = new EnumMap<>(Measure.class);
    for (Lemma lemma : bounds) {
      Promise promise = lemma.subject.promise;
      if (promise.step.equals(step)
          && promise.goal instanceof Goal.Size size
          && size.claim().relation() != Condition.Relation.AT_LEAST) {
        atMost(size.claim().bound(), before).ifPresent(t -> after.put(size.claim().measure(), t));
      }
    }
    return after;
  }

  /**
   * Puts bounds in the place of {@code n}, {@code m} and {@code W}. That gives a bound if the
   * expression grows with them, as any made of sums and products of them and of literals does.
   */
  private static Optional<Term> atMost(Expression expression, Map<Measure, Term> sizes) {
    if (expression instanceof Expression.Literal literal && literal.value().signum() >= 0) {
      return Optional.of(Term.of(literal.value()));
    } else if (expression instanceof Expression.Operation both) {
      Optional<Term> left = atMost(both.left(), sizes);
      Optional<Term> right = atMost(both.right(), sizes);
      return switch (both.operator()) {
        case PLUS -> left.flatMap(a -> right.map(a::plus));
        case TIMES -> left.flatMap(a -> right.map(a::times));
        default -> Optional.empty();
      };
    }
    return Optional.ofNullable(
        expression instanceof Expression.NodeCount
            ? sizes.get(Measure.NODES)
            : expression instanceof Expression.EdgeCount
                ? sizes.get(Measure.EDGES)
                : expression instanceof Expression.MaxWeight ? sizes.get(Measure.WEIGHT) : null);
  }
}
