/**
 * Lifts bounds: interval arithmetic that carries what is known of a reduced game's answers back
 * through each stage, by its contract and its claims.
 */
@NullMarked
package io.ergon.reductions.bound;

import org.jspecify.annotations.NullMarked;
