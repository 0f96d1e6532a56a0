package io.ergon.prove.proof;

import com.google.common.collect.Lists;
import io.ergon.certify.Findings;
import io.ergon.certify.sketch.Hints;
import io.ergon.model.text.Words;
import io.ergon.prove.core.Plan;
import io.ergon.prove.core.PlannedStep;
import io.ergon.prove.core.Promise;
import io.ergon.prove.core.Theorem;
import io.ergon.prove.search.Miss;
import io.ergon.prove.smt.Undecided;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Pipeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Proves a pipeline from its steps: each for all games if possible, and else size by size, with a
 * search for a counterexample of any size.
 */
public final class PipelineProof {
  /** Up to this size the solver goes before the search, since its counterexample is a smallest. */
  private static final int TINY = 2;

  private final Pipeline pipeline;
  private final @Nullable Claim claim;
  private final Tools tools;
  private final int mostNodes;
  private final Refuter refuter;

  /** For each step, the size up to which what is not proved for all games is. */
  private final int[] reached;

  private final Map<Promise, BoundedProof> bounded = new HashMap<>();
  private @Nullable Plan plan;
  private @Nullable GeneralProof general;
  private int nodes;
  private boolean parallelEdges = true;

  /** What the search has found, once it has run. */
  private @Nullable List<String> searched;

  /**
   * Takes a claim unless the whole contract is meant, and the size that a bounded proof ends at.
   */
  public PipelineProof(Pipeline pipeline, @Nullable Claim claim, int mostNodes, Tools tools) {
    this.pipeline = pipeline;
    this.claim = claim;
    this.mostNodes = mostNodes;
    this.tools = tools;
    refuter = new Refuter(pipeline, claim, tools);
    reached = new int[pipeline.steps().size()];
  }

  public ProofReport run() {
    try {
      plan = new Plan(pipeline, claim, "", tools.limits());
    } catch (Undecided e) {
      return stopped(e);
    }
    try {
      general = new GeneralProof(plan, tools);
      Optional<Theorem> theorem = general.run(refuter);
      if (theorem.isPresent()) {
        return proved(theorem.get(), general.warnings);
      }
      return report(proveBySize(plan), Optional.empty());
    } catch (Undecided e) {
      Optional<Findings.Counterexample> found = search();
      return found.isPresent() ? report(found, Optional.empty()) : stopped(e);
    }
  }

  private ProofReport proved(Theorem theorem, List<String> warnings) {
    tools
        .z3()
        .writeIndex(
            Stream.concat(theorem.lemmas.stream(), theorem.bounds.stream())
                .flatMap(lemma -> lemma.queries.stream())
                .toList());
    return new ProofReport(
        Statement.of(theorem.plan, theorem.sizes),
        onlyAbout(theorem.plan),
        ProofReport.ALL,
        true,
        Optional.empty(),
        Optional.empty(),
        Lists.transform(warnings, warning -> "warning: " + warning),
        Optional.of(theorem));
  }

  private static String onlyAbout(Plan plan) {
    if (plan.isAboutAnswers()) {
      return "";
    }
    return !plan.isAboutSizes() ? "traits" : plan.traits().isEmpty() ? "sizes" : "traits and sizes";
  }

  private Hints hints() {
    return general == null ? Hints.NONE : general.hints();
  }

  private List<Miss> misses(int step) {
    return general == null ? List.of() : general.misses(step);
  }

  private List<BoundedProof> open(int step) {
    return misses(step).stream()
        .map(
            miss ->
                bounded.computeIfAbsent(
                    miss.subject().promise, each -> new BoundedProof(new BoundedGoal(each), tools)))
        .toList();
  }

  private Optional<Findings.Counterexample> proveBySize(Plan plan) {
    Optional<Findings.Counterexample> found = Optional.empty();
    while (found.isEmpty() && nodes < mostNodes) {
      found = nodes == TINY ? search() : found;
      found = found.or(() -> refute(plan, nodes + 1));
      nodes += found.isEmpty() ? 1 : 0;
    }
    return found.or(this::search);
  }

  /** Runs the search, once. What is larger than was asked for is only mentioned. */
  private Optional<Findings.Counterexample> search() {
    if (searched != null) {
      return Optional.empty();
    }
    Findings findings = refuter.search(hints(), OptionalInt.empty());
    Optional<Findings.Counterexample> found = findings.counterexample();
    if (found.isPresent() && found.get().game().nodeCount() > mostNodes) {
      String size = Words.count(found.get().game().nodeCount(), "node");
      searched =
          List.of(
              "but it is false on a game of "
                  + size
                  + ", which a run without that bound writes: "
                  + found.get().violation());
      return refuter.search(hints(), OptionalInt.of(mostNodes)).counterexample();
    }
    searched = Refuter.covered(findings);
    return found;
  }

  /** Takes each step as far as an input of {@code n} nodes takes it. */
  private Optional<Findings.Counterexample> refute(Plan plan, int n) {
    boolean covered = parallelEdges;
    for (int step = 0; step < reached.length; step++) {
      if (open(step).isEmpty()) {
        continue;
      }
      Growth.Bound input =
          Growth.after(
              Lists.transform(plan.steps.subList(0, step), PlannedStep::gadget), n, tools.limits());
      for (; reached[step] < input.nodes(); reached[step]++) {
        for (BoundedProof proof : open(step)) {
          Optional<BoundedProof.Refutation> found = proof.refute(reached[step] + 1);
          if (found.isPresent()) {
            return Optional.of(refuter.ofTheWhole(proof.goal, found.get(), hints()));
          }
        }
      }
      boolean own = open(step).stream().allMatch(BoundedProof::coversParallelEdges);
      if (input.parallelEdges() && !own) {
        throw new Undecided(
            pipeline.steps().get(step)
                + " may receive parallel edges, and is proved only without them");
      }
      // With parallel edges, a game of n nodes could give a later step any number.
      covered &= step == 0 && own;
    }
    parallelEdges = covered;
    return Optional.empty();
  }

  private ProofReport stopped(Undecided why) {
    return report(Optional.empty(), Optional.of(new ProofReport.Stop(why.reason(), why.isLate())));
  }

  private ProofReport report(
      Optional<Findings.Counterexample> found, Optional<ProofReport.Stop> stop) {
    List<String> details = new ArrayList<>();
    for (int step = 0; step < reached.length; step++) {
      misses(step).stream().min(Comparator.comparing(miss -> miss.covered().isEmpty())).stream()
          .map(MissText::of)
          .forEach(details::addAll);
      boolean complete = general != null && general.isComplete(step);
      if (reached.length > 1 && (complete || reached[step] > 1)) {
        String scope =
            complete
                ? "for all games, as far as the pipeline needs it"
                : "up to " + Words.count(reached[step], "node");
        details.add(pipeline.steps().get(step) + " holds " + scope);
      }
    }
    if (searched != null) {
      details.addAll(searched);
    }
    return new ProofReport(
        plan == null ? List.of() : Statement.of(plan, Map.of()),
        plan == null ? "" : onlyAbout(plan),
        nodes,
        parallelEdges,
        found,
        stop,
        details,
        Optional.empty());
  }
}
