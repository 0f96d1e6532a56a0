package io.ergon.solvers.meanpayoff;

import com.google.common.math.LongMath;
import io.ergon.model.Meter;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.IntList;
import io.ergon.model.flat.Numbers;

/**
 * Howard's policy iteration for the least cycle mean of one strongly connected component.
 *
 * <p>A policy gives each node an edge. The best cycle that a policy has formed so far has the mean
 * {@code p/q}, and a node's <em>bias</em> is the sum of {@code q * w - p} along the policy, up to a
 * node where its cycle was cut. A round switches to edges that lower the bias, and then evaluates
 * the new policy, in {@code O(m)}. Any cycle that the switches close has a lower mean. Once no edge
 * lowers a bias, the biases prove that no cycle has a lower mean. All sums are exact.
 *
 * <p>Source: the documentation of {@code HowardMmc} in LEMON 1.3.1. Unlike there, nodes are not
 * made to lead to the best cycle until it is known, which spares a search in each round.
 */
final class Howard {
  enum Outcome {
    SOLVED,
    TOO_MANY_ROUNDS,
    TOO_WIDE
  }

  /** Thrown when a sum leaves 61 bits. */
  private static final class TooWide extends Exception {
    private static final long serialVersionUID = 1;
  }

  static final int NONE = -1;

  /** Random graphs take a few dozen rounds, but some graphs take far more. */
  static final int MOST_ROUNDS = 128;

  /** A pass of switches costs less than an evaluation, and gains nearly as much. */
  static final int PASSES_A_ROUND = 3;

  /** So many nodes have their successors' biases loaded together, unless those are too many. */
  private static final int BATCH = 128;

  private static final int LOADED_EDGES = 16 * BATCH;

  /** The bias of the nodes of other components, to which no edge is then worth a switch. */
  private static final long OUTSIDE = 1L << 62;

  /** The least mean that is known, in lowest terms. None is known while {@code q} is 0. */
  long p;

  long q;

  /** A node on the cycle of that mean, or {@link #NONE} if the mean was given. */
  private int onCycle;

  /** For each node on that cycle, its edge. */
  private final int[] cycleEdges;

  /** Takes up what is only read to load it, so that the compiler cannot drop those reads. */
  long loaded;

  private final int[] first;
  private final int[] target;
  private final long[] weight;
  private final long maxWeight;
  private final Meter meter;
  final long[] bias;

  /** For each node, an edge, or {@link #NONE} where a cycle was cut. */
  final int[] policy;

  /** Where that edge leads. A cut leads to one more node, whose bias is 0. */
  private final int[] next;

  private final int sink;
  private final int[] entering;

  /** The component's nodes, each before the one that it leads to. */
  private final int[] order;

  private int[] nodes = {};

  Howard(Arena arena, Meter meter) {
    this.meter = meter;
    first = arena.first;
    target = arena.target;
    weight = arena.weights.longs();
    maxWeight = arena.weights.maxAbs().longValue();
    sink = arena.nodeCount();
    bias = new long[sink + 1];
    policy = new int[sink];
    cycleEdges = new int[sink];
    next = new int[sink];
    entering = new int[sink + 1];
    order = new int[sink + 1];
  }

  /**
   * Lowers {@code p/q} to the least mean of a cycle in a component, if that is less, with biases
   * that prove it. All components that this one leads to must have been {@linkplain #leave left}.
   */
  Outcome solve(int[] component) {
    nodes = component;
    onCycle = NONE;
    for (int u : nodes) {
      policy[u] = cheapestInnerEdge(u);
    }
    try {
      narrow(LongMath.saturatedMultiply(2 * q, maxWeight));
      return policy[nodes[0]] == NONE ? Outcome.SOLVED : iterate();
    } catch (TooWide e) {
      return Outcome.TOO_WIDE;
    }
  }

  /** Returns a node's bias, and keeps the components that follow from switching to the node. */
  long leave(int node) {
    long last = bias[node];
    bias[node] = OUTSIDE;
    return last;
  }

  /** Returns the edges of the cycle whose mean is {@code p/q}, or none if the mean was given. */
  int[] bestCycle() {
    IntList edges = new IntList();
    for (int u = onCycle;
        u != NONE && (edges.isEmpty() || u != onCycle);
        u = target[edges.last()]) {
      edges.add(cycleEdges[u]);
    }
    return edges.toArray();
  }

  private int cheapestInnerEdge(int u) {
    int best = NONE;
    for (int edge = first[u]; edge < first[u + 1]; edge++) {
      if ((best == NONE || weight[edge] < weight[best]) && bias[target[edge]] != OUTSIDE) {
        best = edge;
      }
    }
    return best;
  }

