package io.ergon.prove.explain;

import static java.util.Objects.requireNonNull;

import io.ergon.prove.smt.Arithmetic;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Products;
import io.ergon.prove.smt.Query;
import io.ergon.prove.smt.Term;
import io.ergon.prove.smt.Undecided;
import io.ergon.prove.smt.Z3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the few facts from which something follows, as the solver's unsatisfiable core. */
final class Reasons {
  private static final int BUDGET = 5_000_000;
  private static final int NONLINEAR_BUDGET = 400_000;

  /** The labels under which the appendix states the core's facts. Others are cited in words. */
  private static final Map<String, String> LABELS =
      Map.ofEntries(
          Map.entry("a game has a node|W is an absolute value|W bounds each weight", "G"),
          Map.entry(
              "each node has an edge|two weights take two edges|a repeated edge is not alone", "G"),
          Map.entry("nodes that differ are two", "G"),
          Map.entry(
              "the range of a potential|the range of a rank|Bob needs a negative weight", "C"),
          Map.entry(".* good for Alice", "CA"),
          Map.entry(".* good for Bob", "CB"),
          Map.entry(".* good for Alice for the mean", "MA"),
          Map.entry(".* good for Bob for the mean", "MB"),
          Map.entry(
              "W bounds a mean|Alice wins where the mean .*|the range of (above|below)|a mean is a"
                  + " fraction .*",
              "M"),
          Map.entry("V is an absolute value", "$L$ is an absolute value"),
          Map.entry("a node agrees with itself", "equal nodes agree"),
          Map.entry("assume .*", "assumed"));

  /**
   * Why one of some alternatives holds.
   *
   * @param alternatives those that are needed, of which there are none if the case cannot occur
   * @param since the facts in LaTeX, or nothing if none is needed
   */
  record Support(List<Formula> alternatives, String since) {}

  private final Z3 z3;
  private final CoreNotation notation;
  private final Map<List<Formula>, Optional<List<Formula>>> cores = new HashMap<>();

  Reasons(Z3 z3, CoreNotation notation) {
    this.z3 = z3;
    this.notation = notation;
  }

  /** Returns why one of the alternatives holds, if linear arithmetic shows that. */
  Optional<Support> linear(Context context, List<Formula> alternatives) {
    return find(context.pieces(), Map.of(), alternatives);
  }

  /** The same with all means, and with a single alternative if one is enough. */
  Optional<Support> of(Context context, List<Formula> alternatives) {
    Optional<Support> found = withProducts(context, alternatives);
    if (found.isPresent() && found.get().alternatives.size() > 1) {
      return alternatives.stream()
          .flatMap(one -> withProducts(context, List.of(one)).stream())
          .findFirst()
          .or(() -> found);
    }
    return found.or(() -> nonlinear(context.pieces(), alternatives));
  }

  /** Returns whether some constraints have no solution. */
  boolean excludes(List<Formula> constraints) {
    return isUnsatisfiable(new Query("", "", constraints, true), BUDGET);
  }

  private Optional<Support> withProducts(Context context, List<Formula> alternatives) {
    Map<Formula, String> known = context.pieces();
    return find(known, Map.of(), alternatives)
        .or(
            () -> {
              Arithmetic arithmetic = new Arithmetic(constraints(known.keySet(), alternatives));
              Map<Formula, String> defined = new LinkedHashMap<>();
              arithmetic
                  .definitions()
                  .forEach(fact -> defined.put(fact, cited(fact, "arithmetic")));
              Map<Formula, String> whole = new LinkedHashMap<>(defined);
              List<Products.Signs> instances = arithmetic.signs();
              instances.forEach(
                  signs ->
                      whole.putIfAbsent(
                          signs.fact(),
                          "$"
                              + product(signs)
                              + "$ is zero if a factor is, and else has the product of their"
                              + " signs"));
              Optional<List<Formula>> core =
                  whole.isEmpty() ? Optional.empty() : core(known, whole, alternatives);
              if (core.isEmpty()) {
                return Optional.empty();
              }
              // One direction of each rule of signs is easier to follow, and mostly enough.
              instances.stream()
                  .filter(signs -> core.get().contains(signs.fact()))
                  .forEach(signs -> addDirections(signs, defined));
              return find(known, defined, alternatives).or(() -> find(known, whole, alternatives));
            });
  }

