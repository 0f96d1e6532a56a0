package io.ergon.reductions;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.model.Energy;
import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.Objective;
import io.ergon.model.Player;
import io.ergon.model.Solution;
import io.ergon.model.SolutionBuilder;
import io.ergon.model.Solver;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.io.Games;
import io.ergon.reductions.gadget.meaning.RuleSolver;
import io.ergon.reductions.gadget.meaning.UnmetAssumptionException;
import io.ergon.reductions.gadget.syntax.Definition;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Claims, assumptions, tables, and rules for nodes. */
class GadgetLanguageTest {
  private static final Game GAME = Games.parse("energy 2; 0 0 0 -3,1 5; 1 1 0 2;");
  private static final String SAME = ";edge x -> y:;x -> y: w";

  @TempDir Path folder;

  private static Gadget gadget(String lines) {
    return Gadget.parse("step own\n" + lines.replace(';', '\n'));
  }

  private Path file(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace(';', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "once:;bob sink;sink -> sink: 0;node x if owner(x) == bob:;x -> sink: W @"
            + " energy 3; 0 0 0 -3,1 5; 1 1 0 2,2 5; 2 1 2 0;",
        "node x:;opponent(x) gate;gate -> x: 0;edge x -> y:;x -> y.gate: w @"
            + " energy 4; 0 0 2 -3,3 5; 1 1 2 2; 2 1 0 0; 3 0 1 0;",
        "edge x -> y:;x.exit -> y: w;node x:;owner(x) exit;x -> exit: degree(x) @"
            + " energy 4; 0 0 2 2; 1 1 3 1; 2 0 0 -3,1 5; 3 1 0 2;",
        "node x if x != start:;alice g;x -> g: 7;edge x -> y:;x.g -> y.g: w;x.g -> x: 9 @"
            + " energy 3; 0 0 0 -3,0 9,2 5,0 9; 1 1 2 7; 2 0 0 2,1 9;",
        "node x if owner(x) == bob:;bob a;a -> x: 1;node x:;bob b, a;a -> b: 2;b -> x: 3;"
            + "edge x -> y:;alice u;x -> u: w;u -> y.b: 0;u -> y.a: 4 @ energy 8; 0 0 5 -3,6 5;"
            + " 1 1 7 2; 2 1 0 3; 3 1 2 2; 4 1 1 1; 5 0 2 0,3 4; 6 0 1 0,4 4; 7 0 2 0,3 4;",
        "once:;owner(start) s, t;t -> start: n;s -> t: 1;node x:;bob g;g -> s: 0;"
            + "missing x -> y:;x -> y.g: 6 @"
            + " energy 6; 0 0 0 -3,1 5; 1 1 0 2,5 6; 2 0 3 1; 3 0 0 2; 4 1 2 0; 5 1 2 0;",
        "parameter any = 2;parameter value = any;parameter table = value;parameter energy = 1;"
            + "edge node -> once weight claim:;bob assume;node -> assume: claim*table;"
            + "assume -> once: energy @ energy 5; 0 0 2 -6,3 10; 1 1 4 4; 2 1 0 1; 3 1 1 1;"
            + " 4 1 0 1;",
        "edge x -> y if w < 0:;drop @ energy 2; 0 0 1 5; 1 1 0 2;",
        "edge x -> y if w != -3:;drop @ energy 2; 0 0 0 -3; 1 1 1 3;",
        "edge x -> y:;drop @ energy 2; 0 0 0 -1; 1 1 1 0;",
        "node x:;opponent(x) x;edge x -> y if w != 5:;drop @ energy 2; 0 1 1 5; 1 0 1 -5;",
        "node x:;alice g;x -> g: 1;edge x -> y if w == 2:;drop;edge x -> y:;x.g -> y: 2*w @"
            + " energy 4; 0 0 2 1; 1 1 3 1; 2 0 0 -6,1 10; 3 0 3 -10;",
        "node x if x == start:;bob x;node x:;alice x @ energy 2; 0 1 0 -3,1 5; 1 0 0 2;",
        "node x:;bob x;owner(x) g;g -> x: m @ energy 4; 0 1 0 -3,1 5; 1 1 0 2; 2 0 0 3; 3 1 1 3;",
        "once:;bob s, t;t -> s: 7;node x:;alice g;s -> g: 1;g -> x: 0;edge x -> y if w < 0:;"
            + "x -> y: w;t -> y: w;s -> y: 9 @"
            + " energy 6; 0 0 0 -3,1 5; 1 1 0 2; 2 1 4 1,5 1,0 9; 3 1 2 7,0 -3; 4 0 0 0; 5 0 1 0;",
        "parameter m = 4;parameter wins = m;parameter where = wins;parameter iff = 1;"
            + "claim wins' iff wins;claim energy' <= energy + where + wins if iff > m;"
            + "edge drop -> hint weight trait:;bob on;drop -> on: trait*where;on -> hint: m @"
            + " energy 5; 0 0 2 -12,3 20; 1 1 4 8; 2 1 0 4; 3 1 1 4; 4 1 0 4;"
      })
  void aRuleBuildsWhatItSays(String rule, String expected) {
    assertThat(gadget(rule).apply(GAME).game()).isEqualTo(Games.parse(expected));
    assertThat(gadget(rule).size(GAME)).contains(Size.of(Games.parse(expected)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "c*energy == energy' @ energy' == c*energy",
        "value <= value' - W @ value'-W >= value",
        "2*(energy' + 1)*c <= 3 + energy at start @ c*2*energy'+c*2 <= energy+3 at start",
        "energy' == energy - p if 0 <= p <= energy @ energy' == energy-p if 0 <= p and p <= energy",
        "energy' <= energy <= energy' + p(start) @ energy' <= energy, energy'+p(start) >= energy",
        "wins' iff c >= energy + 1 at start @ wins' iff energy <= c-1 at start",
        "wins' iff n*value - c >= 0 @ wins' iff n*value >= c"
      })
  void aClaimIsBroughtIntoOneForm(String claim, String form) {
    Gadget gadget = gadget("parameter c;table p;claim " + claim + " # why" + SAME);
    assertThat(Definition.of(gadget).orElseThrow().claims()).hasToString("[" + form + "]");
    assertThat(gadget.contract().claims()).containsExactly(claim);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "claim energy' == value @ :2: a claim compares energy' with energy",
        "claim energy == energy @ :2: a claim compares energy' with energy",
        "claim energy' - energy <= 5 @ :2: energy' and energy stand on different sides",
        "claim energy' == energy*energy @ :2: a claim compares energy' with energy",
        "claim energy' == energy/2 @ :2: each side of a claim is a factor",
        "claim energy' == max(0, energy) @ :2: each side of a claim is a factor",
        "claim energy' == 1 - energy @ :2: the factor -1 of energy must be positive",
        "claim (1-1)*value' == value @ :2: the factor 0 of value must not be 0",
        "table p;claim energy' == p*energy @ :3: the factor p must be the same at every node",
        "claim value'*value <= 0 @ :2: each side of a claim is a factor",
        "claim wins' iff wins iff wins @ :2: a second 'iff' needs parentheses",
        "claim wins' at top @ :2: no once rule makes a node 'top'",
        "claim wins at s;once:;bob s;s -> s: 0 @ :2: only the start and shared nodes can follow",
        "claim wins' somewhere where wins @ :2: 'where' chooses nodes",
        "claim wins' if wins where wins @ :2: 'where' comes once",
        "claim n' < n @ :2: a claim on sizes compares",
        "claim m' <= n' @ :2: a claim on sizes compares",
        "claim n' <= n or m' <= m @ :2: a claim on sizes compares",
        "claim n' <= n if W > 0 @ :2: a claim on sizes takes no 'if'",
        "claim energy' == energy if energy' > 0 @ :2: the condition of a claim is about the source",
        "claim energy' == energy if n > 1 at start @ :2: the condition is about every node",
        "claim energy' == energy + degree(start) @ :2: only a rule can name a node",
        "parameter value = 1;claim value' == value @ :3: in a claim value is an answer",
        "assume energy > 0 @ :2: unknown name 'energy'",
        "table p;parameter c = p @ :3: unknown name 'p'",
        "table p;table d on edges;assume p > d @ :4: an assumption is about each node or",
        "table d on edges;node x:;x -> x: d @ :4: d is a table on edges",
        "assume m > 1;parameter m @ :3: 'm' has been used as the number of edges",
        "node x:;drop @ :3: only an edge rule can drop",
        "edge x -> y if w > 0:;drop;y -> x: w @ :4: 'drop' is the whole body",
        "edge x -> y if w > 0:;bob x @ :3: the name 'x' is taken; only a node rule",
        "node x:;bob x;alice x @ :4: this rule has given x an owner already",
        "node x if value(x) > 0:;bob x @ :2: a rule can read wins(x) and energy(x), but no value",
        "node x if wins:;bob x @ :2: a rule asks for an answer at a node",
        "trait t: each node x: n > 1 @ :2: a trait is written",
        "parameter c;trait t: every node x: degree(x) < c @ :3: a trait is about a game alone",
        "trait t: every node x: owner(start) == bob @ :2: a trait names only the nodes",
        "trait bipartite: every node x: n > 1 @ :2: the name bipartite is taken",
        "table p;node x:;x -> x: p @ :4: a rule reads a table at a node",
        "table p;node x:;bob u;u -> x: p(u) @ :5: u is new",
        "once:;bob s;s -> s: 0;node x if x == s:;x -> s: 0 @ :5: s is new",
        "once:;bob s;s -> s: 0;once:;bob t;t -> s: 0 @ :5: a gadget has one once rule",
        "once:;bob s, t;s -> t: 0 @ :2: this rule leaves its new node t without an edge",
        "once:;start -> start: 0 @ :3: this rule cannot give start an edge",
        "once if n > 1: @ :2: expected ':'",
        "node x:;bob g;x -> x.g: 0 @ :4: x.g has no meaning here",
        "node x:;bob g;x -> g: 0 @ :2: this rule leaves its new node g without an edge",
        "node x:;bob g;g -> x: 0;missing x -> y:;x.g -> y: 0 @ :6: this rule cannot give x.g",
        "edge x -> y if w > 0:;x -> y.g: 0 @ :3: no node rule makes a node 'g'"
      })
  void aMistakeIsRefusedWithItsLine(String lines, String cause) {
    assertThatThrownBy(() -> gadget(lines + SAME)).hasMessageContaining(cause);
  }

