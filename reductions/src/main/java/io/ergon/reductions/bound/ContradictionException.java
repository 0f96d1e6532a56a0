package io.ergon.reductions.bound;

/** The bounds on an answer cross, so a step's claim is false, or the solution that was lifted. */
public final class ContradictionException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public ContradictionException(String message) {
    super(message);
  }
}
