package example;

import static io.ergon.reductions.Steps.bipartize;
import static io.ergon.reductions.Steps.completeBipartite;
import static io.ergon.reductions.Steps.potential;
import static io.ergon.reductions.Steps.removeSelfLoops;
import static io.ergon.reductions.Steps.round;
import static io.ergon.reductions.Steps.winEverywhere;

import io.ergon.certify.Verifier;
import io.ergon.model.Game;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.io.Games;
import io.ergon.reductions.DecisionOracle;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Reduced;
import io.ergon.reductions.ValueSearch;
import io.ergon.solvers.Solvers;

/** Finds energies with nothing but a procedure that decides complete bipartite games. */
public final class SevenTransformers {
  private SevenTransformers() {}

  public static void main(String[] args) {
    Game game = Games.parse("energy 3; 0 0 0 -4,1 -5; 1 1 0 7,2 -6; 2 0 2 1,1 2;");

    // Four steps make any game complete bipartite, and the value search turns decisions into
    // energies.
    DecisionOracle oracle = hard -> Solvers.fastest().solve(hard).winner(hard.start());
    Pipeline toComplete =
        removeSelfLoops().then(winEverywhere()).then(bipartize()).then(completeBipartite());
    Solver search = ValueSearch.solver(toComplete, oracle);

    // The search believes its oracle, so each answer is verified. The second solver suggests moves.
    Solver solver = Verifier.checked(search, Solvers.fastest());

    // Rounding the weights up gives lower bounds, and Alice's moves give upper ones.
    Reduced rounded = round(4).apply(game);
    Solution coarse = solver.solve(rounded.game());
    System.out.println(rounded.bounds(coarse, solver));

    // The potential transformation takes the lower bounds off, and the lift adds them again.
    Reduced rest = potential(coarse).apply(game);
    System.out.println(rest.lift(solver.solve(rest.game())));
  }
}
