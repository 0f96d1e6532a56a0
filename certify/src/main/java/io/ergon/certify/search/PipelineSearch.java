package io.ergon.certify.search;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import io.ergon.certify.ChanceOracle;
import io.ergon.certify.ContractCheck;
import io.ergon.certify.Findings;
import io.ergon.certify.Shard;
import io.ergon.certify.chance.ChainTrial;
import io.ergon.certify.sketch.Bounds;
import io.ergon.certify.sketch.Domain;
import io.ergon.certify.sketch.Hints;
import io.ergon.certify.sketch.NamedNodes;
import io.ergon.certify.sketch.Needs;
import io.ergon.certify.sketch.RuleNumbers;
import io.ergon.certify.sketch.Sketch;
import io.ergon.certify.sketch.TestCase;
import io.ergon.certify.sketch.Unknowns;
import io.ergon.model.Game;
import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import io.ergon.model.Objective;
import io.ergon.model.Solver;
import io.ergon.model.chance.ChanceSolver;
import io.ergon.model.text.Words;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Reduced;
import io.ergon.reductions.Step;
import io.ergon.reductions.StepOption;
import io.ergon.reductions.UnsoundPipelineException;
import io.ergon.reductions.Violation;
import io.ergon.reductions.gadget.meaning.UnmetAssumptionException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The search for a game on which a pipeline, exactly as it was written, breaks a promise. */
public final class PipelineSearch {
  /** Unless a pipeline has a limit of its own, a step may make this many edges of any game. */
  private static final long USUAL_EDGES = 50_000;

  /** Of a large game it may make this many times its edges. */
  private static final int USUAL_GROWTH = 20;

  /** An edge becomes hundreds of coins, so a few heavy games would take all of the time. */
  private static final Bounds LIGHT = new Bounds(8, 4, BigInteger.valueOf(1000));

  /** How many values for the unknowns a given game is tried with. */
  private static final int DRAWS = 20;

  private static final int SAMPLE_NODES = 10;

  /** How many games may be drawn for each sample that is asked for. */
  private static final int SAMPLE_DRAWS = 12;

  /** A game, and the pipeline with its unknowns set, which runs on that game. */
  public record Sample(Pipeline pipeline, Game game) {}

  private final Pipeline pipeline;
  private final @Nullable Claim claim;
  private final Solver solver;
  private final ChanceSolver chanceSolver;
  private final Hints hints;
  private final NamedNodes names;
  private final Unknowns unknowns;

  /**
   * Prepares a search on one claim, or on the whole contract.
   *
   * @throws IllegalArgumentException if there is nothing to test
   */
  public PipelineSearch(
      Pipeline written,
      @Nullable Claim claim,
      Solver solver,
      ChanceSolver chanceSolver,
      Hints hints) {
    pipeline = forGeneratedGames(written);
    this.claim = claim;
    this.solver = solver;
    this.chanceSolver = chanceSolver;
    this.hints = RuleNumbers.of(pipeline, hints);
    names = NamedNodes.of(pipeline);
    unknowns = new Unknowns(withEdgeLimit(pipeline, USUAL_EDGES));
    BiFunction<Game, Solver, Optional<Violation>> unused = test(pipeline);
  }

  /**
   * Searches briefly, for a prover that found no proof: the smallest games, those that the rules
   * and the hints suggest, and then extreme and random ones. The findings depend on nothing but the
   * arguments, unless the time runs out.
   *
   * @param claim the one claim to test, or null for the whole contract
   * @param games about how many to try, apart from a few dozen large ones
   */
  public static Findings refute(
      Pipeline pipeline,
      @Nullable Claim claim,
      Solver solver,
      Hints hints,
      OptionalInt mostNodes,
      long games,
      Duration limit) {
    PipelineSearch search = new PipelineSearch(pipeline, claim, solver, new ChanceOracle(1), hints);
    Domain domain =
        search.domain(
            mostNodes.isPresent() ? Bounds.NONE.withNodes(mostNodes.getAsInt()) : Bounds.NONE);
    return search.run(
        GameSet.quick(domain, search.hints, games), domain.bounds(), Shard.WHOLE, 1, limit);
  }

  /**
   * Tests all that a pipeline promises, on one game. If the steps' starts clash in this game,
   * {@link Reduced} withdraws the winner at the start, so that no lift gives a wrong answer. It was
   * promised all the same.
   */
  public static Optional<Violation> check(Pipeline pipeline, Game game, Solver solver) {
    Reduced reduced = pipeline.apply(game, solver);
    boolean withdrawn =
        pipeline.contract().preserves().contains(Claim.START_WINNER)
            && !reduced.contract().preserves().contains(Claim.START_WINNER);
    return ContractCheck.check(pipeline, reduced, solver)
        .or(
            () ->
                withdrawn
                    ? ContractCheck.check(Claim.START_WINNER, reduced, solver)
                    : Optional.empty());
  }

