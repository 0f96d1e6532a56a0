/** Finds what a proof lacks. Nothing here is trusted: the checker checks it. Internal. */
@NullMarked
package io.ergon.certify.prover;

import org.jspecify.annotations.NullMarked;
