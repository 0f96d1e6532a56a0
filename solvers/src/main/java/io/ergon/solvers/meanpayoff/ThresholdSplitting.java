package io.ergon.solvers.meanpayoff;

import com.google.common.primitives.Booleans;
import io.ergon.model.Meter;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.Numbers;
import io.ergon.model.flat.Subarena;
import io.ergon.model.flat.Witness;
import io.ergon.model.number.Exact;
import io.ergon.solvers.potential.ArenaSolution;
import io.ergon.solvers.potential.EnergyMethod;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Mean payoffs of all nodes, by splitting the game at thresholds.
 *
 * <p>An energy game on {@code q * w - p} tells where the value is at least {@code p/q}, and its
 * dual where it is at most that. Where both hold, their strategies are optimal. The nodes above and
 * below form subgames with the same values.
 *
 * <p>Alice's moves from a subgame's lower bound and Bob's from its upper bound form a cycle whose
 * mean lies between the two. That is the next threshold, and it soon hits a value. Now and then it
 * is the middle of the range instead, which bounds the steps by {@code O(log(nW))} for each value.
 */
public final class ThresholdSplitting {
  /**
   * A subgame whose values lie strictly between two bounds.
   *
   * @param depth how many thresholds led to it
   */
  private record Task(Subarena part, BigFraction low, BigFraction high, int depth) {}

  /** Halving is only a safeguard: from bounds as wide as the weights, it takes many slow steps. */
  private static final int GUESSES_IN_A_ROW = 48;

  /** The fractional parts of its multiples are spread evenly. */
  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

  public final BigFraction[] values;

  /** The optimal move of a node with a value, and the best guess at that of any other. */
  public final int[] moves;

  private final Arena whole;

  /** Nodes from this number on are hubs, whose edges take no time. */
  private final int realNodes;

  /** Above the absolute value of every mean. */
  private final BigFraction beyond;

  private final Bias bias;
  private final Numbers.Builder aliceLevels;
  private final Numbers.Builder bobLevels;
  private final Deque<Task> tasks = new ArrayDeque<>();

  private ThresholdSplitting(Arena whole, int realNodes, EnergyMethod method, Meter meter) {
    int n = whole.nodeCount();
    this.whole = whole;
    this.realNodes = realNodes;
    beyond = BigFraction.of(whole.weights.maxAbs().add(BigInteger.ONE));
    bias = new Bias(whole, method, meter);
    values = new BigFraction[n];
    moves = bias.greedyMoves();
    aliceLevels = Numbers.Builder.zeros(n);
    bobLevels = Numbers.Builder.zeros(n);
  }

  public static ThresholdSplitting solve(
      Arena arena, int realNodes, EnergyMethod method, Meter meter) {
    ThresholdSplitting split = new ThresholdSplitting(arena, realNodes, method, meter);
    split.tasks.push(new Task(Subarena.whole(arena), split.beyond.negate(), split.beyond, 0));
    while (!split.tasks.isEmpty()) {
      split.split(split.tasks.pop());
    }
    return split;
  }

  public Witness witness() {
    return new Witness(
        aliceLevels.build(), bobLevels.build().affine(BigInteger.ONE.negate(), BigInteger.ZERO));
  }

