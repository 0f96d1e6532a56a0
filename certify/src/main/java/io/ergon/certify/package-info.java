/**
 * Ways not to trust: {@link io.ergon.certify.Verifier} checks answers, {@link
 * io.ergon.certify.Falsifier} attacks claims, and {@link io.ergon.certify.Oracle} follows the
 * definitions.
 */
@NullMarked
package io.ergon.certify;

import org.jspecify.annotations.NullMarked;
