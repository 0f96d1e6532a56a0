package io.ergon.model.io.prism;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.model.AnyGame;
import io.ergon.model.LimitException;
import io.ergon.model.Player;
import io.ergon.model.chance.ChanceGame;
import io.ergon.model.chance.Owner;
import io.ergon.model.io.ChanceGames;
import io.ergon.model.io.DeadEnds;
import io.ergon.model.io.FormatException;
import io.ergon.model.io.GameReader;
import io.ergon.model.io.Games;
import io.ergon.model.io.Texts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrismFormatTest {
  private static final String TRANSITIONS =
      """
      # Transitions (SMG)
      4:2 5 7
      0:1 0 1 0.25 try
      0:1 0 2 3/4 try
      0:1 1 3 1
      1:0 0 1 1
      2:0 0 2 1
      3:1 0 0 0.5
      3:1 0 1 0.5
      """;
  private static final String LABELS =
      """
      # Labels
      0="init" 1="deadlock" 2="done"
      1: 2
      3: 0
      """;

  @TempDir Path folder;

  @Test
  void aRandomChoiceAmongOthersIsAnAddedNode() {
    ChanceGame game = ChanceGames.parse(TRANSITIONS + "\n# States\n(x)\n0:(0)\n\n" + LABELS);
    assertThat(IntStream.range(0, game.nodeCount()).mapToObj(game::owner))
        .containsExactly(Owner.BOB, Owner.ALICE, Owner.ALICE, Owner.CHANCE, Owner.CHANCE);
    assertThat(game.target(0, 0)).isEqualTo(4);
    assertThat(game.probability(4, 1)).isEqualTo(BigFraction.of(3, 4));
    assertThat(game.isTarget(1)).isTrue();
    assertThat(game.start()).isEqualTo(3);
  }

  @Test
  void theLabelsLieBesideTheTransitions() throws IOException {
    ChanceGame game = ChanceGames.parse(TRANSITIONS + LABELS);
    Path file = folder.resolve("game.tra");
    ChanceGames.write(game, ChanceGames.formatFor(file), file);
    assertThat(file).content().startsWith("# Transitions (SMG)\n5:2 6 8\n0:1 0 4 1\n");
    assertThat(folder.resolve("game.lab")).content().endsWith("2=\"target\"\n1: 2\n3: 0\n");
    assertThat(ChanceGames.read(file)).isEqualTo(game);
    Files.writeString(folder.resolve("game.lab"), LABELS + "7: 2\n");
    assertThatThrownBy(() -> ChanceGames.read(file))
        .hasMessageContaining("game.lab:5: expected a state");
    Files.delete(folder.resolve("game.lab"));
    assertThatThrownBy(() -> ChanceGames.read(file))
        .hasMessageContaining("the targets are missing");
  }

  @Test
  void oneOfSeveralLabelsMustBeNamed() throws IOException {
    String text = TRANSITIONS + LABELS.replace("\"done\"", "\"done\" 3=\"lost\"") + "2: 3\n";
    assertThatThrownBy(() -> ChanceGames.parse(text)).hasMessageContaining("--target names one");
    ChanceGame game =
        (ChanceGame)
            Games.reader()
                .withTarget("lost")
                .readAny(new ByteArrayInputStream(text.getBytes(UTF_8)), "text");
    assertThat(IntStream.range(0, 5).filter(game::isTarget)).containsExactly(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4:2 5 7|4 5 7|2: a turn-based game (SMG) begins with
          (SMG)|(CSG)|2: this is a concurrent game
          (SMG)|(CTMC)|2: this is a model in continuous time
          (SMG)|(IMDP)|2: this is a model with intervals
          (SMG)|(MDP)|2: a decision process (MDP) begins with
          0:1 1 3 1|0:1 1:3|5: this is PRISM's export by rows
          4:2 5 7|4:3 5 7|2: the game has 3 players
          4:2 5 7|4:2 5 8|2: the header gives 8 transitions, and the file has 7
          4:2 5 7|4:2 6 7|2: the header gives 6 choices
          4:2 5 7|2000000000:2 5 7|2: state 4 is a dead end
          3/4|0.7|3: the probabilities of node '4' add up to 0.95, not 1
          1:0 0 1 1|1:0 0 1 0.5|6: the probabilities of node '1' add up to 0.5, not 1
          0:1 1 3 1|0:0 1 3 1|5: state 0 has two owners
          0:1 1 3 1|0:1 1 4 1|5: expected a state below 4
          0:1 1 3 1|0:1 1 3|5: a transition is
          1: 2|1: 1|11: no state has the label 'done'
          1: 2|1: 3|12: expected a label below 3
          """)
  void aBadFileGetsItsLineAndCause(String before, String after, String message) {
    assertThatThrownBy(() -> ChanceGames.parse((TRANSITIONS + LABELS).replace(before, after)))
        .hasMessageContaining("text:" + message);
  }

  @Test
  void aDeadlockGetsALoopOnlyOnRequest() throws IOException {
    String chain = "3 2|0 1 0.5|0 2 0.5|# Labels|0=\"goal\"|1: 0";
    Texts.assertRefuses(
        Games.reader(),
        chain,
        1,
        "state 2 is a dead end: it has no transition; --dead-ends alice-loses");
    GameReader looping = Games.reader().withDeadEnds(DeadEnds.ALICE_LOSES);
    AnyGame game = looping.readAny(new ByteArrayInputStream(Texts.lines(chain)), "text");
    assertThat(game.target(2, 0)).isEqualTo(2);
    Texts.assertRefuses(looping, "2000000000" + chain.substring(1), 1, "state 3 is a dead end");
  }

  @Test
  void stormHasNoCountsAndNamesItsLabels() throws IOException {
    Path file =
        Files.writeString(folder.resolve("m.tra"), "mdp\n0 0 0 0\n0 0 1 1 a\n0 1 0 1\n1 0 1 1");
    Path labels =
        Files.writeString(folder.resolve("m.lab"), "#DECLARATION\ninit end\n#END\n1 init end");
    GameReader reader = Games.reader().withOwner(Player.BOB);
    ChanceGame game =
        (ChanceGame)
            reader.readAny(new ByteArrayInputStream(Files.readAllBytes(file)), file.toString());
    assertThat(List.of(game.owner(0), game.degree(0), game.start(), game.isTarget(1)))
        .isEqualTo(List.of(Owner.BOB, 2, 1, true));
    Files.writeString(labels, "#DECLARATION\ninit end\n#END\n1 goal");
    assertThatThrownBy(() -> reader.read(file))
        .hasMessageContaining("m.lab:4: the label 'goal' is not declared");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Transitions (DTMC)|2 3|0 0 0.333333|0 1 0.666666 a|1 1 1|",
        "2 3 3|0 0 0 1|0 1 1 1 a|1 0 1 1|",
        "mdp|0 0 0 0.5|0 0 1 0.5|0 1 1 1|"
      })
  void aMutatedChainOrProcessEndsInAGameOrALocatedError(String rows) throws IOException {
    Random random = new Random(1);
    GameReader reader =
        Games.reader().withFormatNamed("prism").withOwner(Player.BOB).withWarnings(warning -> {});
    String labels = rows.startsWith("mdp") ? "#DECLARATION|goal|#END|1 goal" : "0=\"goal\"|1: 0";
    String alphabet = "0123456789-./:=\" |#e";
    int accepted = 0;
    for (int trial = 0; trial < 1000; trial++) {
      StringBuilder text = new StringBuilder(rows + "# Labels|" + labels);
      int at = random.nextInt(text.length());
      text.replace(
          at, at + random.nextInt(3), "" + alphabet.charAt(random.nextInt(alphabet.length())));
      try {
        reader.readAny(new ByteArrayInputStream(Texts.lines(text.toString())), "text");
        accepted++;
      } catch (FormatException | LimitException e) {
        assertThat(e.getMessage()).as("%s", text).containsPattern("^text:[1-9]");
      }
    }
    assertThat(accepted).isBetween(10, 500);
  }

  @Test
  void aRowOfDashesGivesTheInitialState() {
    String labels = "# Labels\n0=\"init\" 1=\"goal\"\n0: 1\n";
    String chain = "# Transitions (DTMC)\n2 2\n- 1 -\n0 0 1\n1 0 1\n" + labels;
    String process = "# Transitions (MDP)\n2 2 2\n- - 1 -\n0 0 0 1\n1 0 0 1\n" + labels;
    assertThat(ChanceGames.parse(chain).start()).isOne();
    assertThat(ChanceGames.parse(process + "1: 0").start()).isOne();
    assertThatThrownBy(() -> ChanceGames.parse(chain + "0: 0"))
        .hasMessageContaining("start at state 1, and the labels at state 0");
  }
}
