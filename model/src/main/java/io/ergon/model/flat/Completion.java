package io.ergon.model.flat;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The edges that make a game complete bipartite, held in linear space: each node gains an edge to
 * every node of the other player that it has none to, in the order of their numbers.
 *
 * <p>No added edge is better for its owner than a real one. It therefore does no harm to let a node
 * reach <em>all</em> of the other player's nodes at the added weight, which one hub per player
 * does.
 */
public final class Completion {
  public final BigInteger aliceWeight;
  public final BigInteger bobWeight;

  private final boolean[] bob;
  private final int[] aliceNodes;
  private final int[] bobNodes;

  /** For each node, its position among its owner's nodes. */
  private final int[] rank;

  /** For each node, from {@code first[u]} on, the sorted ranks of the opponents it has edges to. */
  private final int[] reached;

  private final int[] first;
  private final long edgeCount;

  public Completion(Arena real, BigInteger aliceWeight, BigInteger bobWeight) {
    this.aliceWeight = aliceWeight;
    this.bobWeight = bobWeight;
    int n = real.nodeCount();
    bob = real.bob;
    rank = new int[n];
    IntList alices = new IntList();
    IntList bobs = new IntList();
    for (int u = 0; u < n; u++) {
      IntList side = bob[u] ? bobs : alices;
      rank[u] = side.size();
      side.add(u);
    }
    aliceNodes = alices.toArray();
    bobNodes = bobs.toArray();
    first = new int[n + 1];
    reached = new int[real.edgeCount()];
    for (int u = 0; u < n; u++) {
      first[u + 1] = collectReached(real, u);
    }
    edgeCount = 2L * aliceNodes.length * bobNodes.length - first[n];
  }

  /** Returns whether no added edge is better for its owner than a real one, as hubs require. */
  boolean isDominatedIn(Arena real) {
    for (int u = 0; u < real.nodeCount(); u++) {
      for (int edge = real.first[u]; edge < real.first[u + 1]; edge++) {
        int order = weight(u).compareTo(real.weights.get(edge));
        if (bob[u] ? order < 0 : order > 0) {
          return false;
        }
      }
    }
    return true;
  }

  public long edgeCount() {
    return edgeCount;
  }

  public int degree(int node) {
    return opponents(node).length - (first[node + 1] - first[node]);
  }

  public BigInteger weight(int node) {
    return bob[node] ? bobWeight : aliceWeight;
  }

  /** Returns the target of a node's added edge number {@code index}. */
  public int target(int node, int index) {
    // Count the real targets that come before it: reached[i] has (reached[i] - i) gaps below it.
    int low = 0;
    int high = first[node + 1] - first[node];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (reached[first[node] + middle] - middle <= index) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return opponents(node)[index + low];
  }

  /** Returns the number of the added edge from one node to another, or -1. */
  int indexOf(int node, int target) {
    int found = Arrays.binarySearch(reached, first[node], first[node + 1], rank[target]);
    return bob[node] == bob[target] || found >= 0 ? -1 : rank[target] - (-found - 1 - first[node]);
  }

  /**
   * Returns the real edges plus two hubs: node {@code n} is Alice's and {@code n + 1} is Bob's.
   * Each node's last edge enters its owner's hub, which has a 0-edge to each node of the opponent.
   */
  public Arena withHubs(Arena real) {
    int n = real.nodeCount();
    boolean[] owners = Arrays.copyOf(bob, n + 2);
    owners[n + 1] = true;
    int[] rows = new int[n + 3];
    int[] target = new int[IntList.checkedSize(real.edgeCount() + 2L * n)];
    Numbers.Builder weights = new Numbers.Builder(target.length);
    for (int u = 0; u < n; u++) {
      for (int edge = real.first[u]; edge < real.first[u + 1]; edge++) {
        target[weights.size()] = real.target[edge];
        weights.add(real.weights, edge);
      }
      target[weights.size()] = bob[u] ? n + 1 : n;
      weights.add(weight(u));
      rows[u + 1] = weights.size();
    }
    for (int hub = n; hub < n + 2; hub++) {
      for (int v : owners[hub] ? aliceNodes : bobNodes) {
        target[weights.size()] = v;
        weights.add(0);
      }
      rows[hub + 1] = weights.size();
    }
    return new Arena(owners, rows, target, weights.finish());
  }

  /** Returns the nodes that a node, or its owner's hub, can have added edges to. */
  private int[] opponents(int node) {
    return bob[node] ? aliceNodes : bobNodes;
  }

  private int collectReached(Arena real, int u) {
    int end = first[u];
    for (int edge = real.first[u]; edge < real.first[u + 1]; edge++) {
      if (bob[real.target[edge]] != bob[u]) {
        reached[end++] = rank[real.target[edge]];
      }
    }
    Arrays.sort(reached, first[u], end);
    int distinct = first[u];
    for (int i = first[u]; i < end; i++) {
      if (distinct == first[u] || reached[i] != reached[distinct - 1]) {
        reached[distinct++] = reached[i];
      }
    }
    return distinct;
  }
}
