package io.ergon.model.io.edgelist;

import static io.ergon.model.Player.BOB;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.model.Game;
import io.ergon.model.GameBuilder;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.io.ChanceGames;
import io.ergon.model.io.GameReader;
import io.ergon.model.io.Games;
import io.ergon.model.io.Texts;
import java.io.IOException;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListFormatTest {

  private static final GameReader PLAIN = Games.reader().withOwner(BOB).withFractions();
  private static final String AB = "a (Bob) -> b 2; b (Bob) -> a -3; start a";
  private static final String ONE_TWO = "1 (Bob) -> 2 2; 2 (Bob) -> 1 -3; start 1";

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "1 0 -3|0 1 2|1 1 1 @ 0 (Bob) -> 1 2; 1 (Bob) -> 0 -3, 1 1; start 0 @ may be a matrix",
        "~# x; y|% asym|b a 1.5 # note; z||a b -2~ @ b (Bob) -> a 3/2; a (Bob) -> b -2; start b @",
        "from,to,weight|\"a\", a ,1 @ a (Bob) -> a 1; start a @",
        "a b\ta b\t1 @ a b (Bob) -> a b 1; start a b @",
        "(0,1) (0,1) {'weight': -1} @ (0,1) (Bob) -> (0,1) -1; start (0,1) @",
        "(0, 1) (0, 1) {'weight': -1} @ (0, 1) (Bob) -> (0, 1) -1; start (0, 1) @",
        "\"x,y\",\"x,y\",1 @ x,y (Bob) -> x,y 1; start x,y @",
        "\"x \"\"y\"  \"x \"\"y\" 1 @ x \"y (Bob) -> x \"y 1; start x \"y @",
        "a;a;2,5 @ a (Bob) -> a 5/2; start a @",
        "1 1 0|01 1 5|1 01 6|1 1 7 @ 1 (Bob) -> 1 0, 01 6, 1 7; 01 (Bob) -> 1 5; start 1 @",
        "sep=;|a;b;2;|;;|b;a;-3; @ " + AB + " @",
        "to from length|b a 2|a b -3 @ " + AB + " @",
        "A title,,|weight,to,from|2,b,a|-3,a,b @ " + AB + " @",
        "from,to,weight,note|a,b,2,|b,a,-3,x @ " + AB + " @",
        "city other km|a b 2|b a -3 @ " + AB + " @ lead from 'city' to 'other'",
        "from,to,weight,time|a,b,2,7|b,a,-3,8 @ " + AB + " @ 'time' is no part",
        "a b 2 red|b a -3 green @ " + AB + " @",
        "a,b,{'c': 'x, y: #z', 'weight': np.int64(2)}|b,a,{'weight': np.float64(-3.0)} @ "
            + AB
            + " @",
        "a b {'weight': Fraction(4, 2), 'n': [1, 2]}|b a {'weight': -3} @ "
            + AB
            + " @ 'n' is no part",
        "a b 2|#b b 0|b a -3 @ " + AB + " @ game:2: the row that begins with '#b' is left out",
        "a #b 2 # note|#b a -3 @ a (Bob) -> #b 2; #b (Bob) -> a -3; start a @ is read as an edge",
        "2|2|1 2 2|2 1 -3 @ " + ONE_TWO + " @",
        "V 2|E 2|1 2 2|2 1 -3 @ " + ONE_TWO + " @",
        "Number of edges: 2|n = 3|1 2 2|2 1 -3 @ " + ONE_TWO + " @ are left out: 1 of 3",
        "2 nodes, 2 edges|1 2 2|2 1 -3 @ " + ONE_TWO + " @",
        "Knoten 2|1 2 2|2 1 -3 @ " + ONE_TWO + " @ taken for a count",
        "0,1,2|1,2,2|2,1,-3 @ " + ONE_TWO + " @ left out as a header. Remove it",
        "0\t1\t2|a\tb\t2|b\ta\t-3 @ " + AB + " @ left out as a header",
        "0,1,2|1,0,3 @ 0 (Bob) -> 1 2; 1 (Bob) -> 0 3; start 0 @ it is read as an edge",
        "0 1 2|1 0 3|0 0 4|1 1 5 @ 0 (Bob) -> 1 2, 0 4; 1 (Bob) -> 0 3, 1 5; start 0 @ it is read"
            + " as an edge",
        "# FromNodeId|0\t1\t2|0\t0\t4|1\t1\t5|1\t0\t3 @ 0 (Bob) -> 1 2, 0 4; 1 (Bob) -> 1 5, 0 3;"
            + " start 0 @ it is read as an edge",
        ",0,1,2|0,1,2,2|1,2,1,-3 @ " + ONE_TWO + " @",
        "~\t0\t1\t2|7\t1\t2\t2|3\t2\t1\t-3~ @ " + ONE_TWO + " @",
        ",Unnamed: 0,0,1,2|0,0,a,b,2|1,1,b,a,-3 @ " + AB + " @",
        ",node1,node2,weight|0,1,2,2|1,2,1,-3 @ " + ONE_TWO + " @ from 'node1' to 'node2'",
        "weight,node1,node2|2,1,2|-3,2,1 @ " + ONE_TWO + " @ from 'node1' to 'node2'",
        "\"\";\"from\";\"to\";\"km\"|\"1\";1;2;2|\"2\";2;1;-3 @ " + ONE_TWO + " @",
        "\"source\",\"target\",\"weight\"|\"9\",1,2,2|\"4\",2,1,-3 @ " + ONE_TWO + " @",
        "from to weight|1 1 2 2|2 2 1 -3 @ " + ONE_TWO + " @ taken for an index",
        "# Directed graph|% biology|1 2 2|2 1 -3 @ " + ONE_TWO + " @",
        "# made from an undirected one|1 2 2|2 1 -3 @ " + ONE_TWO + " @ says 'undirected'",
        "p 3 7|3 p 1 @ p (Bob) -> 3 7; 3 (Bob) -> p 1; start p @",
        "2,2|1,2,2|2,1,-3 @ " + ONE_TWO + " @",
        "2000000000000 2|1 2 2|2 1 -3 @ " + ONE_TWO + " @ are left out",
        "2 1 3|1 2 2 @ 1 (Bob) -> 2 2; 2 (Bob) -> 1 3; start 1 @ may count the nodes",
        "from to weight owner|1 2 2 bob|2 1 -3 bob @ " + ONE_TWO + " @ --owner changes nothing"
      })
  void readsWithItsWarning(String text, String game, String warning) throws IOException {
    Texts.assertReads(PLAIN, text, game, warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "0 1 2|1 0 @ 2 @ expected a source, a target and a weight",
        "0 1 2|1 0 x @ 2 @ edge-list was only guessed",
        "%%MatrixMarket matrix|2 2 1|1 2 5 @ 1 @ Matrix Market",
        "% sym weighted|1 2 5 @ 1 @ undirected",
        "% bip weighted|1 2 5 @ 1 @ number different nodes",
        "# roads|# Undirected graph: roads.txt|1 2 5 @ 2 @ undirected",
        "# directed: false|source,target,weight|1,2,5 @ 1 @ undirected",
        "from,to,weight,type|1,2,5,Undirected @ 2 @ undirected",
        ",node1,node2|0,1,2|1,2,1 @ 1 @ no column for the weight",
        ",from,to|0,1,2|1,2,1 @ 1 @ no column for the weight",
        "E 3|1 2 2|2 1 -3 @ 1 @ the header counts 3 edges",
        "a 3|3 a 2|3 3 1 @ 1 @ the edge from 'a' has no weight",
        "graph 2 2|1 2 2|2 1 -3 @ 1 @ may count the nodes and the edges",
        ",a,b,c|a,0,1,2|b,1,0,3|c,2,3,0 @ 1 @ adjacency matrix",
        ",1,2,3|1,0,1,2|2,1,0,3|3,2,3,0 @ 1 @ adjacency matrix",
        "from to weight|2 1 5 7|1 2 5 9 @ 3 @ does not number them",
        "from,to,probability|a,b,1|b,b,1 @ 2 @ a stochastic game",
        "2 3|1 2 2|2 1 -3 @ 1 @ cut short: the header counts 3 edges, but there are 2",
        "1 2|1 2 2|2 1 -3 @ 1 @ the header counts 1 node, but there are 2",
        "2 2 3|1 2 2|2 1 -3|1 1 0 @ 1 @ may count the nodes and the edges",
        "1 2 5 7|2 1 5 9 @ 1 @ --weight N says",
        "0 1 2 3|1 0 4 5|2 4 0 6|3 5 6 0 @ 1 @ may be a matrix",
        "a b {'cost': 1, 'c': 'r'} @ 1 @ the edges have 'cost', 'c', and --weight",
        "a,b,1|b,\"a,2|a,a,3 @ 2 @ a quote in this row is not closed",
        "a,b,NaN|b,a,1 @ 1 @ expected a weight, but found 'NaN'",
        "from,to,weight|a,b,n/a @ 2 @ expected a weight",
        "a,b,|b,a,1|b,b,1 @ 1 @ expected a source, a target and a weight",
        "a;a;1.250 @ 1 @ ambiguous",
        "from to prob|a a 1 @ 1 @ stochastic game",
        "a b\tc\t1|x y\t5 @ 2 @ expected a source"
      })
  void refuses(String text, int line, String cause) {
    Texts.assertRefuses(PLAIN, text, line, cause);
  }

  @Test
  void aNamedFormatTakesEveryRowForAnEdge() throws IOException {
    GameReader named = PLAIN.withFormatNamed("edge-list");
    Texts.assertReads(named, "1 1 5|1 1 6|1 1 7", "1 (Bob) -> 1 5, 1 6, 1 7; start 1", null);
    Texts.assertReads(
        named,
        "2 2 5|1 2 6|2 1 7",
        "1 (Bob) -> 2 6; 2 (Bob) -> 2 5, 1 7; start 1",
        "is read as an edge");
  }

  @Test
  void aFirstRowThatMayBePandasHeaderCanBeReadBothWays() throws IOException {
    String text = "0,1,2|0,1,9|1,0,5";
    Texts.assertReads(PLAIN, text, "0 (Bob) -> 1 9; 1 (Bob) -> 0 5; start 0", "--from edge-list");
    Texts.assertReads(
        PLAIN.withFormatNamed("edge-list"),
        text,
        "0 (Bob) -> 1 2, 1 9; 1 (Bob) -> 0 5; start 0",
        null);
  }

  @Test
  void sourcesThatCountTheRowsAreDoubted() throws IOException {
    Texts.assertReads(
        PLAIN.withWeight("4"),
        "0,1,0,5|1,0,1,6|2,0,0,7",
        "0 (Bob) -> 1 5; 1 (Bob) -> 0 6; 2 (Bob) -> 0 7; start 0",
        "counts the rows, as an index does");
  }

  @Test
  void aMarkovChainIsToldWhatItLacks() {
    assertThatThrownBy(() -> ChanceGames.parse("from,to,probability\na,b,1\nb,b,1"))
        .hasMessageContaining("a Markov chain, in which each state needs the owner 'chance'");
  }

  @Test
  void aHeaderMayBeLongerThanWhatTellsTheFormat() throws IOException {
    Texts.assertReads(PLAIN, "from,to,weight," + "x".repeat(9000) + "|a,b,2|b,a,-3", AB, null);
  }

  @Test
  void aNameWithABlankMayComeLate() throws IOException {
    Game game = Texts.read(PLAIN, Texts.lines("a\ta\t1|".repeat(2000) + "a b\ta\t2"));
    assertThat(game.name(1)).isEqualTo("a b");
  }

  /** Plain rows take a faster way than the others, and a buffer may end anywhere in one. */
  @ParameterizedTest
  @ValueSource(
      strings = {"%d %d %d\n", "%d\t%d\t%d\r\n", "%d, %d, %d\n", " %d  %d %d \r", "%d|%d|%+d\n"})
  void everySpellingOfALongFileIsOneGame(String row) throws IOException {
    Random random = new Random(1);
    int count = 9000;
    GameBuilder expected = Game.builder();
    IntStream.rangeClosed(1, count).forEach(u -> expected.node(Integer.toString(3 * u), BOB));
    StringBuilder text = new StringBuilder();
    for (int u = count; u > 0; u--) {
      int target = 3 + 3 * random.nextInt(count);
      long weight = random.nextLong() >> random.nextInt(Long.SIZE);
      expected.edge(Integer.toString(3 * u), Integer.toString(target), weight);
      text.append(String.format(Locale.ROOT, row, 3 * u, target, weight));
    }
    Game game = Texts.read(PLAIN, text.toString().getBytes(UTF_8));
    assertThat(game).isEqualTo(expected.build());
    assertThat(FlatGame.of(game).names.find("9")).isEqualTo(2);
    assertThat(FlatGame.of(game).names.find("10")).isEqualTo(-1);
  }
}
