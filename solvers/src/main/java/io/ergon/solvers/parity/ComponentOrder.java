package io.ergon.solvers.parity;

import com.google.common.primitives.Ints;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.ComponentStack;
import io.ergon.model.flat.InEdges;
import io.ergon.model.flat.IntList;
import io.ergon.model.flat.Subarena;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Solves a parity game from its last strongly connected component to its first. What a player wins
 * in one attracts nodes of the earlier ones, and what is left of those are games of their own.
 */
final class ComponentOrder {
  private final ParityGame game;
  private final Arena arena;
  private final InEdges in;

  /** For each unsolved node, its edges to unsolved ones; and 0 for a solved node. */
  private final int[] escapes;

  /** Solved nodes whose predecessors have not heard of it. */
  private final IntList news = new IntList();

  /** Takes a game in which some attractors are solved. */
  ComponentOrder(ParityGame game, IntPredicate solved) {
    this.game = game;
    arena = game.arena;
    in = new InEdges(arena);
    escapes = new int[arena.nodeCount()];
    for (int u = 0; u < escapes.length; u++) {
      for (int edge = arena.first[u]; !solved.test(u) && edge < arena.first[u + 1]; edge++) {
        escapes[u] += solved.test(arena.target[edge]) ? 0 : 1;
      }
    }
  }

  void solve(Consumer<ParityGame> solver) {
    winLoops();
    new ComponentStack(arena, u -> escapes[u] > 0).forEach(part -> solve(part, solver));
  }

  /** A loop that is good for its owner is won, but a higher priority can hide it from a solver. */
  private void winLoops() {
    for (int u = 0; u < escapes.length; u++) {
      int player = game.rank[u] % 2;
      for (int edge = arena.first[u]; escapes[u] > 0 && edge < arena.first[u + 1]; edge++) {
        if (arena.target[edge] == u && game.owns(player, u)) {
          escapes[u] = 0;
          game.decide(u, player == 1, edge);
          news.add(u);
        }
      }
    }
    attract();
  }

  private void solve(Subarena part, Consumer<ParityGame> solver) {
    ParityGame component = game.on(part);
    if (Ints.max(component.rank) == Ints.min(component.rank)) {
      // Every cycle has the same winner, so any move that stays will do.
      Arrays.fill(component.bobWins, component.rank[0] == 1);
    } else {
      solver.accept(component);
    }
    game.adopt(part, component);
    for (int u : part.nodes) {
      escapes[u] = 0;
      news.add(u);
    }
    attract();
  }

  private void attract() {
    while (!news.isEmpty()) {
      int v = news.removeLast();
      for (int slot = in.first[v]; slot < in.first[v + 1]; slot++) {
        int u = in.source(slot);
        if (escapes[u] > 0 && (--escapes[u] == 0 || arena.bob[u] == game.bobWins[v])) {
          escapes[u] = 0;
          game.decide(u, game.bobWins[v], in.edge(slot));
          news.add(u);
        }
      }
    }
  }
}
