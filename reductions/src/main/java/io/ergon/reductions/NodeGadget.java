package io.ergon.reductions;

import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.reductions.gadget.construction.Construction;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A step that replaces nodes by gadgets, in time linear in its output. Its exact size comes from a
 * dry run, so the rule must do the same each time.
 *
 * <pre>{@code
 * protected Consumer<NodeSite> rule(Game game) {
 *   return site -> {
 *     int twin = site.addNode(game.owner(site.node()));
 *     site.removeEdges();
 *     site.connect(site.node(), twin, 0);
 *     for (int edge = 0; edge < game.degree(site.node()); edge++) {
 *       site.reconnect(twin, edge);
 *     }
 *   };
 * }
 * }</pre>
 */
public abstract class NodeGadget extends Step {
  /** Makes a step whose name, of lower-case letters, digits and hyphens, stands in pipelines. */
  protected NodeGadget(String name, Contract contract) {
    super(name, contract);
  }

  /** Makes a step with options, or a summary. */
  protected NodeGadget(StepSpec spec) {
    super(spec);
  }

  /** Returns what to do at each node of this game. A node that it leaves alone stays as it is. */
  protected abstract Consumer<NodeSite> rule(Game game);

  @Override
  public final Optional<Size> size(Game game) {
    return Optional.of(
        Construction.size(game, input -> NodeSite.visiting(input, rule(started(this, game)))));
  }

  @Override
  protected final Game transform(Game game) {
    return transformWithin(game, Limits.DEFAULT);
  }

  @Override
  protected Game transformWithin(Game game, Limits limits) {
    return Construction.build(
        name(), game, limits, false, input -> NodeSite.visiting(input, rule(game)));
  }
}
