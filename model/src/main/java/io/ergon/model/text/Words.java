package io.ergon.model.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Spells names, counts and suggestions for messages. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;

  private Words() {}

  /** Returns a constant as the command line spells it: {@code MEAN_PAYOFF} is "mean-payoff". */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Finds a constant by its spelling in any letter case, or says which ones there are. */
  public static <E extends Enum<E>> E parse(Class<E> type, String kind, String word) {
    List<String> known = new ArrayList<>();
    for (E constant : type.getEnumConstants()) {
      if (of(constant).equalsIgnoreCase(word)) {
        return constant;
      }
      known.add(of(constant));
    }
    throw unknown(kind, word, known);
  }

  /** Returns the error for a word that is not among the known ones, with the nearest if any. */
  public static IllegalArgumentException unknown(
      String kind, String word, Collection<String> known) {
    String typed = word.toLowerCase(Locale.ROOT);
    String advice =
        known.stream()
            .filter(
                name ->
                    distance(typed, name) <= Math.max(1, name.length() / 3)
                        || (typed.length() >= 3 && name.contains(typed)))
            .min(Comparator.comparingInt(name -> distance(typed, name)))
            .map(name -> "did you mean " + name + "?")
            .orElse(known.isEmpty() ? "there are none" : "choose from " + String.join(", ", known));
    return new IllegalArgumentException("unknown " + kind + " " + quoted(word) + "; " + advice);
  }

  /** Returns whether one slip of the fingers, or none, turns one word into the other. */
  public static boolean areClose(String a, String b) {
    return distance(a, b) <= 1;
  }

  /** Quotes text from a file, short and harmless on a terminal. */
  public static String quoted(String text) {
    return "'" + printable(shortened(text, LONGEST_QUOTE)) + "'";
  }

  /** Cuts text to at most {@code most} characters, marking the cut. */
  public static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 3)) + "...";
  }

  /** Spells out control characters, which a terminal would obey. */
  public static String printable(String text) {
    if (text.chars().noneMatch(Words::isControl)) {
      return text;
    }
    StringBuilder safe = new StringBuilder();
    text.chars()
        .forEach(
            c -> safe.append(isControl(c) ? String.format("\\u%04x", c) : Character.toString(c)));
    return safe.toString();
  }

  private static boolean isControl(int c) {
    // The ranges are line separators and the marks that reorder text.
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }

  /** Returns "1 node" or "2 nodes". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  public static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
  }

  /** Returns a number in full if it is short, else its leading digits and its length. */
  public static String brief(BigInteger number) {
    String digits = number.abs().toString();
    return digits.length() <= 24
        ? number.toString()
        : (number.signum() < 0 ? "-" : "")
            + digits.substring(0, 6)
            + "...("
            + digits.length()
            + " digits)";
  }

  /** The edit distance, in which swapping two neighbours counts once. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
