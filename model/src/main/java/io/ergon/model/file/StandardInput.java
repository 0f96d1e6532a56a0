package io.ergon.model.file;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * The standard input of one command, for an option that names the file {@code -} deep inside a
 * pipeline's text. It can be read once, so that a second reader gets an error and not an empty
 * file.
 */
public final class StandardInput extends FilterInputStream {
  public static final String NAME = "-";

  private static final ThreadLocal<InputStream> CURRENT = ThreadLocal.withInitial(() -> System.in);

  private boolean taken;

  private StandardInput(InputStream in) {
    super(in);
  }

  /** Makes this stream the thread's standard input, until the result is closed. */
  public static StandardInput use(InputStream in) {
    StandardInput own = new StandardInput(in);
    CURRENT.set(own);
    return own;
  }

  /** Parses all of standard input. */
  public static <T> T parse(Input.Parser<T> parser) throws IOException {
    InputStream in = CURRENT.get();
    // The shell may have led a file here that the command is about to replace.
    ReadWatch.tell(Path.of("/dev/stdin"));
    T parsed = parser.parse(in, "standard input");
    if (in instanceof StandardInput own) {
      own.taken = true;
    }
    return parsed;
  }

  @Override
  public int read() throws IOException {
    checkFree();
    return super.read();
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    checkFree();
    return super.read(into, from, length);
  }

  private void checkFree() throws IOException {
    if (taken) {
      throw new IOException("a step has read standard input already; only one file can be -");
    }
  }

  /** Leaves the stream itself open. */
  @Override
  public void close() {
    CURRENT.remove();
  }
}
