package io.ergon.model.text;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import io.ergon.model.Limits;
import io.ergon.model.number.Digits;
import io.ergon.model.number.Guards;
import io.ergon.model.number.Rational;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The one grammar of numbers, for files and options alike. A number is a decimal, such as {@code
 * -5}, {@code .25}, {@code 2,5} or {@code 1e-3}, or a quotient {@code p/q} of two integers. It may
 * have a plus sign or the Unicode minus, and is read exactly.
 */
public final class Numerals {
  private Numerals() {}

  /**
   * Reads a number.
   *
   * @throws NumberFormatException if it is none, or has a comma that may set off thousands
   * @throws io.ergon.model.LimitException if it has too many digits
   */
  public static Rational rational(String text, Limits limits) {
    if (text.indexOf(',') >= 0) {
      refuseGrouped(text);
    }
    Rational value = valueOf(text, limits);
    if (value == null) {
      throw new NumberFormatException(Words.quoted(text) + " is no decimal and no fraction p/q");
    }
    return value;
  }

  /**
   * Reads a number that is an integer, such as {@code +5}, {@code 5.0} or {@code 1e3}. It has no
   * comma, since {@code 5,0} is more likely a list.
   *
   * @throws NumberFormatException if it is no integer, or could be read in two ways
   * @throws io.ergon.model.LimitException if it has too many digits
   */
  public static BigInteger integer(String text, Limits limits) {
    String plain = plain(text);
    int from = plain.startsWith("-") || plain.startsWith("+") ? 1 : 0;
    if (from < plain.length() && CharMatcher.inRange('0', '9').negate().indexIn(plain, from) < 0) {
      Guards.checkDigits(plain.length() - from, limits);
      return digits(plain, from);
    }
    Rational value = null;
    if (plain.indexOf(',') < 0) {
      refuseGrouped(plain);
      value = valueOf(plain, limits);
    }
    if (value == null || !value.denominator.equals(BigInteger.ONE)) {
      throw new NumberFormatException(Words.quoted(plain) + " is not an integer");
    }
    return value.numerator;
  }

  /** Returns the value of digits without sign or leading zero, and -1 for any other text. */
  public static long canonicalIndex(String text) {
    return canonicalIndex(text, 0);
  }

  /** As {@link #canonicalIndex(String)}, for the text from an index on. */
  public static long canonicalIndex(String text, int from) {
    int length = text.length() - from;
    if (length == 0 || length > Digits.IN_LONG || (length > 1 && text.charAt(from) == '0')) {
      return -1;
    }
    long value = 0;
    for (int at = from; at < text.length(); at++) {
      int digit = text.charAt(at) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }

  public static boolean isInfinity(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "inf", "+inf", "infinity", "\u221e" -> true;
      default -> false;
    };
  }

  /** Returns whether a text is spelled as a number, though it may be too long or divide by zero. */
  public static boolean looksNumeric(String text) {
    int slash = text.indexOf('/');
    return Decimal.of(text.substring(slash + 1)) != null
        && (slash < 0 || Decimal.of(text.substring(0, slash)) != null);
  }

  /** Returns whether the mark could set off thousands: 1.000 is one here and a thousand there. */
  public static boolean looksGrouped(String text) {
    String plain = plain(text);
    return plain.length() <= "-100.000".length() && Syntax.GROUPED.matcher(plain).matches();
  }

  /** Returns whether a number is spelled as programs spell one that they have rounded. */
  public static boolean looksRounded(String text) {
    Decimal parts = Decimal.of(text);
    if (parts == null) {
      return false;
    }
    // People write 1e6, and programs 1e+06. C's %g keeps six digits, and a double holds 15.
    boolean printed = plain(text).lastIndexOf('+') > 0;
    boolean padded = parts.shift() > 0 && (parts.exponent >= 6 || !parts.places.isEmpty());
    int significant = CharMatcher.is('0').trimFrom(parts.whole + parts.places).length();
    return (printed && padded)
        || (parts.hasMark && Math.max(significant, parts.whole.length() + parts.exponent) > 15)
        || (parts.exponent <= 0 && Syntax.CUT_PERIOD.matcher(parts.places).find());
  }

  /**
   * Returns how many places a decimal is written to: 2 for {@code 0.50}, 4 for {@code 1.5e-3} and
   * -2 for {@code 1e2}. For any other text it is 0.
   */
  public static int places(String text) {
    Decimal parts = Decimal.of(text);
    return parts == null ? 0 : Ints.saturatedCast(-parts.shift());
  }

