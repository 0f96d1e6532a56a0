package io.ergon.prove.proof;

import static com.google.common.base.Preconditions.checkState;

import io.ergon.certify.ContractCheck;
import io.ergon.certify.search.PipelineSearch;
import io.ergon.certify.sketch.Hints;
import io.ergon.model.Game;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.prove.bounded.KnownSource;
import io.ergon.prove.bounded.Output;
import io.ergon.prove.smt.Undecided;
import io.ergon.prove.witness.Replay;
import io.ergon.prove.witness.Witness;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Violation;
import io.ergon.reductions.gadget.syntax.Definition;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Holds a proof against real games, on which the real steps run, before it is announced. */
final class Samples {
  private static final int GAMES = 24;

  private final Tools tools;
  private final Hints hints;

  /** Takes hints that lead to games which meet the steps' assumptions. */
  Samples(Tools tools, Hints hints) {
    this.tools = tools;
    this.hints = hints;
  }

  /**
   * Runs a step's witnesses.
   *
   * @throws IllegalStateException if one fails, which would be a fault of Ergon's
   */
  void replay(PlannedStep step, List<Witness> witnesses) {
    SplittableRandom random = new SplittableRandom(1);
    for (PipelineSearch.Sample sample : draw(step.alone(new Valuation()))) {
      PlannedStep set =
          PlannedStep.of(sample.pipeline().steps().get(0), "", step.forced(), step.limits());
      Definition gadget = set.gadget();
      Game game =
          sample
              .game()
              .withStart(gadget.start().map(sample.game()::node).orElse(sample.game().start()));
      Valuation tables = tables(gadget, game, random);
      KnownSource source =
          new KnownSource(game, (table, u) -> tables.table(table, game).get(u), tools.verified());
      Game real = set.alone(tables).apply(game, tools.verified()).game();
      Replay replay =
          new Replay(source, new Output(gadget, source, step.limits()), real, tools.verified());
      witnesses.forEach(replay::run);
    }
  }

  /**
   * Checks that a pipeline runs on some game at all, so that its proof says something.
   *
   * @param proved whether the plan has been proved, so that no game may contradict it
   */
  void run(Plan plan, boolean proved) {
    List<PipelineSearch.Sample> samples = draw(plan.pipeline);
    if (!proved) {
      return;
    }
    Solver solver = tools.verified();
    for (PipelineSearch.Sample sample : samples) {
      Optional<Violation> violation =
          plan.whole
              ? PipelineSearch.check(sample.pipeline(), sample.game(), solver)
              : ContractCheck.check(
                  plan.preserved.get(0), sample.pipeline().apply(sample.game(), solver), solver);
      checkState(
          violation.isEmpty(),
          "the proof of %s fails on %s: %s",
          plan.pipeline,
          sample.game(),
          violation.orElse(null));
    }
  }

  private List<PipelineSearch.Sample> draw(Pipeline pipeline) {
    List<PipelineSearch.Sample> samples =
        PipelineSearch.samples(pipeline, tools.solver(), hints, GAMES);
    if (samples.isEmpty()) {
      throw new Undecided(
          pipeline
              + " ran on none of the games that were tried, since each lacked what a step needs or"
              + " assumes; so a proof may be about no game at all");
    }
    return samples;
  }

  /** A proof is for every table. Half of these stay within the energies, as guards often ask. */
  private Valuation tables(Definition gadget, Game game, SplittableRandom random) {
    Valuation values = new Valuation();
    for (String table : gadget.tables()) {
      Solution energies = tools.verified().solve(game, Objective.ENERGY);
      boolean within = random.nextBoolean();
      for (int u = 0; u < game.nodeCount(); u++) {
        BigInteger entry = BigInteger.valueOf(random.nextInt(within ? 0 : -5, 6));
        boolean bounded = within && energies.energy(u).isFinite();
        values.set(table, game.name(u), bounded ? entry.min(energies.energy(u).value()) : entry);
      }
    }
    return values;
  }
}
