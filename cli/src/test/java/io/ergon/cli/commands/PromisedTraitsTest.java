package io.ergon.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.cli.Cli;
import io.ergon.model.Game;
import io.ergon.model.Solver;
import io.ergon.model.io.Format;
import io.ergon.model.io.Games;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Reduced;
import io.ergon.reductions.Traces;
import io.ergon.reductions.Trait;
import io.ergon.solvers.Solvers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a pipeline promises is true of the file that it writes, in every format. */
class PromisedTraitsTest {
  private static final Pattern PIPELINE = Pattern.compile("(?:--pipeline|--via| -p) '?([^\\s'`]+)");
  private static final Solver SOLVER = Solvers.fastest();

  /** It has a self-loop, parallel edges and a start that is not its first node. */
  private static final String GAME =
      "energy 3; start 1; 0 0 1 -2,1 3,0 -1 \"a\"; 1 1 2 1,2 -3,0 2 \"b\"; 2 1 0 4 \"c\";";

  @TempDir Path folder;

  /** Returns the manual's pipelines that run on this game with no file, and each step alone. */
  static Set<String> pipelines() throws IOException {
    Set<String> texts = new TreeSet<>(List.of("remove-self-loops", "binary-choices,unary", "dual"));
    try (Stream<Path> pages = Files.walk(Cli.ROOT.resolve("docs"))) {
      for (Path page : pages.filter(file -> file.toString().endsWith(".md")).toList()) {
        PIPELINE
            .matcher(Files.readString(page))
            .results()
            .forEach(found -> texts.add(found.group(1)));
      }
    }
    texts.removeIf(text -> text.contains("exec:") || text.contains("file=") || !runs(text));
    assertThat(texts).contains(Cli.HARD);
    return texts;
  }

  private static boolean runs(String text) {
    try {
      return Pipeline.parse(inCheckout(text)).reduce(Games.parse(GAME)) instanceof Reduced;
    } catch (IllegalArgumentException | UncheckedIOException needsMore) {
      return false;
    }
  }

  private static String inCheckout(String text) {
    return text.replace("examples/", Cli.example("") + "/");
  }

  @ParameterizedTest
  @MethodSource("pipelines")
  void theFileHasWhatThePipelinePromises(String text) throws IOException {
    Pipeline pipeline = Pipeline.parse(inCheckout(text));
    Path file = folder.resolve("out");
    Path trace = folder.resolve("trace.json");
    for (Format format : Format.values()) {
      Cli run =
          Cli.pipe(
              GAME,
              "reduce",
              "-",
              "-p",
              inCheckout(text),
              "--to",
              format,
              "-o",
              file,
              "--trace",
              trace);
      boolean complete = pipeline.contract().establishes().contains(Trait.COMPLETE_BIPARTITE);
      if (format == Format.PG || (complete && !format.holdsEdgeWeights())) {
        assertThat(run.status()).as("%s: %s", format, run.err()).isEqualTo(2);
        continue;
      }
      run.ok();
      Game written = Games.reader().withFormat(format).read(file);
      Reduced reduced = Traces.read(trace);
      assertThat(reduced.contract().establishes())
          .as("%s", format)
          .containsAll(pipeline.contract().establishes());
      for (Trait trait : pipeline.contract().establishes()) {
        assertThat(trait.holds(written, SOLVER)).as("%s in %s", trait, format).isTrue();
      }
      assertThat(pipeline.contract().customEstablishes()).allMatch(trait -> trait.holds(written));
      if (format.holdsEdgeWeights()) {
        assertThat(reduced.contract().preserves())
            .as("%s", format)
            .isEqualTo(pipeline.contract().preserves());
      }
      assertThat(written.start()).as("the start in %s", format).isEqualTo(reduced.game().start());
      assertThat(written.edgeCount()).isEqualTo(reduced.game().edgeCount());
    }
  }
}
