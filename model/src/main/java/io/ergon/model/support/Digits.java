package io.ergon.model.support;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/** Reads long runs of decimal digits several times faster than {@code new BigInteger(String)}. */
public final class Digits {
  private static final long CHUNK = 1_000_000_000_000_000_000L;

  private Digits() {}

  /** Returns the value of the ASCII digits from {@code from} up to {@code to}. */
  public static BigInteger parse(byte[] text, int from, int to) {
    long[] limbs = new long[(to - from) / Exact.LONG_DIGITS + 1];
    int used = 0;
    int end = from + (to - from) % Exact.LONG_DIGITS;
    for (int at = from; end <= to; at = end, end += Exact.LONG_DIGITS) {
      long carry = multiplyAdd(limbs, used, chunk(text, at, end));
      if (carry != 0) {
        limbs[used++] = carry;
      }
    }
    ByteBuffer magnitude = ByteBuffer.allocate(used * Long.BYTES);
    for (int i = used - 1; i >= 0; i--) {
      magnitude.putLong(limbs[i]);
    }
    return new BigInteger(1, magnitude.array());
  }

  private static long chunk(byte[] text, int from, int to) {
    long value = 0;
    for (int at = from; at < to; at++) {
      value = value * 10 + (text[at] - '0');
    }
    return value;
  }

  /** Multiplies unsigned 64-bit limbs by 10^18, adds {@code summand}, and returns the carry. */
  private static long multiplyAdd(long[] limbs, int used, long summand) {
    long carry = summand;
    for (int i = 0; i < used; i++) {
      long limb = limbs[i];
      long low = limb * CHUNK;
      long high = Math.multiplyHigh(limb, CHUNK) + ((limb >> 63) & CHUNK);
      long sum = low + carry;
      limbs[i] = sum;
      // The carry is below 2^63, so the sum wrapped exactly when it lost the top bit.
      carry = high + ((low & ~sum) >>> 63);
    }
    return carry;
  }
}
