package io.ergon.model;

/** A limit on size or time was reached. The input may be perfectly valid. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Which limit. */
  public enum Kind {
    /** {@link Limits#edges}. */
    EDGES,
    /** {@link Limits#digits} or {@link Limits#totalDigits}. */
    DIGITS,
    /** {@link Limits#nesting}. */
    NESTING,
    /** {@link Limits#filler}. */
    FILLER,
    /** A time limit, or a cancellation. */
    TIME,
    /** The time limit of an outside program. */
    PROGRAM_TIME,
    /** A size that the method cannot handle, and that no setting raises. */
    CAPACITY
  }

  /** The limit that was reached. */
  private final Kind kind;

  /** Makes an exception whose message names the limit and its value. */
  public LimitException(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  /** Returns which limit was reached. */
  public Kind kind() {
    return kind;
  }
}