  @Test
  void anOptionReadsMAsTheNumberOfEdgesOnlyIfTheNameIsFree() {
    String rule = ";edge x -> y:;x -> y: c";
    assertThat(gadget("parameter c" + rule).withParameter("c", "m").apply(GAME).game().maxWeight())
        .isEqualTo(3);
    assertThatThrownBy(() -> gadget("parameter c;parameter m = 1" + rule).withParameter("c", "m"))
        .hasMessageContaining("gives 'm' a meaning of its own");
  }

  @ParameterizedTest
  @ValueSource(strings = {"W/(n-2)", "9^9^9^n"})
  void aRefusalNeedsNoNumberThatItsConditionSkipped(String value) {
    assertThatThrownBy(
            () -> gadget("parameter q = " + value + ";assume n > 2 and q >= 0" + SAME).apply(GAME))
        .isInstanceOf(UnmetAssumptionException.class)
        .hasMessage("own assumes n > 2 and q >= 0, but n is 2");
  }

  @Test
  void theLongestLinesAreReadAndRun() {
    String sum = "+1".repeat(490);
    Gadget longest =
        gadget(
            "assume n > 0%s;claim wins'%s;claim value' == value%s;edge x -> y:;x -> y: w%s"
                .formatted(" and n > 0".repeat(240), " or wins".repeat(490), sum, sum));
    assertThat(Pipeline.of(Gadget.checked(longest)).apply(GAME).game().weight(0, 0)).isEqualTo(487);
  }

