package io.ergon.reductions;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.flat.Numbers;
import io.ergon.reductions.lift.Mapping;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a step changes answers and moves. It is plain data, so that a trace can hold it and no code
 * has to run again. Which answers are mapped back at all is for the {@link Contract} to say.
 */
public final class WayBack {
  /** The answers are equal, and nothing is known of moves. */
  public static final WayBack VALUES = plain(Mapping.Moves.NONE, null);

  /**
   * The answers are equal, and an optimal move of the output is one of the input, by its position.
   * So each original node must keep its number of edges.
   */
  public static final WayBack VALUES_AND_MOVES = plain(Mapping.Moves.ALL, null);

  /**
   * The answers are equal, one player wins, and that player's strategy wins the input too as long
   * as it takes only positions that the input has.
   */
  public static final WayBack VALUES_AND_WINNING_MOVES = plain(Mapping.Moves.WINNING, null);

  /**
   * Alice wins the output where Bob won the input, and conversely. Moves are as in {@link
   * #VALUES_AND_MOVES}.
   */
  public static final WayBack SWAPPED_WINNERS =
      new WayBack(
          new Mapping(
              Mapping.Moves.ALL,
              null,
              Mapping.Scale.NONE,
              BigInteger.ZERO,
              Mapping.Scale.NONE,
              true));

  final Mapping mapping;

  WayBack(Mapping mapping) {
    this.mapping = mapping;
  }

  /** Each node's energy has fallen by its potential. Moves are as in {@link #VALUES_AND_MOVES}. */
  public static WayBack potential(List<BigInteger> byNode) {
    return plain(Mapping.Moves.ALL, Numbers.generate(byNode.size(), byNode::get));
  }

  /**
   * A mean payoff {@code v} has become {@code factor * v + summand}. Moves are as in {@link
   * #VALUES_AND_MOVES}.
   */
  public static WayBack affine(BigInteger factor, BigInteger summand) {
    checkArgument(factor.signum() != 0, "a factor of 0 cannot be undone");
    return new WayBack(
        new Mapping(
            Mapping.Moves.ALL,
            null,
            new Mapping.Scale(factor, BigInteger.ONE),
            summand,
            Mapping.Scale.NONE));
  }

  private static WayBack plain(Mapping.Moves moves, @Nullable Numbers potential) {
    return new WayBack(
        new Mapping(moves, potential, Mapping.Scale.NONE, BigInteger.ZERO, Mapping.Scale.NONE));
  }
}
