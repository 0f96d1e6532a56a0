package io.ergon.cli.options;

import io.ergon.model.AnyGame;
import io.ergon.model.Solver;
import io.ergon.model.chance.ChanceSolver;
import io.ergon.model.text.Words;

/**
 * Counts the reduced games that a solver is asked about under {@code --via}, for the statistics.
 */
final class Questions {
  private long count;
  private int nodes;
  private long edges;

  Solver counting(Solver solver) {
    return (game, objective, meter) -> {
      note(game);
      return solver.solve(game, objective, meter);
    };
  }

  ChanceSolver countingChance(ChanceSolver solver) {
    return (game, meter) -> {
      note(game);
      return solver.solve(game, meter);
    };
  }

  private synchronized void note(AnyGame game) {
    count++;
    if (game.edgeCount() > edges) {
      nodes = game.nodeCount();
      edges = game.edgeCount();
    }
  }

  /** Returns the number of questions and the size of the one with the most edges, in two lines. */
  synchronized String report() {
    return "questions: %d\nlargest game asked: %s, %s"
        .formatted(count, Words.count(nodes, "node"), Words.count(edges, "edge"));
  }
}
