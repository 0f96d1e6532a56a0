package io.ergon.model.number;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Reads and writes long runs of decimal digits several times faster than {@link BigInteger} does.
 *
 * <p>Both ways use Horner's rule on limbs that may exceed their radix until the end. A product's
 * high part then moves up by one limb and no further, so no step waits for the one before it.
 */
public final class Digits {
  /** Up to this many digits always fit a narrow {@code long}. */
  public static final int IN_LONG = 18;

  private static final long CHUNK = 1_000_000_000_000_000_000L;

  /** Binary limbs have the radix 2^61, and stay below 2^62. */
  private static final int LIMB_BITS = 61;

  private static final long LIMB_MASK = (1L << LIMB_BITS) - 1;

  /** Decimal limbs take in so many bytes at a time, and stay below 2 * 10^18. */
  private static final int STEP_BYTES = 7;

  private static final int STEP_BITS = STEP_BYTES * Byte.SIZE;

  /** The high word of a product with this is {@code limb * 2^56 / 10^18}, or one less. */
  private static final long RECIPROCAL =
      BigInteger.ONE.shiftLeft(Long.SIZE + STEP_BITS).divide(BigInteger.valueOf(CHUNK)).longValue();

  /** Up to this many digits, Horner's rule reads faster than halving does. */
  private static final int LEAF_DIGITS = 256 * IN_LONG;

  /** Up to this many bits, it writes faster. */
  private static final int MOST_BITS_WRITTEN = 1 << 18;

  /** Powers of ten are kept below this exponent, and for its multiples up to {@link #MOST_KEPT}. */
  private static final int POWER_STEP = 512;

  private static final int MOST_KEPT = 1 << 17;

  /** Those powers, and the ones whose exponent is a leaf's length times a power of two. */
  private static final Map<Integer, BigInteger> POWERS = new ConcurrentHashMap<>();

  private Digits() {}

  /** Returns the value of the ASCII digits from {@code from} up to {@code to}. */
  public static BigInteger parse(byte[] text, int from, int to) {
    if (to - from <= LEAF_DIGITS) {
      return parseLeaf(text, from, to);
    }
    int low = LEAF_DIGITS * Integer.highestOneBit((to - from - 1) / LEAF_DIGITS);
    BigInteger scale = POWERS.computeIfAbsent(low, BigInteger.TEN::pow);
    return parse(text, from, to - low).multiply(scale).add(parse(text, to - low, to));
  }

  /** Returns a power of ten. Most take one short multiplication, since a file may have many. */
  public static BigInteger powerOfTen(int exponent) {
    if (exponent > MOST_KEPT) {
      return BigInteger.TEN.pow(exponent);
    }
    if (exponent < POWER_STEP) {
      return POWERS.computeIfAbsent(exponent, BigInteger.TEN::pow);
    }
    int rest = exponent % POWER_STEP;
    return POWERS.computeIfAbsent(exponent - rest, BigInteger.TEN::pow).multiply(powerOfTen(rest));
  }

  /** Returns what {@link BigInteger#toString()} does. */
  public static String format(BigInteger value) {
    if (value.bitLength() < Long.SIZE) {
      return Long.toString(value.longValue());
    }
    if (value.bitLength() > MOST_BITS_WRITTEN) {
      return value.toString();
    }
    long[] limbs = decimalLimbs(value.abs().toByteArray());
    byte[] text = new byte[limbs.length * IN_LONG];
    long carry = 0;
    for (int i = 0; i < limbs.length; i++) {
      long sum = limbs[i] + carry;
      carry = sum / CHUNK;
      writeChunk(sum % CHUNK, text, text.length - (i + 1) * IN_LONG);
    }
    int from = 0;
    while (text[from] == '0') {
      from++;
    }
    String digits = new String(text, from, text.length - from, ISO_8859_1);
    return value.signum() < 0 ? "-" + digits : digits;
  }

  private static BigInteger parseLeaf(byte[] text, int from, int to) {
    long[] limbs = new long[(to - from) / IN_LONG + 1];
    int end = from + (to - from) % IN_LONG;
    for (int used = 0, at = from; end <= to; used++, at = end, end += IN_LONG) {
      limbs[used] = appendChunk(limbs, used, readChunk(text, at, end));
    }
    return new BigInteger(1, bytesOf(limbs));
  }

  /** Multiplies binary limbs by 10^18, adds a chunk, and returns the next limb. */
  private static long appendChunk(long[] limbs, int used, long chunk) {
    long high = chunk;
    for (int i = 0; i < used; i++) {
      long limb = limbs[i];
      limbs[i] = ((limb * CHUNK) & LIMB_MASK) + high;
      high = Math.multiplyHigh(limb, CHUNK << (Long.SIZE - LIMB_BITS));
    }
    return high;
  }

  /** Returns the value of binary limbs, with the highest byte first. */
  private static byte[] bytesOf(long[] limbs) {
    byte[] bytes = new byte[limbs.length * Long.BYTES];
    int at = bytes.length;
    long carry = 0;
    long rest = 0;
    int restBits = 0;
    for (long limb : limbs) {
      long bits = (limb + carry) & LIMB_MASK;
      carry = (limb + carry) >>> LIMB_BITS;
      bytes[--at] = (byte) (rest | (bits << restBits));
      rest = bits >>> (Byte.SIZE - restBits);
      for (restBits += LIMB_BITS - Byte.SIZE; restBits >= Byte.SIZE; restBits -= Byte.SIZE) {
        bytes[--at] = (byte) rest;
        rest >>>= Byte.SIZE;
      }
    }
    if (restBits > 0) {
      bytes[--at] = (byte) rest;
    }
    return bytes;
  }

  private static long[] decimalLimbs(byte[] bytes) {
    long[] limbs = new long[bytes.length / STEP_BYTES + 1];
    int end = bytes.length % STEP_BYTES;
    for (int used = 0, at = 0; end <= bytes.length; end += STEP_BYTES) {
      long step = 0;
      while (at < end) {
        step = (step << Byte.SIZE) | (bytes[at++] & 0xff);
      }
      limbs[used] = appendStep(limbs, used, step);
      used += Long.signum(limbs[used]);
    }
    return limbs;
  }

  /** Multiplies decimal limbs by 2^56, adds a step, and returns the next limb. */
  private static long appendStep(long[] limbs, int used, long step) {
    long high = step;
    for (int i = 0; i < used; i++) {
      long quotient = Math.multiplyHigh(limbs[i], RECIPROCAL);
      // Both products overflow, but their difference is small.
      limbs[i] = (limbs[i] << STEP_BITS) - quotient * CHUNK + high;
      high = quotient;
    }
    return high;
  }

  private static long readChunk(byte[] text, int from, int to) {
    long value = 0;
    for (int at = from; at < to; at++) {
      value = value * 10 + (text[at] - '0');
    }
    return value;
  }

  /** Writes the two halves side by side, since each digit waits for the last division. */
  private static void writeChunk(long chunk, byte[] text, int from) {
    int high = (int) (chunk / 1_000_000_000);
    int low = (int) (chunk % 1_000_000_000);
    for (int at = from + IN_LONG / 2 - 1; at >= from; at--, high /= 10, low /= 10) {
      text[at] = (byte) ('0' + high % 10);
      text[at + IN_LONG / 2] = (byte) ('0' + low % 10);
    }
  }
}
