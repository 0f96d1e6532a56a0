package io.ergon.prove.search;

import io.ergon.prove.core.Case;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.PlannedStep;
import io.ergon.prove.core.Promise;
import io.ergon.prove.core.Witness;
import io.ergon.prove.smt.Undecided;
import io.ergon.prove.smt.Z3;
import io.ergon.prove.witness.Hint;
import io.ergon.prove.witness.HintParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Looks for the lemmas of one step, in two rounds. The first asks only what is quick, so that a
 * false gadget can be refuted before time is spent on the second.
 */
public final class ProofSearch {
  private final Z3 z3;
  private final Ingredients ingredients;
  private final List<Hint> hints;
  private final List<Lemma> lemmas = new ArrayList<>();
  private final Map<Case, Miss> misses = new LinkedHashMap<>();
  private final Map<Case, WitnessSearch> searches = new LinkedHashMap<>();

  /**
   * Reads the step's hints.
   *
   * @throws IllegalArgumentException if one has a mistake
   */
  public ProofSearch(PlannedStep step, Z3 z3) {
    this.z3 = z3;
    hints = HintParser.read(step.gadget(), step.limits());
    ingredients = new Ingredients(step.gadget());
  }

  public List<Lemma> lemmas() {
    return lemmas;
  }

  /** Returns why the cases without a lemma have none, with those first that were searched. */
  public List<Miss> misses() {
    return misses.values().stream()
        .sorted(Comparator.comparing(miss -> miss.covered().isEmpty()))
        .toList();
  }

  /** Checks the promises that take no witness, and tries the obvious witnesses for the others. */
  public void tryTheObvious(List<Promise> promises) {
    // A witness for the whole output often serves other cases too.
    List<Promise> ordered = new ArrayList<>(promises);
    ordered.sort(Comparator.comparing(promise -> !promise.isOneWinner()));
    for (Promise promise : ordered) {
      for (Case each : promise.cases()) {
        misses.put(each, new Miss(each, Optional.empty(), Optional.empty(), ""));
      }
    }
    for (Case each : List.copyOf(misses.keySet())) {
      attempt(each, each.promise.needsWitnesses() ? () -> tryWitnesses(each) : () -> check(each));
    }
  }

  /**
   * Searches for the witnesses that are still missing, until one is not found.
   *
   * @param isRefuted is asked once a search takes long, and ends it
   */
  public void searchTheRest(BooleanSupplier isRefuted) {
    for (Map.Entry<Case, WitnessSearch> open : searches.entrySet()) {
      WitnessSearch search = open.getValue();
      attempt(
          open.getKey(),
          () ->
              note(
                  open.getKey(),
                  search.obvious(witnesses()).or(() -> search.search(isRefuted)),
                  search));
      if (misses.containsKey(open.getKey())) {
        return;
      }
    }
  }

  private void check(Case subject) {
    Lemma.Outcome outcome = Lemma.check(subject, z3);
    if (outcome instanceof Lemma.Accepted accepted) {
      add(accepted.lemma());
    } else {
      misses.put(
          subject, new Miss(subject, Optional.empty(), Optional.of((Lemma.Rejected) outcome), ""));
    }
  }

  private void tryWitnesses(Case subject) {
    WitnessSearch search = new WitnessSearch(subject, ingredients, hints, z3);
    Optional<Lemma> lemma = search.obvious(witnesses());
    note(subject, lemma, search);
    if (lemma.isEmpty()) {
      searches.put(subject, search);
    }
  }

  private void note(Case subject, Optional<Lemma> lemma, WitnessSearch search) {
    lemma.ifPresentOrElse(this::add, () -> misses.put(subject, search.miss()));
  }

  private void add(Lemma lemma) {
    lemmas.add(lemma);
    misses.remove(lemma.subject);
  }

  private void attempt(Case subject, Runnable work) {
    try {
      work.run();
    } catch (Undecided e) {
      z3.checkTime();
      misses.put(subject, new Miss(subject, Optional.empty(), Optional.empty(), e.reason()));
    }
  }

  private List<Witness> witnesses() {
    return lemmas.stream().flatMap(lemma -> lemma.witness.stream()).distinct().toList();
  }
}
