package io.ergon.reductions.bound;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A part of a claim under incomplete knowledge. It may be known to be true at a node, known to be
 * false, or neither; and once it is taken to be one of the two, it narrows what is known.
 */
interface Statement {
  /** Returns whether the knowledge so far shows that this has the given truth at a node. */
  boolean isKnown(int node, boolean truth);

  /** Adds what follows if this has the given truth at a node. */
  void assume(int node, boolean truth);

  static Statement not(Statement operand) {
    return new Statement() {
      @Override
      public boolean isKnown(int node, boolean truth) {
        return operand.isKnown(node, !truth);
      }

      @Override
      public void assume(int node, boolean truth) {
        operand.assume(node, !truth);
      }
    };
  }

  static Statement and(Statement left, Statement right) {
    return new Statement() {
      @Override
      public boolean isKnown(int node, boolean truth) {
        return truth
            ? left.isKnown(node, true) && right.isKnown(node, true)
            : left.isKnown(node, false) || right.isKnown(node, false);
      }

      @Override
      public void assume(int node, boolean truth) {
        if (truth || right.isKnown(node, true)) {
          left.assume(node, truth);
        }
        if (truth || left.isKnown(node, true)) {
          right.assume(node, truth);
        }
      }
    };
  }

  static Statement or(Statement left, Statement right) {
    return not(and(not(left), not(right)));
  }

  static Statement iff(Statement left, Statement right) {
    return new Statement() {
      @Override
      public boolean isKnown(int node, boolean truth) {
        return (left.isKnown(node, true) && right.isKnown(node, truth))
            || (left.isKnown(node, false) && right.isKnown(node, !truth));
      }

      @Override
      public void assume(int node, boolean truth) {
        for (boolean side : new boolean[] {true, false}) {
          if (left.isKnown(node, side)) {
            right.assume(node, side == truth);
          }
          if (right.isKnown(node, side)) {
            left.assume(node, side == truth);
          }
        }
      }
    };
  }

  /**
   * Returns that the operand holds at each node from {@code first} up to {@code end}. That does not
   * depend on where it is asked, so each part of the work is done once.
   */
  static Statement atAll(Statement operand, int first, int end) {
    return new Statement() {
      private final Set<Boolean> assumed = new HashSet<>();
      private final Map<Boolean, Boolean> known = new HashMap<>();

      @Override
      public boolean isKnown(int node, boolean truth) {
        return known.computeIfAbsent(
            truth,
            asked ->
                asked
                    ? IntStream.range(first, end).allMatch(u -> operand.isKnown(u, true))
                    : IntStream.range(first, end).anyMatch(u -> operand.isKnown(u, false)));
      }

      @Override
      public void assume(int node, boolean truth) {
        if ((truth || end - first == 1) && assumed.add(truth)) {
          IntStream.range(first, end).forEach(u -> operand.assume(u, truth));
        }
      }
    };
  }
}
