/** Solvers for energy, mean-payoff and parity games. */
module io.ergon.solvers {
  requires transitive io.ergon.model;
  requires io.ergon.reductions;
  requires com.google.common;

  exports io.ergon.solvers;
  exports io.ergon.solvers.catalog to
      io.ergon.cli;

  uses io.ergon.solvers.NamedSolver;

  provides io.ergon.reductions.gadget.meaning.SolverProvider with
      io.ergon.solvers.catalog.DefaultForRules;
}
