package io.ergon.cli.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.cli.Cli;
import io.ergon.cli.Shell;
import io.ergon.model.file.Reservation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two runs that name one output. */
class SharedOutputTest {
  @TempDir Path folder;

  @Test
  void aSecondRunIsRefusedUntilTheFirstEnds() throws IOException {
    Path file = folder.resolve("both.csv");
    Cli.run("solve", Cli.FIGURE_1, "--summary", "-o", file).ok();
    String before = Files.readString(file);
    List<Object[]> commands =
        List.of(
            new Object[] {"solve", Cli.FIGURE_1, "--summary", "-o", file},
            new Object[] {"solve", Cli.FIGURE_1, "-o", folder.resolve("./both.csv")},
            new Object[] {"compare", "--family", "sparse", "--nodes", 10, "-o", file});
    List<String> warnings = new ArrayList<>();
    Reservation first = Reservation.of(file, warnings::add);
    try (first) {
      for (Object[] command : commands) {
        Cli second = CompletableFuture.supplyAsync(() -> Cli.run(command)).join();
        assertThat(second.status()).isEqualTo(2);
        assertThat(second.err()).contains("both.csv: it is in use by another run");
      }
    }
    assertThat(warnings).isEmpty();
    assertThat(file).hasContent(before);
    assertThat(Cli.run(commands.get(0)).err()).contains("resuming");
    assertThat(folder.toFile().list()).containsExactly("both.csv");
  }

  /** The first run waits at a named pipe, which is its second game. */
  @Test
  void anotherProcessHoldsItsSummaryUntilItIsKilled() throws IOException, InterruptedException {
    Shell shell = new Shell(folder);
    String pid =
        shell
            .run(
                """
                mkfifo pipe.eg
                ./ergon solve examples/figure1.eg pipe.eg -o both.csv >/dev/null 2>&1 &
                while kill -0 $! && ! grep -qs solved both.csv; do sleep 0.05; done
                echo $!
                """)
            .ok();
    ProcessHandle first = ProcessHandle.of(Long.parseLong(pid.strip())).orElseThrow();
    Object[] second = {"solve", Cli.FIGURE_1, "--summary", "-o", folder.resolve("both.csv")};
    try {
      assertThat(Cli.run(second).err()).contains("in use by another run");
    } finally {
      first.destroyForcibly();
    }
    // An orphan may never be reaped, so its end shows only in its lock.
    Cli resumed = Cli.run(second);
    for (int tries = 0; resumed.status() != 0 && tries < 200; tries++) {
      Thread.sleep(50);
      resumed = Cli.run(second);
    }
    assertThat(resumed.err()).contains("which has 1 row");
    assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith(".ergon"));
  }
}
