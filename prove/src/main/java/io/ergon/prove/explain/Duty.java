package io.ergon.prove.explain;

import io.ergon.prove.smt.Formula;
import java.util.List;

/**
 * One thing to check of a witness, at one node of the output.
 *
 * @param title says what, in LaTeX
 * @param ifOutside says why an infinite potential passes
 * @param premise when there is anything to check, provided that the node is inside
 * @param node its potential
 * @param options one of these must hold. If there is none, the node must be inside instead
 * @param fails the core's formula for a failure, which the written check must rule out
 */
record Duty(
    String title,
    String ifOutside,
    Formula premise,
    Level node,
    List<Option> options,
    Formula fails) {
  /** An inequality that counts only where its edge exists. */
  record Option(Formula exists, Inequality inequality) {}
}
