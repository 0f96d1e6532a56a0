package io.ergon.certify.sketch;

import static java.util.stream.Collectors.toSet;

import io.ergon.certify.sketch.Sketch.Edge;
import io.ergon.certify.sketch.Sketch.Node;
import io.ergon.model.Objective;
import io.ergon.model.Player;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.text.Numerals;
import io.ergon.reductions.Contract;
import io.ergon.reductions.CustomTrait;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Step;
import io.ergon.reductions.Trait;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Gives a game the traits that a pipeline needs. Ergon's steps could, but their output is far from
 * extreme: they put edges of weight 0 into every path. These changes keep a chain a chain.
 *
 * @param names what some of the nodes must be called
 */
public record Needs(Set<Trait> traits, Set<CustomTrait> custom, List<String> names) {
  public static final Needs NONE = new Needs(Set.of(), Set.of(), List.of());

  /** Of users' traits only the first step's count, since the others receive other games. */
  public static Needs of(Pipeline pipeline) {
    Contract contract = pipeline.contract();
    List<Step> steps = pipeline.steps();
    boolean unchecked = steps.isEmpty() || contract.equals(Contract.NOTHING);
    return new Needs(
        contract.needs(),
        unchecked ? Set.of() : steps.get(0).contract().customNeeds(),
        NamedNodes.of(pipeline).ofSource());
  }

  /** Returns whether a game has the users' traits, which nothing here knows how to make. */
  boolean accept(Sketch game) {
    return custom.stream().allMatch(trait -> trait.holds(game.toGame()));
  }

  /**
   * Brings a game into a common normal form, since a large random game hardly ever has a trait that
   * asks something of every node or edge.
   */
  Sketch normalised(Sketch game, RandomSource random) {
    int sign = random.oneIn(2) ? 1 : -1;
    int form = random.below(game.parity() ? 2 : 6);
    BigInteger floor = BigInteger.valueOf(random.below(2));
    return game.mapNodes(
        (u, node) ->
            switch (form) {
              case 0 -> new Node(sign > 0, node.priority(), node.edges());
              case 1 ->
                  node.bob() == (sign > 0) ? node.withEdges(node.edges().subList(0, 1)) : node;
              case 2 -> reweighed(node, w -> w.abs().max(floor), sign);
              case 3 -> reweighed(node, w -> w.abs().max(floor), node.bob() ? sign : -sign);
              case 4 -> reweighed(node, w -> w.signum() == 0 ? floor : w, 1);
              default -> reweighed(node, w -> w, node.bob() == (sign > 0) ? 0 : 1);
            });
  }

  private static Node reweighed(Node node, UnaryOperator<BigInteger> map, int factor) {
    return node.withEdges(
        node.edges().stream()
            .map(
                e ->
                    new Edge(
                        e.target(), map.apply(e.weight()).multiply(BigInteger.valueOf(factor))))
            .toList());
  }

  /**
   * Gives nodes the needed names, as far as there are enough. A number stays at its own node, and
   * other names go to the last nodes, which are seldom the start.
   */
  Sketch name(Sketch game) {
    Map<Integer, String> given = new HashMap<>();
    List<String> others = new ArrayList<>();
    for (String name : names) {
      long own = Numerals.canonicalIndex(name);
      if (own >= 0 && own < game.size()) {
        given.put((int) own, name);
      } else {
        others.add(name);
      }
    }
    for (int u = game.size() - 1; u >= 0 && !others.isEmpty(); u--) {
      given.computeIfAbsent(u, free -> others.remove(others.size() - 1));
    }
    return game.withNames(given);
  }

  boolean complete() {
    return traits.contains(Trait.COMPLETE_BIPARTITE);
  }

  boolean bipartite() {
    return traits.contains(Trait.BIPARTITE) || complete();
  }

