package io.ergon.model.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * The one way out for every file. A file is either replaced whole, behind any links and with its
 * mode and owner, or left as it was. A descriptor, a device or a pipe is written to, and loses
 * nothing.
 */
public final class AtomicFile {
  /** Writes something to a stream that it does not close. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Writes the file, compressed if its extension says so. */
  public static void write(Path file, Content content) throws IOException {
    try {
      Destination destination = destination(file);
      if (destination.isStream()) {
        fill(destination.append(), file, content);
        return;
      }
      try (Replacement replacement = new Replacement(destination, "")) {
        fill(Files.newOutputStream(replacement.draft), file, content);
        replacement.commit();
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /**
   * Refuses now what {@link #write} would refuse, and returns whether the name stands for a stream.
   */
  public static boolean checkIsStream(Path file) throws IOException {
    try {
      return destination(file).isStream();
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Opens a stream, or a file that exists, for writing behind what it holds. */
  public static OutputStream openAtEnd(Path file) throws IOException {
    try {
      return destination(file).append();
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Adds to the end of a file that exists. */
  public static void append(Path file, Content content) throws IOException {
    try {
      fill(destination(file).append(), file, content);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  static Destination destination(Path file) throws IOException {
    Compression.checkWritable(file);
    Destination destination = Destination.of(file);
    Reservation.checkFree(destination);
    return destination;
  }

  static IOException failure(Path file, IOException e) {
    return new IOException("cannot write " + file + ": " + reason(e), e);
  }

  /** Returns the cause of a failure in words, which some exceptions leave to their type. */
  static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        e instanceof FileSystemException f && f.getReason() != null
            ? f.getReason()
            : e.getMessage());
  }

  private static void fill(OutputStream stream, Path file, Content content) throws IOException {
    try (stream;
        OutputStream out = Compression.compress(file, stream)) {
      content.writeTo(out);
    }
  }
}
