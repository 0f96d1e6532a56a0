package io.ergon.prove.search;

import com.google.common.collect.Lists;
import io.ergon.model.text.Words;
import io.ergon.prove.core.Case;
import io.ergon.prove.core.Goal;
import io.ergon.prove.core.IllScoped;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.NodeKind;
import io.ergon.prove.core.Potential;
import io.ergon.prove.core.Witness;
import io.ergon.prove.smt.Assignment;
import io.ergon.prove.smt.Undecided;
import io.ergon.prove.smt.Z3;
import io.ergon.prove.witness.Hint;
import io.ergon.reductions.gadget.syntax.Answer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a witness for one case, the simplest first: the obvious ones, then those with one
 * change in any template, then with two, and so on. It ends after a fixed amount of the solver's
 * work, so its result does not depend on the machine.
 */
final class WitnessSearch {
  private static final int MOST_CHANGES = 6;
  private static final long MOST_WORK = 6_000_000;

  /** After so much work it pays to look harder for a counterexample. */
  private static final long DOUBT = 1_500_000;

  private static final int MOST_HINTED = 24;

  private final Case subject;
  private final Ingredients ingredients;
  private final List<Hint> hints;
  private final Z3 z3;
  private final List<Outline> outlines;
  private final List<Synthesis.Example> examples = new ArrayList<>();

  /** Values of {@code n}, {@code W} and the parameters at which candidates are tried first. */
  private final Set<Map<String, BigFraction>> trials = new LinkedHashSet<>();

  private final Set<Witness> rejected = new LinkedHashSet<>();
  private @Nullable Miss first;
  private int candidates;
  private int changes;
  private long workBefore;
  private BooleanSupplier isRefuted = () -> false;

  WitnessSearch(Case subject, Ingredients ingredients, List<Hint> hints, Z3 z3) {
    this.subject = subject;
    this.ingredients = ingredients;
    this.hints = hints;
    this.z3 = z3;
    outlines = Outline.all(subject, ingredients, hints);
  }

  /** Tries what the user has hinted, the witnesses of other cases, and the unchanged templates. */
  Optional<Lemma> obvious(List<Witness> earlier) {
    Optional<Lemma> lemma = firstUnchanged(hinted());
    for (Witness witness : earlier) {
      lemma = lemma.isEmpty() && mayServe(witness) ? check(witness, false) : lemma;
    }
    return lemma.or(() -> firstUnchanged(undivided()));
  }

  /** Searches the templates. One with more classes of nodes, or a side way, waits for its turn. */
  Optional<Lemma> search(BooleanSupplier refutation) {
    workBefore = z3.work();
    isRefuted = refutation;
    addUsualTrial();
    List<Template> waiting = templates();
    List<Synthesis> running = new ArrayList<>();
    for (int round = 1; round <= MOST_CHANGES + 2 && hasBudget(); round++) {
      int now = round;
      waiting.stream()
          .filter(template -> delay(template) == now - 1)
          .forEach(template -> start(template, running));
      for (Iterator<Synthesis> each = running.iterator(); each.hasNext() && hasBudget(); ) {
        Synthesis synthesis = each.next();
        int allowed = Math.min(MOST_CHANGES, round - delay(synthesis.template));
        changes = Math.max(changes, allowed);
        try {
          Optional<Lemma> lemma = search(synthesis, allowed);
          if (lemma.isPresent()) {
            return lemma;
          } else if (synthesis.candidate(examples, Integer.MAX_VALUE).isEmpty()) {
            each.remove();
          }
        } catch (Undecided e) {
          z3.checkTime();
          each.remove();
        }
      }
    }
    return Optional.empty();
  }

  /** Returns what the simplest witness failed at, and how far the search went. */
  Miss miss() {
    String covered =
        candidates == 0
            ? ""
            : "the search tried "
                + candidates
                + " more"
                + ", with up to "
                + Words.count(changes, "change")
                + " to a simplest one; a hint line can suggest another";
    return first == null
        ? new Miss(subject, Optional.empty(), Optional.empty(), covered)
        : new Miss(subject, first.witness(), first.rejection(), covered);
  }

  private Optional<Lemma> firstUnchanged(List<Template> templates) {
    for (Template template : templates) {
      Optional<Lemma> lemma = check(template.witness(Choices.Made.NO_CHANGE), true);
      if (lemma.isPresent()) {
        return lemma;
      }
    }
    return Optional.empty();
  }

  private Optional<Lemma> search(Synthesis synthesis, int allowed) {
    while (hasBudget()) {
      Choices.Made choices = synthesis.candidate(examples, allowed).orElse(null);
      if (choices == null) {
        break;
      }
      candidates++;
      synthesis.exclude(choices);
      int known = trials.size();
      Optional<Synthesis.Example> example = counterexample(synthesis, choices, 0);
      if (example.isEmpty()) {
        Optional<Lemma> lemma = check(synthesis.template.witness(choices), false);
        if (lemma.isPresent()) {
          return lemma;
        }
        // The core's rejection has added the values at which these choices fail.
        example = counterexample(synthesis, choices, known);
      }
      example.ifPresent(examples::add);
    }
    return Optional.empty();
  }

  /** Tries some choices at each of the trial values, but for the first so many. */
  private Optional<Synthesis.Example> counterexample(
      Synthesis synthesis, Choices.Made choices, int skipped) {
    return trials.stream()
        .skip(skipped)
        .flatMap(fixed -> synthesis.counterexample(choices, fixed).stream())
        .findFirst();
  }

