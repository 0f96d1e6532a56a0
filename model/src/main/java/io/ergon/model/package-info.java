/** Immutable games with exact weights, and their solutions. */
@NullMarked
package io.ergon.model;

import org.jspecify.annotations.NullMarked;
