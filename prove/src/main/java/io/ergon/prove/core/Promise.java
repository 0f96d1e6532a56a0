package io.ergon.prove.core;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import io.ergon.reductions.Trait;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.Definition;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** One goal of one step, for the games that have what the step needs and assumes. */
public final class Promise {
  public final PlannedStep step;
  public final Goal goal;

  /** Begins the names of its queries. */
  public final String label;

  private final Supplier<ImmutableList<Case>> cases = Suppliers.memoize(this::split);

  public Promise(PlannedStep step, Goal goal, String label) {
    this.step = step;
    this.goal = goal;
    this.label = step.label() + "-" + label;
  }

  public Definition gadget() {
    return step.gadget();
  }

  /** Returns the traits of the games that this is about. */
  public Set<AnyTrait> assumed() {
    Set<AnyTrait> assumed = new LinkedHashSet<>(step.needs());
    if (goal instanceof Goal.Has has && has.kept()) {
      assumed.add(has.trait());
    }
    return assumed;
  }

  /** Returns whether each case takes a witness. Other promises are about the output's shape. */
  public boolean needsWitnesses() {
    return isOneWinner() || goal.onAnswers().isPresent();
  }

  /** Returns whether this says that one player wins the whole output. */
  public boolean isOneWinner() {
    return goal instanceof Goal.Has has && has.trait().equals(AnyTrait.of(Trait.ONE_WINNER));
  }

  public List<Case> cases() {
    return cases.get();
  }

  private ImmutableList<Case> split() {
    return ImmutableList.copyOf(
        goal.onAnswers()
            .map(claim -> Case.against(this, claim))
            .orElseGet(() -> isOneWinner() ? Case.byWinner(this) : Case.whole(this)));
  }

  @Override
  public String toString() {
    return step.written() + " " + goal;
  }
}
