package io.ergon.bench;

import io.ergon.model.Game;
import io.ergon.model.GameBuilder;
import io.ergon.model.generate.Family;
import io.ergon.model.generate.Generator;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Reduction;
import io.ergon.reductions.Steps;
import java.math.BigInteger;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Output edges per second of each linear step, on a million input edges. */
@SuppressWarnings("NullAway.Init")
public class StepBenchmark extends Kernel {
  @Param({
    "remove-self-loops",
    "bipartize",
    "win-everywhere",
    "credit-test:credit=9",
    "round:multiple=8",
    "shift:by=2/3",
    "dual",
    "potential",
    "parity-to-energy",
    "node-weights",
    "split-parallel-edges"
  })
  public String step;

  private Reduction reduction;
  private Game game;

  @Setup
  public void prepare() {
    reduction =
        step.equals("potential")
            ? Steps.potential((same, u) -> BigInteger.valueOf(u))
            : Pipeline.parse(step);
    game =
        Generator.of(Family.RANDOM, 500_000).withMaxWeight(BigInteger.valueOf(500_000)).generate();
    if (step.equals("parity-to-energy")) {
      game = withFewPriorities(game);
    }
  }

  @Benchmark
  public Game apply(Volume volume) {
    Game output = reduction.apply(game).game();
    volume.edges += output.edgeCount();
    return output;
  }

  private static Game withFewPriorities(Game game) {
    GameBuilder parity = Game.builder();
    IntStream.range(0, game.nodeCount())
        .forEach(u -> parity.node(game.name(u), game.owner(u), u % 8));
    for (int u = 0; u < game.nodeCount(); u++) {
      for (int edge = 0; edge < game.degree(u); edge++) {
        parity.edge(game.name(u), game.name(game.target(u, edge)));
      }
    }
    return parity.build();
  }
}
