package io.ergon.prove;

import com.google.common.collect.ImmutableMap;
import io.ergon.certify.Findings;
import io.ergon.certify.sketch.Unknowns;
import io.ergon.certify.sketch.Valuation;
import io.ergon.model.Game;
import io.ergon.reductions.Pipeline;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the values of unknowns from a counterexample's text, as a user must to run it. */
final class NamedValues {
  private static final Pattern VALUE =
      Pattern.compile(
          "(?:^with |, )(\\w+(?: of step \\d+)?) = (-?\\d+(?=,)|0 everywhere|[^,]*\\(0"
              + " elsewhere\\))");
  private static final Pattern ENTRY =
      Pattern.compile("(-?\\d+) (?:at|on edge (\\d+) of) node '([^']*)'");

  private NamedValues() {}

  /** Returns the pipeline with the values that a counterexample names. */
  static Pipeline bind(Pipeline pipeline, Findings.Counterexample found) {
    Map<String, BigInteger> parameters = new HashMap<>();
    Map<String, List<BigInteger>> tables = new HashMap<>();
    Map<String, List<List<BigInteger>>> edgeTables = new HashMap<>();
    for (Matcher value = VALUE.matcher(found.violation().subject()); value.find(); ) {
      if (value.group(2).matches("-?\\d+")) {
        parameters.put(value.group(1), new BigInteger(value.group(2)));
        continue;
      }
      List<List<BigInteger>> rows = new ArrayList<>();
      for (Matcher entry = ENTRY.matcher(value.group(2)); entry.find(); ) {
        int node = number(entry.group(3), found.game());
        int position = entry.group(2) == null ? 0 : Integer.parseInt(entry.group(2)) - 1;
        while (rows.size() <= node) {
          rows.add(new ArrayList<>(List.of(BigInteger.ZERO)));
        }
        List<BigInteger> row = rows.get(node);
        row.addAll(Collections.nCopies(Math.max(0, position + 1 - row.size()), BigInteger.ZERO));
        row.set(position, new BigInteger(entry.group(1)));
      }
      tables.put(value.group(1), rows.stream().map(row -> row.get(0)).toList());
      edgeTables.put(value.group(1), rows);
    }
    return new Unknowns(pipeline)
        .bind(
            new Valuation(
                ImmutableMap.copyOf(parameters),
                ImmutableMap.copyOf(tables),
                ImmutableMap.copyOf(edgeTables)));
  }

  /** A node that a step adds is named by its number. */
  private static int number(String name, Game game) {
    return IntStream.range(0, game.nodeCount())
        .filter(u -> game.name(u).equals(name))
        .findFirst()
        .orElseGet(() -> Integer.parseInt(name.replace("_", "")));
  }
}
