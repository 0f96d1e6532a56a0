/** The games that the counterexample search tries, and how it shrinks them. Internal. */
@NullMarked
package io.ergon.certify.search;

import org.jspecify.annotations.NullMarked;
