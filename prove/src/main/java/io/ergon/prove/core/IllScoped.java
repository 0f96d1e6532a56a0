package io.ergon.prove.core;

/** A term of a witness reads something that does not belong to its node. */
public final class IllScoped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  IllScoped(Object what) {
    super(what + " does not belong to this node");
  }
}
