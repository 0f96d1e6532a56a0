/** All that must be right for an accepted solution to be right. Internal. */
@NullMarked
package io.ergon.certify.checker;

import org.jspecify.annotations.NullMarked;
