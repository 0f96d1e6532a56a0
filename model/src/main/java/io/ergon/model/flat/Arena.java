package io.ergon.model.flat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Owners and weighted edges in compressed rows: the edges of node {@code u} are the indices from
 * {@code first[u]} up to {@code first[u + 1]}. The arrays are shared and must not be changed.
 */
public final class Arena {
  public final boolean[] bob;
  public final int[] first;
  public final int[] target;
  public final Numbers weights;

  public Arena(boolean[] bob, int[] first, int[] target, Numbers weights) {
    this.bob = bob;
    this.first = first;
    this.target = target;
    this.weights = weights;
  }

  public int nodeCount() {
    return bob.length;
  }

  public int edgeCount() {
    return target.length;
  }

  public int degree(int node) {
    return first[node + 1] - first[node];
  }

  public Arena withWeights(Numbers others) {
    return new Arena(bob, first, target, others);
  }

  /** Puts each node's weight on its edges. */
  public Arena withNodeWeights(Numbers nodeWeights) {
    Numbers.Builder spread = new Numbers.Builder(edgeCount());
    for (int u = 0; u < nodeCount(); u++) {
      for (int left = degree(u); left > 0; left--) {
        spread.add(nodeWeights, u);
      }
    }
    return withWeights(spread.finish());
  }

  /** Swaps the players and negates the weights. */
  public Arena dual() {
    boolean[] swapped = new boolean[bob.length];
    for (int u = 0; u < swapped.length; u++) {
      swapped[u] = !bob[u];
    }
    return new Arena(
        swapped, first, target, weights.affine(BigInteger.ONE.negate(), BigInteger.ZERO));
  }

  /** Returns the sign of {@code e(v) - w - e(u)}, the cost of an edge of {@code u} under e. */
  public int costSign(Numbers e, int u, int edge) {
    int v = target[edge];
    return e.isNarrow() && weights.isNarrow()
        ? Long.signum(e.longs()[v] - weights.longs()[edge] - e.longs()[u])
        : e.get(v).subtract(weights.get(edge)).compareTo(e.get(u));
  }

  /** Says whether to keep an edge, given as its source and its index. */
  public interface EdgeFilter {
    boolean keeps(int source, int edge);
  }

  /** Returns the same nodes with some of the edges, so that nodes may be left without any. */
  public Arena filtered(EdgeFilter filter) {
    int[] rows = new int[first.length];
    boolean[] kept = new boolean[target.length];
    for (int u = 0; u < bob.length; u++) {
      rows[u + 1] = rows[u] + mark(u, filter, kept);
    }
    int[] targets = new int[rows[bob.length]];
    Numbers.Builder chosen = new Numbers.Builder(targets.length);
    for (int edge = 0; chosen.size() < targets.length; edge++) {
      if (kept[edge]) {
        targets[chosen.size()] = target[edge];
        chosen.add(weights, edge);
      }
    }
    return new Arena(bob, rows, targets, chosen.finish());
  }

  private int mark(int u, EdgeFilter filter, boolean[] kept) {
    int count = 0;
    for (int edge = first[u]; edge < first[u + 1]; edge++) {
      kept[edge] = filter.keeps(u, edge);
      count += kept[edge] ? 1 : 0;
    }
    return count;
  }

  /** Bounds every finite energy: a simple path takes no more than each node's worst edge. */
  public BigInteger energyBound() {
    BigInteger sum = BigInteger.ZERO;
    long pending = 0;
    for (int u = 0; u < bob.length; u++) {
      int worst = first[u];
      for (int edge = worst + 1; edge < first[u + 1]; edge++) {
        worst = weights.compare(edge, worst) < 0 ? edge : worst;
      }
      if (weights.isNarrow() && Numbers.isNarrow(pending)) {
        pending -= Math.min(0, weights.longs()[worst]);
      } else if (weights.signum(worst) < 0) {
        sum = sum.subtract(weights.get(worst));
      }
    }
    return sum.add(BigInteger.valueOf(pending));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Arena that
        && Arrays.equals(bob, that.bob)
        && Arrays.equals(first, that.first)
        && Arrays.equals(target, that.target)
        && weights.equals(that.weights);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(target) * 31 + weights.hashCode();
  }

  /** Takes edges in any order, and keeps the order among those of one node. */
  public static final class Builder {
    private final BitSet bob = new BitSet();
    private final IntList sources;
    private final IntList targets;
    private final Numbers.Builder weights;
    private int nodes;

    public Builder() {
      this(8);
    }

    public Builder(int edgeCapacity) {
      sources = new IntList(edgeCapacity);
      targets = new IntList(edgeCapacity);
      weights = new Numbers.Builder(edgeCapacity);
    }

    public int nodeCount() {
      return nodes;
    }

    public int edgeCount() {
      return sources.size();
    }

    public int addNode(boolean isBob) {
      bob.set(nodes, isBob);
      return nodes++;
    }

    public void addEdge(int source, int target, long weight) {
      link(source, target).add(weight);
    }

    public void addEdge(int source, int target, BigInteger weight) {
      link(source, target).add(weight);
    }

    public void addEdge(int source, int target, Numbers from, int index) {
      link(source, target).add(from, index);
    }

    private Numbers.Builder link(int source, int target) {
      sources.add(source);
      targets.add(target);
      return weights;
    }

    public Arena build() {
      boolean[] owners = new boolean[nodes];
      for (int u = 0; u < nodes; u++) {
        owners[u] = bob.get(u);
      }
      Buckets rows = Buckets.of(nodes, sources.toArray());
      int[] target = new int[targets.size()];
      for (int edge = 0; edge < target.length; edge++) {
        target[edge] = targets.get(rows.items[edge]);
      }
      return new Arena(owners, rows.first, target, weights.build().select(rows.items));
    }
  }
}
