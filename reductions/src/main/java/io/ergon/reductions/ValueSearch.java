package io.ergon.reductions;

import static io.ergon.model.Player.ALICE;
import static io.ergon.model.Player.BOB;

import io.ergon.model.Energy;
import io.ergon.model.Game;
import io.ergon.model.number.Exact;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** Turns a decision procedure into a value procedure, by binary search. */
public final class ValueSearch {
  private ValueSearch() {}

  /**
   * Returns a solver for all games from a decision procedure for those that a reduction makes.
   *
   * <pre>{@code
   * Pipeline hard = Pipeline.of(winEverywhere(), bipartize(), completeBipartite());
   * Solution energies = ValueSearch.solver(hard, myOracle).solve(game);
   * }</pre>
   *
   * <p>Each node is the start in turn, whatever start a step names. The answers have no moves, and
   * are not verified; {@code Verifier.checked(solver, adviser)} does that.
   *
   * @throws IllegalArgumentException if the reduction does not preserve the winner at the start, or
   *     makes a game with chance
   */
  public static Via solver(Reduction reduction, DecisionOracle oracle) {
    return Via.deciding(Pipeline.of(reduction), oracle);
  }

  /**
   * Finds the minimal energy of a node with {@code O(log(nW))} questions about {@linkplain
   * Steps#creditTest(BigInteger) credit tests}. The oracle must answer for the start of each game
   * that it gets; {@link #solver} sees to that where a reduction comes between.
   */
  public static Energy energy(Game game, int node, DecisionOracle oracle) {
    Game started = game.withStart(node);
    if (oracle.winner(started) == BOB) {
      return Energy.INFINITE;
    }
    return Energy.of(
        Exact.least(
            BigInteger.ZERO,
            GadgetWeights.nW(game),
            credit -> oracle.winner(Steps.creditTest(credit).transform(started)) == ALICE));
  }

  /** As {@link #energy(Game, int, DecisionOracle)}, for the named node. */
  public static Energy energy(Game game, String name, DecisionOracle oracle) {
    return energy(game, game.node(name), oracle);
  }

  /**
   * Finds the mean payoff of a node with {@code O(log(nW))} questions about {@linkplain Steps#shift
   * shifted games}.
   */
  public static BigFraction meanPayoff(Game game, int node, DecisionOracle oracle) {
    Game started = game.withStart(node);
    // A mean has a denominator of at most n, so no cell of this grid holds two of them.
    BigInteger grid = BigInteger.valueOf(game.nodeCount()).pow(2).add(BigInteger.ONE);
    BigInteger top = game.maxWeight().multiply(grid);
    BigInteger above =
        Exact.least(
            top.negate(),
            top.add(BigInteger.ONE),
            k -> oracle.winner(Steps.shift(BigFraction.of(k, grid)).transform(started)) == BOB);
    return Exact.simplestBetween(
        BigFraction.of(above.subtract(BigInteger.ONE), grid), BigFraction.of(above, grid));
  }

  /** As {@link #meanPayoff(Game, int, DecisionOracle)}, for the named node. */
  public static BigFraction meanPayoff(Game game, String name, DecisionOracle oracle) {
    return meanPayoff(game, game.node(name), oracle);
  }
}
