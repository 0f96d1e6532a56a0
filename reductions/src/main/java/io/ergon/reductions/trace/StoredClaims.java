package io.ergon.reductions.trace;

import io.ergon.model.text.Options;
import java.util.List;
import java.util.Map;

/**
 * Claims as a trace holds them: among the remarks, so that they need no newer version. The steps
 * that had notes before they had claims go on writing those notes.
 */
final class StoredClaims {
  private static final String MARK = "claim: ";

  /** A note, and the claims that say the same. */
  private record Wording(String note, List<String> claims) {}

  private static final Map<String, Wording> BY_STEP =
      Map.of(
          "potential",
          new Wording(
              "under that condition e* = p + e'; a node without a finite potential gets 0",
              List.of("energy' == energy - p if 0 <= p <= energy")),
          "round",
          new Wording(
              "the new energies e' are lower bounds: e' <= e*", List.of("energy' <= energy")),
          "credit-test",
          new Wording(
              "Alice wins at the start exactly when e*(start) <= the credit",
              List.of("wins' iff energy <= credit at start")),
          "dual",
          new Wording(
              "mean payoffs are negated, so winners swap except where the mean payoff is 0",
              List.of("value' == -value")),
          "shift",
          new Wording(
              "a mean payoff v becomes q*v - p, so Alice wins exactly where v >= p/q",
              List.of("value' == q*value - p", "wins' iff q*value >= p")));

  private StoredClaims() {}

  /** Returns the remarks that stand for a step's claims. */
  static List<String> asRemarks(String step, List<String> claims) {
    Wording older = BY_STEP.get(Options.head(step));
    return older != null && older.claims.equals(claims)
        ? List.of(older.note)
        : claims.stream().map(claim -> MARK + claim).toList();
  }

  /** Returns the claims that a remark stands for, which are none if it is a note. */
  static List<String> in(String step, String remark) {
    Wording older = BY_STEP.get(Options.head(step));
    if (older != null && older.note.equals(remark)) {
      return older.claims;
    }
    return remark.startsWith(MARK) ? List.of(remark.substring(MARK.length())) : List.of();
  }
}
