package io.ergon.model.flat;

import static com.google.common.base.Preconditions.checkArgument;
import static io.ergon.model.flat.FlatSolution.NO_MOVE;

import io.ergon.model.chance.ChanceGame;
import io.ergon.model.chance.ChanceSolution;
import io.ergon.model.number.Rational;
import io.ergon.model.text.Words;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link ChanceSolution}. It takes over its arrays. */
public final class FlatChanceSolution implements ChanceSolution {
  /** Positions among each node's edges, or {@link FlatSolution#NO_MOVE}. */
  public final int[] moves;

  /**
   * The decimal places with which a file wrote each value, as a tool does that computes in floating
   * point. Null if the values claim to be exact.
   */
  public final int @Nullable [] places;

  private final FlatChanceGame game;
  private final @Nullable Rational[] values;

  public FlatChanceSolution(FlatChanceGame game, @Nullable Rational[] values, int[] moves) {
    this(game, values, moves, null);
  }

  private FlatChanceSolution(
      FlatChanceGame game, @Nullable Rational[] values, int[] moves, int @Nullable [] places) {
    this.places = places;
    this.game = game;
    this.values = values;
    this.moves = moves;
  }

  public static FlatChanceSolution of(ChanceSolution solution) {
    return (FlatChanceSolution) solution;
  }

  public static FlatChanceSolution from(
      ChanceGame game, Map<Integer, BigFraction> values, Map<Integer, Integer> moves) {
    FlatChanceGame flat = FlatChanceGame.of(game);
    FlatChanceSolution made =
        new FlatChanceSolution(
            flat, new Rational[game.nodeCount()], FlatSolution.noMoves(game.nodeCount()));
    values.forEach((node, value) -> made.values[node] = Rational.of(value));
    moves.forEach(
        (node, move) -> {
          checkArgument(
              flat.isChoice(node) && move >= 0 && move < game.degree(node),
              "node %s has no move %s",
              game.name(node),
              move);
          made.moves[node] = move;
        });
    return made;
  }

  public Rational exact(int node) {
    Rational value = values[node];
    if (value == null) {
      throw new IllegalStateException("there is no value for " + Words.quoted(game.name(node)));
    }
    return value;
  }

  /** Returns what an edge, given by its index, is worth under these values. */
  public Rational worth(int edge) {
    return game.worth(edge, exact(game.target[edge]));
  }

  /** Returns the position of the owner's best edge from one node to another, or -1. */
  public int bestEdge(int node, int target) {
    int best = -1;
    for (int edge = game.first[node]; edge < game.first[node + 1]; edge++) {
      if (game.target[edge] == target
          && (best < 0 || (covers(target) && game.prefers(node, worth(edge), worth(best))))) {
        best = edge;
      }
    }
    return best < 0 ? NO_MOVE : best - game.first[node];
  }

  public FlatChanceSolution inDecimals(int[] written) {
    return new FlatChanceSolution(game, values, moves, written);
  }

  public FlatChanceSolution withMoves(int[] others) {
    return new FlatChanceSolution(game, values, others);
  }

  @Override
  public FlatChanceGame game() {
    return game;
  }

  @Override
  public boolean covers(int node) {
    return values[node] != null;
  }

  @Override
  public BigFraction value(int node) {
    return exact(node).toFraction();
  }

  @Override
  public OptionalInt move(int node) {
    return moves[node] == NO_MOVE ? OptionalInt.empty() : OptionalInt.of(moves[node]);
  }

  @Override
  public FlatChanceSolution restrictedTo(int... nodes) {
    @Nullable Rational[] kept = new Rational[values.length];
    int[] keptMoves = FlatSolution.noMoves(moves.length);
    for (int node : nodes) {
      kept[node] = exact(node);
      keptMoves[node] = moves[node];
    }
    return new FlatChanceSolution(game, kept, keptMoves);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FlatChanceSolution that
        && game.equals(that.game)
        && Arrays.equals(values, that.values)
        && Arrays.equals(moves, that.moves);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values) * 31 + Arrays.hashCode(moves);
  }

  @Override
  public String toString() {
    return values.length > 64
        ? "values of " + values.length + " nodes"
        : "values " + Arrays.toString(values) + ", moves " + Arrays.toString(moves);
  }
}
