package io.ergon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.ergon.certify.Verifier;
import io.ergon.model.Game;
import io.ergon.model.io.Games;
import io.ergon.reductions.Pipeline;
import io.ergon.solvers.Solvers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a real process shows: its heap, its pipes and its devices. */
class ProcessTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "echo 'energy 2000000000; 0 0 0 0;' @ 2 @ cut short",
        "echo 'parity 2000000000; 2000000000 0 0 2000000000;' @ 0 @ ~~",
        "{ printf 'energy 1; 0 0 0 '; yes 9 | tr -d '\\n'; } @ 3 @ --max-digits",
        "{ printf 'digraph '; yes '{'; } @ 3 @ --max-nesting",
        "yes '' | gzip @ 3 @ --max-filler",
        "{ printf 'energy 1; 0 0 0 0'; yes ',0 0'; } | gzip -1 @ 3 @ ERGON_OPTS=-Xmx"
      })
  @Tag("slow")
  void hostileInputEndsInASmallHeap(String source, int status, String message)
      throws IOException, InterruptedException {
    Cli run =
        new Shell(folder).run("(" + source + ") 2>/dev/null | ERGON_OPTS=-Xmx256m ./ergon solve -");
    assertThat(run.err()).contains(message).hasLineCount(status == 0 ? 0 : 1);
    assertThat(run.status()).isEqualTo(status);
  }

  @Test
  void aClosedPipeEndsQuietly() throws IOException, InterruptedException {
    Cli run =
        new Shell(folder).run("{ ./ergon generate torus -n 90000; echo $? >&2; } | head -n 1");
    assertThat(run).isEqualTo(new Cli(0, "energy 90000;\n", "0\n"));
  }

  @Test
  void aFullDiskIsAnError() throws IOException, InterruptedException {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    Cli run = new Shell(folder).run("./ergon solve examples/figure1.eg >/dev/full");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("ergon: cannot write standard output");
  }

  @Test
  @Tag("slow")
  void billionsOfEdgesAreDecidedAndVerifiedInASmallHeap() throws IOException, InterruptedException {
    Shell shell = new Shell(folder);
    shell.run("./ergon generate torus -n 10000 -o torus.eg").ok();
    String question =
        "ERGON_OPTS=-Xmx256m ./ergon solve torus.eg --objective winner --node 0 --to csv";
    assertThat(shell.run(question + " --via " + Cli.HARD).column("winner"))
        .isEqualTo(shell.run(question).column("winner"));
    Game complete = Pipeline.parse(Cli.HARD).apply(Games.read(folder.resolve("torus.eg"))).game();
    assertThat(complete.edgeCount()).isGreaterThan(3_000_000_000L);
    assertThat(Verifier.verify(Solvers.fastest().solve(complete))).isEmpty();
  }

  @Test
  void aLogBehindADescriptorKeepsAllThatItHad() throws IOException, InterruptedException {
    assumeTrue(Files.exists(Path.of("/dev/fd")));
    Shell shell = new Shell(folder);
    String game = " examples/figure1.eg";
    shell
        .run(
            "echo old >log; echo old >proofs; ./ergon solve"
                + game
                + " -o /dev/stdout --certificate /dev/stderr >>log 2>>proofs")
        .ok();
    assertThat(folder.resolve("log")).content().startsWith("old\nnode  owner");
    assertThat(folder.resolve("proofs")).content().startsWith("old\n{\"format\"");
    shell
        .run("{ echo before; ./ergon solve" + game + " --summary -o /dev/fd/1; echo after; } >log")
        .ok();
    assertThat(folder.resolve("log"))
        .content()
        .startsWith("before\nfile,")
        .endsWith("\nafter\n")
        .hasLineCount(4);
    assertThat(shell.run("./ergon convert" + game + " -o /dev/fd/3 3<proofs").err())
        .contains("cannot write /dev/fd/3");
  }
}
