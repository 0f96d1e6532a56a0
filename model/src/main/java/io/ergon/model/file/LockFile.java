package io.ergon.model.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * An exclusive lock of the operating system, on a hidden file beside an output. It ends with its
 * process, so a killed run leaves at most an empty file, which the next one takes over. The output
 * itself cannot carry the lock, since it is replaced by renaming.
 */
final class LockFile implements Closeable {
  private static final int MOST_TRIES = 8;
  private static final int LONGEST_NAME = 120;

  /** Closing any channel to a file ends the process's POSIX lock on it, so none is opened twice. */
  private static final Map<Path, Thread> HOLDERS = new ConcurrentHashMap<>();

  private final Path path;
  private final FileChannel channel;
  private final AtExit release;

  private LockFile(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
    release = new AtExit(this::release);
  }

  /** Returns the hidden file with this ending that belongs to an output. */
  static Path beside(Path output, String ending) {
    String name = String.valueOf(output.getFileName());
    boolean fits = name.length() <= LONGEST_NAME && UTF_8.encode(name).limit() == name.length();
    return output.resolveSibling(
        ".ergon-" + (fits ? name : UUID.nameUUIDFromBytes(name.getBytes(UTF_8))) + ending);
  }

  static boolean isHeldByThisThread(Path path) {
    return Thread.currentThread().equals(HOLDERS.get(path));
  }

  /**
   * Returns the lock, or null if it is held already.
   *
   * @throws IOException if there can be none, as on some network file systems
   */
  static @Nullable LockFile tryLock(Path path) throws IOException {
    if (HOLDERS.putIfAbsent(path, Thread.currentThread()) != null) {
      return null;
    }
    LockFile lock = null;
    try {
      lock = lockCurrentFile(path);
      return lock;
    } finally {
      if (lock == null) {
        HOLDERS.remove(path);
      }
    }
  }

  private static @Nullable LockFile lockCurrentFile(Path path) throws IOException {
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      FileChannel channel = FileChannel.open(path, CREATE, READ, WRITE, NOFOLLOW_LINKS);
      try {
        if (channel.tryLock() == null) {
          channel.close();
          return null;
        }
        // A byte in it says that its last holder removed it after it was opened here.
        if (channel.size() == 0) {
          return new LockFile(path, channel);
        }
        channel.close();
      } catch (OverlappingFileLockException heldUnderAnotherName) {
        channel.close();
        return null;
      } catch (IOException e) {
        channel.close();
        Files.deleteIfExists(path);
        throw e;
      }
    }
    throw new IOException(path + " is in the way");
  }

  @Override
  public void close() {
    release.close();
  }

  private void release() {
    try (channel) {
      Files.delete(path);
      channel.write(ByteBuffer.allocate(1));
    } catch (IOException stays) {
      // The lock has ended with its channel, so the file stops nobody.
    } finally {
      HOLDERS.remove(path);
    }
  }
}