  private Outcome iterate() throws TooWide {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      evaluate();
      meter.count(1, 0);
      for (int pass = 0; pass < PASSES_A_ROUND; pass++) {
        if (!improve(pass % 2 == 1)) {
          return Outcome.SOLVED;
        }
      }
    }
    return Outcome.TOO_MANY_ROUNDS;
  }

  /** A pass against the direction of a path carries a change along all of it, so they alternate. */
  private boolean improve(boolean upwards) throws TooWide {
    boolean switched = false;
    for (int done = 0; done < nodes.length; done += BATCH) {
      int count = Math.min(BATCH, nodes.length - done);
      switched |= improveBatch(upwards ? done : nodes.length - done - count, count, upwards);
    }
    return switched;
  }

  private boolean improveBatch(int from, int count, boolean upwards) throws TooWide {
    int firstEdge = first[nodes[from]];
    int edges = first[nodes[from + count - 1] + 1] - firstEdge;
    if (edges <= LOADED_EDGES) {
      load(firstEdge, firstEdge + edges);
    }
    boolean switched = false;
    for (int i = 0; i < count; i++) {
      switched |= improve(nodes[from + (upwards ? i : count - 1 - i)]);
    }
    return switched;
  }

  /** The shorter the loop, the more of its cache misses overlap. */
  private void load(int from, int to) {
    long sum = 0;
    for (int edge = from; edge < to; edge++) {
      sum += bias[target[edge]];
    }
    loaded += sum;
  }

  private boolean improve(int u) throws TooWide {
    long before = bias[u] + p;
    long least = before;
    int best = policy[u];
    for (int edge = first[u], end = first[u + 1]; edge < end; edge++) {
      long sum = q * weight[edge] + bias[target[edge]];
      int better = (int) ((sum - least) >> 63);
      best ^= (best ^ edge) & better;
      least += (sum - least) & better;
    }
    policy[u] = best;
    bias[u] = narrow(least - p);
    return least < before;
  }

  private void evaluate() throws TooWide {
    long oldQ = q;
    int sorted = sortUpToCycles();
    for (int i = 0; sorted < nodes.length; i++) {
      if (entering[nodes[i]] > 0) {
        sorted = cutCycle(nodes[i], sorted);
      }
    }
    // Any bias will do at a cut, but the old one, in the new unit, keeps what has been learned.
    double scale = oldQ == 0 ? 0 : (double) q / (double) oldQ;
    for (int u : nodes) {
      if (policy[u] != NONE) {
        bias[u] = q * weight[policy[u]] - p;
      } else if (q != oldQ) {
        bias[u] = narrow(Math.round(scale * (double) bias[u]));
      }
    }
    sumBiases();
  }

  private void sumBiases() throws TooWide {
    for (int i = nodes.length - 1; i >= 0; i--) {
      int u = order[i];
      bias[u] = narrow(bias[u] + bias[next[u]]);
    }
  }

  /** Puts in order the nodes that lie on no cycle of the policy, and returns how many they are. */
  private int sortUpToCycles() {
    entering[sink] = 1;
    for (int u : nodes) {
      next[u] = policy[u] == NONE ? sink : target[policy[u]];
      entering[next[u]]++;
    }
    int tail = 0;
    for (int u : nodes) {
      order[tail] = u;
      tail += (entering[u] - 1) >>> 31;
    }
    for (int head = 0; head < tail; head++) {
      int v = next[order[head]];
      order[tail] = v;
      tail += (--entering[v] - 1) >>> 31;
    }
    return tail;
  }

  /** Weighs a cycle, cuts it at its lowest bias, and adds it to the order. */
  private int cutCycle(int start, int sorted) throws TooWide {
    long sum = 0;
    int length = 0;
    int cut = start;
    for (int u = start; entering[u] > 0; u = next[u]) {
      entering[u] = 0;
      sum = narrow(sum + weight[policy[u]]);
      length++;
      cut = bias[u] < bias[cut] ? u : cut;
    }
    boolean best = q == 0 || isLess(sum, length, p, q);
    if (best) {
      long divisor = LongMath.gcd(Math.abs(sum), length);
      p = sum / divisor;
      q = length / divisor;
      onCycle = cut;
      narrow(LongMath.saturatedMultiply(2 * q, maxWeight));
    }
    for (int i = 0, u = next[cut]; i < length; i++, u = next[u]) {
      order[sorted + i] = u;
      cycleEdges[u] = best ? policy[u] : cycleEdges[u];
    }
    policy[cut] = NONE;
    next[cut] = sink;
    return sorted + length;
  }

  /** Compares {@code a/b} with {@code c/d}, for positive denominators, in 128 bits. */
  static boolean isLess(long a, long b, long c, long d) {
    int high = Long.compare(Math.multiplyHigh(a, d), Math.multiplyHigh(c, b));
    return high != 0 ? high < 0 : Long.compareUnsigned(a * d, c * b) < 0;
  }

  private static long narrow(long value) throws TooWide {
    if (!Numbers.isNarrow(value)) {
      throw new TooWide();
    }
    return value;
  }
}
