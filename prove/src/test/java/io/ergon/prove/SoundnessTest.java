package io.ergon.prove;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import io.ergon.certify.Falsifier;
import io.ergon.certify.Findings;
import io.ergon.certify.Structure;
import io.ergon.certify.search.PipelineSearch;
import io.ergon.certify.sketch.Hints;
import io.ergon.certify.sketch.Unknowns;
import io.ergon.model.Game;
import io.ergon.model.Solver;
import io.ergon.model.io.Games;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.solvers.Solvers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A false "proved" is the worst fault, so each verdict on a random pipeline is held against
 * searches that know nothing of the proof. {@code -Dergon.rules=N} tries more pipelines, each
 * against more games, and {@code -Dergon.firstRule=K} begins at another seed.
 */
class SoundnessTest {
  private static final int USUAL = 24;
  private static final int RULES = Integer.getInteger("ergon.rules", USUAL);
  private static final int FIRST = Integer.getInteger("ergon.firstRule", 0);

  /** About how many games each of the two searches tries. */
  private static final int GAMES = RULES > USUAL ? 1600 : 300;

  private static final int NODES = 2;
  private static final Duration UNHURRIED = Duration.ofMinutes(2);
  private static final Solver SOLVER = Solvers.fastest();
  private static final Prover PROVER =
      Prover.using(SOLVER).withNodes(NODES).withTimeLimit(Duration.ofSeconds(4));
  private static final List<Game> SMALLEST = smallest();

  /** The parts of the language whose uses are counted, each with a pattern that finds it. */
  private static final ImmutableMap<String, String> PARTS =
      ImmutableMap.<String, String>builder()
          .put("claim", "\nclaim ")
          .put("formula", "\nclaim .*\\b(not|or|iff)\\b")
          .put("where", "\nclaim .* where ")
          .put("placement", "everywhere\\)|somewhere|at root")
          .put("size", "\nclaim .*\\b[nmW]'")
          .put("assume", "\nassume ")
          .put("table", "\ntable ")
          .put("table on edges", "\ntable .* on edges")
          .put("trait", "\ntrait ")
          .put("node", "\nnode ")
          .put("once", "\nonce:")
          .put("missing", "\nmissing ")
          .put("drop", "\n +drop")
          .put("new owner", "\n +(alice|bob|\\w+\\(\\w+\\)) x\n")
          .put("edge of a shared node", "\n +root -> x")
          .put("answers in a rule", "(wins|energy)\\(")
          .put("unknowns", "\nunknowns ")
          .put("start=", ":start=")
          .buildOrThrow();

  private final Multiset<String> counts = TreeMultiset.create();

  @Test
  @Tag("slow")
  void noSearchContradictsAVerdict() {
    List<String> faults = new ArrayList<>();
    for (int seed = FIRST; seed < FIRST + RULES; seed++) {
      RandomPipelines random = new RandomPipelines(seed);
      Pipeline pipeline = random.pipeline();
      Optional<String> fault;
      try {
        fault = contradiction(pipeline, random, seed);
      } catch (RuntimeException e) {
        fault = Optional.of(Throwables.getStackTraceAsString(e));
      }
      if (fault.isPresent()) {
        faults.add("seed " + seed + ": " + pipeline + "\n" + rules(pipeline) + fault.get());
      }
    }
    counts.forEachEntry(
        (what, count) -> System.out.println("random rules, " + what + ": " + count));
    assertThat(faults).isEmpty();
    assertThat(counts.count("all, REFUTED")).isGreaterThanOrEqualTo(RULES / 5);
    assertThat(counts.count("all, PROVED_FOR_ALL_GAMES")).isGreaterThanOrEqualTo(RULES / 10);
  }

  /** The searches must be able to contradict a verdict, or the test above could not fail. */
  @ParameterizedTest
  @CsvSource({"n, 40, true", "n, 1000, false", "degree(x), 17, false", "w, 123, false"})
  void aPlantedFaultIsFound(String number, int value, boolean past) {
    String copy = "step copy\npreserves energy\nedge x -> y weight w:\n  x -> y: w\n";
    Pipeline wrong =
        Pipeline.of(Gadget.parse(Mutations.withTrap(copy, number, value, past, new Random(1))));
    assertThat(aimed(wrong, Hints.NONE, OptionalInt.empty()).counterexample()).isPresent();
  }

