package io.ergon.model.flat;

import java.util.ArrayList;
import java.util.List;

/** Collects {@code int}s for one final array. Unlike a doubling array, it leaves little garbage. */
public final class IntChunks {
  private static final int LARGEST_CHUNK = 1 << 16;

  private final List<int[]> full = new ArrayList<>();
  private int[] chunk = new int[16];
  private int used;
  private int before;

  public int size() {
    return before + used;
  }

  public void add(int value) {
    if (used == chunk.length) {
      startChunk();
    }
    chunk[used++] = value;
  }

  /** Takes time in the number of chunks. */
  public int get(int index) {
    int rest = index;
    for (int[] part : full) {
      if (rest < part.length) {
        return part[rest];
      }
      rest -= part.length;
    }
    return chunk[rest];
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

  private void startChunk() {
    full.add(chunk);
    before += used;
    used = 0;
    chunk = new int[Math.min(LARGEST_CHUNK, before)];
    IntList.checkedSize((long) before + chunk.length);
  }
}