  /** Returns a decimal that no reader takes for thousands, or {@code p/q} if none is exact. */
  public static String decimal(Rational value) {
    String text = value.decimalIfExact();
    return looksGrouped(text) ? text + "0" : text;
  }

  private static @Nullable Rational valueOf(String text, Limits limits) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      Decimal parts = Decimal.of(text);
      return parts == null ? null : parts.value(limits);
    }
    // What is no p/q, such as n/a, is quoted whole.
    if (!Syntax.QUOTIENT.matcher(text).matches()) {
      return null;
    }
    BigInteger denominator = integer(text.substring(slash + 1), limits);
    if (denominator.signum() == 0) {
      throw new NumberFormatException(Words.quoted(text) + " divides by zero");
    }
    return Rational.of(integer(text.substring(0, slash), limits), denominator);
  }

  private static void refuseGrouped(String text) {
    if (looksGrouped(text)) {
      throw new NumberFormatException(
          Words.quoted(text) + " is ambiguous: write it without a decimal or thousands mark");
    }
  }

  private static String plain(String text) {
    return text.strip().replace('\u2212', '-');
  }

  /** Returns the value of a text that has only digits from an index on, and a sign before it. */
  private static BigInteger digits(String text, int from) {
    BigInteger magnitude =
        text.length() - from <= Digits.IN_LONG
            ? BigInteger.valueOf(Long.parseLong(text, from, text.length(), 10))
            : Digits.parse(text.getBytes(US_ASCII), from, text.length());
    return text.startsWith("-") ? magnitude.negate() : magnitude;
  }

  private record Decimal(String sign, String whole, boolean hasMark, String places, long exponent) {
    static @Nullable Decimal of(String text) {
      String plain = plain(text);
      int from = isAt(plain, 0, "+-") ? 1 : 0;
      int mark = endOfDigits(plain, from);
      boolean hasMark = isAt(plain, mark, ".,");
      int end = hasMark ? endOfDigits(plain, mark + 1) : mark;
      String places = hasMark ? plain.substring(mark + 1, end) : "";
      // A point needs a digit on one side, and a comma on both.
      boolean spelled =
          isAt(plain, mark, ",")
              ? mark > from && !places.isEmpty()
              : mark > from || !places.isEmpty();
      Integer exponent = exponent(plain, end);
      return spelled && exponent != null
          ? new Decimal(
              plain.substring(0, from), plain.substring(from, mark), hasMark, places, exponent)
          : null;
    }

    /** Returns the exponent that the rest of a text is, 0 if there is no rest, or else null. */
    private static @Nullable Integer exponent(String text, int at) {
      if (at == text.length()) {
        return 0;
      }
      int from = at + (isAt(text, at + 1, "+-") ? 2 : 1);
      if (!isAt(text, at, "eE")
          || from == text.length()
          || endOfDigits(text, from) < text.length()) {
        return null;
      }
      // A double is exact for every exponent that a limit lets pass.
      return (int) Double.parseDouble(text.substring(at + 1));
    }

    private static boolean isAt(String text, int at, String marks) {
      return at < text.length() && marks.indexOf(text.charAt(at)) >= 0;
    }

    private static int endOfDigits(String text, int from) {
      int at = from;
      while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
        at++;
      }
      return at;
    }

    long shift() {
      return exponent - places.length();
    }

    Rational value(Limits limits) {
      Guards.checkDigits(whole.length() + places.length() - 1L, limits);
      BigInteger digits = digits(sign + whole + places, sign.length());
      if (digits.signum() == 0) {
        return Rational.ZERO;
      }
      Guards.checkDigits(Math.abs(shift()), limits);
      BigInteger scale = Digits.powerOfTen((int) Math.abs(shift()));
      return (shift() < 0 ? Rational.of(digits, scale) : Rational.of(digits.multiply(scale)))
          .within(limits);
    }
  }

  /** Compiled only when a number is not plain digits. */
  private static final class Syntax {
    static final Pattern QUOTIENT = Pattern.compile("[^/0-9]*+[0-9][^/]*+/[^/]++");
    static final Pattern GROUPED = Pattern.compile("[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}");

    /** The end of 0.333333 or 0.166667. */
    static final Pattern CUT_PERIOD = Pattern.compile("(?:3333|6666|9999)[3679]$");
  }
}
