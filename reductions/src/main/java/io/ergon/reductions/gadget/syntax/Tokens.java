package io.ergon.reductions.gadget.syntax;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** One line of a gadget, read word by word. A mistake is an {@link IllegalArgumentException}. */
final class Tokens {
  /** Bounds the depth of what is parsed, and so of all recursion over it. */
  private static final int MOST = 1000;

  private static final String PAIRS = "-> == != <= >= ** && ||";

  private final List<String> words = new ArrayList<>();
  private int next;

  Tokens(String line) {
    String text = plain(line);
    for (int at = 0, end; at < text.length(); at = end) {
      end = endOfWord(text, at);
      if (!text.substring(at, end).isBlank()) {
        words.add(text.substring(at, end));
      }
      checkArgument(words.size() <= MOST, "a line may have %s words and signs at most", MOST);
    }
  }

  /** Undoes what word processors and PDFs make of signs and spaces. */
  static String plain(String line) {
    return line.replace('\u2212', '-')
        .replace('\u00a0', ' ')
        .replace("\u2192", "->")
        .replace("\u2264", "<=")
        .replace("\u2265", ">=")
        .replace("\u2260", "!=");
  }

  /** Returns a word that is yet to be read, or nothing past the end. */
  String peek(int ahead) {
    return next + ahead < words.size() ? words.get(next + ahead) : "";
  }

  String take() {
    return words.get(next++);
  }

  /** Reads the next word if it is one of these. */
  boolean accept(String... any) {
    boolean found = List.of(any).contains(peek(0));
    next += found ? 1 : 0;
    return found;
  }

  void expect(String word) {
    if (!accept(word)) {
      throw expected("'" + word + "'");
    }
  }

  String name(String what) {
    if (!atName()) {
      throw expected(what);
    }
    return take();
  }

  boolean atName() {
    return !peek(0).isEmpty() && Character.isLetter(peek(0).charAt(0));
  }

  boolean atNumber() {
    return !peek(0).isEmpty() && isDigit(peek(0).charAt(0));
  }

  void expectEnd() {
    if (!peek(0).isEmpty()) {
      boolean factor = next > 0 && (atName() || atNumber() || peek(0).equals("("));
      throw expected(factor ? "an operator, such as *, or the end" : "the end");
    }
  }

  IllegalArgumentException expected(String what) {
    return new IllegalArgumentException(
        "expected "
            + what
            + ", but found "
            + (peek(0).isEmpty() ? "the end" : Words.quoted(peek(0))));
  }

  private static int endOfWord(String text, int from) {
    char first = text.charAt(from);
    int end = from + 1;
    if (isDigit(first)) {
      end = skip(text, end, c -> isDigit(c) || c == '.');
      int digits = end + (text.startsWith("+", end + 1) ? 2 : 1);
      boolean exponent =
          digits < text.length()
              && "eE".indexOf(text.charAt(end)) >= 0
              && isDigit(text.charAt(digits));
      return exponent ? skip(text, digits, Tokens::isDigit) : end;
    }
    if (Character.isLetter(first)) {
      return skip(text, end, c -> Character.isLetterOrDigit(c) || c == '_' || c == '\'');
    }
    boolean pair =
        end < text.length()
            && first != ' '
            && text.charAt(end) != ' '
            && PAIRS.contains(text.substring(from, end + 1));
    return pair ? end + 1 : end;
  }

  private static int skip(String text, int from, IntPredicate part) {
    int end = from;
    while (end < text.length() && part.test(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
