package io.ergon.model;

/**
 * Anything that solves games exactly. Ergon's own are in {@code io.ergon.solvers.Solvers}; they
 * keep no state, and so can be shared between threads.
 */
@FunctionalInterface
public interface Solver {
  /**
   * Answers the objective for every node, and reports its work to the meter.
   *
   * @throws LimitException if the meter's time runs out, or it is cancelled
   */
  Solution solve(Game game, Objective objective, Meter meter);

  /** Answers the objective for every node. */
  default Solution solve(Game game, Objective objective) {
    return solve(game, objective, new Meter());
  }

  /** Finds the energies, or the winners of a parity game. */
  default Solution solve(Game game) {
    return solve(game, Objective.defaultFor(game));
  }
}
