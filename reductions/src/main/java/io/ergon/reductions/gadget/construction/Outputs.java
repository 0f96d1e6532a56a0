package io.ergon.reductions.gadget.construction;

import io.ergon.model.Game;
import io.ergon.reductions.Size;
import io.ergon.reductions.gadget.meaning.Instance;
import java.util.Optional;

/** Runs a gadget on a game, by the cheapest construction that its rules allow. */
public final class Outputs {
  private Outputs() {}

  /** Returns the exact size of the output. */
  public static Size size(Instance instance) {
    instance.checkPremises();
    if (instance.gadget.keepsGraph()) {
      return Size.of(instance.game);
    }
    return BipartiteCompletion.is(instance.gadget)
        ? BipartiteCompletion.size(instance.game)
        : Expansion.size(instance);
  }

  /** Returns the output, unless it exceeds a limit. */
  public static Game game(Instance instance) {
    instance.checkPremises();
    if (instance.gadget.keepsGraph()) {
      return Reweighing.apply(instance);
    }
    Optional<Game> compact =
        BipartiteCompletion.is(instance.gadget)
            ? BipartiteCompletion.apply(instance)
            : Optional.empty();
    return compact.orElseGet(() -> Expansion.apply(instance));
  }
}
