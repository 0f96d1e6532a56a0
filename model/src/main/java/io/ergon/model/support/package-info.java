/** Text, file and process helpers. Internal: shared with Ergon's own modules only. */
@NullMarked
package io.ergon.model.support;

import org.jspecify.annotations.NullMarked;
