/** The arrays behind games and solutions. Internal: shared with Ergon's own modules only. */
@NullMarked
package io.ergon.model.flat;

import org.jspecify.annotations.NullMarked;
