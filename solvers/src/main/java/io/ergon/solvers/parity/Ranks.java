package io.ergon.solvers.parity;

import io.ergon.model.flat.Numbers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Renumbers priorities from 0 or 1 without gaps. Each keeps its parity, and no winner changes. */
public final class Ranks {
  private Ranks() {}

  public static int[] of(Numbers priorities) {
    int[] keys = new int[priorities.size()];
    if (priorities.maxAbs().bitLength() < Integer.SIZE) {
      Arrays.setAll(keys, u -> (int) priorities.longs()[u]);
    } else {
      BigInteger[] sorted =
          IntStream.range(0, keys.length)
              .mapToObj(priorities::get)
              .sorted()
              .toArray(BigInteger[]::new);
      Arrays.setAll(
          keys,
          u ->
              2 * Arrays.binarySearch(sorted, priorities.get(u))
                  + (priorities.get(u).intValue() & 1));
    }
    return of(keys);
  }

  /** Renumbers the priorities in place. */
  static int[] of(int[] keys) {
    int highest = 0;
    for (int key : keys) {
      highest = Math.max(highest, key);
    }
    if (highest > 2L * keys.length) {
      int[] sorted = keys.clone();
      Arrays.sort(sorted);
      Arrays.setAll(keys, u -> 2 * Arrays.binarySearch(sorted, keys[u]) + (keys[u] & 1));
      highest = 2 * keys.length;
    }
    int[] rank = new int[highest + 1];
    for (int key : keys) {
      rank[key] = 1;
    }
    for (int key = 0, next = 0; key < rank.length; key++) {
      next += rank[key] & (key ^ next);
      rank[key] = next;
    }
    Arrays.setAll(keys, u -> rank[keys[u]]);
    return keys;
  }
}
