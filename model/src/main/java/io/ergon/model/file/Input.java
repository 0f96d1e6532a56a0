package io.ergon.model.file;

import static io.ergon.model.Player.ALICE;
import static io.ergon.model.Player.BOB;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import io.ergon.model.Meter;
import io.ergon.model.Player;
import io.ergon.model.io.FormatException;
import io.ergon.model.io.MismatchException;
import io.ergon.model.number.DigitTotal;
import io.ergon.model.number.Rational;
import io.ergon.model.text.Numerals;
import io.ergon.model.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.math.BigInteger;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The one way in for every file: decompressed, decoded to UTF-8 and held to its limits. It also
 * reads the values that all formats share, and makes the errors that name the file.
 */
public final class Input extends InputStream {
  /** Reads something from a stream that has a name for messages. */
  public interface Parser<T> {
    T parse(InputStream in, String name) throws IOException;
  }

  private final String name;
  private final Limits limits;
  private final Consumer<String> warnings;
  private final Utf8Text text;
  private final DigitTotal digits;
  private final Set<String> warned = new HashSet<>();

  private byte[] peeked = new byte[0];
  private int peekedFrom;

  /** Bytes read since a node or an edge was last found. */
  private long filler;

  private int found;

  /** Whether a number has looked rounded. One warning is enough, and the test is slow. */
  private boolean sawRounded;

  private @Nullable Meter meter;

  private Input(InputStream raw, String name, Limits limits, Consumer<String> warnings)
      throws IOException {
    this.name = name;
    this.limits = limits;
    this.warnings = warnings;
    digits = new DigitTotal(limits, "the numbers");
    text = Utf8Text.open(raw, name, this::warn);
  }

  public static Input open(InputStream raw, String name, Limits limits, Consumer<String> warnings)
      throws IOException {
    // A reader that has peeked at a file may pass it on.
    return raw instanceof Input opened ? opened : new Input(raw, name, limits, warnings);
  }

