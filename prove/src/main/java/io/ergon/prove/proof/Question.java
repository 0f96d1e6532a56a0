package io.ergon.prove.proof;

import io.ergon.prove.bounded.Source;
import io.ergon.prove.smt.Query;

/** A query, and the game or the part of one that a solution of it tells. */
record Question(Query query, Source source) {}
