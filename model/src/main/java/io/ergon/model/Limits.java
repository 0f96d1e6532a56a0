package io.ergon.model;

import static com.google.common.base.Preconditions.checkArgument;

/** Immutable bounds on what is read, built and written, so that a bad file ends in an error. */
public final class Limits {
  /**
   * 200 million edges, 100,000 digits in a number and a billion in all, 100 levels of nesting and
   * 16 MiB of filler.
   */
  public static final Limits DEFAULT =
      new Limits(200_000_000, 100_000, 1_000_000_000, 100, 16 << 20);

  private final long edges;
  private final int digits;
  private final long totalDigits;
  private final int nesting;
  private final int filler;

  private Limits(long edges, int digits, long totalDigits, int nesting, int filler) {
    checkArgument(
        edges > 0 && digits > 0 && totalDigits > 0 && nesting > 0 && filler > 0,
        "a limit must be positive");
    this.edges = edges;
    this.digits = digits;
    this.totalDigits = totalDigits;
    this.nesting = nesting;
    this.filler = filler;
  }

  /** Returns the most edges that are read, written, or built one by one. */
  public long edges() {
    return edges;
  }

  /** Returns the most decimal digits in a number that is read. */
  public int digits() {
    return digits;
  }

  /**
   * Returns the most decimal digits that the numbers of one file, or of a game that a gadget
   * builds, have together. Numbers that fit a {@code long} are not counted, since {@link #edges}
   * bounds them.
   */
  public long totalDigits() {
    return totalDigits;
  }

  /** Returns the deepest nesting in a file that is read. */
  public int nesting() {
    return nesting;
  }

  /**
   * Returns the most bytes that are read in a row without finding a node or an edge. This is what
   * stops an archive that expands to blanks or comments without end.
   */
  public int filler() {
    return filler;
  }

  /** Returns these limits with another {@link #edges}. */
  public Limits withEdges(long most) {
    return new Limits(most, digits, totalDigits, nesting, filler);
  }

  /** Returns these limits with another {@link #digits}. */
  public Limits withDigits(int most) {
    return new Limits(edges, most, totalDigits, nesting, filler);
  }

  /** Returns these limits with another {@link #totalDigits}. */
  public Limits withTotalDigits(long most) {
    return new Limits(edges, digits, most, nesting, filler);
  }

  /** Returns these limits with another {@link #nesting}. */
  public Limits withNesting(int most) {
    return new Limits(edges, digits, totalDigits, most, filler);
  }

  /** Returns these limits with another {@link #filler}. */
  public Limits withFiller(int most) {
    return new Limits(edges, digits, totalDigits, nesting, most);
  }
}
