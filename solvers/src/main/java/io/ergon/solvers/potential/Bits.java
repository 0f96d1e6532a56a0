package io.ergon.solvers.potential;

import static io.ergon.solvers.potential.Branchless.lowBits;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A set of nodes or edges that is read and written without branches on its members. Java shifts a
 * {@code long} by the low six bits of the distance, so an index serves as its own place in a word.
 */
final class Bits {
  private static final int SLICES = 8;

  /** A block has 2^6 words, and so 2^12 members. */
  private static final int WORD_TO_BLOCK = 6;

  private static final int INDEX_TO_BLOCK = 12;

  private final int capacity;
  private final long[] words;

  /**
   * The blocks that were written since the set was cleared. The others are skipped, or a long thin
   * game would pay for all its nodes in each of its many small rounds.
   */
  private final boolean[] written;

  Bits(int capacity) {
    this.capacity = capacity;
    words = new long[(capacity >>> 6) + 1];
    written = new boolean[(capacity >>> INDEX_TO_BLOCK) + 1];
  }

  /** Returns 1 for a member, else 0. */
  int get(int index) {
    return (int) (words[index >>> 6] >>> index) & 1;
  }

  /** Makes the index a member if the bit is 1, and no member if it is 0. */
  void set(int index, long bit) {
    words[index >>> 6] = (words[index >>> 6] & ~(1L << index)) | (bit << index);
    mark(index >>> INDEX_TO_BLOCK);
  }

  /** Sets up to 64 members from an index on, as the low bits of a word say. */
  void setRun(int from, int count, long bits) {
    long mask = lowBits(count);
    int word = from >>> 6;
    words[word] = (words[word] & ~(mask << from)) | (bits << from);
    mark(word >>> WORD_TO_BLOCK);
    if ((from & 63) + count > 64) {
      words[word + 1] = (words[word + 1] & ~spill(mask, from)) | spill(bits, from);
      mark((word + 1) >>> WORD_TO_BLOCK);
    }
  }

  void add(int index) {
    words[index >>> 6] |= 1L << index;
    mark(index >>> INDEX_TO_BLOCK);
  }

  void addRange(int from, int to) {
    for (int at = from; at < to; at = startOfNext(at)) {
      int count = Math.min(to - at, 64);
      words[at >>> 6] |= lowBits(count) << at;
      mark(at >>> INDEX_TO_BLOCK);
    }
  }

  /** Reads first, since threads that all write one cache line make each other wait. */
  private void mark(int block) {
    if (!written[block]) {
      written[block] = true;
    }
  }

  void clear() {
    for (int block = 0; block < written.length; block++) {
      if (written[block]) {
        written[block] = false;
        int from = block << WORD_TO_BLOCK;
        Arrays.fill(words, from, Math.min(words.length, startOfNext(from)), 0);
      }
    }
  }

  /** Takes some members, which are the first entries of an array that it may change. */
  interface BatchAction {
    void accept(int[] batch, int count);
  }

  /** Passes the members on in batches, in the order in which memory holds their data. */
  void forEachBatch(BatchAction action) {
    forEachBatch(0, words.length, action);
  }

  /**
   * Passes the members on to all cores, if that is worth it. Neighbouring slices never run at once,
   * so the action may set bits for its own nodes and their edges, and the outcome is that of one
   * thread.
   */
  void forEachBatch(boolean parallel, BatchAction action) {
    if (!parallel) {
      forEachBatch(action);
      return;
    }
    int width = words.length / (2 * SLICES) + 1;
    for (int first = 0; first < 2; first++) {
      int parity = first;
      IntStream.range(0, SLICES)
          .parallel()
          .map(slice -> (2 * slice + parity) * width)
          .forEach(from -> forEachBatch(from, Math.min(words.length, from + width), action));
    }
  }

  private void forEachBatch(int fromWord, int toWord, BatchAction action) {
    int[] batch = new int[Math.min(capacity, EdgeBatch.NODES)];
    for (int count = fill(batch, fromWord << 6, toWord); count > 0; ) {
      int next = batch[count - 1] + 1;
      action.accept(batch, count);
      count = fill(batch, next, toWord);
    }
  }

  private int fill(int[] batch, int from, int toWord) {
    int count = 0;
    long mask = -1L << from;
    for (int word = from >>> 6; word < toWord; word++, mask = -1L) {
      if (!written[word >>> WORD_TO_BLOCK]) {
        word = startOfNext(word) - 1;
        continue;
      }
      for (long bits = words[word] & mask; bits != 0; bits = withoutLowest(bits)) {
        if (count == batch.length) {
          return count;
        }
        batch[count++] = (word << 6) + Long.numberOfTrailingZeros(bits);
      }
    }
    return count;
  }

  /** Returns the bits that a shift to the index's place pushes into the next word. */
  private static long spill(long bits, int index) {
    return bits >>> -index;
  }

  /** Setting the low six bits leads to the last index of a word, or the last word of a block. */
  private static int startOfNext(int index) {
    return (index | 63) + 1;
  }

  /** Subtracting 1 borrows from the lowest set bit. */
  private static long withoutLowest(long bits) {
    return bits & (bits - 1);
  }
}
