package io.ergon.reductions;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.ergon.model.Energy;
import io.ergon.model.Game;
import io.ergon.model.Objective;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.number.Rational;
import io.ergon.reductions.bound.Interval;
import io.ergon.reductions.bound.Knowledge;
import io.ergon.reductions.gadget.syntax.Answer;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Lower and upper bounds on the answers of a game, as {@link AnyReduced#bounds} lifts them.
 * Immutable. Both ends are included. Where nothing is known, they are those that hold in every
 * game: 0 and infinity for an energy, and {@code -W} and {@code W} for a mean payoff.
 */
public final class Bounds {
  private final Knowledge known;
  private final Objective objective;

  Bounds(Knowledge known, Objective objective) {
    this.known = known;
    this.objective = objective;
  }

  /** Returns the game whose answers are bounded. */
  public Game game() {
    return known.game;
  }

  /** Returns which answers the steps speak of: the energies, or the mean payoffs. */
  public Objective objective() {
    return objective;
  }

  /**
   * Returns whether the steps say anything of a node. After a credit test, only the start is
   * covered.
   */
  public boolean covers(int node) {
    return known.covers(Objects.checkIndex(node, game().nodeCount()));
  }

  /** Returns a lower bound on the energy of a node. It is infinite if Bob is known to win. */
  public Energy energyAtLeast(int node) {
    return energy(known.interval(Answer.ENERGY, node).low());
  }

  /** As {@link #energyAtLeast(int)}, for the named node. */
  public Energy energyAtLeast(String name) {
    return energyAtLeast(game().node(name));
  }

  /** Returns an upper bound on the energy of a node. It is finite if Alice is known to win. */
  public Energy energyAtMost(int node) {
    return energy(known.interval(Answer.ENERGY, node).high());
  }

  /** As {@link #energyAtMost(int)}, for the named node. */
  public Energy energyAtMost(String name) {
    return energyAtMost(game().node(name));
  }

  /** Returns a lower bound on the mean payoff of a node. */
  public BigFraction meanPayoffAtLeast(int node) {
    return requireNonNull(known.interval(Answer.VALUE, node).low()).toFraction();
  }

  /** As {@link #meanPayoffAtLeast(int)}, for the named node. */
  public BigFraction meanPayoffAtLeast(String name) {
    return meanPayoffAtLeast(game().node(name));
  }

  /** Returns an upper bound on the mean payoff of a node. */
  public BigFraction meanPayoffAtMost(int node) {
    return requireNonNull(known.interval(Answer.VALUE, node).high()).toFraction();
  }

  /** As {@link #meanPayoffAtMost(int)}, for the named node. */
  public BigFraction meanPayoffAtMost(String name) {
    return meanPayoffAtMost(game().node(name));
  }

  private static Energy energy(@Nullable Rational end) {
    return end == null ? Energy.INFINITE : Energy.of(end.numerator);
  }

  /** Lists the first covered nodes, as in {@code energy {a=0..0, b=0..4}}. */
  @Override
  public String toString() {
    int n = game().nodeCount();
    return IntStream.range(0, n)
        .filter(this::covers)
        .limit(64)
        .mapToObj(
            u ->
                game().name(u)
                    + "="
                    + text(objective == Objective.ENERGY ? Answer.ENERGY : Answer.VALUE, u))
        .collect(joining(", ", objective + " {", n > 64 ? ", ...}" : "}"));
  }

  private String text(Answer answer, int node) {
    Interval interval = known.interval(answer, node);
    return text(interval.low()) + ".." + text(interval.high());
  }

  private String text(@Nullable Rational end) {
    return String.valueOf(
        end == null ? Energy.INFINITE : end.dividedBy(Rational.of(FlatGame.of(game()).scale())));
  }
}
