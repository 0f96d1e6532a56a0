package io.ergon.reductions;

import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.Completion;
import io.ergon.model.flat.FlatGame;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Correct because the winner's strategy still wins from wherever an added edge lands, and a cycle
 * through an added edge of the loser's is outweighed by it.
 */
final class CompleteBipartite extends Step {
  static final GadgetWeights PAPER =
      new GadgetWeights(
          game -> GadgetWeights.nW(game).negate(),
          game -> GadgetWeights.nW(game).multiply(BigInteger.valueOf(game.nodeCount())));

  private final GadgetWeights weights;

  CompleteBipartite(GadgetWeights weights) {
    super(
        "complete-bipartite",
        Contract.NOTHING
            .needing(Trait.BIPARTITE, Trait.ONE_WINNER)
            .preserving(Claim.WINNER)
            .establishing(Trait.COMPLETE_BIPARTITE)
            .keeping(Trait.NO_PARALLEL_EDGES));
    this.weights = weights;
  }

  @Override
  public String summary() {
    return "Adds Alice's missing edges at -nW and Bob's at n^2 W. With a and b nodes for the"
        + " players, that gives 2ab edges, plus any parallel ones; they take linear memory.";
  }

  @Override
  public Optional<Size> size(Game game) {
    Arena real = FlatGame.of(game).stored;
    long added = new Completion(real, BigInteger.ZERO, BigInteger.ZERO).edgeCount();
    return Optional.of(new Size(game.nodeCount(), real.edgeCount() + added));
  }

  @Override
  protected Game transform(Game game) {
    return build(game, Limits.DEFAULT);
  }

  @Override
  Game build(Game game, Limits limits) {
    return FlatGame.of(game)
        .completed(weights.alice().apply(game), weights.bob().apply(game), limits);
  }

  @Override
  WayBack wayBack(Game game) {
    return WayBack.VALUES_AND_WINNING_MOVES;
  }

  @Override
  public String toString() {
    return name() + weights.optionUnless(PAPER);
  }
}
