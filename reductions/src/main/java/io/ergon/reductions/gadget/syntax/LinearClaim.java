package io.ergon.reductions.gadget.syntax;

import io.ergon.reductions.gadget.syntax.Condition.Relation;
import java.util.ArrayList;
import java.util.List;

/**
 * A claim that ties an answer of the output to the source's, without {@code where} or {@code if}:
 * {@code output(answer') relation source(answer)}. Such claims are the ones that lift.
 *
 * @param relation {@code ==}, {@code <=} or {@code >=}
 * @param atStart whether this is about the start alone, and not about every original node
 */
public record LinearClaim(
    Answer answer, Side output, Relation relation, Side source, boolean atStart, long line) {
  /** Returns those of a gadget's claims that have this form. */
  public static List<LinearClaim> in(Definition gadget) {
    List<LinearClaim> found = new ArrayList<>();
    for (GadgetClaim claim : gadget.claims()) {
      if (claim.isUnconditional()
          && claim.body() instanceof ClaimFormula.Compared both
          && both.relation().holds(0)) {
        found.add(
            new LinearClaim(
                both.answer(),
                both.output(),
                both.relation(),
                both.source(),
                claim.isAtStart(),
                claim.line()));
      }
    }
    return found;
  }
}
