package io.ergon.reductions.gadget.meaning;

import io.ergon.model.Solver;

/** The service by which the module {@code solvers} offers its default to {@link RuleSolver}. */
public interface SolverProvider {
  Solver solver();
}
