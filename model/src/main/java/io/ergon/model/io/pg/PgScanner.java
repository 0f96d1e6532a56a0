package io.ergon.model.io.pg;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ergon.model.LimitException;
import io.ergon.model.file.Input;
import io.ergon.model.flat.Numbers;
import io.ergon.model.io.FormatException;
import io.ergon.model.number.Digits;
import io.ergon.model.number.Guards;
import io.ergon.model.text.Words;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Splits the text of the PGSolver family into numbers, labels and marks, a byte at a time. */
public final class PgScanner {
  public static final int END = -1;

  /** What {@link #number} returns for a number that {@link #wide} holds. */
  static final long WIDE = Long.MIN_VALUE;

  /** Gives the integer that stands for a number with a sign, a point or a slash. */
  interface Spelled {
    BigInteger read(String text, long line) throws FormatException;
  }

  private static final int LONG_NUMBER = 500;

  private final Input input;
  private byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private long line = 1;
  private BigInteger wide = BigInteger.ZERO;

  public PgScanner(Input input) {
    this.input = input;
  }

  /** Returns the line of the next token, once {@link #peek} has found it. */
  public long line() {
    return line;
  }

  BigInteger wide() {
    return wide;
  }

  FormatException error(String cause) {
    return input.error(line, cause);
  }

  /** Skips blanks and comments, and returns the next byte or {@link #END}. */
  public int peek() throws IOException {
    // The buffer ends in a zero, so the common cases need no test against its limit.
    int c = buffer[position];
    if (c == ' ' || c == '\n') {
      line += c == '\n' ? 1 : 0;
      c = buffer[++position];
    }
    return c > '#' && c != '/' ? c : peekSlowly();
  }

  /** Takes the next byte if it is this mark. */
  public boolean take(char mark) throws IOException {
    if (peek() != mark) {
      return false;
    }
    position++;
    return true;
  }

  /** Reads an integer: its value if that is narrow, else {@link #WIDE}. */
  long number(String what) throws IOException {
    return number(what, null);
  }

  /** As {@link #number(String)}, but what is not plain digits may be left to the caller. */
  long number(String what, @Nullable Spelled spelled) throws IOException {
    // Signs are random, so they must not cost a branch.
    int sign = (((peek() ^ '-') & 0xff) - 1) >>> 31;
    byte[] bytes = buffer;
    int from = position + sign;
    int at = from;
    long value = 0;
    int c;
    while ((char) ((c = bytes[at]) - '0') < 10) {
      value = value * 10 + (c - '0');
      at++;
    }
    if (at == from || at - from > Digits.IN_LONG || (c != ' ' && c != ',' && c != ';')) {
      return numberSlowly(what, spelled);
    }
    position = at;
    return (value ^ -sign) + sign;
  }

  /** Reads a number that is not negative, and short enough for an id or a count. */
  public long natural(String what) throws IOException {
    long value = number(what);
    if (value < 0) {
      throw error(
          what
              + " must lie between 0 and 2^61, not "
              + (value == WIDE ? Words.brief(wide) : value));
    }
    return value;
  }

  /**
   * Takes the next token if it is plain digits, perhaps after a minus, and too long to be cheap.
   */
  byte @Nullable [] longNumber() throws IOException {
    int sign = peek() == '-' ? 1 : 0;
    int length = digitsFrom(sign);
    if (length < LONG_NUMBER || length - sign > input.limits().digits() || !endsToken(length)) {
      return null;
    }
    input.countDigits(length - sign, line);
    position += length;
    return Arrays.copyOfRange(buffer, position - length, position);
  }

  /** Returns whether the next token is a word. */
  public boolean atWord() throws IOException {
    int c = peek() | 0x20;
    return c >= 'a' && c <= 'z';
  }

  /** Reads up to the next blank or mark. */
  public String word() throws IOException {
    return consume(tokenLength());
  }

  /** Reads a quoted label, in which a doubled quote stands for one. */
  String label() throws IOException {
    int length = 1;
    for (; ; length++) {
      int c = ahead(length);
      if (c == END || c == '\n' || c == '\r') {
        throw error("a label has no closing quote");
      }
      if (c == '"' && ahead(++length) != '"') {
        break;
      }
    }
    String quoted = consume(length);
    return quoted.substring(1, quoted.length() - 1).replace("\"\"", "\"");
  }

