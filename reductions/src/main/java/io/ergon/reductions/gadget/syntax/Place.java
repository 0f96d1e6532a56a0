package io.ergon.reductions.gadget.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A node as a rule names it.
 *
 * @param index {@link #SOURCE}, {@link #TARGET}, {@link #START}, from {@link #FIRST_NEW} on one of
 *     the rule's new nodes, or else {@link #ELSEWHERE}
 * @param name as it is written, such as {@code u} or {@code x.gate}
 */
public record Place(Kind kind, int index, String name) {
  public static final int SOURCE = 0;
  public static final int TARGET = 1;
  public static final int START = 2;
  public static final int FIRST_NEW = 3;

  /** The index of a node that is shared, or that a node rule made. Its name tells which. */
  public static final int ELSEWHERE = -1;

  public static final Place THE_START = new Place(Kind.START, START, "start");

  /** The node that a claim or an assumption is about, which has no name. */
  public static final Place HERE = new Place(Kind.SOURCE, SOURCE, "");

  /** Where a node comes from. */
  public enum Kind {
    /** The source of the edge, or the node that a node rule or a claim is about. */
    SOURCE,
    TARGET,
    START,
    /** Made by this use of the rule. */
    NEW,
    /** Made by the once rule. */
    SHARED,
    /** Made by a node rule for the source. If it made no such node, this is the source itself. */
    OF_SOURCE,
    /** The same for the target. */
    OF_TARGET
  }

  public boolean isNew() {
    return kind == Kind.NEW;
  }

  /** Returns whether this is always a node of the game that the step receives. */
  public boolean isOld() {
    return kind == Kind.SOURCE || kind == Kind.TARGET || kind == Kind.START;
  }

  /** Returns the name under which the node was made: {@code gate} for {@code x.gate}. */
  public String member() {
    return name.substring(name.indexOf('.') + 1);
  }

  /** Written out, since linking a record's own methods takes a tenth of a short run. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Place p && kind == p.kind && index == p.index && name.equals(p.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
