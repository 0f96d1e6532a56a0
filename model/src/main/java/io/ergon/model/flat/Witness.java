package io.ergon.model.flat;

/**
 * Potentials that let a solution's cycles be checked in linear time.
 *
 * @param alice on the cycles that Alice's moves allow, no edge has a positive cost under it
 * @param bob on the cycles that Bob's moves allow, no edge has a negative cost under it
 */
public record Witness(Numbers alice, Numbers bob) {
  public Witness prefix(int count) {
    return new Witness(alice.prefix(count), bob.prefix(count));
  }
}
