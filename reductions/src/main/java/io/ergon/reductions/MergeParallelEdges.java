package io.ergon.reductions;

import io.ergon.model.Game;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Shapes;
import java.util.BitSet;

/** Correct because the edges of a parity game carry nothing, so a second one offers nothing new. */
final class MergeParallelEdges extends Step {
  MergeParallelEdges() {
    super(
        "merge-parallel-edges",
        Contract.NOTHING.preserving(Claim.WINNER).establishing(Trait.NO_PARALLEL_EDGES));
  }

  @Override
  protected Game transform(Game game) {
    FlatGame flat = FlatGame.of(game);
    BitSet repeated = Shapes.repeatedEdges(flat.stored);
    Arena merged = flat.stored.filtered((u, edge) -> !repeated.get(edge));
    return new FlatGame(
        merged, flat.names.extendedTo(game.nodeCount()), flat.declaredStart, flat.priorities, null);
  }

  @Override
  boolean takesParityGame() {
    return true;
  }
}
