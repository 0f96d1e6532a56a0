/** Builds the game that a gadget makes of a game. Internal. */
@NullMarked
package io.ergon.reductions.gadget.construction;

import org.jspecify.annotations.NullMarked;
