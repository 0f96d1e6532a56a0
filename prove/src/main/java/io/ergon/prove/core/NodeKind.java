package io.ergon.prove.core;

/**
 * What a node of the output is: an old one, or a certain node of a certain rule.
 *
 * @param rule the position of that rule in the gadget
 * @param position the position of the node in the rule
 */
public record NodeKind(int rule, int position) {
  /** Every node of the source. */
  public static final NodeKind OLD = new NodeKind(-1, 0);

  public boolean isOld() {
    return equals(OLD);
  }
}
