package io.ergon.solvers.meanpayoff;

import static io.ergon.solvers.meanpayoff.Howard.NONE;
import static java.math.BigInteger.ZERO;

import io.ergon.model.Meter;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.InEdges;
import io.ergon.model.flat.IntList;
import io.ergon.model.flat.Numbers;
import io.ergon.model.number.Gcd;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * {@link Howard}'s policy iteration on integers of any size, for a strongly connected arena.
 *
 * <p>It starts from the policy that is best for the leading bits of the weights, which mostly
 * leaves one round. Its switches follow a queue, so a change travels along a path of any length.
 */
final class WideHoward {
  /** In a smaller arena, rounds cost too little for a good start to matter. */
  private static final int LEAST_NODES = 1 << 5;

  /** The least mean that is known, in lowest terms. None is known while {@code q} is 0. */
  BigInteger p = ZERO;

  BigInteger q = ZERO;

  /** The edges of a cycle of that mean. */
  int[] cycle = {};

  final BigInteger[] bias;

  private final Arena arena;
  private final Meter meter;
  private final InEdges in;

  /** For each node, an edge, or {@link Howard#NONE} where a cycle was cut. */
  private final int[] policy;

  /** For each edge, {@code q * w - p}. */
  private final BigInteger[] cost;

  WideHoward(Arena arena, Meter meter) {
    this.arena = arena;
    this.meter = meter;
    in = new InEdges(arena);
    cost = new BigInteger[arena.edgeCount()];
    bias = new BigInteger[arena.nodeCount()];
    Arrays.fill(bias, ZERO);
    policy = new int[bias.length];
  }

  /** Finds the least mean, with biases that prove it, and returns false if the rounds run out. */
  boolean solve() {
    if (policy.length < LEAST_NODES || !startFromLeadingBits()) {
      Arrays.setAll(policy, this::cheapestEdge);
    }
    for (int round = 0; round < Howard.MOST_ROUNDS; round++) {
      evaluate();
      meter.count(1, 0);
      if (!improve()) {
        return true;
      }
    }
    return false;
  }

  /** Returns false if even those bits give too large a sum. */
  private boolean startFromLeadingBits() {
    // A bias sums q * w along a path. The two lengths are seldom both as large as the arena.
    int room = 3 * (Integer.SIZE - Integer.numberOfLeadingZeros(policy.length)) / 2 + 4;
    int dropped = Math.max(0, arena.weights.maxAbs().bitLength() + room - Numbers.NARROW_BITS);
    Numbers leading =
        Numbers.generate(cost.length, edge -> arena.weights.get(edge).shiftRight(dropped));
    Howard coarse = new Howard(arena.withWeights(leading), meter);
    int[] nodes = new int[policy.length];
    Arrays.setAll(nodes, u -> u);
    if (coarse.solve(nodes) == Howard.Outcome.TOO_WIDE) {
      return false;
    }
    for (int u : nodes) {
      policy[u] = coarse.policy[u];
      bias[u] = policy[u] == NONE ? BigInteger.valueOf(coarse.bias[u]).shiftLeft(dropped) : ZERO;
    }
    weigh(coarse.bestCycle());
    rescaleCuts(BigInteger.valueOf(coarse.q));
    return true;
  }

  private int cheapestEdge(int u) {
    int best = arena.first[u];
    for (int edge = best + 1; edge < arena.first[u + 1]; edge++) {
      best = arena.weights.compare(edge, best) < 0 ? edge : best;
    }
    return best;
  }

  /** Cuts the policy's cycles, and sums the biases from the cuts backwards. */
  private void evaluate() {
    BigInteger oldP = p;
    BigInteger oldQ = q;
    int[] seenFrom = new int[policy.length];
    for (int start = 0; start < policy.length; start++) {
      int u = start;
      for (; seenFrom[u] == 0 && policy[u] != NONE; u = next(u)) {
        seenFrom[u] = start + 1;
      }
      if (seenFrom[u] == start + 1) {
        cutCycle(u);
      }
    }
    if (cost[0] == null || !p.equals(oldP) || !q.equals(oldQ)) {
      Arrays.setAll(cost, edge -> arena.weights.get(edge).multiply(q).subtract(p));
      rescaleCuts(oldQ);
    }
    sumBiases();
  }

  private void cutCycle(int start) {
    IntList edges = new IntList();
    int cut = start;
    for (int u = start; edges.isEmpty() || u != start; u = next(u)) {
      edges.add(policy[u]);
      cut = bias[u].compareTo(bias[cut]) < 0 ? u : cut;
    }
    weigh(edges.toArray());
    policy[cut] = NONE;
  }

  /** Makes a cycle the best one, if it is the first or has a lower mean. */
  private void weigh(int[] edges) {
    BigInteger sum = ZERO;
    for (int edge : edges) {
      sum = sum.add(arena.weights.get(edge));
    }
    BigInteger length = BigInteger.valueOf(edges.length);
    if (cycle.length == 0 || sum.multiply(q).compareTo(p.multiply(length)) < 0) {
      BigInteger divisor = Gcd.of(sum, length);
      p = sum.divide(divisor);
      q = length.divide(divisor);
      cycle = edges;
    }
  }

  /** Any bias will do at a cut, but the old one, in the new unit, keeps what has been learned. */
  private void rescaleCuts(BigInteger oldQ) {
    for (int u = 0; u < policy.length && oldQ.signum() > 0; u++) {
      if (policy[u] == NONE) {
        bias[u] = bias[u].multiply(q).divide(oldQ);
      }
    }
  }

  private void sumBiases() {
    boolean[] summed = new boolean[policy.length];
    IntList path = new IntList();
    for (int start = 0; start < policy.length; start++) {
      for (int u = start; !summed[u] && policy[u] != NONE; u = next(u)) {
        summed[u] = true;
        path.add(u);
      }
      while (!path.isEmpty()) {
        int u = path.removeLast();
        bias[u] = bias[next(u)].add(cost[policy[u]]);
      }
    }
  }

  /** Switches to edges that lower a bias, for a few passes' work. Returns whether it found any. */
  private boolean improve() {
    int n = policy.length;
    int[] queue = new int[n];
    Arrays.setAll(queue, u -> u);
    boolean[] waits = new boolean[n];
    Arrays.fill(waits, true);
    long tail = n;
    long work = (long) Howard.PASSES_A_ROUND * cost.length;
    boolean switched = false;
    for (long head = 0; head < tail && work > 0; head++) {
      int v = queue[(int) (head % n)];
      waits[v] = false;
      for (int slot = in.first[v]; slot < in.first[v + 1]; slot++, work--) {
        int u = in.source(slot);
        BigInteger offer = bias[v].add(cost[in.edge(slot)]);
        if (offer.compareTo(bias[u]) < 0) {
          bias[u] = offer;
          policy[u] = in.edge(slot);
          switched = true;
          if (!waits[u]) {
            waits[u] = true;
            queue[(int) (tail++ % n)] = u;
          }
        }
      }
    }
    return switched;
  }

  private int next(int u) {
    return arena.target[policy[u]];
  }
}