  @Test
  void anyDamageEndsInAGameOrAClearError() {
    String text =
        "table p;parameter c = 2;assume c >= 1;claim c*energy' == energy - p at start;claim value'"
            + " == 2*value + W;claim wins' iff energy <= c if 0 <= p <= energy;once:;bob s;s -> s:"
            + " 0;node x if degree(x) > 1:;alice g;x -> g: p(x);g -> s: 0;claim (wins' at s) iff"
            + " not (wins everywhere);claim n' <= 2*n + m;edge x -> y if w < 0:;drop;edge x ->"
            + " y:;x.g -> y.g: w;s -> y: m;missing x -> y:;x -> y.g: c";
    List<String> words = List.of(text.split("\\b"));
    // Damage can make a rule read the answers. Which they are does not matter here.
    Solver needsNoCredit =
        (game, objective, meter) -> {
          SolutionBuilder answers = Solution.builder(game, Objective.ENERGY);
          IntStream.range(0, game.nodeCount()).forEach(u -> answers.energy(u, Energy.of(0)));
          return answers.build();
        };
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 3000; i++) {
      List<String> damaged = new ArrayList<>(words);
      damaged.set(
          random.nextInt(words.size()),
          random.nextInt(4) == 0 ? "" : words.get(random.nextInt(words.size())));
      try {
        Gadget gadget = gadget(String.join("", damaged)).withTable("p", Map.of("1", TWO));
        assertThat(RuleSolver.under(needsNoCredit, () -> gadget.size(GAME)))
            .contains(Size.of(Pipeline.of(gadget).apply(GAME, needsNoCredit).game()));
      } catch (IllegalArgumentException e) {
        assertThat(e).hasMessageMatching("gadget:\\d+: .*|own (assumes|needs) .*");
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 2900);
  }

