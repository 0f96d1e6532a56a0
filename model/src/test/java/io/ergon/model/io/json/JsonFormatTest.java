package io.ergon.model.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.model.Player;
import io.ergon.model.io.Format;
import io.ergon.model.io.Games;
import io.ergon.model.io.Texts;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonFormatTest {
  @ParameterizedTest
  @CsvSource({"\\ud83d", "\\ud83dx", "\\ude00\\ud83d", "\\ud83d\\ude00\\ude00"})
  void halfOfASurrogatePairIsRefused(String id) {
    Texts.assertRefuses(
        Games.reader(), "{\"nodes\":[{\"id\":\"" + id + "\"}]}", 1, "half of a surrogate pair");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "{\"nodes\":[{\"id\":0,\"owner\":0}],\"edges\":[{\"source\":0,\"target\":0,\"effect\":1},{\"source\":0,\"target\":0,\"effect\":-1}]}"
            + " @ 0 (Alice) -> 0 -1; start 0 @ replaces the earlier one",
        "{\"nodes\":[{\"id\":0,\"owner\":0}],\"edges\":[{\"source\":0,\"target\":0,\"effect\":1},{\"source\":0,\"target\":0,\"effect\":-1}],\"multigraph\":true}"
            + " @ 0 (Alice) -> 0 1, 0 -1; start 0 @",
        "{\"nodes\":[{\"id\":0,\"owner\":0}],\"multigraph\":true,\"edges\":[{\"source\":0,\"target\":0,\"effect\":1,\"key\":0},{\"source\":0,\"target\":0,\"effect\":2,\"key\":1},{\"source\":0,\"target\":0,\"effect\":3,\"key\":0}]}"
            + " @ 0 (Alice) -> 0 3, 0 2; start 0 @ the same key",
        "{\"graph\":{\"start\":[0,1]},\"nodes\":[{\"id\":[0,0],\"owner\":0},{\"id\":[0,1],\"owner\":1}],\"edges\":[{\"source\":[0,0],\"target\":[0,1],\"weight\":1},{\"source\":[0,1],\"target\":[0,0],\"weight\":-1}]}"
            + " @ (0, 0) (Alice) -> (0, 1) 1; (0, 1) (Bob) -> (0, 0) -1; start (0, 1) @"
      })
  void readsWithItsWarning(String text, String game, String warning) throws IOException {
    Texts.assertReads(Games.reader(), text, game, warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "{\"nodes\":[{\"id\":0,\"owner\":0}],|\"objective\":\"parity\",\"edges\":[{\"source\":0,\"target\":0,\"effect\":1}]}"
            + " @ 2 @ but the game has weights",
        "{\"nodes\":[{\"id\":0,\"owner\":0}],|\"objective\":\"discounted\",\"edges\":[]} @ 2 @"
            + " the objective is discounted, but the game has weights",
        "{\"nodes\":[{\"id\":0,\"owner\":0}],|\"edges\":[{\"source\":0,\"target\":0,\"effect\":[1,2]}]}"
            + " @ 2 @ '(1, 2)'"
      })
  void refuses(String text, int line, String cause) {
    Texts.assertRefuses(Games.reader(), text, line, cause);
  }

  @Test
  void saysWhatNetworkXNeeds() throws IOException {
    assertThat(
            new String(
                Texts.write(Games.parse("energy 2; start 1; 0 0 1 4; 1 1 0 5;"), Format.JSON),
                UTF_8))
        .contains(
            "\"directed\": true, \"multigraph\": false",
            "\"graph\": {\"start\": 1}",
            "\"weight\": 4");
  }

  @Test
  void aMissingValueFromPythonMattersOnlyWhereItIsNeeded() throws IOException {
    String game =
        "{\"nodes\":[{\"id\":0,\"owner\":0,\"x\":NaN}],\"edges\":[{\"source\":0,\"target\":0,\"weight\":7}]}";
    Texts.assertReads(Games.reader(), game, "0 (Alice) -> 0 7; start 0", null);
    Texts.assertRefuses(
        Games.reader(), game.replace("7", "NaN"), 1, "expected a weight, but 'NaN'");
  }

  /** A single quote stands for a double one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "'directed':true, @ 'weight':3 @ 0 3, 0 -8 @",
        "'directed':true,'multigraph':false, @ 'weight':3 @ 0 -8 @ replaces the earlier one",
        "'directed':true,'attrs':null, @ 'id':0,'data':{'weight':'3','target':'x'} @ 0 3, 0 -8 @",
        "'attrs':{'start':'0'}, @ 'weight':3 @ 0 3, 0 -8 @ NetworkX reads this graph as undirected"
      })
  void nodeLinkIsReadAsItsMakersReadIt(String graph, String link, String edges, String warning)
      throws IOException {
    String text =
        "{%s'nodes':[{'id':0,'data':null}],'links':[{'source':0,'target':0,%s},{'source':0,'target':0,'weight':-8}]}"
            .formatted(graph, link);
    Texts.assertReads(
        Games.reader().withOwner(Player.BOB),
        text.replace('\'', '"'),
        "0 (Bob) -> " + edges + "; start 0",
        warning);
  }
}
