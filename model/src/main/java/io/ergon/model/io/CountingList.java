package io.ergon.model.io;

import io.ergon.model.flat.IntChunks;
import java.util.Arrays;

/**
 * A list of {@code int}s that takes no room while each is one more than the last, as the ids and
 * lines of most files are.
 */
final class CountingList {
  private final IntChunks rest = new IntChunks();
  private int first;
  private int counted;

  int size() {
    return counted + rest.size();
  }

  void add(int value) {
    first = counted == 0 ? value : first;
    if (value == first + counted && rest.size() == 0) {
      counted++;
    } else {
      rest.add(value);
    }
  }

  /** Returns whether each entry is its own index. */
  boolean countsFromZero() {
    return first == 0 && rest.size() == 0;
  }

  /** Is too slow for a pass over all entries; use {@link #toArray} for that. */
  int get(int index) {
    return index < counted ? first + index : rest.get(index - counted);
  }

  int[] toArray() {
    int[] all = new int[size()];
    Arrays.setAll(all, index -> first + index);
    System.arraycopy(rest.toArray(), 0, all, counted, rest.size());
    return all;
  }
}
