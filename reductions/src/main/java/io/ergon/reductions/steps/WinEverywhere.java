package io.ergon.reductions.steps;

import io.ergon.reductions.Gadget;
import io.ergon.reductions.WayBack;

/**
 * Correct because whoever wins at the start can return there from anywhere, while a return by the
 * loser closes a cycle that {@code nW} tips in the winner's favour.
 */
public final class WinEverywhere {
  public static final Gadget STEP =
      new RuleWithMoves(
          WayBack.VALUES_AND_WINNING_MOVES,
          """
          # Each edge passes a new node of Alice's, who may return to the start for -nW, then one
          # of Bob's, who may for nW.
          step win-everywhere
          parameter down = n*W
          parameter up = n*W
          preserves start-winner
          claim n' == n + 2*m
          claim m' == 5*m
          claim W' <= max(W, abs(down), abs(up))
          establishes one-winner, no-self-loops

          edge x -> y weight w:
            alice u
            bob v
            x -> u: w
            u -> v: 0
            u -> start: -down
            v -> y: 0
            v -> start: up
          """);

  private WinEverywhere() {}
}
