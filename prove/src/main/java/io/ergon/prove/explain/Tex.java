package io.ergon.prove.explain;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;

/** Sets any characters in LaTeX, with the fonts that every installation has. */
final class Tex {
  /** From U+03B1 on. The capitals from U+0391 on have the same order. */
  private static final List<String> GREEK =
      Splitter.on(' ')
          .splitToList(
              "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho"
                  + " varsigma sigma tau upsilon phi chi psi omega");

  /** The Latin letter that each Greek capital looks like, or a dot if it has a command. */
  private static final String CAPITALS = "AB..EZH.IK.MN.O.P?.T..X..";

  private static final String MARKS = "\u0300\u0301\u0302\u0303\u0308\u030c\u0327";
  private static final String ACCENTS = "`'^~\"vc";

  /** A line may break after so many characters without a space. */
  private static final int LONGEST_RUN = 24;

  private Tex() {}

  /** Returns text for outside formulas. A character that no font has is given by its code. */
  static String text(String words) {
    StringBuilder out = new StringBuilder();
    int run = 0;
    for (int character : words.codePoints().toArray()) {
      run = character == ' ' ? 0 : run + 1;
      String set = character(character).orElse("[U+%04X]".formatted(character));
      out.append(run > LONGEST_RUN || set.startsWith("[U+") ? "\\allowbreak{}" : "").append(set);
    }
    return out.toString();
  }

  /** Returns a name or a piece of a gadget's text, in typewriter type. */
  static String code(Object words) {
    return "\\texttt{" + text(words.toString()) + "}";
  }

  /** Returns whether the fonts have all characters. */
  static boolean canSet(String words) {
    return words.codePoints().allMatch(character -> character(character).isPresent());
  }

  /** Returns a list of points, or nothing if there is none. */
  static String points(List<String> points) {
    return points.isEmpty()
        ? ""
        : points.stream()
            .collect(joining("\n\\item ", "\\begin{points}\n\\item ", "\n\\end{points}\n"));
  }

  /** Returns "a", "a and b", or "a, b and c". */
  static String listed(List<String> parts) {
    int last = parts.size() - 1;
    return last < 1
        ? String.join("", parts)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }

  /** Returns a formula on a line of its own, which is broken if it is too long. */
  static String display(String math) {
    return "\\formula{" + math + "}\n";
  }

  /** Returns a number, which may break between lines if it is very long. */
  static String number(BigInteger value) {
    return String.join("\\allowbreak ", Splitter.fixedLength(LONGEST_RUN).split(value.toString()));
  }

  private static Optional<String> character(int character) {
    if (character >= ' ' && character <= '~') {
      return Optional.of(ascii((char) character));
    }
    String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD);
    char base = parts.charAt(0);
    int mark = parts.length() == 2 ? MARKS.indexOf(parts.charAt(1)) : -1;
    if (mark >= 0 && base <= '~') {
      return Optional.of("\\" + ACCENTS.charAt(mark) + "{" + base + "}");
    }
    return parts.length() == 1
        ? greek(base)
        : greek(base)
            .filter(letter -> mark == 1)
            .map(letter -> "\\ensuremath{\\acute{" + letter + "}}");
  }

  private static Optional<String> greek(char letter) {
    boolean capital = letter >= '\u0391' && letter <= '\u03a9' && letter != '\u03a2';
    if (!capital && (letter < '\u03b1' || letter > '\u03c9')) {
      return Optional.empty();
    }
    int index = letter - (capital ? '\u0391' : '\u03b1');
    String name = GREEK.get(index);
    String command = capital ? Character.toUpperCase(name.charAt(0)) + name.substring(1) : name;
    return Optional.of(
        capital && CAPITALS.charAt(index) != '.'
            ? CAPITALS.substring(index, index + 1)
            : "\\ensuremath{" + (name.length() > 1 ? "\\" : "") + command + "}");
  }

  private static String ascii(char character) {
    return switch (character) {
      case '\\' -> "\\ensuremath{\\backslash}";
      case '^', '~' -> "\\" + character + "{}";
      case '<', '>', '|' -> "\\ensuremath{" + character + "}";
      case '{', '}' -> "\\ensuremath{\\" + character + "}";
      case '$' -> "\\ensuremath{\\mathdollar}";
      case '&', '#', '%', '_' -> "\\" + character;
      default -> String.valueOf(character);
    };
  }
}
