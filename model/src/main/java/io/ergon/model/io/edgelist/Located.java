package io.ergon.model.io.edgelist;

/** A row that is kept for later, and its line. */
record Located(Row row, long line) {}