  /** Returns whether a node may stand at this place, among these nodes of Bob's if bipartite. */
  boolean allow(int u, Node node, Set<Integer> bobs, int n) {
    Set<Integer> targets = node.edges().stream().map(Edge::target).collect(toSet());
    int opponents = node.bob() ? n - bobs.size() : bobs.size();
    return !(traits.contains(Trait.NO_SELF_LOOPS) && targets.contains(u))
        && !(traits.contains(Trait.NO_PARALLEL_EDGES) && targets.size() < node.edges().size())
        && !(traits.contains(Trait.NODE_WEIGHTED)
            && !node.edges().equals(evenlyWeighted(node.edges())))
        && !(bipartite()
            && (node.bob() != bobs.contains(u)
                || targets.stream().anyMatch(v -> bobs.contains(v) == node.bob())))
        && !(complete() && targets.size() < opponents);
  }

  /** Returns a game with the traits that its edges show. Each change keeps what came before. */
  Sketch shape(Sketch any) {
    Sketch game = any;
    if (bipartite()) {
      game = alternating(withTwoNodes(game));
    } else if (traits.contains(Trait.NO_SELF_LOOPS)) {
      game = withoutLoops(withTwoNodes(game));
    }
    if (complete()) {
      game = completed(game);
    }
    if (traits.contains(Trait.NO_PARALLEL_EDGES)) {
      game = game.mapEdges((u, edges) -> withoutRepeats(edges));
    }
    return traits.contains(Trait.NODE_WEIGHTED)
        ? game.mapEdges((u, edges) -> evenlyWeighted(edges))
        : game;
  }

  /**
   * Cuts a game down to its larger winning region, if one winner is needed. The loser cannot leave
   * it and the winner need not, so it is a game with the same winner, and with the other traits.
   */
  Sketch settle(Sketch game, Solver solver) {
    if (!traits.contains(Trait.ONE_WINNER)) {
      return game;
    }
    Solution solution = solver.solve(game.toGame(), Objective.WINNER);
    long alices =
        IntStream.range(0, game.size()).filter(u -> solution.winner(u) == Player.ALICE).count();
    Player winner = 2 * alices >= game.size() ? Player.ALICE : Player.BOB;
    return game.restrictedTo(u -> solution.winner(u) == winner);
  }

  private static Sketch withTwoNodes(Sketch game) {
    Node first = game.nodes().get(0);
    return game.size() > 1 ? game : new Sketch(List.of(first, first), game.parity(), 0);
  }

  private static Sketch alternating(Sketch game) {
    boolean bobFirst = game.nodes().get(0).bob();
    return game.mapNodes(
            (u, node) -> new Node(bobFirst == (u % 2 == 0), node.priority(), node.edges()))
        .mapEdges(
            (u, edges) ->
                edges.stream()
                    .map(edge -> (u + edge.target()) % 2 == 0 ? aside(edge) : edge)
                    .toList());
  }

  private static Sketch withoutLoops(Sketch game) {
    return game.mapEdges(
        (u, edges) -> edges.stream().map(edge -> edge.target() == u ? aside(edge) : edge).toList());
  }

  private static Edge aside(Edge edge) {
    return edge.to(edge.target() == 0 ? 1 : edge.target() - 1);
  }

  /** The new edges of an alternating game borrow the weights of their targets' first edges. */
  private static Sketch completed(Sketch game) {
    return game.mapEdges(
        (u, edges) -> {
          Set<Integer> reached = edges.stream().map(Edge::target).collect(toSet());
          List<Edge> all = new ArrayList<>(edges);
          for (int v = 1 - u % 2; v < game.size(); v += 2) {
            if (!reached.contains(v)) {
              all.add(game.edges(v).get(0).to(v));
            }
          }
          return all;
        });
  }

  private static List<Edge> withoutRepeats(List<Edge> edges) {
    Set<Integer> seen = new HashSet<>();
    return edges.stream().filter(edge -> seen.add(edge.target())).toList();
  }

  private static List<Edge> evenlyWeighted(List<Edge> edges) {
    return edges.stream().map(edge -> edges.get(0).to(edge.target())).toList();
  }
}
