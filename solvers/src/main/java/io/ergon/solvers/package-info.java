/** Exact solvers, from {@link io.ergon.solvers.Solvers}, and the paper's approximation. */
@NullMarked
package io.ergon.solvers;

import org.jspecify.annotations.NullMarked;
