package io.ergon.reductions.steps;

import io.ergon.model.Game;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Step;
import io.ergon.reductions.WayBack;
import java.util.Optional;

/**
 * A rule that only puts forced steps on edges. So moves lift, and it applies to parity games too.
 */
final class StructuralRule extends Gadget {
  StructuralRule(String rule) {
    super(rule);
  }

  @Override
  protected WayBack wayBackTo(Game input) {
    return WayBack.VALUES_AND_MOVES;
  }

  @Override
  protected Optional<Step> formForParityGames() {
    return Optional.of(new ParityForm(this, WayBack.VALUES_AND_MOVES));
  }
}
