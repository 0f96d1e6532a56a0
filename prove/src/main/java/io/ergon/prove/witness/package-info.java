/**
 * Witnesses outside the core: building, printing and reading their terms, and running them on real
 * games. Internal.
 */
@NullMarked
package io.ergon.prove.witness;

import org.jspecify.annotations.NullMarked;
