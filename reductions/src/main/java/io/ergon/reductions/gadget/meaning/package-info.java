/** What a gadget's expressions, conditions and claims come to in one game. Internal. */
@NullMarked
package io.ergon.reductions.gadget.meaning;

import org.jspecify.annotations.NullMarked;
