/** Game transformers, their contracts, and pipelines of them. */
module io.ergon.reductions {
  requires transitive io.ergon.model;
  requires com.google.common;

  exports io.ergon.reductions;

  uses io.ergon.reductions.Step;
}
