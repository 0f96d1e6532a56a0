package io.ergon.bench;

import io.ergon.certify.Rejection;
import io.ergon.certify.Verifier;
import io.ergon.model.Game;
import io.ergon.model.Meter;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.SolutionBuilder;
import io.ergon.model.Solver;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Reduced;
import io.ergon.solvers.Solvers;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Does with one game what the commands do, verifies each answer, and notes what each task costs.
 */
final class Tasks {
  private static final Pipeline REDUCTION = Pipeline.parse("remove-self-loops,bipartize");

  private final Map<String, Cost> costs = new LinkedHashMap<>();

  private Tasks() {}

  static Map<String, Cost> costs(Game game, Objective objective, Duration limit) {
    Meter meter = new Meter(limit);
    Solver solver = (each, question, unused) -> Solvers.fastest().solve(each, question, meter);
    Tasks tasks = new Tasks();
    Solution solution = tasks.run("solve", () -> solver.solve(game, objective));
    accept(tasks.run("verify", () -> Verifier.verify(solution)));
    Solution bare = answersOf(solution);
    accept(tasks.run("verify bare answers", () -> Verifier.verify(bare, solver)));
    if (objective == Objective.ENERGY) {
      Reduced reduced = tasks.run("reduce", () -> REDUCTION.apply(game));
      Solution other = tasks.run("solve reduced", () -> solver.solve(reduced.game(), objective));
      accept(Verifier.verify(tasks.run("lift", () -> reduced.lift(other)), solver));
    }
    return tasks.costs;
  }

  private <T> T run(String name, Supplier<T> task) {
    Cost before = Cost.soFar();
    T result = task.get();
    costs.put(name, Cost.soFar().minus(before));
    return result;
  }

  /** Drops the moves and the potentials, which a result from another tool lacks too. */
  private static Solution answersOf(Solution solution) {
    SolutionBuilder bare = Solution.builder(solution.game(), solution.objective());
    for (int u = 0; u < solution.game().nodeCount(); u++) {
      switch (solution.objective()) {
        case WINNER -> bare.winner(u, solution.winner(u));
        case ENERGY -> bare.energy(u, solution.energy(u));
        case MEAN_PAYOFF -> bare.meanPayoff(u, solution.meanPayoff(u));
      }
    }
    return bare.build();
  }

  private static void accept(Optional<Rejection> rejection) {
    if (rejection.isPresent()) {
      throw new IllegalStateException("a wrong answer: " + rejection.get());
    }
  }
}
