package io.ergon.reductions.gadget.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A player as a rule names one: the owner of a node of the source, or Alice if there is no node.
 *
 * @param opposite whether it is that player's opponent instead
 */
public record Owner(@Nullable Place of, boolean opposite) {
  @Override
  public String toString() {
    if (of == null) {
      return opposite ? "bob" : "alice";
    }
    return (opposite ? "opponent" : "owner") + (of.name().isEmpty() ? "" : "(" + of + ")");
  }
}
