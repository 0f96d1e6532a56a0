package io.ergon.reductions.steps;

import io.ergon.reductions.Gadget;
import io.ergon.reductions.WayBack;

/**
 * Correct because the winner's strategy still wins from wherever an added edge lands, and a cycle
 * through an added edge of the loser's is outweighed by it.
 */
public final class CompleteBipartite {
  public static final Gadget STEP =
      new RuleWithMoves(
          WayBack.VALUES_AND_WINNING_MOVES,
          """
          # Adds Alice's missing edges at -nW and Bob's at n^2 W. They take linear memory.
          step complete-bipartite
          parameter alice = n*W
          parameter bob = n^2*W
          needs bipartite, one-winner
          preserves winner
          claim n' == n
          claim m' <= m + n^2
          claim W' <= max(W, abs(alice), abs(bob))
          establishes complete-bipartite
          keeps no-parallel-edges

          missing x -> y if owner(x) == alice and owner(y) == bob:
            x -> y: -alice
          missing x -> y if owner(x) == bob and owner(y) == alice:
            x -> y: bob
          """);

  private CompleteBipartite() {}
}
