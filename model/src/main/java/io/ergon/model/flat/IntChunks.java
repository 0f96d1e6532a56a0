package io.ergon.model.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects {@code int}s for one final array. Unlike a doubling array, it leaves little garbage. */
public final class IntChunks {
  private static final int CHUNK = 1 << 16;

  private final List<int[]> full = new ArrayList<>();
  private int[] chunk = new int[16];
  private int used;
  private int before;

  public int size() {
    return before + used;
  }

  public void add(int value) {
    if (used == chunk.length) {
      makeRoom();
    }
    chunk[used++] = value;
  }

  public int get(int index) {
    return index < before ? full.get(index / CHUNK)[index % CHUNK] : chunk[index - before];
  }

  public int[] toArray() {
    int[] all = new int[size()];
    int at = 0;
    for (int[] part : full) {
      System.arraycopy(part, 0, all, at, part.length);
      at += part.length;
    }
    System.arraycopy(chunk, 0, all, at, used);
    return all;
  }

  /** The first chunk starts small, and doubles until it has the size of all others. */
  private void makeRoom() {
    if (used < CHUNK) {
      chunk = Arrays.copyOf(chunk, 2 * used);
      return;
    }
    full.add(chunk);
    before += used;
    used = 0;
    chunk = new int[CHUNK];
    IntList.checkedSize((long) before + chunk.length);
  }
}
