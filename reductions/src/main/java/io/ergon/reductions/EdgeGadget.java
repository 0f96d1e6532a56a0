package io.ergon.reductions;

import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.reductions.gadget.construction.Construction;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A step that replaces edges by gadgets, in time linear in its output. Its exact size comes from a
 * dry run, so the rule must do the same each time.
 *
 * <pre>{@code
 * protected Consumer<EdgeSite> rule(Game game) {
 *   return edge -> {
 *     int middle = edge.addNode(Player.BOB);
 *     edge.redirect(middle);
 *     edge.connect(middle, edge.target(), 0);
 *   };
 * }
 * }</pre>
 */
public abstract class EdgeGadget extends Step {
  /** Makes a step whose name, of lower-case letters, digits and hyphens, stands in pipelines. */
  protected EdgeGadget(String name, Contract contract) {
    super(name, contract);
  }

  /** Makes a step with options, or a summary. */
  protected EdgeGadget(StepSpec spec) {
    super(spec);
  }

  /** Returns what to do at each edge of this game. An edge that it leaves alone stays as it is. */
  protected abstract Consumer<EdgeSite> rule(Game game);

  @Override
  public final Optional<Size> size(Game game) {
    return Optional.of(
        Construction.size(game, input -> EdgeSite.visiting(input, rule(started(this, game)))));
  }

  @Override
  protected final Game transform(Game game) {
    return transformWithin(game, Limits.DEFAULT);
  }

  @Override
  protected Game transformWithin(Game game, Limits limits) {
    return Construction.build(
        name(), game, limits, false, input -> EdgeSite.visiting(input, rule(game)));
  }
}
