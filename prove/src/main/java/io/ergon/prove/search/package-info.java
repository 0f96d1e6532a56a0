/** The search for a proof. A fault in it can cost a proof, but never give a false one. Internal. */
@NullMarked
package io.ergon.prove.search;

import org.jspecify.annotations.NullMarked;
