package example;

import static io.ergon.model.Player.ALICE;
import static io.ergon.model.Player.BOB;

import io.ergon.certify.Rejection;
import io.ergon.certify.Verifier;
import io.ergon.model.Game;
import io.ergon.model.Solution;
import io.ergon.model.graph.GameGraphs;
import io.ergon.solvers.Solvers;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** Solves a game that is given as a JGraphT graph, and verifies the answer. */
public final class SolveGraph {
  private SolveGraph() {}

  public static void main(String[] args) {
    Graph<String, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    Graphs.addEdgeWithVertices(graph, "depot", "road", -5);
    Graphs.addEdgeWithVertices(graph, "road", "charger", -3);
    Graphs.addEdgeWithVertices(graph, "road", "depot", 6);
    Graphs.addEdgeWithVertices(graph, "charger", "depot", 9);

    Game game = GameGraphs.fromGraph(graph, vertex -> vertex.equals("road") ? BOB : ALICE);
    Solution solution = Solvers.fastest().solve(game);
    String verdict = Verifier.verify(solution).map(Rejection::toString).orElse("verified");
    System.out.println("depot needs " + solution.energy("depot") + ", " + verdict);
  }
}
