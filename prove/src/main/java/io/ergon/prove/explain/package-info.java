/**
 * A checked proof in words, as a short text and as a LaTeX appendix that stands alone. Internal.
 *
 * <p>{@link io.ergon.prove.explain.Explanation} is the way in. Both forms take each case's
 * statement, witness and bounds on weights from {@code Argument}. The appendix adds the general
 * lemmas, which are resources, and the checks: {@code Duties} lists the inequalities that make a
 * witness valid, {@code Derivation} splits each into cases, and {@code Reasons} has the solver find
 * the facts from which each case follows. No inequality is printed that the solver has not derived
 * from the very facts beside it.
 */
@NullMarked
package io.ergon.prove.explain;

import org.jspecify.annotations.NullMarked;
