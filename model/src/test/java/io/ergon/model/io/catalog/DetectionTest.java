package io.ergon.model.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.model.Player;
import io.ergon.model.io.GameReader;
import io.ergon.model.io.Games;
import io.ergon.model.io.Texts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetectionTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "graph [|directed 1|node [ id 0 label \"{\" ] ] @ 1 @ this is GML",
        "Creator \"igraph\"|Version 1|graph|[ @ 1 @ this is GML",
        "// a model|smg|player p m endplayer @ 2 @ PRISM model",
        "const int n = 2;|module m|endmodule @ 1 @ PRISM model",
        "version https://git-lfs.github.com/spec/v1|oid sha256:00 @ 1 @ Git LFS pointer",
        "generalized-parity 2 2;|0 1,2 0 0; @ 1 @ generalised parity game",
        "0 1|1 2 @ 1 @ two numbers each",
        "12 monkeys|and more @ 1 @ no known format",
        "*Vertices 2|1 a @ 1 @ Pajek",
        "# State rewards|3 1|0 2 @ 2 @ rewards of PRISM or Storm",
        "# Labels|0=\"init\"|0: 0 @ 2 @ the labels of a model",
        "#make.py|# GMT Thu Dec 24 12:00:00 2026|# |0 1 2|1 2 0 @ 4 @ an adjacency list",
        "# a|b 3|# b|a 4 @ 2 @ an LGL file",
        "ctmdp|0 0 1 2|1 0 0 1 @ 1 @ a model in continuous time",
        "STATES 2|TRANSITIONS 2|1 2 1|2 1 1 @ 1 @ MRMC",
        "{'directed': True, 'nodes': []} @ 1 @ Python's print of a dictionary",
        "[(0, 1, {'weight': 3})] @ 1 @ Python's print of a list",
        "REALIZABLE|HOA: v1 @ 1 @ the answer of a synthesis tool",
        "[    0.00] won by odd: 0/1 @ 1 @ a solution, not a game",
        "P = sparse(13,13); @ 1 @ Matlab",
        "0 1 7 0; @ 1 @ the format pg was only guessed; --from"
      })
  void namesWhatItDoesNotReadAndWhatItGuessed(String text, int line, String cause) {
    Texts.assertRefuses(Games.reader(), text, line, cause);
  }

  @Test
  void rowsWithoutSemicolonsMayBeAParityGameOrAnEdgeList() throws IOException {
    Texts.assertReads(
        Games.reader(),
        "0 2 0 1|1 3 1 0|",
        "0 (Alice, 2) -> 1; 1 (Bob, 3) -> 0; start 0",
        "may be an edge list");
  }

  @Test
  void anExtensionNamesAnAdjacencyListUnlessTheUserKnowsBetter() throws IOException {
    GameReader reader = Games.reader().withOwner(Player.BOB);
    byte[] rows = Texts.lines("1 2 1|2 1 2");
    assertThatThrownBy(() -> reader.read(new ByteArrayInputStream(rows), "g.adjlist"))
        .hasMessageContaining("an adjacency list, whose rows have successors and no weights");
    assertThat(
            reader.withFormatNamed("edge-list").read(new ByteArrayInputStream(rows), "g.adjlist"))
        .hasToString("[1 (Bob) -> 2 1; 2 (Bob) -> 1 2; start 1]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"REALIZABLE", "UNREALIZABLE"})
  void strixsVerdictMayStandAboveItsGame(String verdict) throws IOException {
    Texts.assertReads(
        Games.reader(), verdict + "|parity 1;|0 2 0 0;", "0 (Alice, 2) -> 0; start 0", null);
  }

  @Test
  void aNamedFormatIsNoGuess() {
    GameReader reader = Games.reader().withFormatNamed("PG");
    assertThatThrownBy(() -> Texts.read(reader, Texts.lines("0 1 7 0;")))
        .hasMessageEndingWith("not 7");
    Texts.assertRefuses(reader, "version https://git-lfs.github.com/spec/v1", 1, "Git LFS");
    assertThatThrownBy(() -> reader.withFormatNamed("dimax"))
        .hasMessageContaining("did you mean dimacs");
  }
}
