package io.ergon.reductions.steps;

import io.ergon.model.Game;
import io.ergon.reductions.Contract;
import io.ergon.reductions.Rewrites;
import io.ergon.reductions.Size;
import io.ergon.reductions.Step;
import io.ergon.reductions.Trait;
import io.ergon.reductions.WayBack;
import java.util.Optional;

/**
 * The dual of a parity game: the players swap their nodes, and each priority rises by 1. The
 * winners swap, because the highest priority of every play changes its parity.
 */
final class ParityDual extends Step {
  ParityDual(Step dual) {
    super(
        ParityForm.spec(
            dual,
            Contract.NOTHING
                .keeping(Trait.ONE_WINNER)
                .keeping(BinaryChoices.BINARY)
                .remarking("the winners are swapped")));
  }

  @Override
  public Optional<Size> size(Game game) {
    return Optional.of(Size.of(game));
  }

  @Override
  protected Game transform(Game game) {
    return Rewrites.dual(game);
  }

  @Override
  protected WayBack wayBackTo(Game input) {
    return WayBack.SWAPPED_WINNERS;
  }
}
