package io.ergon.model.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("game.eg"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessage("cannot write " + file + ": No space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("game.eg");
  }

  @Test
  void aLinkAndPermissionsSurvive() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path file = Files.writeString(folder.resolve("game.eg"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.eg"), file);
    AtomicFile.write(link, out -> out.write('x'));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("x");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aDanglingLinkIsFollowedAndALoopRefused() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("new"));
    AtomicFile.write(link, out -> out.write('x'));
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("new")).hasContent("x");
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> AtomicFile.write(loop, out -> {})).hasMessageContaining("form a loop");
  }

  @Test
  void aReadOnlyFileIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("game.eg"), "old");
    assertThat(file.toFile().setReadOnly()).isTrue();
    assertThatThrownBy(() -> AtomicFile.write(file, out -> {}))
        .hasMessageEndingWith("it is read-only");
    assertThatThrownBy(() -> AtomicFile.append(file, out -> {}))
        .hasMessageEndingWith("it is read-only");
    assertThatThrownBy(() -> new SideFile(file)).hasMessageEndingWith("it is read-only");
    assertThat(file).hasContent("old");
  }

  @Test
  void aSideFileWaitsForItsCommitAndKeepsModeAndOwner() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("unix"));
    Path file = Files.writeString(folder.resolve("proof.json"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    if (Files.getAttribute(file, "unix:uid").equals(0)) {
      Files.setAttribute(file, "unix:uid", 1234);
      Files.setAttribute(file, "unix:gid", 4321);
    }
    Map<String, Object> before = Files.readAttributes(file, "unix:uid,gid,mode");
    try (SideFile side = new SideFile(file)) {
      AtomicFile.write(side.draft(), out -> out.write('x'));
      assertThat(file).hasContent("old");
      side.commit();
    }
    assertThat(file).hasContent("x");
    assertThat(Files.readAttributes(file, "unix:uid,gid,mode")).isEqualTo(before);
    assertThat(folder.toFile().list()).containsExactly("proof.json");
  }

  @Test
  void theNextWriteRemovesWhatAKilledOneLeft() throws IOException {
    Files.writeString(folder.resolve(".ergon-game.eg.tmp"), "half");
    Files.createFile(folder.resolve(".ergon-game.eg.writing"));
    Files.createFile(folder.resolve(".ergon-game.eg.lock"));
    AtomicFile.write(folder.resolve("game.eg"), out -> out.write('x'));
    assertThat(folder.toFile().list()).containsExactly("game.eg");
  }

  @Test
  void aWriteSparesTheDraftOfOneThatIsUnderWay() throws IOException {
    Path file = folder.resolve("g".repeat(250));
    AtomicFile.write(
        file,
        out -> {
          out.write('a');
          AtomicFile.write(file, inner -> inner.write('x'));
          out.write('b');
        });
    assertThat(file).hasContent("ab");
    assertThat(folder.toFile().list()).hasSize(1);
  }
}
