package io.ergon.prove.witness;

import static io.ergon.model.Player.ALICE;
import static io.ergon.prove.smt.Formula.TRUE;
import static io.ergon.prove.smt.Formula.all;
import static io.ergon.prove.smt.Term.ZERO;

import io.ergon.prove.bounded.Graph;
import io.ergon.prove.bounded.Implication;
import io.ergon.prove.bounded.Output;
import io.ergon.prove.bounded.Site;
import io.ergon.prove.bounded.Source;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Answer;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Carries Alice's energies from the output back to the source. No bound on them is known. */
final class Backward implements Carry {
  private final Witness witness;
  private final Implication goal;
  private final Output output;
  private final Source source;
  private final Certificate energies;
  private final Certificate carried;

  /** Takes where Alice wins the output, and with which energy. */
  Backward(Witness witness, Output output, IntFunction<Certificate.Entry> entries) {
    this.witness = witness;
    this.output = output;
    goal = witness.goal;
    source = output.source;
    energies = new Certificate(ALICE, ZERO, ZERO, false, entries);
    carried = new Certificate(ALICE, ZERO, ZERO, false, this::entry);
  }

  static Backward unknown(Witness witness, Output output) {
    return new Backward(
        witness,
        output,
        u ->
            new Certificate.Entry(
                Formula.variable("output.wins" + u), Term.integer("output.energy" + u)));
  }

  /** An open node of Alice's may owe its energy to an edge that this part does not show. */
  @Override
  public Formula given() {
    IntStream nodes = IntStream.range(0, output.graph.nodes().size());
    return all(nodes.mapToObj(u -> ZERO.atMost(energies.credit(u))))
        .and(energies.holds(output.graph, u -> Formula.of(!output.isOpen(u))));
  }

  @Override
  public Formula premise() {
    return goal.reach() == Implication.Reach.START ? energies.has(source.start) : TRUE;
  }

  @Override
  public Certificate result() {
    return carried;
  }

  /**
   * Where the output shows the edges that Alice takes at an old node and at those made for it, the
   * source must show a good edge.
   */
  @Override
  public Formula isValid() {
    List<List<Graph.Edge>> rows = output.graph.rows();
    return carried.holds(
        source.graph(), u -> all(output.family(u).stream().map(v -> showsMove(v, rows.get(v)))));
  }

  @Override
  public Formula conclusion() {
    IntStream nodes =
        goal.reach() == Implication.Reach.START ? IntStream.of(source.start) : source.oldNodes();
    return all(nodes.mapToObj(u -> source.exists(u).and(energies.has(u)).implies(isLowEnough(u))));
  }

  private Formula showsMove(int node, List<Graph.Edge> row) {
    Graph.Node own = output.graph.nodes().get(node);
    return own.exists()
        .and(own.belongsTo(ALICE))
        .and(energies.has(node))
        .implies(energies.someIsGood(row));
  }

  private Formula isLowEnough(int node) {
    Site site = output.start.atNode(node);
    return carried
        .credit(node)
        .atMost(
            goal.after() == Answer.WINS
                ? goal.bound(site)
                : goal.backward(site, energies.credit(node)));
  }

  private Certificate.Entry entry(int node) {
    Term guessed =
        witness.potential(output, node, energies.credit(node), energies.credit(source.start));
    return new Certificate.Entry(energies.has(node), guessed.max(ZERO));
  }
}
