package io.ergon.prove.lean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.prove.Prover;
import io.ergon.prove.Verdict;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.solvers.Solvers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a project holds. That Lean accepts it is checked by {@code .ci/lean.sh}. */
class LeanProjectTest {
  private static final Prover PROVER =
      Prover.using(Solvers.fastest()).withTimeLimit(Duration.ofMinutes(2));
  private static final Path LIBRARY = Path.of("src/main/resources/io/ergon/prove/lean/Ergon");

  @TempDir private Path folder;

  private static Verdict prove(String lines) {
    return PROVER.prove(Gadget.parse("step own\n" + lines.replace(';', '\n')));
  }

  private String text(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  private static List<Path> files(Path root) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile).map(root::relativize).toList();
    }
  }

  @Test
  void thePapersTheoremIsOneStatementThatAssumesOnlyAGame() throws IOException {
    Verdict verdict = PROVER.prove(Pipeline.parse("win-everywhere,bipartize,complete-bipartite"));
    assertThat(verdict.writeLean(folder)).isEmpty();
    assertThat(text("Theorem.lean"))
        .contains(
            """
            theorem main {V : Type} [DecidableEq V] (G : Game V) (start : V)
                (valid : G.Valid) (start_mem : start ∈ G.nodes) :
                let G₁ := Steps.WinEverywhere.output G start
                let G₂ := Steps.Bipartize.output G₁ (.old start)
                let G₃ := Steps.CompleteBipartite.output G₂ (.old (.old start))
                G₃.Valid ∧
                (G₃.Wins (.old (.old (.old start))) ↔ G.Wins start) ∧
            """,
            "G₃.CompleteBipartite",
            "G₃.n ≤ ",
            "G₃.m ≤ ",
            "G₃.W ≤ ",
            "#print axioms main");
    assertThat(files(folder.resolve("Ergon"))).containsExactlyInAnyOrderElementsOf(files(LIBRARY));
    for (Path file : files(folder)) {
      assertThat(text(file.toString()))
          .as("%s", file)
          .doesNotContainPattern("\\b(sorry|admit|native_decide|axiom|unsafe|implemented_by)\\b");
    }
  }

  @Test
  void theHypothesesAreTheNeedsAndTheAssumptions() throws IOException {
    prove("parameter c;assume c >= 1;needs bipartite;claim m' == m;edge x -> y:;x -> y: c*w")
        .writeLean(folder);
    assertThat(text("Steps/Own/Rules.lean"))
        .contains("def Assumes (G : Game V) (start : V) (c : Int) : Prop :=\n  c ≥ 1\n");
    assertThat(text("Theorem.lean"))
        .contains(
            """
                Steps.Own.Assumes G start c →
                G.Bipartite →
                G₁.Valid ∧
                G₁.m = G.m := by
            """);
  }

  @Test
  void aPromiseThatCannotBeExportedIsNamedAndTheOthersStay() throws IOException {
    List<String> omitted =
        prove(
                "trait small: every node x: degree(x) <= m;establishes small;claim n' == n;"
                    + "edge x -> y:;x -> y: 0")
            .writeLean(folder);
    assertThat(omitted).singleElement().asString().contains("establishes small: the trait reads");
    assertThat(text("README.md")).contains(omitted.get(0)).doesNotContain("Nothing:");
    assertThat(text("Theorem.lean")).contains("G₁.n = G.n").doesNotContain("IsSmall");
  }

  @Test
  void onlyAnEarlierProjectIsOverwritten() throws IOException {
    Verdict verdict = prove("claim n' == n;edge x -> y:;x -> y: 0");
    Files.writeString(folder.resolve("README.md"), "mine");
    assertThatThrownBy(() -> verdict.writeLean(folder)).hasMessageContaining("holds other files");
    assertThatThrownBy(() -> verdict.writeLean(folder.resolve("README.md")))
        .hasMessageContaining("is a file");
    assertThat(files(folder)).containsExactly(Path.of("README.md"));
    assertThat(text("README.md")).isEqualTo("mine");
    verdict.writeLean(folder.resolve("new"));
    assertThat(verdict.writeLean(folder.resolve("new"))).isEmpty();
  }

  @Test
  void aRefutedGadgetHasNoProject() {
    Verdict verdict = prove("preserves winner;edge x -> y:;x -> y: 0");
    assertThatThrownBy(() -> verdict.writeLean(folder)).isInstanceOf(IllegalStateException.class);
    assertThat(folder).isEmptyDirectory();
  }
}