  /**
   * Returns up to so many random and extreme games on which a pipeline runs, the same each time.
   * They have about 10 nodes at most, unless too few such games meet its assumptions.
   */
  public static List<Sample> samples(Pipeline pipeline, Solver solver, Hints given, int count) {
    Pipeline written = forGeneratedGames(pipeline);
    Hints hints = RuleNumbers.of(written, given);
    Unknowns unknowns = new Unknowns(withEdgeLimit(written, USUAL_EDGES));
    Needs needs = Needs.of(written.energyPart());
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < SAMPLE_DRAWS * count && samples.size() < count; i++) {
      boolean scarce = i >= SAMPLE_DRAWS * count / 2;
      Bounds bounds =
          scarce
              ? Bounds.NONE
              : Bounds.NONE.withNodes(i % 4 == 0 ? 2 : SAMPLE_NODES).withDegree(SAMPLE_NODES);
      Domain domain = new Domain(written.takesParityGame(), bounds, needs, solver);
      Sketch sketch =
          scarce || i % 3 == 2
              ? domain.aimed(hints, 1, i)
              : i % 3 == 1 ? domain.extreme(1, i) : domain.random(1, i);
      TestCase test = unknowns.draw(sketch.toGame(), hints, solver, 1, i);
      try {
        Pipeline bound = unknowns.bind(test.values());
        Reduced unused = bound.apply(test.game(), solver);
        samples.add(new Sample(bound, test.game()));
      } catch (IllegalArgumentException | LimitException e) {
        // It does not run on this game.
      }
    }
    return samples;
  }

  /** Goes through all small games, and then so many seeded ones. */
  public Findings onUsualGames(long seeded, Bounds bounds, Shard shard, long seed, Duration limit) {
    Domain domain = domain(bounds);
    return run(GameSet.usual(domain, hints, seed, seeded), domain.bounds(), shard, seed, limit);
  }

  public Findings on(GameSet given, Bounds bounds, Shard shard, long seed, Duration limit) {
    GameSet games =
        unknowns.areNone()
            ? given
            : given.repeated(DRAWS, "each with " + DRAWS + " draws of the unknowns");
    return run(List.of(games), bounds, shard, seed, limit);
  }

  private Domain domain(Bounds bounds) {
    return new Domain(
        pipeline.takesParityGame(),
        pipeline.makesChanceGame() ? bounds.or(LIGHT) : bounds,
        Needs.of(pipeline.energyPart()),
        solver);
  }

  private Findings run(List<GameSet> sets, Bounds bounds, Shard shard, long seed, Duration limit) {
    boolean parity = pipeline.takesParityGame();
    // Given games may be of both kinds.
    boolean both =
        !parity
            && pipeline.forParityGames().isPresent()
            && (claim == null || claim.objective() == Objective.WINNER);
    Conjecture conjecture =
        new Conjecture(
            pipeline.toString(),
            game -> both || game.isParity() == parity,
            this::test,
            false,
            names.ofSource());
    return new Search(conjecture, solver, bounds, shard, limit)
        .run(
            Lists.transform(
                sets,
                set ->
                    set.withValues(
                        (game, index) -> unknowns.draw(game, hints, solver, seed, index))));
  }

  private Optional<Violation> test(TestCase test, Solver using) {
    Game game = test.game();
    Pipeline bound;
    try {
      bound = unknowns.bind(test.values());
    } catch (IllegalArgumentException refused) {
      throw new Inapplicable(TestResult.Reason.ASSUMPTION, String.valueOf(refused.getMessage()));
    }
    if (game.edgeCount() * USUAL_GROWTH > USUAL_EDGES) {
      bound = withEdgeLimit(bound.withLimits(pipeline.limits()), game.edgeCount() * USUAL_GROWTH);
    }
    try {
      return test(bound).apply(game, using);
    } catch (UnmetAssumptionException e) {
      throw new Inapplicable(TestResult.Reason.ASSUMPTION, String.valueOf(e.getMessage()));
    } catch (UnsoundPipelineException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      Optional<String> missing = names.missing(bound, game);
      throw missing.isPresent()
          ? new Inapplicable(TestResult.Reason.NAME, Words.quoted(missing.get()))
          : e;
    }
  }

  private BiFunction<Game, Solver, Optional<Violation>> test(Pipeline bound) {
    Claim only = claim;
    if (bound.makesChanceGame()) {
      return new ChainTrial(bound, only, chanceSolver);
    }
    if (only != null) {
      return (game, using) -> ContractCheck.check(only, bound.apply(game, using), using);
    }
    checkArgument(
        ContractCheck.hasPromise(bound), "%s promises nothing, so name the claim to test", bound);
    return (game, using) -> check(bound, game, using);
  }

  private static Pipeline withEdgeLimit(Pipeline pipeline, long edges) {
    Limits own = pipeline.limits();
    return own.edges() == Limits.DEFAULT.edges()
        ? pipeline.withLimits(own.withEdges(Math.min(edges, own.edges())))
        : pipeline;
  }

  private static Pipeline forGeneratedGames(Pipeline written) {
    return Unknowns.withSteps(
        written, written.steps().stream().map(PipelineSearch::forGeneratedGames).toList());
  }

  /** A step in Java may adapt options of its own to generated games, but it keeps its start. */
  private static Step forGeneratedGames(Step step) {
    if (step instanceof Gadget gadget && gadget.rule().isPresent()) {
      return step;
    }
    Step general = Pipeline.of(step).forAnyGame().steps().get(0);
    Optional<String> start = NamedNodes.startOf(step);
    return start.isPresent() ? general.with(StepOption.START, start) : general;
  }
}
