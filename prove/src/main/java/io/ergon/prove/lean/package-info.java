/**
 * Writes a proof for all games as a Lean 4 project. Nothing here is trusted: Lean checks the
 * proofs, and a reader can check the statements and evaluate the rules.
 */
@NullMarked
package io.ergon.prove.lean;

import org.jspecify.annotations.NullMarked;
