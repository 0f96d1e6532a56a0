/**
 * Game transformers. {@link io.ergon.reductions.Steps} makes them, a {@link
 * io.ergon.reductions.Pipeline} chains them, and {@link io.ergon.reductions.Reduced} leads back.
 */
@NullMarked
package io.ergon.reductions;

import org.jspecify.annotations.NullMarked;
