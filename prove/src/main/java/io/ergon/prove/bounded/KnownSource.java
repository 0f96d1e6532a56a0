package io.ergon.prove.bounded;

import static io.ergon.model.Player.ALICE;
import static io.ergon.model.Player.BOB;
import static io.ergon.prove.smt.Formula.TRUE;

import com.google.common.base.Suppliers;
import io.ergon.model.Game;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A real game as a source. Every formula about it is true or false at once. */
public final class KnownSource extends Source {
  public final Game game;

  private final BiFunction<String, Integer, BigInteger> tables;
  private final Supplier<Solution> energies;
  private final Supplier<Solution> meanPayoffs;

  /** Takes each table's entry at each node, and a solver for the answers that a claim asks for. */
  public KnownSource(Game game, BiFunction<String, Integer, BigInteger> tables, Solver solver) {
    super(Term.of(game.nodeCount()), Term.of(game.maxWeight()), game.start());
    this.game = game;
    this.tables = tables;
    energies = Suppliers.memoize(() -> solver.solve(game, Objective.ENERGY));
    meanPayoffs = Suppliers.memoize(() -> solver.solve(game, Objective.MEAN_PAYOFF));
    for (int u = 0; u < game.nodeCount(); u++) {
      nodes.add(new Graph.Node(TRUE, Formula.of(game.owner(u) == BOB)));
      BitSet reached = new BitSet();
      for (int edge = 0; edge < game.degree(u); edge++) {
        int v = game.target(u, edge);
        addSlot(u, v, TRUE, Term.of(game.weight(u, edge)), Formula.of(reached.get(v)));
        reached.set(v);
      }
      for (int v = reached.nextClearBit(0); v < game.nodeCount(); v = reached.nextClearBit(v + 1)) {
        gaps.add(new Gap(u, v, TRUE));
      }
    }
  }

  @Override
  public Term degree(int node) {
    return Term.of(game.degree(node));
  }

  @Override
  public Formula mixed(int node) {
    return Formula.of(
        IntStream.range(1, game.degree(node))
            .anyMatch(edge -> !game.weight(node, edge).equals(game.weight(node, 0))));
  }

  @Override
  public Term entry(String table, int node) {
    return Term.of(tables.apply(table, node));
  }

  @Override
  public Formula aliceWins(int node) {
    return Formula.of(energies.get().winner(node) == ALICE);
  }

  @Override
  public Term energy(int node) {
    return aliceWins(node).isTrue() ? Term.of(energies.get().energy(node).value()) : Term.ZERO;
  }

  @Override
  public Term meanPayoff(int node) {
    return Term.of(meanPayoffs.get().meanPayoff(node));
  }

  @Override
  boolean isWhole() {
    return true;
  }
}
