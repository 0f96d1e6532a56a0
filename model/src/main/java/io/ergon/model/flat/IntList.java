package io.ergon.model.flat;

import io.ergon.model.LimitException;
import java.util.Arrays;

/** A growing list of {@code int}s that also serves as a stack. */
public final class IntList {
  /** The longest array that every JVM allocates. */
  public static final int MAX_SIZE = Integer.MAX_VALUE - 8;

  private int[] items;
  private int size;

  public IntList() {
    this(8);
  }

  public IntList(int capacity) {
    items = new int[capacity];
  }

  /** Returns the next capacity for a full array. */
  public static int grown(int capacity) {
    return checkedSize(Math.max(capacity + 1L, Math.min(MAX_SIZE, capacity * 3L / 2 + 8)));
  }

  /** Returns the size of an array, if there can be such an array. */
  public static int checkedSize(long size) {
    if (size > MAX_SIZE) {
      throw new LimitException(
          LimitException.Kind.CAPACITY,
          "no more than " + MAX_SIZE + " nodes or edges can be held one by one, not " + size);
    }
    return (int) size;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int value) {
    items[index] = value;
  }

  public void add(int value) {
    if (size == items.length) {
      items = Arrays.copyOf(items, grown(size));
    }
    items[size++] = value;
  }

  public int last() {
    return items[size - 1];
  }

  public int removeLast() {
    return items[--size];
  }

  /** Removes the items from an index on, and returns them. */
  public int[] removeFrom(int index) {
    int[] removed = Arrays.copyOfRange(items, index, size);
    size = index;
    return removed;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