  @Test
  void noNodeIsLeftWithoutAnEdge() {
    assertThatThrownBy(() -> gadget("node x:;bob g;g -> x: 0;edge x -> y:;x.g -> y: w"))
        .hasMessageContaining(":2: all edges of x move to its new nodes");
    assertThatThrownBy(
            () -> gadget("node x:;bob g;g -> x: 0;edge x -> y if w < 3:;x.g -> y: w").apply(GAME))
        .hasMessage("gadget:2: at node '1', the gadget leaves x without an edge")
        .hasCauseInstanceOf(ArithmeticException.class);
    assertThatThrownBy(
            () -> gadget("node x:;bob g;x -> g: 0;edge x -> y if w < 0:;x.g -> y: w").apply(GAME))
        .hasMessage("gadget:2: at node '1', the gadget leaves the new node g without an edge");
  }

  @Test
  void assumptionsAndFactorsAreCheckedAsSoonAsTheyCanBe() throws IOException {
    Path own =
        file(
            "own.gadget",
            "step own;parameter c;assume c >= 0;assume c < n;claim energy' <= c*energy" + SAME);
    assertThatThrownBy(() -> Pipeline.parse(own + ":c=-1"))
        .hasMessage("own assumes c >= 0, but c is -1");
    Pipeline large = Pipeline.parse(own + ":c=W");
    assertThatThrownBy(() -> large.apply(GAME))
        .isInstanceOf(UnmetAssumptionException.class)
        .hasMessage("own assumes c < n, but c is 5 and n is 2");
    assertThatThrownBy(() -> Pipeline.parse(own + ":c=0").apply(GAME))
        .hasMessageEndingWith(":5: the factor c in this claim must be positive, but it is 0")
        .hasCauseInstanceOf(ArithmeticException.class);
    assertThat(Pipeline.parse(own + ":c=1").apply(GAME).game()).isEqualTo(GAME);
    assertThatThrownBy(() -> Steps.round(BigInteger.ZERO)).hasMessageContaining("multiple >= 1");
  }

  @ParameterizedTest
  @CsvSource({
    "round,multiple,round:multiple=B",
    "round:multiple=any,multiple,round:multiple=B",
    "credit-test:start=1,credit,credit-test:credit=T",
    "potential,p,potential:file=CSV",
    "shift,p q,shift:by=P/Q",
    "shift:by=any,p q,shift:by=P/Q",
    "win-everywhere:up=any,up,needs a value for up"
  })
  void whatIsUnknownCanBeProvedButNotRun(String text, String unknowns, String advice) {
    Gadget step = (Gadget) Pipeline.parse(text).steps().get(0);
    assertThat(String.join(" ", step.unknowns())).isEqualTo(unknowns);
    assertThatThrownBy(() -> step.apply(GAME)).hasMessageContaining(advice);
    Definition rule = Definition.of(step).orElseThrow();
    assertThat(rule.start().isPresent()).isEqualTo(text.contains("start"));
    Gadget set = step;
    for (Definition.Parameter parameter : rule.parameters()) {
      assertThat(parameter.value() == null).isEqualTo(step.unknowns().contains(parameter.name()));
      set = set.withParameter(parameter.name(), "2");
    }
    for (String table : rule.tables()) {
      set = set.withTable(table, game -> List.of(ONE, TWO));
    }
    assertThat(set.unknowns()).isEmpty();
    if (rule.tables().isEmpty()) {
      assertThat(Pipeline.parse(set.toString()).apply(GAME).game())
          .isEqualTo(set.apply(GAME).game());
    }
  }

