/** Three short programs against Ergon's API, and a step that is also a plugin. */
@NullMarked
package example;

import org.jspecify.annotations.NullMarked;
