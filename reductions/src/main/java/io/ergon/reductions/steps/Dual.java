package io.ergon.reductions.steps;

import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.Solver;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Contract;
import io.ergon.reductions.Rewrites;
import io.ergon.reductions.Size;
import io.ergon.reductions.Step;
import io.ergon.reductions.StepSpec;
import io.ergon.reductions.Trait;
import io.ergon.reductions.Violation;
import io.ergon.reductions.WayBack;
import java.math.BigInteger;
import java.util.Optional;

/** Correct because minimising a mean is maximising its negation. */
public final class Dual extends Step {
  public Dual() {
    super(
        StepSpec.of(
                "dual",
                Contract.NOTHING
                    .keeping(
                        Trait.NO_SELF_LOOPS,
                        Trait.NO_PARALLEL_EDGES,
                        Trait.NODE_WEIGHTED,
                        Trait.BIPARTITE,
                        Trait.COMPLETE_BIPARTITE)
                    .preserving(Claim.MEAN_PAYOFF)
                    .remarking(
                        "mean payoffs are negated, so winners swap except where the mean payoff is"
                            + " 0"))
            .withSummary("Swaps the players and negates the weights. The size stays."));
  }

  @Override
  protected Game transform(Game game) {
    return Rewrites.dual(game);
  }

  /** No edge is spelled out, so no limit applies. */
  @Override
  protected Game transformWithin(Game game, Limits limits) {
    return transform(game);
  }

  @Override
  public Optional<Size> size(Game game) {
    return Optional.of(Size.of(game));
  }

  @Override
  public Optional<Violation> checkRelation(Game input, Game output, Solver solver) {
    return checkClaim(Claim.MEAN_PAYOFF, input, output, solver);
  }

  @Override
  protected Optional<Step> formForParityGames() {
    return Optional.of(new ParityDual(this));
  }

  @Override
  protected WayBack wayBackTo(Game input) {
    return WayBack.affine(BigInteger.ONE.negate(), BigInteger.ZERO);
  }
}
