package io.ergon.solvers.catalog;

import io.ergon.model.Solver;
import io.ergon.reductions.gadget.meaning.SolverProvider;
import io.ergon.solvers.Solvers;

/** Offers the default solver to the gadgets whose rules read a game's answers. */
public final class DefaultForRules implements SolverProvider {
  @Override
  public Solver solver() {
    return Solvers.fastest();
  }
}