  private Optional<Support> find(
      Map<Formula, String> known, Map<Formula, String> arithmetic, List<Formula> alternatives) {
    for (Formula alternative : alternatives) {
      if (alternative.isTrue()) {
        return Optional.of(new Support(List.of(alternative), ""));
      }
    }
    return core(known, arithmetic, alternatives)
        .map(core -> support(core, known, arithmetic, alternatives, ""));
  }

  private Optional<List<Formula>> core(
      Map<Formula, String> known, Map<Formula, String> arithmetic, List<Formula> alternatives) {
    List<Formula> all = constraints(known.keySet(), alternatives);
    all.addAll(arithmetic.keySet());
    return cores.computeIfAbsent(
        all, each -> z3.unsatisfiableCore(List.of(), each.stream().distinct().toList(), BUDGET));
  }

  private void addDirections(Products.Signs signs, Map<Formula, String> facts) {
    for (Term a : List.of(signs.a(), signs.a().negated())) {
      for (Term b : List.of(signs.b(), signs.b().negated())) {
        Formula factors = Term.ZERO.atMost(a).and(Term.ZERO.atMost(b));
        facts.putIfAbsent(
            factors.implies(Term.ZERO.atMost(a.times(b))),
            "$" + product(new Products.Signs(a, b)) + "\\ge0$ if neither factor is negative");
      }
    }
  }

  private String product(Products.Signs signs) {
    return notation.term(signs.a()).at(Typeset.PRODUCT)
        + "\\cdot "
        + notation.term(signs.b()).at(Typeset.PRODUCT);
  }

  /** Leaves out one fact after another, with each product taken for what it is. */
  private Optional<Support> nonlinear(Map<Formula, String> known, List<Formula> alternatives) {
    List<Formula> core = constraints(known.keySet(), alternatives);
    if (!isUnsatisfiable(new Query("", "", core, false), NONLINEAR_BUDGET)) {
      return Optional.empty();
    }
    for (Formula each : List.copyOf(core)) {
      List<Formula> fewer = core.stream().filter(other -> !other.equals(each)).toList();
      core = isUnsatisfiable(new Query("", "", fewer, false), NONLINEAR_BUDGET) ? fewer : core;
    }
    return Optional.of(
        support(core, known, Map.of(), alternatives, " (this step multiplies inequalities)"));
  }

  private boolean isUnsatisfiable(Query query, int budget) {
    try {
      return z3.solve(query, budget).isEmpty();
    } catch (Undecided e) {
      z3.checkTime();
      return false;
    }
  }

  private static List<Formula> constraints(Set<Formula> known, List<Formula> alternatives) {
    List<Formula> all = new ArrayList<>(known);
    alternatives.forEach(alternative -> all.add(alternative.not()));
    return all;
  }

  private Support support(
      List<Formula> core,
      Map<Formula, String> known,
      Map<Formula, String> arithmetic,
      List<Formula> alternatives,
      String remark) {
    List<String> cited = new ArrayList<>();
    List<Formula> facts = known.keySet().stream().filter(core::contains).toList();
    if (facts.size() == 1 && core.size() == 2 && alternatives.containsAll(facts)) {
      String reason = requireNonNull(known.get(facts.get(0)));
      return new Support(
          facts, reason.equals(Context.SUPPOSED) ? " in this case" : " by " + label(reason));
    }
    known.forEach(
        (fact, reason) ->
            cited.addAll(core.contains(fact) ? List.of(cited(fact, reason)) : List.of()));
    arithmetic.forEach(
        (fact, words) -> cited.addAll(core.contains(fact) ? List.of(words) : List.of()));
    return new Support(
        alternatives.stream()
            .filter(each -> core.contains(each.not()) && !known.containsKey(each.not()))
            .toList(),
        (cited.isEmpty() ? "" : ", since " + String.join("; ", cited)) + remark);
  }

  private String cited(Formula fact, String reason) {
    return (fact.isFalse() ? "this case is ruled out" : notation.formula(fact))
        + "~"
        + label(reason);
  }

  private static String label(String reason) {
    String label =
        LABELS.entrySet().stream()
            .filter(entry -> reason.matches(entry.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElseGet(
                () ->
                    Tex.text(
                        Traits.inWords(reason)
                            .replace("the source", "the input")
                            .replace("V ", "L ")));
    return "\\by{" + label + "}";
  }
}