  /** Opens a file or a named pipe, with an error that says plainly what is wrong. */
  public static InputStream stream(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": is a folder, not a file");
    }
    ReadWatch.tell(file);
    try {
      return Files.newInputStream(file);
    } catch (FileSystemException e) {
      throw new IOException(file + ": " + AtomicFile.reason(e), e);
    }
  }

  /** Opens a file as {@link #stream} does, parses it under its name, and closes it. */
  public static <T> T parse(Path file, Parser<T> parser) throws IOException {
    try (InputStream in = stream(file)) {
      return parser.parse(in, file.toString());
    }
  }

  /** Makes reading stop when this meter does. */
  public Input timedBy(@Nullable Meter clock) {
    meter = clock;
    return this;
  }

  /** Opens a file that belongs to this one, under the same limits. */
  public Input beside(InputStream raw, String otherName) throws IOException {
    return open(raw, otherName, limits, warnings).timedBy(meter);
  }

  /** Throws if the time is up. Work that takes long without reading on must call this. */
  public void checkTime() {
    try {
      if (meter != null) {
        meter.checkpoint();
      }
    } catch (LimitException e) {
      throw new LimitException(e.kind(), name + ": " + e.getMessage() + " while reading");
    }
  }

  public String name() {
    return name;
  }

  public Limits limits() {
    return limits;
  }

  /** Tells that the file has yielded something, and so is more than filler. */
  public void progress() {
    filler = 0;
    if ((++found & 0xfff) == 0) {
      checkTime();
    }
  }

  public void warn(String warning) {
    warnings.accept(name + ": " + warning);
  }

  /** Warns of the first line only on which something happens. */
  public void warnOnce(String warning, long line) {
    if (warned.add(warning)) {
      warnings.accept(name + ":" + line + ": " + warning);
    }
  }

  public FormatException error(long line, String cause) {
    return new FormatException(name, line, cause);
  }

  /** Returns the error for a result or a certificate that does not fit its game at this node. */
  public MismatchException mismatch(long line, String node, String cause) {
    return new MismatchException(name, line, "node " + Words.quoted(node) + ": " + cause);
  }

  /** Runs a check that knows of no file, and reports what it refuses as an error at this line. */
  public <T> T atLine(long line, Supplier<T> check) throws FormatException {
    try {
      return check.get();
    } catch (IllegalArgumentException e) {
      throw error(line, String.valueOf(e.getMessage()));
    }
  }

  public LimitException located(long line, LimitException e) {
    return new LimitException(e.kind(), name + ":" + line + ": " + e.getMessage());
  }

  /** Returns the error for a file that is too much for a library, though it may be valid. */
  public LimitException beyond(String library, String cause, long line) {
    return located(
        line,
        new LimitException(
            LimitException.Kind.CAPACITY,
            "the file exceeds a limit of "
                + library
                + ": "
                + Words.printable(Words.shortened(cause, 200))));
  }

  public LimitException tooManyEdges() {
    return new LimitException(
        LimitException.Kind.EDGES,
        name + ": the game has more edges than the limit of " + limits.edges());
  }

  public void checkNesting(int depth, long line) {
    if (depth > limits.nesting()) {
      throw located(
          line,
          new LimitException(
              LimitException.Kind.NESTING,
              "the nesting is deeper than " + limits.nesting() + " levels"));
    }
  }

  public BigInteger integer(String value, String what, long line) throws FormatException {
    BigInteger integer = number(Numerals::integer, value, what, line);
    count(integer, line);
    checkRounding(value, line);
    return integer;
  }

  /** Reads an integer, a decimal number or {@code p/q}. */
  public Rational rational(String value, String what, long line) throws FormatException {
    Rational rational = exactly(value, what, line);
    checkRounding(value, line);
    return rational;
  }

  /** As {@link #rational}, with no warning of a number that looks rounded. */
  public Rational exactly(String value, String what, long line) throws FormatException {
    Rational rational = number(Numerals::rational, value, what, line);
    count(rational.numerator, line);
    count(rational.denominator, line);
    return rational;
  }

  /** Counts a number against {@link Limits#totalDigits}. */
  public void count(BigInteger number, long line) {
    if (number.bitLength() >= Long.SIZE) {
      countDigits(DigitTotal.lengthOf(number), line);
    }
  }

  /** As {@link #count}, for a long number that is yet to be converted. */
  public void countDigits(long length, long line) {
    checkTime();
    try {
      digits.addDigits(length);
    } catch (LimitException e) {
      throw located(line, e);
    }
  }

  private void checkRounding(String value, long line) {
    if (!sawRounded
        && (value.indexOf('.') >= 0 || value.indexOf('+') > 0)
        && Numerals.looksRounded(value)) {
      sawRounded = true;
      warnOnce(
          "a large number, or one of many places, in floating-point form is taken as written, but"
              + " may have been rounded on export",
          line);
    }
  }

  public BigFraction fraction(String value, String what, long line) throws FormatException {
    return exactly(value, what, line).toFraction();
  }

  private <T> T number(BiFunction<String, Limits, T> parser, String value, String what, long line)
      throws FormatException {
    try {
      return parser.apply(value, limits);
    } catch (NumberFormatException e) {
      throw error(
          line, "expected " + what + ", but " + (value.isBlank() ? "found none" : e.getMessage()));
    } catch (LimitException e) {
      throw located(line, e);
    }
  }

  public Player player(String value, long line) throws FormatException {
    return switch (value.strip().toLowerCase(Locale.ROOT)) {
      case "0", "alice", "0.0", "+0" -> ALICE;
      case "1", "bob", "1.0", "+1" -> BOB;
      default -> throw error(line, "a player is alice, bob, 0 or 1, not " + Words.quoted(value));
    };
  }

  public boolean flag(String value, String what, long line) throws FormatException {
    return switch (value.strip().toLowerCase(Locale.ROOT)) {
      case "true", "1", "yes" -> true;
      case "false", "0", "no", "" -> false;
      default -> throw error(line, what + " is true or false, not " + Words.quoted(value));
    };
  }

  /** Returns up to {@code size} bytes that are yet to be read, one character for each. */
  public String peek(int size) throws IOException {
    int have = peeked.length - peekedFrom;
    if (have < size) {
      byte[] more = Arrays.copyOfRange(peeked, peekedFrom, peekedFrom + size);
      for (int count; have < size && (count = pull(more, have, size - have)) > 0; ) {
        have += count;
      }
      peeked = Arrays.copyOf(more, have);
      peekedFrom = 0;
    }
    return new String(peeked, peekedFrom, Math.min(size, have), ISO_8859_1);
  }

  public Reader reader() {
    return new InputStreamReader(this, UTF_8);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = Math.min(length, peeked.length - peekedFrom);
    if (count == 0) {
      return pull(into, offset, length);
    }
    System.arraycopy(peeked, peekedFrom, into, offset, count);
    peekedFrom += count;
    return count;
  }

  private int pull(byte[] into, int offset, int length) throws IOException {
    checkTime();
    if (filler > limits.filler()) {
      throw located(
          text.line(),
          new LimitException(
              LimitException.Kind.FILLER,
              "more than " + limits.filler() + " bytes in a row hold no node and no edge"));
    }
    int count = text.read(into, offset, length);
    filler += Math.max(0, count);
    return count;
  }
}
