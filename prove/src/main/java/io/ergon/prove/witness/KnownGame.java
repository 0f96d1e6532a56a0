package io.ergon.prove.witness;

import static io.ergon.model.Player.ALICE;
import static io.ergon.model.Player.BOB;
import static java.math.BigInteger.ONE;

import com.google.common.base.Suppliers;
import io.ergon.model.Game;
import io.ergon.model.GameBuilder;
import io.ergon.model.Objective;
import io.ergon.model.Player;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.prove.core.Arena;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A real game with real certificates, in which every term is a plain number. Each certificate is
 * read off the energies of this game, or of one with other weights.
 */
public final class KnownGame implements Arena {
  public final Game game;

  /** By their sources, and then in their order. */
  public final List<Edge> edges = new ArrayList<>();

  private final BiFunction<String, Integer, BigInteger> tables;
  private final Solver solver;
  private final Supplier<Solution> energies;
  private final Supplier<Solution> values;
  private final Supplier<Solution> forBob;
  private final Supplier<int[]> ranks = Suppliers.memoize(this::ranksWhereAliceWins);
  private final Map<List<Object>, Solution> againstThreshold = new HashMap<>();
  private int focus;

  /** Takes each table's entry at each node or edge, and a solver whose answers are verified. */
  public KnownGame(Game game, BiFunction<String, Integer, BigInteger> tables, Solver solver) {
    this.game = game;
    this.tables = tables;
    this.solver = solver;
    focus = game.start();
    energies = Suppliers.memoize(() -> solver.solve(game, Objective.ENERGY));
    values = Suppliers.memoize(() -> solver.solve(game, Objective.MEAN_PAYOFF));
    // A cycle that Bob wins weighs -1 or less, so he can spare 1/n on each of its edges.
    forBob = Suppliers.memoize(() -> solved(BOB, w -> w.multiply(size()).add(ONE).negate()));
    for (int u = 0; u < game.nodeCount(); u++) {
      BitSet reached = new BitSet();
      for (int i = 0; i < game.degree(u); i++) {
        int v = game.target(u, i);
        int number = edges.size();
        edges.add(
            new Edge(
                u,
                v,
                Term.of(game.weight(u, i)),
                Formula.of(reached.get(v)),
                table -> entry(table, number)));
        reached.set(v);
      }
    }
  }

  /** Makes the mean payoff of a node the threshold of the certificates. */
  public void focusOn(int node) {
    focus = node;
  }

  @Override
  public Term nodeCount() {
    return Term.of(game.nodeCount());
  }

  @Override
  public Term edgeCount() {
    return Term.of(game.edgeCount());
  }

  @Override
  public Term maxWeight() {
    return Term.of(game.maxWeight());
  }

  @Override
  public int start() {
    return game.start();
  }

  @Override
  public Term parameter(String name) {
    throw new IllegalStateException("the parameter " + name + " has no value");
  }

  @Override
  public Formula same(int node, int other) {
    return Formula.of(node == other);
  }

  @Override
  public Formula isBob(int node) {
    return Formula.of(game.owner(node) == BOB);
  }

  @Override
  public Term degree(int node) {
    return Term.of(game.degree(node));
  }

  @Override
  public Formula mixed(int node) {
    return Formula.of(
        IntStream.range(1, game.degree(node))
            .anyMatch(i -> !game.weight(node, i).equals(game.weight(node, 0))));
  }

  @Override
  public Term entry(String table, int node) {
    return Term.of(tables.apply(table, node));
  }

  @Override
  public Formula aliceWins(int node) {
    return Formula.of(wins(node));
  }

  @Override
  public Term read(Datum datum, int node) {
    return switch (datum) {
      case POTENTIAL -> Term.of(wins(node) ? energy(node) : scaledForBob(node).divide(size()));
      case RANK ->
          wins(node)
              ? Term.of(ranks.get()[node])
              : Term.of(size().subtract(scaledForBob(node).mod(size())));
      case VALUE -> Term.of(values.get().meanPayoff(node));
      case ABOVE -> credit(ALICE, node);
      case BELOW ->
          Term.of(size().subtract(ONE).multiply(game.maxWeight()).shiftLeft(1))
              .minus(credit(BOB, node));
    };
  }

  private boolean wins(int node) {
    return energies.get().winner(node) == ALICE;
  }

  private BigInteger energy(int node) {
    return energies.get().energy(node).value();
  }

  private BigInteger size() {
    return BigInteger.valueOf(game.nodeCount());
  }

  /** Returns a number that rises by more than {@code n*w} along each edge that is good for Bob. */
  private BigInteger scaledForBob(int node) {
    BigInteger most = size().subtract(ONE).multiply(size().multiply(game.maxWeight()).add(ONE));
    return most.subtract(forBob.get().energy(node).value());
  }

  /** Returns what a player needs to keep the mean on their side of the threshold, or else 0. */
  private Term credit(Player player, int node) {
    BigFraction threshold = values.get().meanPayoff(focus);
    BigInteger below = threshold.getDenominator().abs();
    BigInteger above =
        threshold.getNumerator().abs().multiply(BigInteger.valueOf(threshold.signum()));
    BigInteger sign = player == ALICE ? ONE : ONE.negate();
    Solution credits =
        againstThreshold.computeIfAbsent(
            List.of(player, threshold),
            key -> solved(player, w -> w.multiply(below).subtract(above).multiply(sign)));
    return credits.winner(node) == ALICE
        ? Term.of(BigFraction.of(credits.energy(node).value(), below))
        : Term.ZERO;
  }

  /** Solves the game in which a player takes Alice's part, with other weights. */
  private Solution solved(Player player, UnaryOperator<BigInteger> weight) {
    GameBuilder other = Game.builder();
    nodes().forEach(u -> other.node("" + u, game.owner(u) == player ? ALICE : BOB));
    for (Edge edge : edges) {
      other.edge(
          "" + edge.from(),
          "" + edge.to(),
          weight.apply(edge.weight().wholeConstant().orElseThrow()));
    }
    return solver.solve(other.build(), Objective.ENERGY);
  }

  /** Ranks a node once Bob can make each play from it fall in rank, or gain on the energies. */
  private int[] ranksWhereAliceWins() {
    int[] rank = new int[game.nodeCount()];
    for (int round = 1; round <= rank.length; round++) {
      int[] before = rank.clone();
      int next = round;
      nodes()
          .filter(u -> wins(u) && before[u] == 0 && isReady(u, before))
          .forEach(u -> rank[u] = next);
    }
    return rank;
  }

  private boolean isReady(int u, int[] ranked) {
    IntStream goodForBob =
        IntStream.range(0, game.degree(u))
            .filter(
                i -> {
                  int v = game.target(u, i);
                  int order = wins(v) ? energy(u).add(game.weight(u, i)).compareTo(energy(v)) : -1;
                  return order < 0 || (order == 0 && ranked[v] > 0);
                });
    return energy(u).signum() == 0
        || goodForBob.count() >= (game.owner(u) == BOB ? 1 : game.degree(u));
  }

  private IntStream nodes() {
    return IntStream.range(0, game.nodeCount());
  }
}
