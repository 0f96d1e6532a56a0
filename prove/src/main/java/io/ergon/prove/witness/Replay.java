package io.ergon.prove.witness;

import static io.ergon.model.Player.ALICE;
import static io.ergon.model.Player.BOB;
import static io.ergon.prove.smt.Formula.TRUE;

import com.google.common.collect.HashMultiset;
import io.ergon.model.Game;
import io.ergon.model.GameBuilder;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.prove.bounded.Graph;
import io.ergon.prove.bounded.KnownSource;
import io.ergon.prove.bounded.Output;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Answer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs witnesses on a real game and on what the real step has made of it. A proof is about
 * formulas, and this ties them to the code that runs: any difference is a fault of Ergon's.
 */
public final class Replay {
  private final KnownSource source;
  private final Output output;
  private final KnownSource real;
  private final Solver solver;

  /**
   * Takes the gadget's formulas on a known source, and the real step's output.
   *
   * @param solver must verify its answers
   * @throws IllegalStateException if the two differ
   */
  public Replay(KnownSource source, Output output, Game real, Solver solver) {
    this.source = source;
    this.output = output;
    this.real = new KnownSource(real, (table, node) -> BigInteger.ZERO, solver);
    this.solver = solver;
    Graph made = this.real.graph();
    check(
        output.graph.nodes().equals(made.nodes())
            && HashMultiset.create(output.graph.edges()).equals(HashMultiset.create(made.edges()))
            && real.start() == source.start,
        "its rules do not describe what the step makes");
  }

  /**
   * Carries each verified certificate that the witness is about, and returns how many there were.
   *
   * @throws IllegalStateException if the checker rejects a result, or it shows less than is claimed
   */
  public int run(Witness witness) {
    boolean backward = Witness.goesBackward(witness.goal);
    int runs = 0;
    for (Carry carry : backward ? List.of(backward(witness)) : forward(witness)) {
      check(
          carry.given().isTrue(),
          "a verified solution lacks what every certificate is taken to have");
      if (witness.applies(carry, output).isTrue()) {
        Graph graph = (backward ? source : real).graph();
        check(carry.result().holds(graph, u -> TRUE).isTrue(), "the witness gives no certificate");
        check(Acceptance.of(carry.result(), graph), "the checker rejects the carried certificate");
        check(carry.conclusion().isTrue(), "the carried certificate shows less than is claimed");
        runs++;
      }
    }
    return runs;
  }

  private Carry backward(Witness witness) {
    return new Backward(
        witness, output, u -> new Certificate.Entry(real.aliceWins(u), real.energy(u)));
  }

  private List<Carry> forward(Witness witness) {
    List<@Nullable Term> thresholds = new ArrayList<>();
    if (witness.goal.before() == Answer.VALUE) {
      source.oldNodes().mapToObj(source::meanPayoff).distinct().forEach(thresholds::add);
    } else {
      thresholds.add(null);
    }
    List<Carry> carries = new ArrayList<>();
    for (Term threshold : thresholds) {
      Guarantee guarantee = new Guarantee(witness.goal.player(), source, threshold);
      Certificate least = least(guarantee);
      if (source.oldNodes().anyMatch(u -> least.has(u).isTrue())) {
        carries.add(new Forward(witness, output, guarantee, least));
      }
    }
    return carries;
  }

  /** The least credits are the energies of the game as the player sees it. */
  private Certificate least(Guarantee guarantee) {
    Certificate view = guarantee.unknown();
    Term scale = Acceptance.commonDenominator(Stream.of(view.threshold(), view.slack()));
    GameBuilder game = Game.builder();
    source
        .oldNodes()
        .forEach(u -> game.node("" + u, source.game.owner(u) == view.player() ? ALICE : BOB));
    for (Graph.Edge edge : source.graph().edges()) {
      Term gain = view.gain(edge.weight()).times(scale);
      game.edge("" + edge.from(), "" + edge.to(), gain.wholeConstant().orElseThrow());
    }
    Solution energies = solver.solve(game.build(), Objective.ENERGY);
    return guarantee.with(
        u ->
            energies.winner(u) == ALICE
                ? Term.of(energies.energy(u).value()).over(scale)
                : Term.ZERO);
  }

  private void check(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(
          "the proof of " + output.gadget.name() + " fails on " + source.game + ": " + otherwise);
    }
  }
}
