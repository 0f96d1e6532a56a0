package io.ergon.model.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A draft beside a file, with its mode and owner, which takes the file's place or is removed. */
final class Replacement implements Closeable {
  private static final String DRAFT = ".tmp";

  final Path draft;

  private final Path file;
  private final AtExit cleanUp;

  /** Its holder owns the file's usual draft, and so may remove one that a killed run has left. */
  private final @Nullable LockFile lock;

  /** Only the superuser can give a file away; anyone else must write into the old one. */
  private boolean inPlace;

  private boolean keepDraft;

  /** Makes an empty draft whose name has this ending. */
  Replacement(Destination destination, String ending) throws IOException {
    file = destination.path();
    lock = lockUsualDraft(file, ending);
    String unique =
        lock != null
            ? ""
            : "."
                + Long.toHexString(
                    new SplittableRandom().nextLong() ^ ProcessHandle.current().pid() << 32);
    draft = LockFile.beside(file, unique + DRAFT + ending);
    cleanUp = new AtExit(this::removeDraft);
    try {
      Files.createFile(draft);
      if (destination.isPosixFile()) {
        copyAttributes();
      }
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  /** Returns null if the draft is another writer's, or if that cannot be told. */
  private static @Nullable LockFile lockUsualDraft(Path file, String ending) {
    LockFile lock = null;
    try {
      lock = LockFile.tryLock(LockFile.beside(file, ".writing"));
      if (lock != null) {
        Files.deleteIfExists(LockFile.beside(file, DRAFT + ending));
      }
      return lock;
    } catch (IOException e) {
      if (lock != null) {
        lock.close();
      }
      return null;
    }
  }

  void commit() throws IOException {
    if (!inPlace) {
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      return;
    }
    try (OutputStream out = Files.newOutputStream(file)) {
      Files.copy(draft, out);
    } catch (IOException e) {
      keepDraft = true;
      throw new IOException(AtomicFile.reason(e) + "; the whole output is in " + draft, e);
    }
  }

  @Override
  public void close() {
    cleanUp.close();
    if (lock != null) {
      lock.close();
    }
  }

  private void copyAttributes() throws IOException {
    PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    PosixFileAttributes fresh = view.readAttributes();
    try {
      if (!fresh.owner().equals(old.owner()) || !fresh.group().equals(old.group())) {
        view.setOwner(old.owner());
        view.setGroup(old.group());
      }
    } catch (FileSystemException notPermitted) {
      inPlace = true;
    }
    view.setPermissions(inPlace ? PosixFilePermissions.fromString("rw-------") : old.permissions());
  }

  private void removeDraft() {
    if (!keepDraft) {
      draft.toFile().delete();
    }
  }
}