  private Optional<String> contradiction(Pipeline pipeline, RandomPipelines random, int seed) {
    Verdict verdict;
    try {
      verdict = PROVER.prove(pipeline);
    } catch (IllegalArgumentException e) {
      if (!String.valueOf(e.getMessage()).matches(".*(nothing meets|promises nothing).*")) {
        throw e;
      }
      count(random, pipeline, "REFUSED");
      return Optional.empty();
    }
    count(random, pipeline, verdict.kind().name());
    if (verdict.kind() == Verdict.Kind.REFUTED) {
      Findings.Counterexample found = verdict.counterexample().orElseThrow();
      boolean confirmed =
          search(NamedValues.bind(pipeline, found), List.of(found.game()), seed)
              .counterexample()
              .isPresent();
      return confirmed ? Optional.empty() : Optional.of("no counterexample: " + verdict);
    }
    if (verdict.nodes() == 0) {
      return Optional.empty();
    }
    List<Findings> searches =
        new ArrayList<>(List.of(search(pipeline, covered(pipeline, verdict, seed), seed)));
    if (verdict.kind() == Verdict.Kind.PROVED_FOR_ALL_GAMES) {
      searches.add(aimed(pipeline, random.planted(), OptionalInt.empty()));
    } else if (verdict.coversParallelEdges()) {
      searches.add(aimed(pipeline, random.planted(), OptionalInt.of(verdict.nodes())));
    }
    long tested = searches.stream().mapToLong(each -> each.tried() - each.skipped()).sum();
    counts.add("games tested against proofs", Math.toIntExact(tested));
    counts.add("proofs that no game tested", tested == 0 ? 1 : 0);
    return searches.stream()
        .flatMap(each -> each.counterexample().stream())
        .findFirst()
        .map(found -> verdict + "\nbut on " + found.game() + ", " + found.violation());
  }

  private void count(RandomPipelines random, Pipeline pipeline, String verdict) {
    counts.add("all, " + verdict);
    counts.add(random.origin + ", " + verdict);
    String text = rules(pipeline) + pipeline + (hasUnknowns(pipeline) ? "\nunknowns " : "");
    PARTS.forEach(
        (part, pattern) ->
            counts.add(
                "with " + part + ", " + verdict,
                Pattern.compile(pattern).matcher(text).find() ? 1 : 0));
  }

  /** Small and extreme games, those at the rules' numbers, and those where a fault was planted. */
  private static Findings aimed(Pipeline pipeline, Hints planted, OptionalInt nodes) {
    return PipelineSearch.refute(pipeline, null, SOLVER, planted, nodes, GAMES, UNHURRIED);
  }

  private static Findings search(Pipeline pipeline, List<Game> games, int seed) {
    return Falsifier.using(SOLVER)
        .withTimeLimit(UNHURRIED)
        .withSeed(seed)
        .withGames("games", games)
        .search(pipeline);
  }

  /** Games within the verdict that share no code with the search's: tiny ones, and random ones. */
  private static List<Game> covered(Pipeline pipeline, Verdict verdict, int seed) {
    RandomRules random = new RandomRules(seed);
    List<Game> games = new ArrayList<>(SMALLEST);
    for (int i = 0; i < GAMES; i++) {
      games.add(
          random.game(1 + i % Math.min(verdict.nodes(), 6), i % 7, verdict.coversParallelEdges()));
    }
    games.removeIf(
        game ->
            game.nodeCount() > verdict.nodes()
                || (!verdict.coversParallelEdges() && Structure.parallelEdges(game) > 0));
    Collections.shuffle(games, new Random(seed));
    // With unknowns, each game is tried with many values.
    return games.subList(0, Math.min(games.size(), hasUnknowns(pipeline) ? GAMES / 20 : GAMES));
  }

  private static boolean hasUnknowns(Pipeline pipeline) {
    return !new Unknowns(pipeline).areNone();
  }

  private static String rules(Pipeline pipeline) {
    return pipeline.steps().stream()
        .map(step -> ((Gadget) step).rule().orElseThrow())
        .collect(joining());
  }

  /** Every game with up to 2 nodes, 3 edges and weights -1 to 1. */
  private static List<Game> smallest() {
    List<Game> games = new ArrayList<>();
    for (String owners : List.of("0", "1", "00", "01", "10", "11")) {
      int n = owners.length();
      List<String> rows = new ArrayList<>();
      for (int a = 0; a < 3 * n; a++) {
        rows.add(a / 3 + " " + (a % 3 - 1));
        for (int b = 0; b < 3 * n; b++) {
          rows.add(a / 3 + " " + (a % 3 - 1) + "," + b / 3 + " " + (b % 3 - 1));
        }
      }
      for (List<String> chosen : Lists.cartesianProduct(Collections.nCopies(n, rows))) {
        if (chosen.stream().filter(row -> row.contains(",")).count() < 2) {
          games.add(
              Games.parse(
                  IntStream.range(0, n)
                      .mapToObj(u -> u + " " + owners.charAt(u) + " " + chosen.get(u) + ";")
                      .collect(joining(" ", "energy " + n + "; ", ""))));
        }
      }
    }
    return games;
  }
}
