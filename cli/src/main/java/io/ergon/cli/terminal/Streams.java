package io.ergon.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.ergon.model.file.AtomicFile;
import io.ergon.model.file.Input;
import io.ergon.model.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/**
 * Where a command reads and writes.
 *
 * @param terminal whether a person watches standard error
 * @param progress the line there that says what the command is doing
 */
public record Streams(
    InputStream in, OutputStream out, PrintStream err, boolean terminal, Progress progress) {
  /** Streams on which no progress is shown yet. */
  public Streams(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
    this(in, out, err, terminal, new Progress(err));
  }

  /** Reads a file, or standard input for "-". */
  public <T> T read(String file, Input.Parser<T> parser) throws IOException {
    if (file.equals("-")) {
      return parser.parse(in, "standard input");
    }
    try (InputStream stream = Input.stream(Path.of(file))) {
      return parser.parse(stream, file);
    }
  }

  /** Writes to a file, or without one to standard output. */
  public void write(Optional<Path> file, AtomicFile.Content content) throws IOException {
    if (file.isPresent()) {
      progress.show("writing " + file.get());
      AtomicFile.write(file.get(), content);
    } else {
      progress.close();
      write(content);
    }
  }

  /** Writes to standard output, and returns false if its reader has gone, which is no error. */
  public boolean write(AtomicFile.Content content) throws IOException {
    try {
      content.writeTo(out);
      out.flush();
      return true;
    } catch (IOException e) {
      if (String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
        return false;
      }
      throw new IOException("cannot write standard output: " + e.getMessage(), e);
    }
  }

  public boolean print(String text) throws IOException {
    return write(stream -> stream.write(text.getBytes(UTF_8)));
  }

  /** Tells the user something on standard error, over any line of progress. */
  public void say(String text) {
    String plain = Boolean.getBoolean("ergon.debug") ? text : ClassNames.hide(text);
    String safe = plain.lines().map(Words::printable).collect(joining("\n"));
    clearProgress();
    err.print(safe + "\n");
  }

  public void clearProgress() {
    if (terminal) {
      err.print(Progress.CLEAR_LINE);
    }
  }

  public void warn(String warning) {
    say("warning: " + warning);
  }
}
