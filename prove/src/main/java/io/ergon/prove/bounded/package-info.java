/**
 * Proofs up to a size: games with unknowns, and the formulas that say a promise fails on them.
 * Internal.
 */
@NullMarked
package io.ergon.prove.bounded;

import org.jspecify.annotations.NullMarked;
