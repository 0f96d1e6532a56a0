package io.ergon.model.graph;

import static io.ergon.model.Player.BOB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.model.Game;
import io.ergon.model.Player;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.io.DeadEnds;
import io.ergon.model.io.GameReader;
import io.ergon.model.io.Games;
import io.ergon.model.io.Texts;
import java.io.IOException;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.cycle.HowardMinimumMeanCycle;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;

class GameGraphsTest {
  @Test
  void aRoundTripKeepsParallelEdgesAndHugeWeights() {
    Game game = Games.parse("energy 2; 0 0 1 1,1 1,0 -90000000000000000001 \"a\"; 1 1 0 2 \"b\";");
    Graph<String, GameGraphs.Edge> graph = GameGraphs.toGraph(game);
    assertThat(graph.getAllEdges("a", "b")).hasSize(2);
    assertThat(
            GameGraphs.fromGraph(
                graph, name -> game.owner(game.node(name)), GameGraphs.Edge::weight))
        .isEqualTo(game);
  }

  @Test
  void jgraphtsAlgorithmsSeeTheWeights() {
    Game game = Games.parse("energy 2; 0 0 1 -8,0 5; 1 1 0 2;");
    assertThat(new HowardMinimumMeanCycle<>(GameGraphs.toGraph(game)).getCycleMean()).isEqualTo(-3);
    assertThat(GameGraphs.fromGraph(GameGraphs.toGraph(game), name -> game.owner(game.node(name))))
        .isEqualTo(game);
  }

  @Test
  void aWeightThatADoubleWouldRoundIsNeverGivenAsOne() {
    Graph<String, GameGraphs.Edge> graph =
        GameGraphs.toGraph(
            Games.parse("energy 2; 0 0 1 9007199254740993; 1 1 0 9007199254740994;"));
    assertThat(graph.getEdgeWeight(graph.getEdge("1", "0"))).isEqualTo(0x1p53 + 2);
    assertThatThrownBy(() -> new HowardMinimumMeanCycle<>(graph).getCycleMean())
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("a double cannot hold the weight 9007199254740993 at node '0'");
  }

  @Test
  void aDoubleIsTakenOnlyIfItIsSureToBeExact() {
    Graph<Integer, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    graph.addVertex(7);
    DefaultWeightedEdge loop = graph.addEdge(7, 7);
    graph.setEdgeWeight(loop, -3);
    assertThat(GameGraphs.fromGraph(graph, vertex -> BOB))
        .hasToString("[7 (Bob) -> 7 -3; start 7]");
    for (double weight : new double[] {0.5, 0x1p53, Double.NaN, Double.NEGATIVE_INFINITY}) {
      graph.setEdgeWeight(loop, weight);
      assertThatThrownBy(() -> GameGraphs.fromGraph(graph, vertex -> BOB))
          .hasMessageContaining("not an exact integer");
    }
  }

  @Test
  void aDeadEndFollowsTheRuleOfTheReaders() throws IOException {
    Graph<String, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    Graphs.addEdgeWithVertices(graph, "p", "p", 2);
    Graphs.addEdgeWithVertices(graph, "p", "end", -5);
    for (DeadEnds rule : List.of(DeadEnds.OWNER_LOSES, DeadEnds.ALICE_LOSES)) {
      Game game = GameGraphs.fromGraph(graph, vertex -> Player.BOB, rule);
      GameReader reader =
          Games.reader().withOwner(Player.BOB).withDeadEnds(rule).withWarnings(warning -> {});
      assertThat(game).isEqualTo(Texts.read(reader, Texts.lines("p p 2|p end -5")));
      assertThat(game.weight(1, 0)).isEqualTo(rule == DeadEnds.OWNER_LOSES ? 5 : -5);
      assertThat(FlatGame.of(game).wasDeadEnd(0)).isFalse();
      assertThat(FlatGame.of(game).wasDeadEnd(1)).isTrue();
    }
    assertThatThrownBy(() -> GameGraphs.fromGraph(graph, vertex -> Player.BOB))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("node end has no edge; pass DeadEnds.OWNER_LOSES");
  }
}