  @Test
  void tablesComeFromFilesOrFromJava() throws IOException {
    Path one = file("one.gadget", "step one;table p;edge x -> y:;x -> y: p(y) - p(start)");
    Path two = file("two.gadget", "step two;table p, q;node x:;x -> x: p(x)*q(x)");
    Path csv = file("t.csv", "node,energy,p;1,3,7");
    for (String key : List.of("file", "p")) {
      Gadget step = (Gadget) Pipeline.parse(one + ":" + key + "=" + csv).steps().get(0);
      assertThat(step.apply(GAME).game()).isEqualTo(Games.parse("energy 2; 0 0 0 0,1 7; 1 1 0 0;"));
      assertThat(step.tableFiles()).containsExactly(csv);
      assertThat(step.tableEntries("p")).contains(Map.of("1", BigInteger.valueOf(7)));
    }
    assertThat(Pipeline.parse(two + ":p=" + csv + ":q=" + csv).apply(GAME).game().weight(1, 1))
        .isEqualTo(21);
    assertThat(Pipeline.parse("potential:file=" + csv).apply(GAME).game().weight(1, 0))
        .isEqualTo(5);
    assertThatThrownBy(() -> Pipeline.parse(one + ":p=" + csv + ":file=" + csv))
        .hasMessageContaining("given twice");
    assertThatThrownBy(() -> Gadget.read(one).withTable("p", game -> List.of(ONE)).apply(GAME))
        .hasMessageContaining("1 numbers, but the game has 2 nodes");
  }