  private void split(Task task) {
    Subarena part = task.part();
    BigFraction threshold = threshold(task);
    BigInteger q = threshold.getDenominator();
    Arena shifted = shifted(part, threshold, realNodes);
    ArenaSolution atLeast = bias.solve(shifted, part.nodes, q);
    boolean unboundedBelow = task.low().equals(beyond.negate());
    for (int u = 0; u < part.nodes.length; u++) {
      // A move that is known to keep to a bound stays until one keeps to a better bound.
      if (atLeast.bobWins[u] ? shifted.bob[u] || unboundedBelow : !shifted.bob[u]) {
        follow(part, u, atLeast);
      }
      aliceLevels.set(part.nodes[u], atLeast.levels, u);
    }
    push(part, atLeast.bobWins, task.low(), threshold, task);
    if (!Booleans.contains(atLeast.bobWins, false)) {
      return;
    }
    Subarena rest = part.where(u -> !atLeast.bobWins[u]);
    Arena dual = (rest == part ? shifted : shifted(rest, threshold, realNodes)).dual();
    ArenaSolution atMost = bias.solve(dual, rest.nodes, q.negate());
    boolean unboundedAbove = task.high().equals(beyond);
    for (int u = 0; u < rest.nodes.length; u++) {
      if (atMost.bobWins[u] ? dual.bob[u] || unboundedAbove : !dual.bob[u]) {
        follow(rest, u, atMost);
      }
      // The nodes above the threshold get their own value and levels later.
      values[rest.nodes[u]] = threshold;
      bobLevels.set(rest.nodes[u], atMost.levels, u);
    }
    push(rest, atMost.bobWins, threshold, task.high(), task);
  }

  private void follow(Subarena part, int u, ArenaSolution solution) {
    moves[part.nodes[u]] = part.edge(u, solution.moves[u]) - whole.first[part.nodes[u]];
  }

  private void push(
      Subarena part, boolean[] nodes, BigFraction low, BigFraction high, Task parent) {
    if (Booleans.contains(nodes, true)) {
      tasks.push(new Task(part.where(u -> nodes[u]), low, high, parent.depth() + 1));
    }
  }

  private BigFraction threshold(Task task) {
    if ((task.depth() + 1) % GUESSES_IN_A_ROW != 0) {
      BigFraction guess = cycleMean(pivot(task));
      if (guess.compareTo(task.low()) > 0 && guess.compareTo(task.high()) < 0) {
        return guess;
      }
    }
    BigFraction width = task.high().subtract(task.low());
    long n = task.part().nodes.length;
    // Two means differ by more than 1/n^2, so a narrower range holds one, the simplest in it.
    BigFraction margin =
        width.multiply(n * n).compareTo(BigFraction.ONE) < 0 ? BigFraction.ZERO : width.divide(3);
    return Exact.simplestBetween(task.low().add(margin), task.high().subtract(margin));
  }

  /**
   * Picks the node whose cycle gives the threshold. As in quicksort, the first would split off one
   * value at a time from a game whose values follow its numbering.
   */
  private static int pivot(Task task) {
    int[] nodes = task.part().nodes;
    return nodes[(int) (task.depth() * GOLDEN_RATIO % 1 * nodes.length)];
  }

  /** Returns the mean of the cycle that the moves reach from a node. */
  private BigFraction cycleMean(int from) {
    Set<Integer> seen = new HashSet<>();
    int u = from;
    while (seen.add(u)) {
      u = whole.target[whole.first[u] + moves[u]];
    }
    BigInteger sum = BigInteger.ZERO;
    int length = 0;
    for (; seen.remove(u); u = whole.target[whole.first[u] + moves[u]]) {
      sum = sum.add(whole.weights.get(whole.first[u] + moves[u]));
      length += u < realNodes ? 1 : 0;
    }
    return BigFraction.of(sum, BigInteger.valueOf(length));
  }

  /**
   * Returns the part with weights {@code q * w - p}, for a threshold {@code p/q}.
   *
   * @param realNodes nodes of the whole arena from this number on are hubs, which take no time.
   *     They come last in a part too.
   */
  private static Arena shifted(Subarena part, BigFraction threshold, int realNodes) {
    Arena arena = part.arena;
    int[] nodes = part.nodes;
    Numbers weights =
        arena.weights.affine(threshold.getDenominator(), threshold.getNumerator().negate());
    int hub = nodes.length;
    while (nodes[hub - 1] >= realNodes) {
      hub--;
    }
    int timed = arena.first[hub];
    return arena.withWeights(
        hub == nodes.length
            ? weights
            : Numbers.concat(
                List.of(weights.prefix(timed), Numbers.zeros(weights.size() - timed))));
  }
}
