package io.ergon.model;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An initial energy: a non-negative integer of any size, or infinity. */
public final class Energy implements Comparable<Energy> {
  /** The energy of a node that Bob wins. */
  public static final Energy INFINITE = new Energy(null);

  private final @Nullable BigInteger value;

  private Energy(@Nullable BigInteger value) {
    this.value = value;
  }

  /** Returns a finite energy, which must not be negative. */
  public static Energy of(BigInteger value) {
    checkArgument(value.signum() >= 0, "an energy is never negative, but got %s", value);
    return new Energy(value);
  }

  /** Returns a finite energy, which must not be negative. */
  public static Energy of(long value) {
    return of(BigInteger.valueOf(value));
  }

  /** Returns whether some amount of energy suffices. */
  public boolean isFinite() {
    return value != null;
  }

  /**
   * Returns the amount.
   *
   * @throws IllegalStateException if it is infinite
   */
  public BigInteger value() {
    if (value == null) {
      throw new IllegalStateException("the energy is infinite");
    }
    return value;
  }

  @Override
  public int compareTo(Energy other) {
    return value == null || other.value == null
        ? Boolean.compare(value == null, other.value == null)
        : value.compareTo(other.value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Energy energy && Objects.equals(value, energy.value);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(value);
  }

  /** Returns the decimal digits, or {@code inf}. */
  @Override
  public String toString() {
    return value == null ? "inf" : value.toString();
  }
}
