package io.ergon.prove.proof;

import io.ergon.certify.Findings;
import io.ergon.prove.core.Theorem;
import java.util.List;
import java.util.Optional;

/**
 * How far a proof got.
 *
 * @param statement what it is about, in words, a line for each kind of promise or condition
 * @param onlyAbout "traits" or "sizes" or both, if nothing in it is about answers; or else empty
 * @param nodes it holds for games with up to so many nodes, or with {@link #ALL} sizes
 * @param parallelEdges whether those games may have parallel edges
 * @param stop why it went no further, unless it got as far as was asked
 * @param details how far each step got, and what the search found beyond the size that was asked
 *     for
 * @param theorem is there exactly if it holds for all games
 */
public record ProofReport(
    List<String> statement,
    String onlyAbout,
    int nodes,
    boolean parallelEdges,
    Optional<Findings.Counterexample> counterexample,
    Optional<Stop> stop,
    List<String> details,
    Optional<Theorem> theorem) {
  public static final int ALL = Integer.MAX_VALUE;

  /**
   * Why a proof ended.
   *
   * @param late whether time ran out
   */
  public record Stop(String reason, boolean late) {}
}
