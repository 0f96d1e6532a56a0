package io.ergon.reductions.gadget.meaning;

import io.ergon.model.Solver;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the solver for a rule that reads a game's answers. A step is handed no solver, and this
 * module has none. So it is the one that the caller of the pipeline gave, or else the default one
 * of the module {@code solvers}.
 */
public final class RuleSolver {
  private static final ThreadLocal<@Nullable Solver> GIVEN = new ThreadLocal<>();

  private RuleSolver() {}

  /** Does work in which rules use this solver. */
  public static <T> T under(Solver solver, Supplier<T> work) {
    Solver outer = GIVEN.get();
    GIVEN.set(solver);
    try {
      return work.get();
    } finally {
      GIVEN.set(outer);
    }
  }

  static Solver forStep(String name) {
    Solver given = GIVEN.get();
    if (given != null) {
      return given;
    }
    return ServiceLoader.load(SolverProvider.class, RuleSolver.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    name
                        + " reads the answers of its game; call Pipeline.apply with a solver, or"
                        + " depend on ergon-solvers"))
        .solver();
  }
}
