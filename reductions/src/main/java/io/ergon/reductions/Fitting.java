package io.ergon.reductions;

import com.google.common.base.Joiner;
import com.google.common.collect.Sets;
import io.ergon.model.Game;
import io.ergon.model.io.Format;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Chooses the steps that repair a game for a format without parallel edges or edge weights. */
final class Fitting {
  private Fitting() {}

  static Pipeline fewest(Game game, Format format) {
    List<Step> steps = new ArrayList<>();
    boolean parallel = !format.holdsParallelEdges() && !Trait.NO_PARALLEL_EDGES.isEvident(game);
    if (game.isParity()) {
      if (!format.holdsParityGames()) {
        steps.add(Steps.parityToEnergy());
      } else if (parallel) {
        steps.add(Steps.mergeParallelEdges());
      }
    } else {
      if (format != Format.PG
          && !format.holdsEdgeWeights()
          && !Trait.NODE_WEIGHTED.isEvident(game)) {
        steps.add(Steps.nodeWeights());
      }
      if (parallel) {
        steps.add(Steps.splitParallelEdges());
      }
    }
    return Pipeline.of(steps.toArray(Step[]::new)).forKindOf(game);
  }

  static Pipeline keepingPromises(Reduced reduced, Format format) {
    Game game = reduced.game();
    Pipeline usual = fewest(game, format);
    if (game.isParity() || usual.steps().isEmpty()) {
      return usual;
    }
    Set<Object> promised = promisedTraits(reduced);
    boolean losesAnswers =
        !usual.contract().preserves().containsAll(reduced.contract().preserves());
    if (!losesAnswers
        && Sets.union(kept(usual.contract()), established(usual.contract()))
            .containsAll(promised)) {
      return usual;
    }
    // Merging loses nothing but the positions of moves. New nodes may then still be needed.
    Pipeline repair =
        Trait.NO_PARALLEL_EDGES.isEvident(game)
            ? Pipeline.of()
            : Pipeline.of(Steps.mergeParallelEdges());
    Game merged = repair.apply(game).game();
    Pipeline rest = fewest(merged, format);
    if (rest.steps().isEmpty()) {
      return repair;
    }
    if (promised.contains(Trait.COMPLETE_BIPARTITE)) {
      throw refusal(format, rest, List.of(Trait.COMPLETE_BIPARTITE));
    }
    if (promised.contains(Trait.BIPARTITE)) {
      rest = rest.then(Steps.bipartize());
    }
    Game fitted = rest.apply(merged).game();
    List<Object> broken = promised.stream().filter(trait -> !shows(fitted, trait)).toList();
    if (!broken.isEmpty()) {
      throw refusal(format, rest, broken);
    }
    return repair.then(rest);
  }

  /**
   * Returns each {@link Trait} and {@link CustomTrait} that the result is promised to have. It
   * leaves out that one player wins everywhere, which every repair keeps.
   */
  private static Set<Object> promisedTraits(Reduced reduced) {
    Set<Object> promised = new LinkedHashSet<>(established(reduced.contract()));
    promised.addAll(Sets.filter(kept(reduced.contract()), trait -> shows(reduced.source(), trait)));
    promised.remove(Trait.ONE_WINNER);
    return promised;
  }

  private static Set<Object> established(Contract contract) {
    return Sets.union(contract.establishes(), contract.customEstablishes());
  }

  private static Set<Object> kept(Contract contract) {
    return Sets.union(contract.keeps(), contract.customKeeps());
  }

  private static boolean shows(Game game, Object trait) {
    return trait instanceof Trait own ? own.isEvident(game) : ((CustomTrait) trait).holds(game);
  }

  private static IllegalArgumentException refusal(
      Format format, Pipeline repair, List<Object> broken) {
    return new IllegalArgumentException(
        "the format %s cannot hold this game without the step %s, which would break the promised trait %s; choose a format with weights on edges, such as eg"
            .formatted(format, repair, Joiner.on(", ").join(broken)));
  }
}