  /** The second rule has a node rule that never applies, and so takes the general way. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "edge x -> y:;x -> y: 3 - (n*w - W)*2",
        "edge x -> y:;x -> y: w + (-w) % 7 + w/-3 + w % -5",
        "edge x -> y:;x -> y: w + p(x) - p(y) + p(start)*degree(y) - degree(x)",
        "edge x -> y:;x -> y: max(abs(w), 4) - min(w, 2)^3",
        "edge x -> y:;x -> y: w*w*w*w*w*w*w",
        "edge x -> y:;x -> y: 2^61*w + 2^62",
        "edge x -> y if w > 0:;x -> y: 1/w;edge x -> y if repeated or x == y:;x -> y: -w"
      })
  void reweighingGivesWhatTheGeneralWayDoes(String rule) {
    Random random = new Random(1);
    for (long most : new long[] {1000, 1L << 60, Long.MAX_VALUE}) {
      StringBuilder text = new StringBuilder("energy 700; start 5;");
      for (int u = 0; u < 700; u++) {
        StringJoiner row = new StringJoiner(",", " " + u + " " + u % 2 + " ", ";");
        for (int left = random.nextInt(4); left >= 0; left--) {
          row.add(random.nextInt(u + 1) + " " + random.nextLong(-most, most));
        }
        text.append(row);
      }
      Game game = Games.parse(text.toString());
      Map<String, BigInteger> p = Map.of("5", TWO, "9", BigInteger.valueOf(most));
      assertThat(gadget("table p;" + rule).withTable("p", p).apply(game).game())
          .isEqualTo(
              gadget("table p;node x if n < 0:;x -> x: 0;" + rule)
                  .withTable("p", p)
                  .apply(game)
                  .game());
    }
  }

  @Test
  void reweighingKeepsACompletedGameCompactIfItSeesOnlyTheWeight() {
    Game complete =
        Pipeline.parse("win-everywhere,bipartize,complete-bipartite").apply(GAME).game();
    Game compact = gadget("edge x -> y if w > 0:;x -> y: w/2").apply(complete).game();
    Game spelled = gadget("edge x -> y if w > 0 and x != y:;x -> y: w/2").apply(complete).game();
    assertThat(FlatGame.of(compact).completion).isNotNull();
    assertThat(FlatGame.of(spelled).completion).isNull();
    assertThat(compact).isEqualTo(spelled);
    String negated = ":;opponent(x) x;edge x -> y:;x -> y: -w";
    Game dual = gadget("node x" + negated).apply(complete).game();
    assertThat(FlatGame.of(dual).completion).isNotNull();
    assertThat(dual).isEqualTo(gadget("node x if n > 0" + negated).apply(complete).game());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "energy' == 2*energy @ [energy, winner, start-winner] @ 3",
        "energy' == energy + 1 @ [energy, winner, start-winner] @ 2",
        "energy' == 2*energy at start @ [start-winner] @ 2",
        "energy' == energy if n > 1 @ [] @ 2",
        "energy' <= energy @ [] @ 2",
        "value' == n*value + W @ [mean-payoff] @ 2",
        "2*value' == value @ [mean-payoff] @ 3",
        "value' == value at start @ [] @ 2",
        "wins' iff wins @ [winner, start-winner] @ 2",
        "-value' == value + 1 @ [mean-payoff] @ 2",
        "wins' iff not wins @ [winner, start-winner] @ 4",
        "not (wins iff wins') at start @ [start-winner] @ 4",
        "not wins' iff not wins @ [winner, start-winner] @ 2",
        "wins' iff not wins where wins @ [] @ 2",
        "energy' == energy where wins @ [] @ 2",
        "wins' iff wins at start @ [start-winner] @ 2"
      })
  void onlyAnEqualityLiftsAndATraceHoldsItInTheLowestVersion(
      String claim, String preserved, int version) throws IOException {
    Reduced reduced = gadget("note mine;claim " + claim + SAME).apply(GAME);
    assertThat(reduced.contract().preserves()).hasToString(preserved);
    Path trace = folder.resolve("trace.json");
    Traces.write(reduced, trace);
    assertThat(trace).content().contains("\"version\": " + version);
    Reduced back = Traces.read(trace);
    assertThat(back.contract()).hasToString(reduced.contract().toString());
    assertThat(back.stages().get(0).mapping).isEqualTo(reduced.stages().get(0).mapping);
  }

  /** This file is as version 3 wrote it. It must never change, and must always open. */
  @Test
  void aScaledTraceStillOpensWholeAndDivides() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("trace-v3-scaled.json")) {
      Reduced reduced = Traces.read(in, "trace", Limits.DEFAULT);
      assertThat(reduced.stages().get(0).contract().claims())
          .containsExactly("energy' == c*energy", "2*value' == c*value");
      assertThat(reduced.lift(energyOfB(reduced, 12))).hasToString("energy {b=4}");
      assertThatThrownBy(() -> reduced.lift(energyOfB(reduced, 13)))
          .hasMessageContaining("the energy at node 'b' cannot be lifted");
      Solution means =
          Solution.builder(reduced.game(), Objective.MEAN_PAYOFF)
              .meanPayoff(1, BigFraction.of(3, 2))
              .build();
      assertThat(reduced.lift(means).meanPayoff(1)).isEqualTo(BigFraction.ONE);
    }
  }

  /** This file is as version 4 wrote it. It must never change, and must always open. */
  @Test
  void aTraceThatSwapsWinnersStillOpensWhole() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("trace-v4-swapped.json")) {
      Reduced reduced = Traces.read(in, "trace", Limits.DEFAULT);
      assertThat(reduced.stages().get(0).contract().claims()).containsExactly("wins' iff not wins");
      Solution lifted = reduced.lift(energyOfB(reduced, 12));
      assertThat(lifted.winner(1)).isEqualTo(Player.BOB);
    }
  }

  @Test
  void aTableOnEdgesHasARowForAPairOrForEachOfItsEdges() throws IOException {
    Game parallel = Games.parse("energy 2; 0 0 1 0,0 0,1 0; 1 1 0 0,0 0;");
    Path own = file("own.gadget", "step own;table d on edges;assume d < 9;edge x -> y:;x -> y: d");
    Function<String, Game> with =
        rows -> {
          try {
            Path csv = file("d.csv", "source,target,d;" + rows);
            return Pipeline.parse(own + ":d=" + csv).apply(parallel).game();
          } catch (IOException e) {
            throw new AssertionError(e);
          }
        };
    assertThat(with.apply("0,1,3;1,0,4;0,1,5"))
        .isEqualTo(Games.parse("energy 2; 0 0 1 3,0 0,1 5; 1 1 0 4,0 4;"));
    assertThatThrownBy(() -> with.apply("1,1,3"))
        .hasMessageEndingWith(
            ":2: the table has 1 row from '1' to '1', but the game has no edge there");
    assertThatThrownBy(() -> with.apply("0,0,3;0,0,3"))
        .hasMessageContaining(":3: the table has 2 rows");
    assertThatThrownBy(() -> with.apply("0,z,3"))
        .hasMessageEndingWith(":2: the game has no node 'z'");
    assertThatThrownBy(() -> with.apply("1,0,9"))
        .hasMessage("own assumes d < 9, but d is 9 on the edge from '1' to '0'");
    assertThatThrownBy(
            () ->
                gadget("table p;assume p < 2" + SAME).withTable("p", Map.of("1", TWO)).apply(GAME))
        .hasMessage("own assumes p < 2, but p is 2 at node '1'");
  }

  @Test
  void aTraitOfOnesOwnIsNeededAndHasOneMeaningInAPipeline() {
    Gadget needy = gadget("trait light: every edge x -> y: abs(w) < 5;needs light" + SAME);
    Gadget halving =
        gadget(
            "trait light: every edge x -> y: abs(w) < 5;establishes light;edge x -> y:;x -> y:"
                + " w%5");
    assertThatThrownBy(() -> needy.apply(GAME)).isInstanceOf(UnsoundPipelineException.class);
    assertThat(Pipeline.of(halving, needy).apply(GAME).game().maxWeight()).isEqualTo(2);
    Gadget other = gadget("trait light: every node x: degree(x) < 9;keeps light" + SAME);
    assertThatThrownBy(() -> Pipeline.of(halving, other))
        .hasMessageContaining("each have a trait light");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x -> y: w*10^40", "x -> y: w + 10^40", "bob u;x -> u: 10^40;u -> y: w"})
  void theDigitsOfAllWeightsTogetherAreLimited(String body) {
    Pipeline pipeline = Pipeline.of(gadget("edge x -> y:;" + body));
    assertThat(
            pipeline.withLimits(Limits.DEFAULT.withTotalDigits(130)).apply(GAME).game().maxWeight())
        .isGreaterThanOrEqualTo(BigInteger.TEN.pow(40));
    assertThatThrownBy(() -> pipeline.withLimits(Limits.DEFAULT.withTotalDigits(100)).apply(GAME))
        .hasMessage("the weights of the output of own have more than 100 digits in all");
  }

  private static Solution energyOfB(Reduced reduced, int energy) {
    return Solution.builder(reduced.game(), Objective.ENERGY).energy(1, Energy.of(energy)).build();
  }

  @Test
  void ergonsOwnClaimsAreStoredAsTheNotesThatTheyWere() throws IOException {
    Reduced reduced =
        Pipeline.of(
                Steps.potential(Map.of()),
                Pipeline.parse("shift:by=1/2,round:multiple=2,credit-test:credit=1"))
            .apply(GAME);
    Path trace = folder.resolve("trace.json");
    Traces.write(reduced, trace);
    assertThat(trace).content().contains("\"version\": 1").doesNotContain("claim");
    assertThat(Traces.read(trace).contract().claims())
        .hasSize(5)
        .contains("across round:multiple=2 alone, energy' <= energy")
        .isEqualTo(reduced.contract().claims());
  }

  @Test
  void aPipelineNamesTheGadgetThatLosesATrait() throws IOException {
    Path alternate =
        file(
            "alternate.gadget",
            "step alternate;preserves energy;establishes bipartite;"
                + "edge x -> y if owner(x) == owner(y):;opponent(x) u;x -> u: w;u -> y: 0");
    assertThatThrownBy(() -> Pipeline.parse("win-everywhere," + alternate + ",complete-bipartite"))
        .hasMessageContaining("alternate lacks 'keeps one-winner'")
        .hasMessageNotContaining("put win-everywhere");
  }
}
