package io.ergon.prove.proof;

import io.ergon.certify.Falsifier;
import io.ergon.certify.Findings;
import io.ergon.certify.search.PipelineSearch;
import io.ergon.certify.sketch.Hints;
import io.ergon.certify.sketch.Unknowns;
import io.ergon.prove.smt.Undecided;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Pipeline;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Looks for a game that breaks a pipeline as the user wrote it. */
final class Refuter {
  private static final long GAMES = 20_000;
  private static final long FEW_GAMES = 2000;
  private static final long FIRST_GAMES = 300;

  /** The most that is spent on one search, or on shrinking what it finds. */
  private static final Duration LONGEST = Duration.ofSeconds(9);

  /** What a search gets even at the end of the time, since no bounded verdict comes without one. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  private final Pipeline pipeline;
  private final @Nullable Claim claim;
  private final Tools tools;

  Refuter(Pipeline pipeline, @Nullable Claim claim, Tools tools) {
    this.pipeline = pipeline;
    this.claim = claim;
    this.tools = tools;
  }

  Findings search(Hints hints, OptionalInt mostNodes) {
    return PipelineSearch.refute(pipeline, claim, tools.solver(), hints, mostNodes, GAMES, time());
  }

  /** Returns whether a few games are enough to show that the pipeline is false. */
  boolean refutesAtOnce(Hints hints) {
    return PipelineSearch.refute(
            pipeline, claim, tools.solver(), hints, OptionalInt.empty(), FIRST_GAMES, time())
        .counterexample()
        .isPresent();
  }

  /** Says what a search that found nothing has tried, unless the pipeline ran on none of it. */
  static List<String> covered(Findings findings) {
    List<String> lines = new ArrayList<>(List.of("the search found no counterexample in"));
    for (Findings.Coverage part : findings.coverage()) {
      if (part.tried() > 0) {
        String share = part.tried() == part.total() ? "all " : part.tried() + " of ";
        ("  " + share + part.total() + " " + part.games()).lines().forEach(lines::add);
      }
    }
    return findings.tried() > findings.skipped() ? lines : List.of();
  }

  /**
   * Shrinks a step's counterexample, or finds one of the whole pipeline from it.
   *
   * @throws Undecided if there seems to be none: the step may never receive such a game
   */
  Findings.Counterexample ofTheWhole(BoundedGoal broken, BoundedProof.Refutation own, Hints hints) {
    Findings.Counterexample found = own.found();
    // Which solution Z3 gives can vary, so a game that the search finds at once is preferred.
    OptionalInt size = OptionalInt.of(found.game().nodeCount());
    Optional<Findings.Counterexample> repeatable =
        PipelineSearch.refute(pipeline, claim, tools.solver(), Hints.NONE, size, FEW_GAMES, time())
            .counterexample();
    if (repeatable.isPresent()) {
      return repeatable.get();
    } else if (pipeline.steps().size() == 1) {
      return own.named(
          shrunk(new Unknowns(broken.promise().step.alone()).bind(own.values()), found)
              .orElse(found));
    }
    Hints more = hints;
    for (Map.Entry<String, BigInteger> parameter : own.values().parameters().entrySet()) {
      more = more.withParameter(parameter.getKey(), parameter.getValue());
    }
    Hints withValues = more;
    return shrunk(pipeline, found)
        .or(() -> search(withValues, OptionalInt.empty()).counterexample())
        .orElseThrow(
            () ->
                new Undecided(
                    "it is false that "
                        + broken
                        + ", on "
                        + found.game()
                        + ", though no game was found that breaks the whole pipeline"));
  }

  private Optional<Findings.Counterexample> shrunk(Pipeline steps, Findings.Counterexample found) {
    Falsifier falsifier =
        Falsifier.using(tools.solver())
            .withTimeLimit(time())
            .withGames("the solver's game", List.of(found.game()));
    return (claim == null ? falsifier.search(steps) : falsifier.search(steps, claim))
        .counterexample();
  }

  private Duration time() {
    return Collections.max(
        List.of(GRACE, Collections.min(List.of(LONGEST, tools.z3().left().dividedBy(2)))));
  }
}
