package io.ergon.model.io;

import java.io.IOException;

/** A file is not what it should be. The message gives the file, the line and the cause. */
public class FormatException extends IOException {
  private static final long serialVersionUID = 1L;

  /** The line of the fault. */
  private final long line;

  /** Makes an exception that reads {@code file:line: cause}. */
  public FormatException(String file, long line, String cause) {
    super(file + ":" + line + ": " + cause);
    this.line = line;
  }

  /** Returns the line of the fault, from 1. */
  public long line() {
    return line;
  }
}
