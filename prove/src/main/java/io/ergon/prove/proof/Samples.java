package io.ergon.prove.proof;

import static com.google.common.base.Preconditions.checkState;

import io.ergon.certify.ContractCheck;
import io.ergon.certify.search.PipelineSearch;
import io.ergon.certify.sketch.Hints;
import io.ergon.model.Game;
import io.ergon.model.Solver;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.Plan;
import io.ergon.prove.core.PlannedStep;
import io.ergon.prove.smt.Undecided;
import io.ergon.prove.witness.KnownGame;
import io.ergon.prove.witness.Replay;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Violation;
import io.ergon.reductions.gadget.meaning.Instance;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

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
   * Runs a step's witnesses. Returns a warning for each promise with one that no sample could run,
   * and for each rule that no game uses.
   *
   * @throws IllegalStateException if one fails, which would be a fault of Ergon's
   */
  List<String> replay(PlannedStep step, List<Lemma> lemmas) {
    Set<Lemma> unrun =
        new LinkedHashSet<>(lemmas.stream().filter(l -> l.witness.isPresent()).toList());
    List<Lemma> all = List.copyOf(unrun);
    BitSet used = new BitSet();
    Solver solver = tools.verified();
    for (PipelineSearch.Sample sample : draw(step.alone())) {
      Instance set = Instance.of((Gadget) sample.pipeline().steps().get(0), sample.game());
      KnownGame source = new KnownGame(set.game, (table, at) -> set.table(table).get(at), solver);
      Game real = sample.pipeline().apply(sample.game(), solver).game();
      Replay replay = new Replay(set.gadget, source, real, solver, step.limits());
      used.or(replay.usedRules());
      for (Lemma lemma : all) {
        boolean hasTraits =
            lemma.subject.promise.assumed().stream().allMatch(t -> t.holds(set.game, solver));
        if (hasTraits && replay.run(lemma.subject, lemma.witness.orElseThrow())) {
          unrun.remove(lemma);
        }
      }
    }
    List<String> warnings = new ArrayList<>();
    List<Rule> rules = step.gadget().rules();
    for (int i = used.nextClearBit(0); i < rules.size(); i = used.nextClearBit(i + 1)) {
      if (Assumptions.neverApplies(step, i, tools.z3())) {
        warnings.add(
            "the rule on line "
                + rules.get(i).line()
                + " of "
                + step.gadget().name()
                + " applies in no game");
      }
    }
    unrun.stream()
        .map(lemma -> lemma.subject.promise)
        .distinct()
        .forEach(
            promise ->
                warnings.add(
                    "no sample game met the premise of a witness that "
                        + promise
                        + ", so that witness was checked but not run"));
    return warnings;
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
}
