package io.ergon.reductions;

import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.Solver;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.Completion;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Numbers;
import java.math.BigInteger;
import java.util.Optional;

/**
 * A step that maps each weight on its own, and keeps their order as the owner sees it. Added edges
 * then stay the owner's worst, so a completed game stays compact.
 */
abstract class Reweighting extends Step {
  /** What any map of the weights leaves as it is. */
  static final Contract SAME_GRAPH =
      Contract.NOTHING.keeping(
          Trait.NO_SELF_LOOPS,
          Trait.NO_PARALLEL_EDGES,
          Trait.NODE_WEIGHTED,
          Trait.BIPARTITE,
          Trait.COMPLETE_BIPARTITE);

  Reweighting(String name, Contract contract) {
    super(name, contract);
  }

  abstract Arena map(Arena arena);

  @Override
  public final Optional<Size> size(Game game) {
    return Optional.of(Size.of(game));
  }

  /** Tests the one promise that most of these steps make: a map of the mean payoffs. */
  @Override
  public Optional<Violation> checkRelation(Game input, Game output, Solver solver) {
    return mismatch(Claim.MEAN_PAYOFF, input, output, solver);
  }

  @Override
  final Game build(Game game, Limits limits) {
    return transform(game);
  }

  @Override
  protected final Game transform(Game game) {
    FlatGame flat = FlatGame.of(game);
    FlatGame mapped = flat.withArena(map(flat.stored));
    Completion added = flat.completion;
    if (added == null) {
      return mapped;
    }
    // One loop for each player stands for all added edges, whose owners the map may swap.
    Numbers both = Numbers.wrap(new BigInteger[] {added.aliceWeight, added.bobWeight});
    Arena loops =
        map(new Arena(new boolean[] {false, true}, new int[] {0, 1, 2}, new int[] {0, 1}, both));
    int alice = loops.bob[0] ? 1 : 0;
    return mapped.completed(loops.weights.get(alice), loops.weights.get(1 - alice), Limits.DEFAULT);
  }
}
