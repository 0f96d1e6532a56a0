package io.ergon.reductions;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.Completion;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Numbers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * Whole-game changes for a step's construction. Each takes linear time, and keeps the nodes with
 * their names, the start, and the order of the edges.
 */
public final class Rewrites {
  /** Chooses edges. */
  @FunctionalInterface
  public interface EdgeTest {
    /** Is asked once for each edge, in order. An edge is its source and its position there. */
    boolean passes(int source, int position);
  }

  private Rewrites() {}

  /** Maps each weight. A completed game stays in linear memory if the map is monotone. */
  public static Game reweigh(Game game, UnaryOperator<BigInteger> map) {
    return reweighAll(game, all -> Numbers.generate(all.size(), edge -> map.apply(all.get(edge))));
  }

  /**
   * Turns each weight {@code w} into {@code factor * w + summand}, faster than {@link #reweigh}.
   */
  public static Game affine(Game game, BigInteger factor, BigInteger summand) {
    return reweighAll(game, all -> all.affine(factor, summand));
  }

  /** Swaps the players, and negates the weights, or adds 1 to the priorities of a parity game. */
  public static Game dual(Game game) {
    if (game.isParity()) {
      return withPriorities(
          dual(weighNodes(game, u -> BigInteger.ZERO)), u -> game.priority(u).add(BigInteger.ONE));
    }
    FlatGame flat = FlatGame.of(game);
    FlatGame dual = flat.withArena(flat.stored.dual());
    Completion added = flat.completion;
    return added == null
        ? dual
        : dual.completed(added.bobWeight.negate(), added.aliceWeight.negate(), Limits.DEFAULT);
  }

  /** Adds {@code p(u) - p(v)} to each edge from {@code u} to {@code v}. */
  public static Game potential(Game game, List<BigInteger> byNode) {
    Numbers p = Numbers.generate(game.nodeCount(), byNode::get);
    Arena arena = weighted(game).arena();
    boolean narrow = p.isNarrow() && arena.weights.isNarrow();
    Numbers.Builder weights = new Numbers.Builder(arena.edgeCount());
    for (int u = 0; u < arena.nodeCount(); u++) {
      for (int edge = arena.first[u]; edge < arena.first[u + 1]; edge++) {
        int v = arena.target[edge];
        if (narrow) {
          weights.add(arena.weights.longs()[edge] + p.longs()[u] - p.longs()[v]);
        } else {
          weights.add(arena.weights.get(edge).add(p.get(u)).subtract(p.get(v)));
        }
      }
    }
    return FlatGame.of(game).withArena(arena.withWeights(weights.finish()));
  }

  /** Returns the energy game in which all edges of a node have that node's weight. */
  public static Game weighNodes(Game game, IntFunction<BigInteger> weight) {
    FlatGame flat = FlatGame.of(game);
    return flat.withArena(flat.arena().withNodeWeights(Numbers.generate(game.nodeCount(), weight)));
  }

  /** Returns the parity game on the same graph, with these priorities. */
  public static Game withPriorities(Game game, IntFunction<BigInteger> priority) {
    FlatGame flat = FlatGame.of(game);
    Numbers priorities = Numbers.generate(game.nodeCount(), priority);
    for (int u = 0; u < game.nodeCount(); u++) {
      checkArgument(priorities.signum(u) >= 0, "node number %s would have a negative priority", u);
    }
    return new FlatGame(
        flat.arena(),
        flat.names.extendedTo(game.nodeCount()),
        flat.declaredStart,
        priorities,
        null);
  }

  /** Keeps some edges of an energy game or a parity game, and at least one at each node. */
  public static Game keepEdges(Game game, EdgeTest test) {
    FlatGame flat = FlatGame.of(game);
    Arena all = flat.arena();
    Arena kept = all.filtered((u, edge) -> test.passes(u, edge - all.first[u]));
    for (int u = 0; u < game.nodeCount(); u++) {
      checkArgument(kept.degree(u) > 0, "node number %s would have no edge", u);
    }
    return new FlatGame(
        kept, flat.names.extendedTo(game.nodeCount()), flat.declaredStart, flat.priorities, null);
  }

  /**
   * Keeps the owner's best of the edges that have the same two ends, and the first of equal ones. A
   * completed game stays in linear memory.
   */
  public static Game withoutParallelEdges(Game game) {
    FlatGame flat = weighted(game);
    Arena all = flat.stored;
    BitSet worse = new BitSet();
    // For each target, the best edge to it from the latest node that has one.
    int[] best = new int[all.nodeCount()];
    Arrays.fill(best, -1);
    for (int u = 0; u < all.nodeCount(); u++) {
      int better = all.bob[u] ? -1 : 1;
      for (int edge = all.first[u]; edge < all.first[u + 1]; edge++) {
        int rival = best[all.target[edge]];
        boolean parallel = rival >= all.first[u];
        boolean wins = !parallel || better * all.weights.compare(edge, rival) > 0;
        if (parallel) {
          worse.set(wins ? rival : edge);
        }
        best[all.target[edge]] = wins ? edge : rival;
      }
    }
    FlatGame merged = flat.withArena(all.filtered((u, edge) -> !worse.get(edge)));
    Completion added = flat.completion;
    return added == null
        ? merged
        : merged.completed(added.aliceWeight, added.bobWeight, Limits.DEFAULT);
  }

  /**
   * Gives an energy game whose nodes are only numbered the names of the game that it was made from,
   * and that game's start unless it declares one. Any other game is returned as it is.
   */
  public static Game namedAfter(Game source, Game numbered) {
    FlatGame output = FlatGame.of(numbered);
    if (!output.names.areNumbers()
        || output.nodeCount() < source.nodeCount()
        || output.isParity()) {
      return output;
    }
    Game named = FlatGame.of(source).withArena(output.arena());
    return output.declaredStart < 0 ? named : named.withStart(output.start());
  }

  private static Game reweighAll(Game game, UnaryOperator<Numbers> map) {
    FlatGame flat = weighted(game);
    FlatGame mapped = flat.withArena(flat.stored.withWeights(map.apply(flat.stored.weights)));
    Completion added = flat.completion;
    if (added == null) {
      return mapped;
    }
    Numbers both = map.apply(Numbers.wrap(new BigInteger[] {added.aliceWeight, added.bobWeight}));
    return mapped.completed(both.get(0), both.get(1), Limits.DEFAULT);
  }

  private static FlatGame weighted(Game game) {
    checkArgument(!game.isParity(), "a parity game has no weights; parity-to-energy adds them");
    return FlatGame.of(game);
  }
}
