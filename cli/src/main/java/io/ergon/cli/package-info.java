/** The commands: arguments and output, and no game theory. */
@NullMarked
package io.ergon.cli;

import org.jspecify.annotations.NullMarked;
