package io.ergon.reductions;

import com.google.common.base.Joiner;
import io.ergon.model.Game;
import io.ergon.model.io.Format;
import io.ergon.reductions.gadget.syntax.AnyTrait;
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
    Set<AnyTrait> promised = promisedTraits(reduced);
    boolean losesAnswers =
        !usual.contract().preserves().containsAll(reduced.contract().preserves());
    if (!losesAnswers && keepsByContract(usual, promised)) {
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
    if (promised.contains(AnyTrait.of(Trait.COMPLETE_BIPARTITE))) {
      throw refusal(format, rest, List.of(AnyTrait.of(Trait.COMPLETE_BIPARTITE)));
    }
    if (promised.contains(AnyTrait.of(Trait.BIPARTITE))) {
      rest = rest.then(Steps.bipartize());
    }
    Game fitted = rest.apply(merged).game();
    List<AnyTrait> broken = promised.stream().filter(trait -> !shows(fitted, trait)).toList();
    if (!broken.isEmpty()) {
      throw refusal(format, rest, broken);
    }
    return repair.then(rest);
  }

  /** Leaves out that one player wins everywhere, which every repair keeps. */
  private static Set<AnyTrait> promisedTraits(Reduced reduced) {
    Set<AnyTrait> promised = new LinkedHashSet<>(AnyTrait.establishes(reduced.contract()));
    AnyTrait.keeps(reduced.contract()).stream()
        .filter(trait -> shows(reduced.source(), trait))
        .forEach(promised::add);
    promised.remove(AnyTrait.of(Trait.ONE_WINNER));
    return promised;
  }

  private static boolean keepsByContract(Pipeline repair, Set<AnyTrait> traits) {
    Set<AnyTrait> kept = new LinkedHashSet<>(AnyTrait.keeps(repair.contract()));
    kept.addAll(AnyTrait.establishes(repair.contract()));
    return kept.containsAll(traits);
  }

  private static boolean shows(Game game, AnyTrait trait) {
    return trait
        .builtIn()
        .map(own -> own.isEvident(game))
        .orElseGet(() -> trait.custom().orElseThrow().holds(game));
  }

  private static IllegalArgumentException refusal(
      Format format, Pipeline repair, List<AnyTrait> broken) {
    return new IllegalArgumentException(
        "%s cannot hold this game without %s, which would break the promised trait %s; choose a format with weights on edges, such as eg"
            .formatted(format, repair, Joiner.on(", ").join(broken)));
  }
}
