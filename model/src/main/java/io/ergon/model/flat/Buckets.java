package io.ergon.model.flat;

/**
 * A stable counting sort: the indices whose key is {@code k} are {@code items[first[k]]} up to
 * {@code items[first[k + 1]]}.
 */
public final class Buckets {
  public final int[] first;
  public final int[] items;

  private Buckets(int[] first, int[] items) {
    this.first = first;
    this.items = items;
  }

  public static Buckets of(int keyCount, int[] keys) {
    int[] first = ends(keyCount, keys);
    int[] items = new int[keys.length];
    for (int i = keys.length - 1; i >= 0; i--) {
      items[--first[keys[i]]] = i;
    }
    return new Buckets(first, items);
  }

  /** Returns where each bucket ends. Filling the buckets backwards turns that into their starts. */
  public static int[] ends(int keyCount, int[] keys) {
    int[] ends = new int[keyCount + 1];
    for (int key : keys) {
      ends[key]++;
    }
    for (int key = 0; key < keyCount; key++) {
      ends[key + 1] += ends[key];
    }
    return ends;
  }
}
