package io.ergon.prove.proof;

import com.google.common.base.Suppliers;
import io.ergon.certify.sketch.Hints;
import io.ergon.prove.core.Goal;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.Plan;
import io.ergon.prove.core.PlannedStep;
import io.ergon.prove.core.Theorem;
import io.ergon.prove.search.Miss;
import io.ergon.prove.search.ProofSearch;
import io.ergon.prove.search.SizeBounds;
import io.ergon.prove.smt.Undecided;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Tries to prove a pipeline for all games. A failure refutes nothing, but it tells the search for
 * counterexamples where to look.
 */
final class GeneralProof {
  /** What the verdict should mention although the proof holds. */
  final List<String> warnings = new ArrayList<>();

  private final Plan plan;
  private final Tools tools;
  private final List<ProofSearch> searches = new ArrayList<>();
  private Hints assumed = Hints.NONE;

  GeneralProof(Plan plan, Tools tools) {
    this.plan = plan;
    this.tools = tools;
  }

  /**
   * Returns the theorem, if each case of each promise gets a lemma.
   *
   * @throws Undecided if time runs out, or if lemmas would not add up to a theorem
   */
  Optional<Theorem> run(Refuter refuter) {
    for (PlannedStep step : plan.steps) {
      searches.add(new ProofSearch(step, tools.z3()));
      assumed = Assumptions.check(step, assumed, tools.z3());
    }
    for (int i = 0; i < searches.size(); i++) {
      searches.get(i).tryTheObvious(plan.promises.get(i));
    }
    if (misses().findAny().isPresent() && plan.gap().isEmpty() && !refuter.refutesAtOnce(hints())) {
      Supplier<Boolean> isRefuted =
          Suppliers.memoize(
              () -> refuter.search(hints(), OptionalInt.empty()).counterexample().isPresent());
      searches.forEach(search -> search.searchTheRest(isRefuted::get));
    }
    if (plan.gap().isPresent()) {
      throw new Undecided(plan.gap().get());
    }
    Samples samples = new Samples(tools, hints());
    for (int i = 0; i < searches.size(); i++) {
      if (alwaysRuns(misses(i).stream())) {
        warnings.addAll(samples.replay(plan.steps.get(i), searches.get(i).lemmas()));
      }
    }
    boolean complete = misses().findAny().isEmpty();
    if (alwaysRuns(misses())) {
      samples.run(plan, complete);
    }
    List<Lemma> lemmas = searches.stream().flatMap(search -> search.lemmas().stream()).toList();
    return Theorem.of(plan, lemmas, complete ? boundsOnSizes() : List.of());
  }

  /** Returns the first case of each promise of a step that has no lemma. */
  List<Miss> misses(int step) {
    List<Miss> all = step < searches.size() ? searches.get(step).misses() : List.of();
    return plan.promises.get(step).stream()
        .flatMap(
            promise -> all.stream().filter(miss -> miss.subject().promise.equals(promise)).limit(1))
        .toList();
  }

  /** Returns whether each case of each promise of a step has a lemma. */
  boolean isComplete(int step) {
    long cases =
        plan.promises.get(step).stream().mapToLong(promise -> promise.cases().size()).sum();
    return step < searches.size() && searches.get(step).lemmas().size() == cases;
  }

  /** Returns the sizes, weights and values that meet the assumptions, or at which attempts fail. */
  Hints hints() {
    Hints hints = assumed;
    for (Miss miss : misses().toList()) {
      Hints earlier = hints;
      hints =
          miss.rejection()
              .flatMap(Lemma.Rejected::example)
              .map(e -> Assumptions.suggested(e, earlier))
              .orElse(hints);
    }
    return hints;
  }

  private Stream<Miss> misses() {
    return searches.stream().flatMap(search -> search.misses().stream());
  }

  /** One step's own claims say its sizes already. */
  private List<Lemma> boundsOnSizes() {
    return plan.steps.size() > 1 && plan.isAboutSizes()
        ? plan.steps.stream().flatMap(step -> SizeBounds.of(step, tools.z3()).stream()).toList()
        : List.of();
  }

  /** A step that may stop with an error cannot be run on just any sample. */
  private static boolean alwaysRuns(Stream<Miss> misses) {
    return misses.noneMatch(miss -> miss.subject().promise.goal instanceof Goal.Result);
  }
}
