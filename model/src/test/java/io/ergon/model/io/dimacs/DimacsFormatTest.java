package io.ergon.model.io.dimacs;

import static io.ergon.model.Player.BOB;

import io.ergon.model.io.Games;
import io.ergon.model.io.Texts;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimacsFormatTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "c x 1|c|p sp 2 2|a 2 1 6|a 1 2 -4 @ 1 (Bob) -> 2 -4; 2 (Bob) -> 1 6; start 1 @",
        "c--|t rd_2|p sp 2 2|n 2|c==|a 2 1 6|a 1 2 -4 @ 1 (Bob) -> 2 -4; 2 (Bob) -> 1 6; start 2 @",
        "My graph|1 2 3|p 1 1|t late|a 1 1 4 @ 1 (Bob) -> 1 4; start 1 @",
        "p sp 1 1|n 1 20|a 1 1 4 @ 1 (Bob) -> 1 4; start 1 @ about a node is ignored",
        "p x 1 1|a 1 1 4 7 @ 1 (Bob) -> 1 4; start 1 @ transit times are ignored",
        "p x 2000000000000 1|a 1 1 4 @ 1 (Bob) -> 1 4; start 1 @ without any arc are left out"
      })
  void readsWithItsWarning(String text, String game, String warning) throws IOException {
    Texts.assertReads(Games.reader().withOwner(BOB).withFractions(), text, game, warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "p x 1 2|a 1 1 4 @ 2 @ cut short",
        "p x 1 1|a 1 1 4|a 1 1 4 @ 3 @ says 1 arc, but there are 2",
        "p x 1 1|a 1 2 4 @ 2 @ between 0 and 1, not 2",
        "p x 1 1|p x 1 1 @ 2 @ expected 'a SOURCE",
        "a 1 1 4|p x 1 2|a 1 1 4 @ 1 @ an arc comes before",
        "p max 2 1|n 1 s @ 1 @ a flow problem",
        "p cnf 2 1|1 -2 0 @ 1 @ a formula"
      })
  void refuses(String text, int line, String cause) {
    Texts.assertRefuses(Games.reader().withOwner(BOB).withFractions(), text, line, cause);
  }

  /** Each of these comments also reads as a row of an edge list. */
  @Test
  void theProblemLineMayComeAfterAnyNumberOfComments() throws IOException {
    Texts.assertReads(
        Games.reader().withOwner(BOB),
        "c nodes 1|".repeat(30_000) + "p sp 1 1|a 1 1 4",
        "1 (Bob) -> 1 4; start 1",
        null);
  }
}
