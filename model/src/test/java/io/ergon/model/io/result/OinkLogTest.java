package io.ergon.model.io.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.model.Limits;
import io.ergon.model.Player;
import io.ergon.model.Solution;
import io.ergon.model.file.Input;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.io.Games;
import io.ergon.model.io.Texts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OinkLogTest {
  private static final String GAME = "parity 2; 0 2 0 1; 1 1 1 0 \"a b\"; 2 3 0 2 \"a\";";

  @ParameterizedTest
  @CsvSource({
    "[    0.00] parity game with 3 nodes.|[    0.00] won by even: 0 1|[    0.01] won by odd: 2",
    "[    0.00] won by even: 0/2 a b|[    0.00] won by odd: a",
    "won by odd: 2/3|won by even: 0/2 1/1"
  })
  void nodesGoByTheirIdsOrLabels(String log) throws IOException {
    Solution solution = read(log);
    assertThat(IntStream.range(0, 3).mapToObj(solution::winner))
        .containsExactly(Player.ALICE, Player.ALICE, Player.BOB);
  }

  @ParameterizedTest
  @CsvSource({
    "[    0.00] parity game with 3 nodes., run it with -p",
    "won by even: 0|won by even: 1, a second run",
    "won by even: 0/2 c, is not the label",
    "won by even: 0 1|won by odd: 1 2, listed twice",
    "won by even: 0 7, no such node"
  })
  void refuses(String log, String cause) {
    assertThatThrownBy(() -> read(log)).hasMessageContaining(cause);
  }

  private static Solution read(String log) throws IOException {
    return ResultReader.read(
        FlatGame.of(Games.parse(GAME)),
        Input.open(
            new ByteArrayInputStream(Texts.lines(log)), "log", Limits.DEFAULT, warning -> {}));
  }
}
