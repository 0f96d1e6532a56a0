package io.ergon.solvers.parity;

import static io.ergon.solvers.parity.ParityGame.NO_EDGE;

import io.ergon.model.Meter;
import io.ergon.model.flat.IntList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Zielonka's recursive algorithm, on a stack of its own.
 *
 * <p>A call takes away the attractor of the highest priority, its <em>region</em>, and solves the
 * rest. If the opponent cannot get from the region into what the opponent has won there, the region
 * is won. Otherwise the opponent keeps the attractor of those nodes, and all else is solved again.
 *
 * <p>A call costs only as much as its region and what it solves again. So a game in which each
 * priority settles the next takes linear time, where tangle learning takes a round for each.
 */
final class Zielonka {
  /** A call that waits for the rest of its game. It began when the lists had these sizes. */
  private record Call(int player, int taken, int ownWins) {}

  private static final byte NOBODY = -1;

  private final ParityGame game;
  private final Regions regions;
  private final Deque<Call> calls = new ArrayDeque<>();

  /** The regions of the waiting calls. */
  private final IntList taken = new IntList();

  /** For each player, the nodes won in the game of the call that decided them. */
  private final IntList[] wins = {new IntList(), new IntList()};

  private final byte[] winner;

  Zielonka(ParityGame game) {
    this.game = game;
    regions = new Regions(game.arena, new Tangles(game.rank.length));
    winner = new byte[game.rank.length];
    Arrays.fill(winner, NOBODY);
    descend(game.nodesByRank());
  }

  /** Goes on until the work so far exceeds a budget, and returns whether the game is solved. */
  boolean run(long budget, Meter meter) {
    while (!calls.isEmpty()) {
      if (regions.work > budget) {
        return false;
      }
      meter.checkpoint();
      finish(calls.pop());
    }
    for (int u = 0; u < winner.length; u++) {
      game.decide(u, winner[u] == 1, regions.moves[u]);
    }
    return true;
  }

  /** Makes calls until none of these nodes, which rise in rank, is free. */
  private void descend(int[] nodes) {
    for (int left = nodes.length; left > 0; ) {
      if (!regions.isFree(nodes[left - 1])) {
        left--;
        continue;
      }
      int player = game.rank[nodes[left - 1]] % 2;
      calls.push(new Call(player, taken.size(), wins[player].size()));
      regions.begin(player);
      for (; left > 0 && isHeadOrTaken(nodes[left - 1], player); left--) {
        if (regions.isFree(nodes[left - 1])) {
          regions.moves[nodes[left - 1]] = NO_EDGE;
          regions.add(nodes[left - 1]);
        }
      }
      regions.attract();
      for (int i = 0; i < regions.size; i++) {
        taken.add(regions.members[i]);
      }
    }
  }

  /** Priorities of one parity count as one if no free node has a priority between them. */
  private boolean isHeadOrTaken(int node, int player) {
    return game.rank[node] % 2 == player || !regions.isFree(node);
  }

  /** Ends a call whose rest is solved. */
  private void finish(Call call) {
    int player = call.player();
    int[] region = taken.removeFrom(call.taken());
    for (int u : region) {
      win(u, player);
    }
    if (holds(region, player)) {
      return;
    }
    int[] again = wins[player].removeFrom(call.ownWins());
    regions.free(again);
    regions.begin(1 - player);
    for (int u : again) {
      winner[u] = NOBODY;
      int edge = game.owns(player, u) ? NO_EDGE : edgeToWinsOf(1 - player, u);
      if (edge != NO_EDGE || regions.isStuck(u)) {
        regions.moves[u] = Math.max(edge, game.arena.first[u]);
        regions.add(u);
      }
    }
    regions.attract();
    for (int i = 0; i < regions.size; i++) {
      win(regions.members[i], 1 - player);
    }
    game.sortByRank(again);
    descend(again);
  }

  /** Returns whether the player can keep out of the opponent's wins, and picks the heads' moves. */
  private boolean holds(int[] region, int player) {
    for (int u : region) {
      regions.work += game.arena.degree(u);
      if (!game.owns(player, u)) {
        regions.moves[u] = game.arena.first[u];
        if (edgeToWinsOf(1 - player, u) != NO_EDGE) {
          return false;
        }
      } else if (regions.moves[u] == NO_EDGE) {
        regions.moves[u] = edgeToWinsOf(player, u);
        if (regions.moves[u] == NO_EDGE) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * What a player won outside the present call is an attractor, so it offers that player no edge.
   */
  private int edgeToWinsOf(int player, int node) {
    return game.firstEdgeTo(v -> winner[v] == player, node);
  }

  private void win(int node, int player) {
    winner[node] = (byte) player;
    wins[player].add(node);
  }
}
