package io.ergon.model;

/** The two players. */
public enum Player {
  /** Player 0, who keeps the energy at or above zero. A cycle of weight zero is hers. */
  ALICE,
  /** Player 1, who tries to drive the energy below zero. */
  BOB;

  /** Returns the other player. */
  public Player opponent() {
    return this == ALICE ? BOB : ALICE;
  }

  /** Returns {@code Alice} or {@code Bob}. */
  @Override
  public String toString() {
    return this == ALICE ? "Alice" : "Bob";
  }
}
