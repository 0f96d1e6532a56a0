/** Pictures of games, as SVG, TikZ, DOT and HTML. */
@NullMarked
package io.ergon.cli.draw;

import org.jspecify.annotations.NullMarked;
