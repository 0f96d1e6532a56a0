package io.ergon.solvers;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.Game;
import io.ergon.model.Meter;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.WeightWindows;
import io.ergon.solvers.catalog.SolverNames;
import io.ergon.solvers.lifting.ListSolvers;
import io.ergon.solvers.lifting.PenaltyMethod;
import io.ergon.solvers.method.DefaultSolver;
import io.ergon.solvers.method.EnergySolver;
import io.ergon.solvers.method.MethodSolver;
import java.math.BigInteger;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Ergon's exact solvers. Each takes numbers of any size, and gives optimal moves for both players.
 *
 * <p>All but {@code karp} answer every objective on every game: as a rule, a parity game through
 * {@code parity-to-energy}, and mean payoffs through {@code O(log(nW))} energy games for each
 * distinct value. Where a solver takes your word for a list or a bound, a false one ends in {@link
 * IllegalArgumentException}, never in a wrong answer.
 */
public final class Solvers {
  private Solvers() {}

  /**
   * Returns the default solver, which picks a method and names it in {@link Meter#methods}: tangle
   * learning and Zielonka's algorithm for a parity game, Howard's policy iteration for mean payoffs
   * where only one player has choices, and potential iteration for all else. The last also finishes
   * what the others leave when their budget of work ends.
   *
   * <p>Each round of potential iteration raises lower bounds by what Bob can force along negative
   * cycles only, so they never pass the truth. A round takes {@code O(m log n)}. There can be
   * exponentially many, but there are a few dozen on random games. {@code parse("potential")} uses
   * it for everything.
   */
  public static Solver fastest() {
    return DefaultSolver.INSTANCE;
  }

  /**
   * Returns value iteration over all values up to a bound of at most {@code nW}, in {@code O(mnW)}.
   * It raises a node only by what its edges force, and so finds the least fixed point.
   */
  public static Solver valueIteration(UpdateOrder order) {
    return ListSolvers.iterating(order, (arena, meter) -> AdmissibleList.upTo(arena.energyBound()));
  }

  /** Returns value iteration over your list, in {@code O(m |A|)} (Proposition 3.1). */
  public static Solver valueIteration(UpdateOrder order, AdmissibleList list) {
    return ListSolvers.iterating(order, (arena, meter) -> list);
  }

  /**
   * Returns value iteration over the list of Theorem 1.3, for {@linkplain WeightWindows#detect
   * detected} windows. It takes {@code O(m delta n^(d+1))} for {@code d} centres, however large.
   */
  public static Solver window(UpdateOrder order) {
    return ListSolvers.windowed(order, WeightWindows::detect);
  }

  /** As {@link #window(UpdateOrder)}, for windows that must cover the game's weights. */
  public static Solver window(UpdateOrder order, WeightWindows windows) {
    return ListSolvers.windowed(
        order,
        game -> {
          BigInteger needed = WeightWindows.around(game, windows.centres()).delta();
          checkArgument(
              needed.compareTo(windows.delta()) <= 0,
              "a weight is %s away from the nearest centre, but delta is %s",
              needed,
              windows.delta());
          return windows;
        });
  }

  /**
   * Returns the repaired algorithm of Theorem 1.1, which guesses the penalty {@code P}, and takes
   * {@code O(mn log(M/n) log(M/nP) + mM/P)} for finite energies of at most {@code M <= nW}. Each
   * rounding gives a lower bound, which is taken off as a potential, until nothing is left.
   */
  public static Solver penalty(UpdateOrder order) {
    return penalty(order, null, null);
  }

  /**
   * As {@link #penalty(UpdateOrder)}, in the order that the command line uses: first in, first out.
   */
  public static Solver penalty() {
    return penalty(UpdateOrder.FIFO);
  }

  /**
   * As {@link #penalty(UpdateOrder)}, with what you know of the game.
   *
   * @param penalty a lower bound {@code D} on the penalty, or null; too high a one only costs time
   * @param bound an upper bound {@code M} on the finite energies, or null
   */
  public static Solver penalty(
      UpdateOrder order, @Nullable BigInteger penalty, @Nullable BigInteger bound) {
    checkArgument(
        penalty == null || penalty.signum() >= 0, "the penalty cannot be negative: %s", penalty);
    checkArgument(bound == null || bound.signum() >= 0, "the bound cannot be negative: %s", bound);
    return new MethodSolver(new PenaltyMethod(order, penalty, bound));
  }

  /**
   * Makes a solver for every objective from an algorithm for energies, which is handed energy games
   * only. A parity game goes through {@code parity-to-energy}, and mean payoffs are found by
   * splitting at thresholds. Unless the algorithm gives a move at every node, all moves are derived
   * from its energies, with the default solver's help where Bob wins; that work is not counted.
   */
  public static Solver fromEnergies(BiFunction<Game, Meter, Solution> algorithm) {
    return new EnergySolver(algorithm);
  }

  /**
   * Returns the solver that the command line calls so, such as {@code penalty:order=lowest-first}.
   *
   * @throws IllegalArgumentException if the name or an option is unknown
   */
  public static Solver parse(String text) {
    return parse(text, Thread.currentThread().getContextClassLoader());
  }

  /**
   * As {@link #parse(String)}, with each {@link NamedSolver} that this loader provides. The answers
   * of such a solver, and of {@code exec}, are not verified; {@code Verifier.checked} does that.
   */
  public static Solver parse(String text, ClassLoader plugins) {
    return SolverNames.parse(text, SolverNames.available(plugins));
  }

  /** Returns how each solver is written for {@link #parse}, with a sentence on it. */
  public static Map<String, String> usages() {
    return SolverNames.usages(
        SolverNames.available(Thread.currentThread().getContextClassLoader()));
  }
}
