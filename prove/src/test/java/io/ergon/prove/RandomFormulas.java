package io.ergon.prove;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Seeded gadgets whose claims are formulas or sizes, and whose rules drop edges, change owners,
 * read answers and tables on edges, or give shared nodes edges. Each starts from rules with claims
 * that are true of them. The claim is then rewritten, mostly in ways that keep it true.
 */
final class RandomFormulas {
  /**
   * The lines of a gadget but for its promise, joined by semicolons, and promises that they keep.
   */
  private record Sound(String declarations, String rules, List<String> promises) {
    Sound(String declarations, String rules, String... promises) {
      this(declarations, rules, List.of(promises));
    }
  }

  private final Random random;

  RandomFormulas(Random random) {
    this.random = random;
  }

  /** Returns a text, which need not be in the language. */
  String text() {
    Sound sound =
        switch (random.nextInt(9)) {
          case 0 -> swapped();
          case 1 -> handedOver();
          case 2 -> pruned();
          case 3 -> reweighed();
          case 4 -> rooted();
          case 5 -> perturbed();
          case 6 -> subdivided();
          case 7 -> completed();
          default -> unchanged();
        };
    String promise = sound.promises.get(random.nextInt(sound.promises.size()));
    boolean onAnswers = promise.startsWith("claim") && !promise.matches(".*\\b[nmW]'.*");
    String lines =
        sound.declarations
            + (onAnswers ? "claim " + rewritten(promise.substring(6)) : promise)
            + ";"
            + sound.rules;
    // Mutations finds the lines of a body by their indentation.
    return Stream.of(("step formulas;" + lines).split(";"))
        .map(line -> line.matches("\\S+ -> .*|drop|(alice|bob|opponent).*") ? "  " + line : line)
        .collect(joining("\n", "", "\n"));
  }

  private Sound swapped() {
    String rule = "node x:;opponent(x) x;edge x -> y weight w:;x -> y: ";
    return random.nextBoolean()
        ? new Sound(
            "",
            rule + "-w",
            "claim value' == -value",
            "claim value' + value <= 0",
            "claim wins' iff value <= 0",
            "claim wins or wins'",
            "claim W' <= W")
        : new Sound(
            "",
            rule + pick("-n*w - 1", "-(n+1)*w - 1"),
            "claim wins' iff not wins",
            "claim not (wins and wins')",
            "claim (wins' somewhere) iff not (wins everywhere)");
  }

  private Sound handedOver() {
    String only =
        pick("", " if degree(x) > 1", " if x == start", " if wins(x)", " if not mixed(x)");
    return switch (random.nextInt(3)) {
      case 0 ->
          new Sound(
              "",
              "node x" + only + ":;alice x",
              "claim energy' <= energy",
              "claim value' >= value",
              "claim wins' or not wins");
      case 1 ->
          new Sound(
              "",
              "node x" + only + ":;bob x",
              "claim energy' >= energy",
              "claim -value' >= -value",
              "claim wins or not wins'");
      default ->
          new Sound(
              "",
              "node x if degree(x) == 1:;" + pick("alice", "bob", "opponent(x)") + " x",
              "preserves energy",
              "preserves mean-payoff");
    };
  }

  private Sound pruned() {
    String some = pick("w < 0", "x == y", "y == start", "not wins(y)", "repeated", "w > m");
    return switch (random.nextInt(4)) {
      case 0 ->
          new Sound(
              "",
              dropping("owner(x) == alice and " + some),
              "claim energy' >= energy",
              "claim wins or not wins'",
              "claim m' <= m");
      case 1 ->
          new Sound(
              "",
              dropping("owner(x) == bob and " + some),
              "claim energy' <= energy",
              "claim wins' or not wins",
              "claim W' <= max(W, 1)");
      case 2 ->
          new Sound(
              "",
              dropping(
                  pick("wins(x) and not wins(y)", "owner(x) == bob and not wins(x) and wins(y)")),
              "preserves winner",
              "claim energy' == energy",
              "keeps no-parallel-edges");
      default ->
          new Sound(
              "",
              dropping(
                  "x == y and "
                      + pick("owner(x) == alice and w < 0", "owner(x) == bob and w >= 0")),
              "preserves energy",
              "claim n' == n");
    };
  }

  private static String dropping(String condition) {
    return "edge x -> y weight w if " + condition + ":;drop";
  }

