package io.ergon.prove.smt;

import static java.util.Objects.requireNonNull;

import io.ergon.model.text.Words;
import java.time.Duration;

/** The proof cannot go on. The message says why, in words for the user. */
public final class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Whether more time would help. */
  private final boolean late;

  public Undecided(String reason) {
    this(reason, false);
  }

  private Undecided(String reason, boolean late) {
    super(reason);
    this.late = late;
  }

  static Undecided late(Duration limit) {
    return new Undecided(
        "the time limit of " + Words.seconds(limit) + " was reached; --timeout gives more", true);
  }

  public boolean isLate() {
    return late;
  }

  public String reason() {
    return requireNonNull(getMessage());
  }
}
