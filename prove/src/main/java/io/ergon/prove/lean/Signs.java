package io.ergon.prove.lean;

import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.Scene;
import io.ergon.prove.smt.Arithmetic;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Products;
import io.ergon.prove.smt.Z3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The instances of the rule of signs that a lemma needs. Lean's arithmetic is linear and cannot
 * find them, so they are taken from the solver's unsatisfiable core. Each is true whatever its
 * factors are, so a poor choice can cost a proof but never gives a false one.
 */
final class Signs {
  private static final int BUDGET = 50_000_000;

  private final Map<String, List<Products.Signs>> ofScene = new HashMap<>();
  private final Signature signature;

  Signs(Lemma lemma, Z3 z3) {
    signature = new Signature(lemma.subject.promise.gadget());
    lemma.scenes.forEach(scene -> ofScene.put(scene.name(), needed(scene, z3)));
  }

  /**
   * Returns a line of tactics for each instance of these scenes that names only these variables.
   */
  List<String> lines(Set<String> variables, String... scenes) {
    Unknowns unknowns = new Unknowns(signature, variables);
    return (scenes.length == 0 ? ofScene.keySet().stream().sorted() : Stream.of(scenes))
        .flatMap(scene -> ofScene.getOrDefault(scene, List.of()).stream())
        .map(unknowns::signs)
        .flatMap(Optional::stream)
        .distinct()
        .map(fact -> Code.call("apply given", fact).text())
        .toList();
  }

  private static List<Products.Signs> needed(Scene scene, Z3 z3) {
    Arithmetic arithmetic = new Arithmetic(scene.failure());
    List<Products.Signs> all = arithmetic.signs();
    if (all.isEmpty()) {
      return all;
    }
    List<Formula> constraints = new ArrayList<>(scene.failure());
    constraints.addAll(arithmetic.definitions());
    List<Formula> core =
        z3.unsatisfiableCore(constraints, all.stream().map(Products.Signs::fact).toList(), BUDGET)
            .orElseThrow(() -> new Unexportable("it needs more of products than their signs"));
    return all.stream().filter(signs -> core.contains(signs.fact())).toList();
  }
}
