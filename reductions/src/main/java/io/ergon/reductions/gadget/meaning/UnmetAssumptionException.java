package io.ergon.reductions.gadget.meaning;

/** A gadget refuses these parameters, or this game, because of one of its {@code assume} lines. */
public final class UnmetAssumptionException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  UnmetAssumptionException(String message) {
    super(message);
  }
}
