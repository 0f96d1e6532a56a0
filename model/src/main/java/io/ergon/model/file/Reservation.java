package io.ergon.model.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps an output for the thread of one long run. Until it is closed, {@link AtomicFile} refuses
 * that file to everyone else, since two writers would each drop the other's rows.
 */
public final class Reservation implements AutoCloseable {
  private static final String ENDING = ".lock";

  private final @Nullable LockFile lock;

  private Reservation(@Nullable LockFile lock) {
    this.lock = lock;
  }

  /**
   * Reserves a file, which need not exist. A stream is only added to, and needs no reservation.
   *
   * @param warnings is told if the file system has no locks
   * @throws IOException if the file is in use, or cannot be written
   */
  public static Reservation of(Path file, Consumer<String> warnings) throws IOException {
    if (AtomicFile.checkIsStream(file)) {
      return new Reservation(null);
    }
    LockFile lock;
    try {
      lock = LockFile.tryLock(LockFile.beside(Destination.of(file).path(), ENDING));
    } catch (IOException e) {
      warnings.accept(
          file + " cannot be locked (" + AtomicFile.reason(e) + "), so let no other run write it");
      return new Reservation(null);
    }
    if (lock == null) {
      throw AtomicFile.failure(file, inUse());
    }
    return new Reservation(lock);
  }

  /** Refuses a file that another run has reserved. */
  static void checkFree(Destination destination) throws IOException {
    Path path = LockFile.beside(destination.path(), ENDING);
    if (!LockFile.isHeldByThisThread(path) && Files.exists(path) && isHeld(path)) {
      throw inUse();
    }
  }

  private static boolean isHeld(Path path) {
    try (LockFile probe = LockFile.tryLock(path)) {
      return probe == null;
    } catch (IOException noLocks) {
      return false;
    }
  }

  private static IOException inUse() {
    return new IOException(
        "it is in use by another run; give each run, and each shard, a file of its own");
  }

  @Override
  public void close() {
    if (lock != null) {
      lock.close();
    }
  }
}
