/** JMH benchmarks of the kernels, and a comparison of whole processes. */
@NullMarked
package io.ergon.bench;

import org.jspecify.annotations.NullMarked;