  private Sound reweighed() {
    return new Sound(
        "",
        "edge x -> y weight w if wins(x) and wins(y):;x -> y: w + energy(x) - energy(y)",
        "preserves winner",
        "claim energy' == 0 or not wins",
        "claim energy' <= energy",
        "claim wins iff energy' <= 0");
  }

  private Sound rooted() {
    boolean bob = random.nextBoolean();
    String range = bob ? "everywhere" : "somewhere";
    return new Sound(
        "",
        "once:;"
            + (bob ? "bob" : "alice")
            + " root;"
            + pick("node x:;root -> x: 0", "edge x -> y weight w:;x -> y: w;root -> x: 0"),
        "claim (wins' at root) iff (wins " + range + ")",
        "claim (energy' == 0 at root) iff (energy == 0 " + range + ")",
        "claim (value' >= 1 at root) iff (value >= 1 " + range + ")",
        "preserves energy",
        "claim n' == n + 1",
        "claim m' <= 2*m");
  }

  private Sound perturbed() {
    boolean onEdges = random.nextInt(3) > 0;
    return new Sound(
        "parameter k"
            + pick("", " = 2", " = m")
            + ";table d"
            + (onEdges ? " on edges" : "")
            + ";assume 0 <= d <= k;",
        "edge x -> y weight w:;x -> y: w + " + (onEdges ? "d" : "d(y)"),
        "claim value <= value' <= value + k",
        "claim energy' <= energy",
        "claim value' - value <= k",
        "claim W' <= W + k");
  }

  private Sound subdivided() {
    String trait =
        pick(
            "every edge x -> y weight w: w == 0 or degree(x) == 1",
            "every edge x -> y weight w: w == 0 or owner(x) == bob",
            "every edge x -> y weight w: x != y",
            "every node x: not mixed(x)");
    String kept = pick("every edge x -> y weight w: w >= 0", "every node x: degree(x) <= 3");
    return new Sound(
        "trait made: " + trait + ";trait kept: " + kept + ";",
        "edge x -> y weight w:;bob u;x -> u: 0;u -> y: w",
        "establishes made",
        "keeps kept",
        "needs kept;establishes kept, made",
        "claim n' == n + m and m' == 2*m");
  }

  private Sound completed() {
    return new Sound(
        "",
        "missing x -> y if owner(x) == alice:;x -> y: " + pick("0", "-W", "-m"),
        "claim energy' <= energy",
        "claim m <= m' <= m + n^2",
        "claim W' <= max(W, m)");
  }

  private Sound unchanged() {
    boolean rich = random.nextBoolean();
    String rule = "edge x -> y weight w:;x -> y: w";
    return rich
        ? new Sound(
            "trait rich: every edge x -> y weight w: w >= 1;needs rich;",
            rule,
            "claim energy' == 0",
            "claim value' >= 1",
            "claim wins'")
        : new Sound(
            "",
            rule,
            "claim wins' iff value >= 0",
            "claim not wins or energy' <= (n-1)*W",
            "claim -W <= value' <= W",
            "claim wins' iff energy < n*W + 1");
  }

  /** The last three ways can make a true formula false. */
  private String rewritten(String formula) {
    String enclosed = "(" + formula + ")";
    return switch (random.nextInt(13)) {
      case 0 -> formula + " where " + ofSource();
      case 1 -> formula + " if " + ofSource();
      case 2 -> formula + " at start";
      case 3 -> formula + " somewhere";
      case 4 -> enclosed + " or " + atom();
      case 5 -> "not (not " + enclosed + " and " + atom() + ")";
      case 6, 7, 8, 9 -> formula;
      case 10 -> enclosed + " and " + atom();
      case 11 -> enclosed + " iff " + atom();
      default -> atom() + pick(" or ", " iff ") + atom() + " where " + ofSource();
    };
  }

  private String ofSource() {
    return pick(
        "wins",
        "not wins",
        "owner == alice",
        "owner != owner(start)",
        "energy <= W",
        "energy > 0",
        "2*value < 1",
        "m > n",
        "(wins at start)",
        "(not wins somewhere)");
  }

  private String atom() {
    String relation = pick(" == ", " != ", " < ", " <= ", " > ", " >= ");
    return pick(
        ofSource(),
        "wins'",
        "not wins'",
        "(wins' everywhere)",
        "energy'" + relation + pick("energy", "0", "W"),
        "value'" + relation + pick("value", "-value", "0"));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
