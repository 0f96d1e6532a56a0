package io.ergon.reductions;

import io.ergon.model.Game;
import io.ergon.model.Meter;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.SolutionBuilder;
import io.ergon.model.Solver;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.FlatSolution;
import java.util.stream.IntStream;

/**
 * Solves games through a pipeline: the inner solver sees reduced games only.
 *
 * <p>What the pipeline preserves is lifted from one reduced game. Where it preserves only a winner,
 * each node takes a {@link ValueSearch}, and no move is found.
 */
public final class Via implements Solver {
  private final Pipeline pipeline;
  private final Solver inner;

  private Via(Pipeline pipeline, Solver inner) {
    this.pipeline = pipeline.atStartOfGame();
    this.inner = inner;
  }

  /**
   * Returns the solver. Each node that is asked for is the start in turn, whatever a step names.
   */
  public static Via of(Reduction reduction, Solver inner) {
    return new Via(Pipeline.of(reduction), inner);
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
    Contract contract = pipeline.contract();
    if (contract.mayPreserve(Claim.of(objective))) {
      Solution lifted = liftOnce(game, objective, meter);
      if (lifted.objective() == objective) {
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
              + contract.preservedInWords());
    }
    if (objective == Objective.WINNER && nodes.length == 1) {
      return onGame(game, liftOnce(game.withStart(nodes[0]), objective, meter)).restrictedTo(nodes);
    }
    DecisionOracle oracle =
        question -> liftOnce(question, Objective.WINNER, meter).winner(question.start());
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

  private Solution liftOnce(Game game, Objective objective, Meter meter) {
    Reduced reduced = pipeline.apply(game);
    return reduced.lift(inner.solve(reduced.game(), objective, meter));
  }

  /** Returns the same answers for a game that differs in its start alone. */
  private static Solution onGame(Game game, Solution solution) {
    FlatSolution flat = FlatSolution.of(solution);
    return new FlatSolution(FlatGame.of(game), flat.values, flat.moves, null)
        .covering(flat.covered);
  }
}
