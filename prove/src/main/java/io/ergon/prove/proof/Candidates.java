package io.ergon.prove.proof;

import static io.ergon.model.Player.ALICE;
import static io.ergon.model.Player.BOB;

import com.google.common.collect.ImmutableMap;
import io.ergon.certify.sketch.Valuation;
import io.ergon.model.Game;
import io.ergon.model.GameBuilder;
import io.ergon.prove.bounded.Graph;
import io.ergon.prove.bounded.Source;
import io.ergon.prove.smt.Assignment;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.gadget.syntax.Definition;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Makes games from a solution of a query. Where that shows only a part of a game, the rest is
 * guessed, so none of them counts until the real step fails on it.
 */
final class Candidates {
  private static final int HIGHEST_DEGREE = 1000;

  /** What a node gets beside the edges of the solution. */
  private enum Filling {
    NOTHING,
    /** Copies of its edge, up to the degree that the solution gives it. */
    COPIES,
    /** The same, but at the weight that its owner likes least. */
    DECOYS,
    /** One such edge at least, so that some edge weighs {@code W}. */
    HEAVY
  }

  private final Source source;
  private final Assignment solution;
  private final BigInteger maxWeight;
  private final String startName;

  Candidates(Source source, Assignment solution, Definition gadget) {
    startName = gadget.start().orElse(Integer.toString(source.start));
    this.source = source;
    this.solution = solution;
    maxWeight = solution.integer(source.maxWeight);
  }

  List<Game> games() {
    return Arrays.stream(Filling.values()).map(this::game).distinct().toList();
  }

  /** Returns the values that the solution gives to what the user has left open. */
  Valuation valuation(Gadget step, Definition gadget) {
    ImmutableMap.Builder<String, BigInteger> parameters = ImmutableMap.builder();
    ImmutableMap.Builder<String, List<BigInteger>> tables = ImmutableMap.builder();
    for (String unknown : step.unknowns()) {
      if (gadget.tables().contains(unknown)) {
        tables.put(
            unknown,
            source.oldNodes().mapToObj(u -> solution.integer(source.entry(unknown, u))).toList());
      } else {
        parameters.put(unknown, solution.integer(source.parameter(unknown)));
      }
    }
    return new Valuation(parameters.buildOrThrow(), tables.buildOrThrow(), ImmutableMap.of());
  }

  /** Nodes are named by their numbers, but the start has the name that the step asks for. */
  private String name(int node) {
    String number = Integer.toString(node);
    return node == source.start
        ? startName
        : number.equals(startName) ? Integer.toString(source.start) : number;
  }

  private Game game(Filling filling) {
    int n = source.nodes.size();
    List<List<Source.Slot>> rows = new ArrayList<>();
    boolean[] bob = new boolean[n];
    GameBuilder game = Game.builder();
    for (int u = 0; u < n; u++) {
      int node = u;
      rows.add(
          source.slots.stream()
              .filter(s -> s.edge().from() == node && solution.truth(s.edge().present()))
              .toList());
      // A node that no play visits leads into node 0, and keeps the game bipartite.
      boolean unvisited = rows.get(u).isEmpty() && jump(u) < 0;
      bob[u] = unvisited ? !bob[0] : solution.truth(source.nodes.get(u).bob());
      game.node(name(u), bob[u] ? BOB : ALICE);
    }
    for (int u = 0; u < n; u++) {
      BigInteger worst = bob[u] ? maxWeight : maxWeight.negate();
      if (rows.get(u).isEmpty()) {
        game.edge(name(u), name(someTarget(u, bob)), worst);
      }
      for (Source.Slot slot : rows.get(u)) {
        addEdges(game, slot, rows.get(u).size() == 1 ? filling : Filling.NOTHING, worst);
      }
    }
    return (source.start == 0 ? game : game.start(name(source.start))).build();
  }

  private void addEdges(GameBuilder game, Source.Slot slot, Filling filling, BigInteger worst) {
    Graph.Edge edge = slot.edge();
    BigInteger weight = solution.integer(edge.weight());
    int degree =
        solution
            .integer(source.degree(edge.from()))
            .min(BigInteger.valueOf(HIGHEST_DEGREE))
            .intValue();
    int more =
        filling == Filling.NOTHING ? 0 : Math.max(degree - 1, filling == Filling.HEAVY ? 1 : 0);
    List<BigInteger> weights =
        new ArrayList<>(Collections.nCopies(more, filling == Filling.COPIES ? weight : worst));
    weights.add(solution.truth(slot.repeated()) ? more : 0, weight);
    weights.forEach(w -> game.edge(name(edge.from()), name(edge.to()), w));
  }

  /** Returns where the missing edge leads that a node without edges takes, or -1. */
  private int jump(int u) {
    return source.gaps.stream()
        .filter(gap -> gap.from() == u && solution.truth(gap.missing()))
        .mapToInt(Source.Gap::to)
        .findFirst()
        .orElse(-1);
  }

  private int someTarget(int u, boolean[] bob) {
    int avoided = jump(u);
    return IntStream.range(0, bob.length)
        .filter(v -> v != avoided && bob[v] != bob[u])
        .findFirst()
        .orElse(u);
  }
}
