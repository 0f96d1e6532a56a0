package io.ergon.prove.lean;

/** A promise for which the Lean library has no argument. The message says why. */
final class Unexportable extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unexportable(String why) {
    super(why);
  }
}