  /** Returns the error for a token that is not what must come here. */
  public FormatException expected(String what) throws IOException {
    if (peek() == END) {
      return error("the file is cut short: expected " + what);
    }
    return error(
        "expected " + what + ", but found " + Words.quoted(consume(Math.max(1, tokenLength()))));
  }

  private long numberSlowly(String what, @Nullable Spelled spelled) throws IOException {
    int sign = peek() == '-' ? 1 : 0;
    int digits = digitsFrom(sign);
    try {
      Guards.checkDigits(digits - sign, input.limits());
    } catch (LimitException e) {
      throw input.located(line, e);
    }
    if (digits > sign && endsToken(digits)) {
      wide = Digits.parse(buffer, position + sign, position + digits);
      wide = sign == 1 ? wide.negate() : wide;
      input.count(wide, line);
      position += digits;
    } else if (endsToken(0)) {
      throw expected(what);
    } else {
      wide = spelled != null ? spelled.read(word(), line) : input.integer(word(), what, line);
    }
    return Numbers.isNarrow(wide) ? wide.longValue() : WIDE;
  }

  /** Returns the offset at which the digits from this offset end, or exceed their limit. */
  private int digitsFrom(int offset) throws IOException {
    int length = offset;
    do {
      int at = position + length;
      while ((char) (buffer[at] - '0') < 10) {
        at++;
      }
      length = at - position;
    } while (position + length == limit && length - offset <= input.limits().digits() && fill());
    return length;
  }

  private int tokenLength() throws IOException {
    int length = 0;
    while (!endsToken(length)) {
      length++;
    }
    return length;
  }

  private boolean endsToken(int offset) throws IOException {
    int c = ahead(offset);
    return c <= ' '
        || c == ','
        || c == ';'
        || c == '"'
        || c == '#'
        || isNoBreakSpace(offset)
        || opensComment(offset);
  }

  private boolean opensComment(int offset) throws IOException {
    return ahead(offset) == '/' && (ahead(offset + 1) == '*' || ahead(offset + 1) == '/');
  }

  private boolean isNoBreakSpace(int offset) throws IOException {
    return ahead(offset) == 0xc2 && ahead(offset + 1) == 0xa0;
  }

  private String consume(int length) {
    String text = new String(buffer, position, length, UTF_8);
    position += length;
    return text;
  }

  private int peekSlowly() throws IOException {
    boolean comment = false;
    for (int c = ahead(0); ; c = ahead(0)) {
      if (c == '\n' || (c == '\r' && ahead(1) != '\n')) {
        line++;
        comment = false;
      } else if (!comment && c == '/' && ahead(1) == '*') {
        skipBlockComment();
      } else if (c == '#' || opensComment(0)) {
        comment = true;
      } else if (isNoBreakSpace(0)) {
        position++;
      } else if (c == END || !(comment || c == ' ' || c == '\t' || c == '\r' || c == '\f')) {
        return c;
      }
      position++;
    }
  }

  /** Stops on the comment's last byte. */
  private void skipBlockComment() throws IOException {
    long from = line;
    for (position += 2; ahead(0) != '*' || ahead(1) != '/'; position++) {
      if (ahead(0) == END) {
        throw input.error(from, "the file is cut short: a comment has no end");
      }
      line += ahead(0) == '\n' || (ahead(0) == '\r' && ahead(1) != '\n') ? 1 : 0;
    }
    position++;
  }

  private int ahead(int offset) throws IOException {
    while (position + offset >= limit) {
      if (!fill()) {
        return END;
      }
    }
    return buffer[position + offset] & 0xff;
  }

  /** Reads more, and keeps everything from the current position on. */
  private boolean fill() throws IOException {
    limit -= position;
    if (limit >= buffer.length / 2) {
      buffer = Arrays.copyOf(buffer, buffer.length * 2);
    }
    System.arraycopy(buffer, position, buffer, 0, limit);
    position = 0;
    int count = input.read(buffer, limit, buffer.length - 1 - limit);
    limit += Math.max(0, count);
    buffer[limit] = 0;
    return count > 0;
  }
}
