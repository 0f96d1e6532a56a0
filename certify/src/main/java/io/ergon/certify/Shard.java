package io.ergon.certify;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * One of several disjoint shares of some work, which together are all of it.
 *
 * @param number which share, from 1
 * @param count how many shares there are
 */
public record Shard(int number, int count) {
  /** All of the work. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** Checks that the number lies between 1 and the count. */
  public Shard {
    checkArgument(
        number >= 1 && number <= count,
        "a shard is K/N with 1 <= K <= N, unlike %s/%s",
        number,
        count);
  }

  /** Returns how many of so many items are this shard's. */
  public long size(long items) {
    return (items + count - number) / count;
  }

  /** Returns the index among all items of this shard's item {@code i}. Shards take turns. */
  public long item(long i) {
    return i * count + number - 1;
  }

  /** Returns {@code K/N}. */
  @Override
  public String toString() {
    return number + "/" + count;
  }
}
