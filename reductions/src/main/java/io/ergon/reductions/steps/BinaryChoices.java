package io.ergon.reductions.steps;

import io.ergon.model.Game;
import io.ergon.model.Player;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Contract;
import io.ergon.reductions.CustomTrait;
import io.ergon.reductions.NodeGadget;
import io.ergon.reductions.NodeSite;
import io.ergon.reductions.Step;
import io.ergon.reductions.StepSpec;
import io.ergon.reductions.Trait;
import io.ergon.reductions.WayBack;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Correct because one player's run of choices, at no cost, is one choice among all its ends. */
public final class BinaryChoices extends NodeGadget {
  public static final CustomTrait BINARY =
      CustomTrait.of(
          "binary",
          "has at most two edges a node",
          game -> IntStream.range(0, game.nodeCount()).allMatch(u -> game.degree(u) <= 2));

  public BinaryChoices() {
    super(
        StepSpec.of(
                "binary-choices",
                Contract.NOTHING
                    .preserving(Claim.ENERGY)
                    .establishing(BINARY)
                    .keeping(Trait.NO_SELF_LOOPS, Trait.NO_PARALLEL_EDGES, Trait.ONE_WINNER)
                    .keeping(Unary.UNIT_WEIGHTS))
            .withSummary(
                "A node with d > 2 edges becomes a balanced tree of its owner's nodes, with the old"
                    + " edges at its leaves. Adds d - 2 nodes and edges."));
  }

  @Override
  protected Consumer<NodeSite> rule(Game game) {
    return site -> {
      site.removeEdges();
      choose(site, site.node(), game.owner(site.node()), 0, game.degree(site.node()));
    };
  }

  @Override
  protected Optional<Step> formForParityGames() {
    return Optional.of(new ParityForm(this, WayBack.VALUES));
  }

  /** Lets a node choose among the old edges from {@code first} up to {@code end}. */
  private static void choose(NodeSite site, int node, Player owner, int first, int end) {
    int middle = (first + end + 1) / 2;
    for (int[] half : new int[][] {{first, middle}, {middle, end}}) {
      if (half[1] - half[0] == 1) {
        site.reconnect(node, half[0]);
      } else if (half[1] > half[0]) {
        int child = site.addNode(owner);
        site.connect(node, child, 0);
        choose(site, child, owner, half[0], half[1]);
      }
    }
  }
}
