package io.ergon.reductions.gadget.meaning;

/**
 * A gadget refuses these parameters, or this game, because of one of its {@code assume} lines, or
 * since the game lacks an edge that a table lists.
 */
public final class UnmetAssumptionException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  UnmetAssumptionException(String message) {
    super(message);
  }
}
