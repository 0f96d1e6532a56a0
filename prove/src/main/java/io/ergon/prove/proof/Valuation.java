package io.ergon.prove.proof;

import io.ergon.certify.Findings;
import io.ergon.certify.sketch.Hints;
import io.ergon.model.Game;
import io.ergon.prove.core.PlannedStep;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Violation;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Values for a gadget's parameters and tables, with which it can run. */
final class Valuation {
  private final Map<String, BigInteger> parameters = new LinkedHashMap<>();

  /** By the names of nodes, so that a table outlasts the shrinking of its game. */
  private final Map<String, Map<String, BigInteger>> tables = new LinkedHashMap<>();

  void set(String parameter, BigInteger value) {
    parameters.put(parameter, value);
  }

  void set(String table, String node, BigInteger value) {
    tables.computeIfAbsent(table, name -> new LinkedHashMap<>()).put(node, value);
  }

  List<BigInteger> table(String name, Game game) {
    Map<String, BigInteger> entries = tables.getOrDefault(name, Map.of());
    return IntStream.range(0, game.nodeCount())
        .mapToObj(u -> entries.getOrDefault(game.name(u), BigInteger.ZERO))
        .toList();
  }

  /** Returns a step as a pipeline of its own, with these values for what was left open. */
  Pipeline alone(PlannedStep step) {
    Gadget set = step.written();
    for (Map.Entry<String, BigInteger> parameter : parameters.entrySet()) {
      set = set.withParameter(parameter.getKey(), parameter.getValue().toString());
    }
    for (String name : tables.keySet()) {
      set = set.withTable(name, game -> table(name, game));
    }
    return (step.forced() ? Pipeline.forced(set) : Pipeline.of(set)).withLimits(step.limits());
  }

  Hints addedTo(Hints hints) {
    Hints more = hints;
    for (Map.Entry<String, BigInteger> parameter : parameters.entrySet()) {
      more = more.withParameter(parameter.getKey(), parameter.getValue());
    }
    return more;
  }

  /** Returns a counterexample that names these values. */
  Findings.Counterexample named(Findings.Counterexample found) {
    StringJoiner values = new StringJoiner(", ", "with ", ", ").setEmptyValue("");
    parameters.forEach((name, value) -> values.add(name + " = " + value));
    tables.keySet().forEach(name -> values.add(name + " = " + table(name, found.game())));
    Violation what = found.violation();
    return new Findings.Counterexample(
        found.game(), new Violation(values + what.subject(), what.expected(), what.found()));
  }
}
