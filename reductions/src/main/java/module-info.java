/** Game transformers, their contracts, and pipelines of them. */
module io.ergon.reductions {
  requires transitive io.ergon.model;
  requires com.google.common;

  exports io.ergon.reductions;
  exports io.ergon.reductions.bound to
      io.ergon.certify,
      io.ergon.cli;
  exports io.ergon.reductions.chance to
      io.ergon.certify,
      io.ergon.cli;
  exports io.ergon.reductions.gadget.meaning to
      io.ergon.solvers,
      io.ergon.certify,
      io.ergon.prove,
      io.ergon.cli;
  exports io.ergon.reductions.gadget.syntax to
      io.ergon.certify,
      io.ergon.prove,
      io.ergon.cli;
  exports io.ergon.reductions.process to
      io.ergon.solvers,
      io.ergon.certify,
      io.ergon.cli;

  uses io.ergon.reductions.Step;
  uses io.ergon.reductions.gadget.meaning.SolverProvider;
}
