/** Reading and writing games and results. */
@NullMarked
package io.ergon.model.io;

import org.jspecify.annotations.NullMarked;
