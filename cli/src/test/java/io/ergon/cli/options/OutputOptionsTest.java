package io.ergon.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputOptionsTest {
  @TempDir Path folder;

  @Test
  void aFailedRunLeavesEveryOldFileWhole() throws IOException {
    Path old = Files.copy(Path.of(Cli.FIGURE_1), folder.resolve("old.eg"));
    Path nowhere = folder.resolve("no/where");
    for (Cli run :
        List.of(
            Cli.run("reduce", Cli.FIGURE_1, "-p", "dual", "--trace", nowhere, "-o", old),
            Cli.run("reduce", Cli.FIGURE_1, "-p", "dual", "--trace", old, "-o", nowhere),
            Cli.run("reduce", Cli.FIGURE_1, "-p", "dual", "--trace", old, "-o", old),
            Cli.run("solve", Cli.FIGURE_1, "--certificate", old, "-o", nowhere),
            Cli.run("solve", Cli.FIGURE_1, "--certificate", "-"),
            Cli.run("solve", old, "-o", old),
            Cli.run("draw", old, "-o", folder.resolve("old.png")))) {
      assertThat(run.status()).as(run.err()).isEqualTo(2);
    }
    assertThat(old).hasSameBinaryContentAs(Path.of(Cli.FIGURE_1));
    assertThat(folder.toFile().list()).containsExactly("old.eg");
  }

  @Test
  void aFormatThatIsOnlyReadIsNotFakedByAnother(@TempDir Path scratch) {
    assertThat(Cli.run("convert", Cli.FIGURE_1, "-o", scratch.resolve("x.ehoa")).err())
        .contains("ehoa is read, but not written");
    assertThat(scratch).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "convert, figure1.eg, x.gml, as eg",
    "convert, figure1.eg, x.grapml.gz, its extension is not .graphml",
    "convert, stochastic.dot, x.gml, as dot",
    "solve, figure1.eg, x.cvs, its extension is not .csv",
    "solve, figure1.eg, x.eg, as table",
    "convert, figure1.eg, x.eg,",
    "convert, figure1.eg, x.dat,",
    "convert, figure1.eg, x,",
    "convert, stochastic.dot, x.tra,",
    "solve, figure1.eg, x.txt,"
  })
  void anExtensionThatPromisesAnotherFormatGetsAWarning(
      String command, String game, String name, String warning) {
    Cli run = Cli.run(command, Cli.example(game), "-o", folder.resolve(name));
    run.ok();
    assertThat(run.err().contains("warning")).isEqualTo(warning != null);
    if (warning != null) {
      assertThat(run.err()).contains(warning);
      assertThat(
              Cli.run(command, Cli.example(game), "-o", folder.resolve(name), "--to", "json").err())
          .doesNotContain("warning");
    }
  }

  @Test
  void aModelAndItsLabelsAreConvertedInPlace() {
    Path model = folder.resolve("m.tra");
    Cli.run("convert", Cli.example("stochastic.dot"), "-o", model).ok();
    String values = Cli.run("solve", model).ok();
    Cli.run("convert", model, "-o", model).ok();
    assertThat(Cli.run("solve", model).ok()).isEqualTo(values);
    assertThat(Cli.run("convert", model, "-o", folder.resolve("m.lab")).err())
        .contains("would be lost");
  }
}
