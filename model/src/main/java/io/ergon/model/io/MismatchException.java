package io.ergon.model.io;

/**
 * A result is well formed but cannot be a solution of the game: it names a node or a move that the
 * game does not have, or contradicts itself.
 */
public final class MismatchException extends FormatException {
  private static final long serialVersionUID = 1L;

  /** Makes an exception that reads {@code file:line: cause}. */
  public MismatchException(String file, long line, String cause) {
    super(file, line, cause);
  }
}
