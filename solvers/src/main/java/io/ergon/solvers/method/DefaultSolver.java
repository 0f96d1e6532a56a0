package io.ergon.solvers.method;

import io.ergon.model.Game;
import io.ergon.model.Meter;
import io.ergon.model.Objective;
import io.ergon.model.Player;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.FlatSolution;
import io.ergon.model.flat.Numbers;
import io.ergon.model.flat.Values;
import io.ergon.solvers.meanpayoff.CycleMeans;
import io.ergon.solvers.parity.ParityGame;
import io.ergon.solvers.parity.ParitySolver;
import io.ergon.solvers.parity.Ranks;
import java.util.Optional;

/**
 * Picks the method that suits a game, and tells the meter. The potential iteration solves whatever
 * a more special method cannot take, or has left when its budget ends.
 */
public final class DefaultSolver implements Solver {
  public static final Solver INSTANCE = new DefaultSolver();

  private DefaultSolver() {}

  @Override
  public Solution solve(Game game, Objective objective, Meter meter) {
    FlatSolution.checkObjective(game, objective);
    meter.checkpoint();
    FlatGame flat = FlatGame.of(game);
    if (flat.priorities != null) {
      return winners(flat, flat.priorities, meter);
    }
    Optional<Solution> special =
        objective == Objective.MEAN_PAYOFF ? cycleMeans(flat, meter) : Optional.empty();
    return special.orElseGet(() -> byPotential(game, objective, meter));
  }

  private static Optional<Solution> cycleMeans(FlatGame game, Meter meter) {
    Optional<Player> chooser = CycleMeans.chooser(game.stored);
    if (chooser.isEmpty() || game.completion != null) {
      return Optional.empty();
    }
    meter.ran("howard");
    return CycleMeans.solve(game.stored, chooser.get(), meter)
        .map(
            means ->
                new FlatSolution(
                    game, Values.ofMeanPayoffs(means.values), means.moves, means.witness()));
  }

  private static Solution winners(FlatGame game, Numbers priorities, Meter meter) {
    ParityGame parity = new ParityGame(game.stored, Ranks.of(priorities));
    new ParitySolver(part -> byPotential(part, Objective.WINNER, meter), meter).solve(parity);
    return new FlatSolution(game, Values.ofWinners(parity.bobWins), parity.moves, null);
  }

  private static Solution byPotential(Game game, Objective objective, Meter meter) {
    meter.ran("potential");
    return MethodSolver.POTENTIAL.solve(game, objective, meter);
  }
}
