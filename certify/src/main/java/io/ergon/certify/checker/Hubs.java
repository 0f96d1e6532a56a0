package io.ergon.certify.checker;

import static io.ergon.model.Player.ALICE;

import io.ergon.model.Player;
import io.ergon.model.Solution;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.FlatSolution;
import io.ergon.model.flat.Numbers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * States a solution of a completed game on its hub arena, which has the same answers in linear
 * size. A hub takes the answer that its owner likes best, and a move along an added edge becomes an
 * edge of its own.
 */
public final class Hubs {
  private Hubs() {}

  /** Returns the proof for a solution of any game; hubs are added only if it is completed. */
  public static Proof proofOf(FlatSolution solution) {
    FlatGame game = solution.game();
    int n = game.nodeCount();
    if (game.completion == null) {
      return new Proof(game.stored, n, game.priorities, solution.values, solution.moves.clone());
    }
    Arena hubbed = game.compactArena();
    Arena.Builder arena = new Arena.Builder(hubbed.edgeCount());
    int[] moves = Arrays.copyOf(solution.moves, n + 2);
    int[] like = IntStream.range(0, n + 2).toArray();
    for (int u = 0; u < n + 2; u++) {
      arena.addNode(hubbed.bob[u]);
      for (int edge = hubbed.first[u]; edge < hubbed.first[u + 1]; edge++) {
        arena.addEdge(u, hubbed.target[edge], hubbed.weights, edge);
      }
      if (u >= n) {
        moves[u] = bestMove(hubbed, u, solution);
        like[u] = hubbed.target[hubbed.first[u] + moves[u]];
      } else if (moves[u] >= game.stored.degree(u)) {
        arena.addEdge(u, game.target(u, moves[u]), game.weight(u, moves[u]));
        moves[u] = hubbed.degree(u);
      }
    }
    return new Proof(arena.build(), n, null, solution.values.select(like), moves);
  }

  /** Gives the opponent's hub the potential that just satisfies its edges on these cycles. */
  public static Numbers extend(Numbers potential, Player player, Arena cycles) {
    int n = potential.size();
    int[] like = IntStream.range(0, cycles.nodeCount()).map(u -> u < n ? u : 0).toArray();
    for (int hub = n; hub < like.length; hub++) {
      Comparator<Integer> order = potential::compare;
      like[hub] =
          Arrays.stream(cycles.target, cycles.first[hub], cycles.first[hub + 1])
              .boxed()
              .max(player == ALICE ? order : order.reversed())
              .orElse(0);
    }
    return n == like.length ? potential : potential.select(like);
  }

  private static int bestMove(Arena arena, int hub, Solution solution) {
    Comparator<Integer> forBob =
        switch (solution.objective()) {
          case ENERGY -> Comparator.comparing(v -> solution.energy(v));
          case WINNER -> Comparator.comparing(v -> solution.winner(v));
          case MEAN_PAYOFF -> Comparator.comparing(v -> solution.meanPayoff(v).negate());
        };
    Comparator<Integer> order =
        Comparator.comparing(position -> arena.target[arena.first[hub] + position], forBob);
    return IntStream.range(0, arena.degree(hub))
        .boxed()
        .max(arena.bob[hub] ? order : order.reversed())
        .orElseThrow();
  }
}
