/** Games as JGraphT graphs. */
@NullMarked
package io.ergon.model.graph;

import org.jspecify.annotations.NullMarked;
