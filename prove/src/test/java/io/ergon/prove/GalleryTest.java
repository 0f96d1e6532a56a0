package io.ergon.prove;

import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.reductions.Gadget;
import io.ergon.solvers.Solvers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each gadget of the gallery, and each near miss, gets the verdict that its first line gives. */
class GalleryTest {
  private static final Map<String, Verdict.Kind> VERDICTS =
      Map.of(
          "# Verdict: proved for all games.", Verdict.Kind.PROVED_FOR_ALL_GAMES,
          "# Verdict: proved up to a size.", Verdict.Kind.PROVED_UP_TO,
          "# Verdict: refuted.", Verdict.Kind.REFUTED);

  static List<Path> gallery() throws IOException {
    return gadgetsIn(Path.of("..", "examples", "gadgets"));
  }

  static List<Path> nearMisses() throws IOException {
    return gadgetsIn(Path.of("src", "test", "resources", "near-misses"));
  }

  private static List<Path> gadgetsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".gadget")).sorted().toList();
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("nearMisses")
  void noNearMissIsProvedForAllGames(Path file) throws IOException {
    theFirstLineIsTheVerdict(file);
  }

  @ParameterizedTest
  @MethodSource("gallery")
  void theFirstLineIsTheVerdict(Path file) throws IOException {
    Verdict.Kind expected = VERDICTS.get(Files.readAllLines(file).get(0));
    Prover prover = Prover.using(Solvers.fastest()).withTimeLimit(Duration.ofSeconds(40));
    // Without a size, a bounded proof would go on until the time is up.
    Verdict verdict =
        (expected == Verdict.Kind.PROVED_UP_TO ? prover.withNodes(3) : prover)
            .prove(Gadget.read(file));
    assertThat(verdict.kind()).as("%s", verdict).isEqualTo(expected);
  }
}
