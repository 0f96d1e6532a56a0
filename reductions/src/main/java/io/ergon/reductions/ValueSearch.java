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
   * Finds the minimal energy of a node with {@code O(log(nW))} questions about {@linkplain
   * Steps#creditTest(BigInteger) credit tests}.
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
