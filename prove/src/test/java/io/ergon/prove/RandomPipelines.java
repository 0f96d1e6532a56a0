package io.ergon.prove;

import io.ergon.certify.ContractCheck;
import io.ergon.certify.sketch.Hints;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Step;
import io.ergon.reductions.StepOption;
import io.ergon.reductions.Steps;
import io.ergon.reductions.gadget.syntax.Definition;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Seeded pipelines in all of the language, with options and starts. Rules that are made up at
 * random are nearly all wrong in a game of one node, which tests little. So most of these are right
 * gadgets with a small change, or are put together from parts that are often right.
 */
final class RandomPipelines {
  private static final List<String> GALLERY = gallery();

  /** How a pipeline came about. */
  enum Origin {
    MADE_UP,
    ASSEMBLED,
    FORMULAS,
    MUTANT,
    PAST_40_NODES,
    AT_ONE_SIZE,
    AT_ONE_NUMBER,
    CHAINED
  }

  final Origin origin;

  /** The numbers at which a fault was planted. */
  private Hints planted = Hints.NONE;

  private final long seed;
  private final Random random;

  RandomPipelines(long seed) {
    this.seed = seed;
    random = new Random(seed * 0x9e3779b97f4a7c15L + 1);
    origin =
        pick(
            Origin.MADE_UP,
            Origin.ASSEMBLED,
            Origin.ASSEMBLED,
            Origin.ASSEMBLED,
            Origin.MUTANT,
            Origin.MUTANT,
            Origin.MUTANT,
            Origin.MUTANT,
            Origin.MUTANT,
            Origin.CHAINED,
            Origin.CHAINED,
            Origin.CHAINED,
            Origin.FORMULAS,
            Origin.FORMULAS,
            Origin.FORMULAS,
            Origin.FORMULAS,
            Origin.FORMULAS,
            Origin.FORMULAS,
            Origin.FORMULAS,
            Origin.PAST_40_NODES,
            Origin.AT_ONE_SIZE,
            Origin.AT_ONE_NUMBER);
  }

  Pipeline pipeline() {
    while (true) {
      try {
        planted = Hints.NONE;
        Pipeline pipeline = origin == Origin.CHAINED ? chain() : Pipeline.of(withOptions(gadget()));
        if (ContractCheck.hasPromise(pipeline)) {
          return pipeline;
        }
      } catch (IllegalArgumentException refused) {
        // The text is not in the language, or a step lacks what it needs.
      }
    }
  }

  Hints planted() {
    return planted;
  }

  private Gadget gadget() {
    String right = GALLERY.get(random.nextInt(GALLERY.size()));
    return switch (origin) {
      case MADE_UP -> new RandomRules(seed + random.nextLong()).gadget();
      case ASSEMBLED ->
          Gadget.parse(random.nextInt(3) == 0 ? Mutations.of(assembled(), random) : assembled());
      case FORMULAS -> Gadget.parse(formulas());
      case PAST_40_NODES -> trapped(right, "n", 40 + random.nextInt(30), true);
      case AT_ONE_SIZE -> trapped(right, "n", pick(1000, 1000, 4096, 4096, 100_000), false);
      case AT_ONE_NUMBER ->
          trapped(right, pick("w", "W", "degree(x)"), pick(17, 123, 1000), random.nextBoolean());
      default ->
          Gadget.parse(
              Mutations.of(random.nextInt(4) == 0 ? Mutations.of(right, random) : right, random));
    };
  }

  private String formulas() {
    String text = new RandomFormulas(random).text();
    return random.nextBoolean() ? Mutations.of(text, random) : text;
  }

  private Gadget trapped(String text, String number, int value, boolean past) {
    int at = past ? value + 1 : value;
    planted =
        number.equalsIgnoreCase("w")
            ? planted.withWeight(BigInteger.valueOf(at))
            : planted.withSize(at);
    return Gadget.parse(Mutations.withTrap(text, number, value, past, random));
  }

