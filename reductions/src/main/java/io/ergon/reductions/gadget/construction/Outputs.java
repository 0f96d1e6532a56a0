package io.ergon.reductions.gadget.construction;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.Game;
import io.ergon.reductions.Size;
import io.ergon.reductions.gadget.meaning.Instance;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.Optional;

/** Runs a gadget on a game, by the cheapest construction that its rules allow. */
public final class Outputs {
  private Outputs() {}

  /** Returns the exact size of the output. */
  public static Size size(Instance instance) {
    checkRuns(instance.gadget);
    instance.checkPremises();
    if (instance.gadget.changesOnlyWeights()) {
      return Size.of(instance.game);
    }
    return BipartiteCompletion.is(instance.gadget)
        ? BipartiteCompletion.size(instance.game)
        : Expansion.size(instance);
  }

  /** Returns the output, unless it exceeds a limit. */
  public static Game game(Instance instance) {
    checkRuns(instance.gadget);
    instance.checkPremises();
    if (instance.gadget.changesOnlyWeights()) {
      return Reweighing.apply(instance);
    }
    Optional<Game> compact =
        BipartiteCompletion.is(instance.gadget)
            ? BipartiteCompletion.apply(instance)
            : Optional.empty();
    return compact.orElseGet(() -> Expansion.apply(instance));
  }

  private static void checkRuns(Definition gadget) {
    checkArgument(
        gadget.edgeTables().isEmpty()
            && !gadget.readsAnswers()
            && gadget.assumed().stream().noneMatch(Definition.Assumption::isOnNodes)
            && gadget.rules().stream().noneMatch(Outputs::isNew),
        "%s:1: this uses a part of the language that cannot run yet",
        gadget.file());
  }

  private static boolean isNew(Rule rule) {
    return rule.drops()
        || rule.owner() != null
        || (rule.kind() != Rule.Kind.ONCE
            && rule.edges().stream().anyMatch(edge -> edge.from().kind() == Place.Kind.SHARED));
  }
}
