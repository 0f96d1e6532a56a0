/** The potential iteration behind the default solver. Internal. */
@NullMarked
package io.ergon.solvers.potential;

import org.jspecify.annotations.NullMarked;
