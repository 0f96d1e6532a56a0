package io.ergon.prove.search;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.prove.Prover;
import io.ergon.prove.Verdict;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Operator;
import io.ergon.reductions.gadget.syntax.Rule;
import io.ergon.solvers.Solvers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A verdict depends neither on how a gadget is phrased, nor on the run. {@code -Dergon.phrasings=N}
 * tries N phrasings of each gadget of the gallery.
 */
class PhrasingTest {
  private static final Path GALLERY = Path.of("..", "examples", "gadgets");
  private static final int PHRASINGS = Integer.getInteger("ergon.phrasings", 0);
  private static final Prover PROVER =
      Prover.using(Solvers.fastest()).withNodes(1).withTimeLimit(Duration.ofMinutes(5));

  private final Random random = new Random(1);
  private final List<String> parameters = new ArrayList<>();

  static List<Path> gadgets() throws IOException {
    try (Stream<Path> files = Files.list(GALLERY)) {
      String names =
          PHRASINGS > 0 ? ".*" : "(direct-returns|no-zero-cycles|pass-a-coin|toll|useless-loops)";
      return files
          .filter(f -> f.getFileName().toString().matches(names + "\\.gadget"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("gadgets")
  @Tag("slow")
  void anotherPhrasingIsProvedToo(Path file) throws IOException {
    for (int i = 0; i < Math.max(1, PHRASINGS); i++) {
      String other = rephrased(Files.readString(file));
      Verdict verdict = PROVER.prove(Gadget.parse(other));
      assertThat(verdict.kind())
          .as("%s%s", other, verdict)
          .isEqualTo(Verdict.Kind.PROVED_FOR_ALL_GAMES);
    }
  }

  @Test
  void twoRunsAskTheSameQueries(@TempDir Path folder) throws IOException {
    List<Map<String, String>> runs = new ArrayList<>();
    for (String run : List.of("first", "second")) {
      PROVER
          .withQueriesIn(folder.resolve(run))
          .prove(Gadget.read(GALLERY.resolve("direct-returns.gadget")));
      Map<String, String> queries = new TreeMap<>();
      try (Stream<Path> files = Files.list(folder.resolve(run))) {
        for (Path file : files.toList()) {
          queries.put(file.getFileName().toString(), Files.readString(file));
        }
      }
      runs.add(queries);
    }
    assertThat(runs.get(0)).containsKey("index-of-queries.txt").isEqualTo(runs.get(1));
  }

  /**
   * Spells out each rule's condition so that the rules can be shuffled, and rewrites each weight.
   */
  private String rephrased(String text) {
    Definition gadget = Definition.of(Gadget.parse(text)).orElseThrow();
    parameters.clear();
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : gadget.rules()) {
      Condition condition = rule.condition();
      for (Rule earlier :
          gadget.rules(rule.kind()).subList(0, gadget.rules(rule.kind()).indexOf(rule))) {
        Condition passed = new Condition.Not(earlier.condition());
        condition =
            condition instanceof Condition.Always ? passed : new Condition.And(passed, condition);
      }
      List<Rule.Edge> edges = new ArrayList<>();
      rule.edges()
          .forEach(
              e -> edges.add(new Rule.Edge(e.from(), e.to(), rephrased(e.weight(), gadget), 0)));
      Collections.shuffle(edges, random);
      rules.add(
          new Rule(
              rule.kind(),
              rule.source(),
              rule.target(),
              rule.weight(),
              condition,
              rule.owner(),
              rule.nodes(),
              edges,
              0));
    }
    Collections.shuffle(rules, random);
    rules.sort(Comparator.comparing(rule -> rule.kind() != Rule.Kind.ONCE));
    String head =
        text.lines()
            .takeWhile(line -> !line.matches("(edge|node|missing|once)\\b.*"))
            .collect(joining("\n"));
    return head
        + "\n"
        + String.join("", parameters)
        + rules.stream().map(Rule::toString).collect(joining());
  }

  private Expression rephrased(Expression number, Definition gadget) {
    if (number instanceof Expression.Parameter named) {
      return gadget.parameters().stream()
          .filter(
              each ->
                  each.name().equals(named.name()) && each.value() != null && random.nextBoolean())
          .map(Definition.Parameter::value)
          .findFirst()
          .orElse(number);
    } else if (!number.varies() && random.nextBoolean()) {
      String name = "number" + parameters.size();
      parameters.add("parameter " + name + " = " + number + "\n");
      return new Expression.Parameter(name);
    } else if (number instanceof Expression.Operation both) {
      Expression a = rephrased(both.left(), gadget);
      Expression b = rephrased(both.right(), gadget);
      return switch (both.operator()) {
        case PLUS, TIMES -> new Expression.Operation(both.operator(), b, a);
        case MINUS -> new Expression.Operation(Operator.PLUS, new Expression.Negation(b), a);
        default -> new Expression.Operation(both.operator(), a, b);
      };
    }
    Expression twice = new Expression.Operation(Operator.PLUS, number, number);
    return random.nextBoolean() ? number : new Expression.Operation(Operator.MINUS, twice, number);
  }
}
