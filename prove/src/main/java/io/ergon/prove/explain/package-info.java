/**
 * A checked proof in words, as a short text and as a LaTeX appendix that stands alone. Internal.
 *
 * <p>{@link io.ergon.prove.explain.Explanation} is the way in. Both forms take each case's
 * statement and witness from {@code Argument}. The short one adds bounds on the weights. The
 * appendix adds the general lemmas, which are resources, and the checks: {@code Duties} lists the
 * inequalities that make a witness valid, {@code Derivation} splits each into cases, and {@code
 * Reasons} has the solver find the facts from which each case follows. No inequality is printed
 * that the solver has not derived from the very facts beside it. The resources are fixed prose,
 * which no program checks: their lemmas must state the facts of {@code core.Certificates} and the
 * table of {@code core.Certificate}.
 */
@NullMarked
package io.ergon.prove.explain;

import org.jspecify.annotations.NullMarked;
