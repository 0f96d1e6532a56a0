/** The text of a gadget: its syntax tree, and the parsers that make it. Internal. */
@NullMarked
package io.ergon.reductions.gadget.syntax;

import org.jspecify.annotations.NullMarked;
