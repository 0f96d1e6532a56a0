package io.ergon.reductions.gadget.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A trait that a gadget defines: a condition that every edge or every node of a game meets. In it,
 * {@code n}, {@code m} and {@code W} are those of the game that is tested.
 *
 * @param target the source again, if the trait is about nodes
 * @param weight the name of the edge's weight, or null if the trait is about nodes
 */
public record OwnTrait(
    String name,
    Place source,
    Place target,
    @Nullable String weight,
    Condition condition,
    long line) {
  public boolean isOnEdges() {
    return weight != null;
  }

  /** Returns the text that follows the name. */
  public String meaning() {
    return "every "
        + (isOnEdges()
            ? "edge " + source + " -> " + target + " weight " + weight
            : "node " + source)
        + ": "
        + condition;
  }

  /** Returns the text that follows the word {@code trait}. */
  @Override
  public String toString() {
    return name + ": " + meaning();
  }
}
