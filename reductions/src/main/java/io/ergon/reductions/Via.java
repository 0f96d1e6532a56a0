package io.ergon.reductions;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.AnyGame;
import io.ergon.model.AnySolution;
import io.ergon.model.Game;
import io.ergon.model.Meter;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.SolutionBuilder;
import io.ergon.model.Solver;
import io.ergon.model.chance.ChanceGame;
import io.ergon.model.chance.ChanceSolution;
import io.ergon.model.chance.ChanceSolver;
import io.ergon.model.flat.FlatSolution;
import io.ergon.model.text.Words;
import io.ergon.reductions.process.Deadline;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves games through a pipeline: the inner solver sees reduced games only.
 *
 * <p>What the pipeline preserves is lifted from one reduced game. Where it preserves only a winner,
 * or the inner solver tells only who wins at the start, each node takes a {@link ValueSearch}, and
 * no move is found.
 */
public final class Via implements Solver {
  private static final String NO_CHANCE_SOLVER =
      "a game with chance needs its own solver; give Via.of a ChanceSolver too";

  private final Pipeline pipeline;
  private final Solver inner;
  private final ChanceSolver chanceInner;

  /** Whether the inner solver is known to answer for the winner at the start alone. */
  private final boolean onlyDecides;

  private Via(Pipeline pipeline, Solver inner, ChanceSolver chanceInner, boolean onlyDecides) {
    this.onlyDecides = onlyDecides;
    this.pipeline = pipeline.atStartOfGame();
    this.inner = inner;
    this.chanceInner = chanceInner;
  }

  /**
   * Returns the solver, which hands each reduced game to the inner solver for its kind. Each node
   * that is asked for is the start in turn, whatever a step names.
   */
  public static Via of(Reduction reduction, Solver inner, ChanceSolver chanceInner) {
    return new Via(Pipeline.of(reduction), inner, chanceInner, false);
  }

  /** As {@link #of(Reduction, Solver, ChanceSolver)}, where no game has chance. */
  public static Via of(Reduction reduction, Solver inner) {
    checkArgument(!Pipeline.of(reduction).makesChanceGame(), NO_CHANCE_SOLVER);
    return of(reduction, inner, Via::refuseChance);
  }

  static Via deciding(Pipeline pipeline, DecisionOracle oracle) {
    checkArgument(
        !pipeline.makesChanceGame(), "%s makes a game with chance, which has no winner", pipeline);
    checkArgument(
        Stream.concat(Stream.of(pipeline), pipeline.forParityGames().stream())
            .anyMatch(form -> form.contract().preserves().contains(Claim.START_WINNER)),
        "the value search needs the winner at the start, and %s preserves %s",
        pipeline,
        pipeline.contract().preservedInWords());
    Solver inner =
        (game, objective, meter) -> {
          meter.checkpoint();
          return Solution.builder(game, Objective.WINNER)
              .winner(game.start(), oracle.winner(game))
              .build();
        };
    return new Via(pipeline, inner, Via::refuseChance, true);
  }

  private static ChanceSolution refuseChance(ChanceGame game, Meter meter) {
    throw new IllegalArgumentException(NO_CHANCE_SOLVER);
  }

  /**
   * Returns the solver for a pipeline that ends in a game with chance.
   *
   * @deprecated {@link #of(Reduction, Solver, ChanceSolver)} takes every pipeline.
   */
  @Deprecated(since = "1.2.0")
  public static Via ofChance(Reduction reduction, ChanceSolver inner) {
    checkArgument(
        Pipeline.of(reduction).makesChanceGame(),
        "%s makes no game with chance; call Via.of",
        reduction);
    return of(
        reduction,
        (game, objective, meter) -> {
          throw new AssertionError("every reduced game has chance");
        },
        inner);
  }

  /** Finds the values of a game with chance. */
  public ChanceSolution solve(ChanceGame game, Meter meter) {
    return (ChanceSolution) once(game, Objective.MEAN_PAYOFF, meter);
  }

  @Override
  public Solution solve(Game game, Objective objective, Meter meter) {
    return solve(game, objective, meter, IntStream.range(0, game.nodeCount()).toArray());
  }

  /**
   * Answers the objective for the given nodes only.
   *
   * @throws IllegalArgumentException if the pipeline preserves too little for that
   */
  public Solution solve(Game game, Objective objective, Meter meter, int... nodes) {
    FlatSolution.checkObjective(game, objective);
    Contract contract = pipeline.forKindOf(game).contract();
    if (!onlyDecides && contract.mayPreserve(Claim.of(objective))) {
      Solution lifted = answers(game, objective, meter);
      if (lifted.objective() == objective && IntStream.of(nodes).allMatch(lifted::covers)) {
        return lifted.restrictedTo(nodes);
      }
    }
    if (!contract.preserves().contains(Claim.START_WINNER)) {
      throw new IllegalArgumentException(
          "the objective "
              + objective
              + " cannot be answered via "
              + pipeline
              + ", which preserves "
              + contract.preservedInWords()
              + (contract.claims().isEmpty() ? "" : "; lifting its solution may give bounds"));
    }
    if (objective == Objective.WINNER && nodes.length == 1) {
      return decide(game.withStart(nodes[0]), meter).on(game).restrictedTo(nodes);
    }
    DecisionOracle oracle = question -> decide(question, meter).winner(question.start());
    SolutionBuilder answers = Solution.builder(game, objective);
    for (int node : nodes) {
      switch (objective) {
        case WINNER -> answers.winner(node, oracle.winner(game.withStart(node)));
        case ENERGY -> answers.energy(node, ValueSearch.energy(game, node, oracle));
        case MEAN_PAYOFF -> answers.meanPayoff(node, ValueSearch.meanPayoff(game, node, oracle));
      }
    }
    return answers.build();
  }

  /** Returns a solution that has the winner at the start. */
  private FlatSolution decide(Game question, Meter meter) {
    FlatSolution lifted = answers(question, Objective.WINNER, meter);
    checkArgument(
        lifted.covers(question.start()),
        "the answer for the reduced game does not tell who wins at node %s via %s",
        Words.quoted(question.name(question.start())),
        pipeline);
    return lifted;
  }

  /** Returns as much as lifts from one reduced game, and no more than was asked. */
  private FlatSolution answers(Game game, Objective objective, Meter meter) {
    FlatSolution lifted = (FlatSolution) once(game, objective, meter);
    return objective != Objective.WINNER || lifted.objective() == objective
        ? lifted
        : lifted.winners();
  }

  /** Reduces, solves and lifts. A game with chance has only values, and ignores the objective. */
  private AnySolution once(AnyGame game, Objective objective, Meter meter) {
    AnyReduced reduced = Deadline.under(meter, () -> pipeline.reduce(game));
    return reduced.lift(
        reduced.game() instanceof Game plain
            ? inner.solve(plain, objective, meter)
            : chanceInner.solve((ChanceGame) reduced.game(), meter));
  }
}