  private Optional<Lemma> check(Witness witness, boolean telling) {
    if (!rejected.add(witness)) {
      return Optional.empty();
    }
    Lemma.Outcome outcome;
    try {
      outcome = Lemma.check(subject, witness, z3);
    } catch (IllScoped e) {
      // Hinted potentials can refer to each other in a circle, or to one that refers to them.
      first = first != null ? first : new Miss(subject, Optional.of(witness), Optional.empty(), "");
      return Optional.empty();
    }
    if (outcome instanceof Lemma.Rejected rejection) {
      rejection.example().ifPresent(this::addTrial);
      first =
          first == null && telling
              ? new Miss(subject, Optional.of(witness), Optional.of(rejection), "")
              : first;
    }
    return outcome instanceof Lemma.Accepted accepted
        ? Optional.of(accepted.lemma())
        : Optional.empty();
  }

  private boolean mayServe(Witness witness) {
    return witness.focus() <= subject.nodes
        && outlines.stream()
            .anyMatch(
                outline ->
                    outline.player() == witness.player()
                        && outline.followsValues() == witness.followsValues()
                        && (outline.answer() == witness.answer()
                            || outline.answer() == Answer.WINS));
  }

  private List<Template> templates() {
    List<Template> templates = new ArrayList<>(hinted());
    templates.addAll(undivided());
    for (Outline outline : outlines) {
      List<Split> splits = Split.all(subject, ingredients, outline);
      splits.forEach(split -> templates.add(template(outline, List.of(split))));
      splits.stream()
          .skip(1)
          .forEach(split -> templates.add(template(outline, List.of(Split.BY_OWNER, split))));
    }
    return templates;
  }

  /**
   * Returns the templates on the giver's region, and then those on the nodes that the claim is for.
   */
  private List<Template> undivided() {
    List<Template> templates =
        new ArrayList<>(Lists.transform(outlines, outline -> template(outline, List.of())));
    for (Outline outline : outlines) {
      Optional<Split> premises = Split.ByPremises.of(subject, outline.focus(), ingredients);
      if (premises.isPresent() && subject.promise.goal instanceof Goal.Claims) {
        templates.add(new Template(subject, ingredients, outline, premises, List.of(), Map.of()));
      }
    }
    return templates;
  }

  private int delay(Template template) {
    int ofSplits = template.splits.size() < 2 ? template.splits.size() : 3;
    return ofSplits + (template.outline.isSideways() || template.region.isPresent() ? 1 : 0);
  }

  private void start(Template template, List<Synthesis> running) {
    try {
      running.add(new Synthesis(template, z3));
    } catch (IllScoped | Undecided e) {
      z3.checkTime();
    }
  }

  private Template template(Outline outline, List<Split> splits) {
    return new Template(subject, ingredients, outline, Optional.empty(), splits, Map.of());
  }

  /** Returns a template for each way to take one hint for each node that has any. */
  private List<Template> hinted() {
    List<Template> templates = new ArrayList<>();
    for (Outline outline : outlines) {
      Map<NodeKind, List<Hint.OfNode>> byNode = new LinkedHashMap<>();
      for (Hint hint : hints) {
        if (hint instanceof Hint.OfNode own && own.players().contains(outline.player())) {
          byNode.computeIfAbsent(own.kind(), kind -> new ArrayList<>()).add(own);
        }
      }
      List<List<Hint.OfNode>> lists = List.copyOf(byNode.values());
      int longest = lists.stream().mapToInt(List::size).max().orElse(0);
      // Hints that were pasted together belong together, so the i-th of each node go first.
      Stream<List<Hint.OfNode>> together =
          Stream.iterate(0, i -> i < longest, i -> i + 1)
              .map(i -> Lists.transform(lists, own -> own.get(i % own.size())));
      Stream<List<Hint.OfNode>> mixed =
          longest == 0 || lists.size() > 4 ? Stream.of() : Lists.cartesianProduct(lists).stream();
      Stream.concat(together, mixed)
          .distinct()
          .limit(MOST_HINTED)
          .forEach(
              chosen -> {
                Map<NodeKind, Potential> fixed = new HashMap<>();
                chosen.forEach(hint -> fixed.put(hint.kind(), hint.potential()));
                templates.add(
                    new Template(
                        subject, ingredients, outline, Optional.empty(), List.of(), fixed));
              });
    }
    return templates;
  }

  /** Numbers that are unrelated tell more about a candidate than the 0 and 1 of a first example. */
  private void addUsualTrial() {
    Map<String, BigFraction> usual =
        new HashMap<>(Map.of("n", BigFraction.of(5), "W", BigFraction.of(7)));
    subject
        .promise
        .gadget()
        .parameters()
        .forEach(p -> usual.put("parameter." + p.name(), BigFraction.of(8L * usual.size() - 13)));
    List<Map<String, BigFraction>> others = List.copyOf(trials);
    trials.clear();
    trials.add(usual);
    trials.addAll(others.subList(0, Math.min(1, others.size())));
  }

  private void addTrial(Assignment example) {
    Map<String, BigFraction> fixed = new HashMap<>();
    Stream.concat(
            Stream.of("n", "W"),
            subject.promise.gadget().parameters().stream().map(p -> "parameter." + p.name()))
        .forEach(name -> fixed.put(name, example.numbers().getOrDefault(name, BigFraction.ZERO)));
    trials.add(fixed);
  }

  private boolean hasBudget() {
    long done = z3.work() - workBefore;
    return done < DOUBT || (done < MOST_WORK && !isRefuted.getAsBoolean());
  }
}
