/** A checked proof in words. Internal. */
@NullMarked
package io.ergon.prove.explain;

import org.jspecify.annotations.NullMarked;
