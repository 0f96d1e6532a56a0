/** Seeded families of games. */
@NullMarked
package io.ergon.model.generate;

import org.jspecify.annotations.NullMarked;