  private Pipeline chain() {
    List<Step> steps = new ArrayList<>();
    for (int left = 2 + random.nextInt(2); left > 0; left--) {
      steps.add(
          withOptions(
              switch (random.nextInt(7)) {
                case 0 -> gadget();
                case 6 -> Gadget.parse(formulas());
                case 1, 2 -> Gadget.parse(GALLERY.get(random.nextInt(GALLERY.size())));
                default ->
                    Pipeline.parse(
                            pick(
                                "bipartize",
                                "bipartize",
                                "win-everywhere",
                                "win-everywhere",
                                "complete-bipartite",
                                "complete-bipartite",
                                "remove-self-loops",
                                "node-weights",
                                "split-parallel-edges",
                                "credit-test:credit=2",
                                "round:multiple=3",
                                "shift:by=1/2",
                                "dual",
                                "potential"))
                        .steps()
                        .get(0);
              }));
    }
    return Pipeline.of(steps.toArray(Step[]::new));
  }

  private Step withOptions(Step step) {
    Optional<Definition> rule =
        step instanceof Gadget gadget ? Definition.of(gadget) : Optional.empty();
    if (rule.isEmpty()) {
      return step;
    }
    Gadget gadget = (Gadget) step;
    for (Definition.Parameter parameter : rule.get().parameters()) {
      if (random.nextInt(5) == 0) {
        gadget =
            gadget.withParameter(
                parameter.name(),
                pick(
                    "any",
                    "1",
                    "2",
                    "3",
                    "n",
                    "n*W",
                    "(n-1)*W",
                    "(n-1)*W+1",
                    "(n-2)*W",
                    "40*W",
                    "n*n*W"));
      }
    }
    return rule.get().usesStart() && random.nextInt(3) == 0
        ? gadget.with(StepOption.START, Optional.of(pick("a", "b", "0", "1", "2", "3")))
        : gadget;
  }

  /**
   * Returns a rule that scales, shifts, splits nodes and offers retreats, with a claim that may
   * fit.
   */
  private String assembled() {
    String factor = pick("1", "1", "1", "2", "c");
    boolean table = random.nextInt(5) == 0;
    String summand = table ? " + p(x) - p(y)" : pick("", "", "", "", " + 1", " + W", " - d");
    StringBuilder rules = new StringBuilder();
    boolean sink = random.nextInt(3) == 0;
    if (sink) {
      rules.append(
          "once:\n  "
              + pick("alice", "bob", "owner(start)")
              + " sink\n  sink -> sink: "
              + pick("0", "0", "-1", "1")
              + "\n");
      if (random.nextInt(4) == 0) {
        rules.append("  sink -> start: " + exit() + "\n");
      }
    }
    String from = "x";
    String to = "y";
    String onlyAt = pick(" if owner(x) == bob", " if owner(x) == alice", " if degree(x) > 1", "");
    switch (random.nextInt(5)) {
      case 0 -> {
        rules.append(
            "node x:\n  "
                + owner()
                + " gate\n  gate -> x: "
                + pick("0", "0", "0", "1", table ? "p(x)" : "0")
                + "\n"
                + extra("gate", sink));
        to = "y.gate";
      }
      case 1 -> {
        rules.append(
            "node x:\n  "
                + pick("owner(x)", "owner(x)", owner())
                + " gate\n  x -> gate: 0\n"
                + extra(pick("x", "gate"), sink));
        from = "x.gate";
      }
      case 2 ->
          rules.append(
              "node x"
                  + onlyAt
                  + ":\n  x -> "
                  + (sink ? "sink" : pick("x", "start"))
                  + ": "
                  + exit()
                  + "\n");
      default -> {}
    }
    String weight = factor + "*w" + summand;
    for (String condition :
        random.nextInt(4) == 0
            ? List.of(pick(" if w < 0", " if x == y", " if repeated", onlyAt), "")
            : List.of("")) {
      rules.append("edge x -> y weight w" + condition + ":\n");
      if (random.nextBoolean()) {
        rules.append("  " + from + " -> " + to + ": " + weight + "\n" + extra(from, sink));
      } else {
        List<String> halves =
            pick(List.of(weight, "0"), List.of("0", weight), List.of(weight, weight));
        rules.append(
            "  "
                + owner()
                + " m\n  "
                + from
                + " -> m: "
                + halves.get(0)
                + "\n  m -> "
                + to
                + ": "
                + halves.get(1)
                + "\n"
                + extra("m", sink));
      }
    }
    if (random.nextInt(8) == 0) {
      rules.append("missing x -> y" + onlyAt + ":\n  x -> y: " + exit() + "\n");
    }
    return "step assembled\n"
        + (factor.equals("c")
            ? "parameter c\nassume c " + pick(">= 1", ">= 1", "> n", ">= n", "== 2") + "\n"
            : "")
        + "parameter d"
        + pick(" = 1\n", " = W\n", " = 2\n", "\nassume d >= 0\n")
        + (table ? "table p\n" : "")
        + pick(
            "",
            "",
            "",
            "",
            "needs one-winner\n",
            "needs bipartite\n",
            "needs no-self-loops\n",
            "assume W >= 1\n",
            "assume n >= 2\n")
        + promise(factor, table ? "" : summand, table)
        + "\n"
        + rules;
  }

