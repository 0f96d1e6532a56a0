package io.ergon.certify;

import static io.ergon.model.Player.ALICE;
import static java.util.stream.Collectors.joining;

import io.ergon.model.Game;
import io.ergon.model.WeightWindows;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Shapes;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Questions about a game's graph that take linear time. {@link Ergodicity}, {@link Penalty} and
 * {@link WeightWindows} answer the harder ones.
 */
public final class Structure {
  private Structure() {}

  /** Returns whether every edge leads to a node of the other player. */
  public static boolean isBipartite(Game game) {
    return Shapes.isBipartite(FlatGame.of(game));
  }

  /** Returns whether the game is bipartite, and has every edge between the players. */
  public static boolean isCompleteBipartite(Game game) {
    return Shapes.isCompleteBipartite(FlatGame.of(game));
  }

  /** Returns how many edges lead from a node to itself. */
  public static int selfLoops(Game game) {
    Arena arena = FlatGame.of(game).stored;
    return arena.filtered((u, edge) -> arena.target[edge] == u).edgeCount();
  }

  /** Returns how many edges have the same two ends as an earlier one. */
  public static int parallelEdges(Game game) {
    return Shapes.repeatedEdges(FlatGame.of(game).stored).cardinality();
  }

  /**
   * Returns the expression that builds a complete bipartite game's graph with two labels, and so
   * shows that its clique-width is 2. {@code 1(a)} makes a node with label 1, {@code +} is the
   * disjoint union, and {@code join(i, j, G)} adds all edges from label {@code i} to label {@code
   * j}.
   */
  public static Optional<String> cliqueWidthExpression(Game game) {
    return isCompleteBipartite(game)
        ? Optional.of(
            IntStream.range(0, game.nodeCount())
                .mapToObj(u -> (game.owner(u) == ALICE ? "1(" : "2(") + game.name(u) + ")")
                .collect(joining(" + ", "join(2, 1, join(1, 2, ", "))")))
        : Optional.empty();
  }
}