  private String promise(String factor, String summand, boolean table) {
    String relation = pick(" == ", " == ", " <= ", " >= ");
    String where = pick("", "", "", " at start");
    return switch (random.nextInt(10)) {
      case 0, 1 -> "preserves " + pick("winner", "winner", "start-winner", "energy", "mean-payoff");
      case 2, 3, 4 ->
          "claim energy'"
              + relation
              + factor
              + "*energy"
              + (table
                  ? " - p"
                      + where
                      + pick(" if 0 <= p <= energy", " if p <= energy", " if p == 0", "")
                  : pick("", "", "", " + 1", " + d", " - W") + where);
      case 5, 6 ->
          "claim " + pick("", "", "2*") + "value'" + relation + factor + "*value" + summand + where;
      case 7 ->
          "claim wins' iff "
              + pick("energy <= d", "energy <= 0", "value >= d", "value >= 0", "energy <= n*W")
              + where;
      case 8 ->
          "preserves winner\nkeeps "
              + pick(
                  "one-winner", "no-parallel-edges", "bipartite", "no-self-loops", "node-weighted");
      default ->
          pick("establishes ", "keeps ")
              + pick(
                  "one-winner",
                  "no-self-loops",
                  "bipartite",
                  "no-parallel-edges",
                  "node-weighted",
                  "binary",
                  "complete-bipartite");
    };
  }

  private String extra(String from, boolean sink) {
    return random.nextInt(3) > 0
        ? ""
        : "  " + from + " -> " + (sink ? "sink" : pick("start", "x", from)) + ": " + exit() + "\n";
  }

  private String exit() {
    return pick("0", "0", "0", "-1", "1", "d", "-d", "n*W", "-n*W", "(n-1)*W", "-(n-1)*W - 1");
  }

  private String owner() {
    return pick("alice", "bob", "owner(x)", "opponent(x)");
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /**
   * Returns the texts, without comments, of Ergon's own rules and of the examples that are right.
   */
  private static List<String> gallery() {
    List<String> texts = new ArrayList<>();
    for (Step step : Steps.available(RandomPipelines.class.getClassLoader())) {
      if (step instanceof Gadget gadget) {
        gadget.rule().ifPresent(texts::add);
      }
    }
    try (Stream<Path> files = Files.walk(Path.of("../examples/gadgets"))) {
      for (Path file :
          files.filter(path -> path.toString().endsWith(".gadget")).sorted().toList()) {
        String text = Files.readString(file);
        if (text.lines().findFirst().orElseThrow().contains("proved for all games")) {
          texts.add(text);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return texts.stream().map(text -> text.replaceAll("#.*", "")).toList();
  }
}
