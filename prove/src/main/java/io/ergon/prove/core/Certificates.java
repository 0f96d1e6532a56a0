package io.ergon.prove.core;

import static io.ergon.prove.core.Arena.Datum.ABOVE;
import static io.ergon.prove.core.Arena.Datum.BELOW;
import static io.ergon.prove.core.Arena.Datum.POTENTIAL;
import static io.ergon.prove.core.Arena.Datum.RANK;
import static io.ergon.prove.core.Arena.Datum.VALUE;
import static io.ergon.prove.smt.Formula.TRUE;
import static io.ergon.prove.smt.Term.ONE;
import static io.ergon.prove.smt.Term.ZERO;

import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import java.util.List;

/**
 * The certificates that every game has, as facts on its nodes and edges: one for both players'
 * winning regions and the energies, and one for the mean payoffs against a threshold.
 *
 * <p>In each, all edges of a node are good for its owner's opponent, and one of them, the node's
 * chosen edge, is good for the owner too. The appendix of {@code --latex} proves that they exist,
 * and so does the Lean library.
 */
public final class Certificates {
  private final Arena game;
  private final Term longestPath;

  public Certificates(Arena game) {
    this.game = game;
    longestPath = game.nodeCount().minus(ONE).times(game.maxWeight());
  }

  /** Returns the bounds of the certificate for energies at a node. */
  public List<Fact> onEnergies(int node, boolean withRank) {
    Formula ranked = withRank ? game.read(RANK, node).isBetween(ONE, game.nodeCount()) : TRUE;
    return List.of(
        new Fact(
            "the range of a potential", game.read(POTENTIAL, node).isBetween(ZERO, longestPath)),
        new Fact("the range of a rank", ranked),
        new Fact(
            "Bob needs a negative weight", game.aliceWins(node).or(ONE.atMost(game.maxWeight()))));
  }

  /**
   * Returns what the certificate for energies says of an edge, which may be its source's choice.
   */
  public List<Fact> onEnergies(Arena.Edge edge, Formula chosen, boolean withRank) {
    Formula winsX = game.aliceWins(edge.from());
    Formula winsY = game.aliceWins(edge.to());
    Term atX = game.read(POTENTIAL, edge.from());
    Term arrival = atX.plus(edge.weight());
    Term atY = game.read(POTENTIAL, edge.to());
    Formula ranked =
        withRank ? game.read(RANK, edge.to()).below(game.read(RANK, edge.from())) : TRUE;
    Formula drops = arrival.below(atY).or(arrival.atMost(atY).and(ranked));
    Formula forAlice = winsX.implies(winsY.and(atY.atMost(arrival)));
    Formula forBob =
        winsX.choose(atX.atMost(ZERO).or(winsY.not()).or(drops), winsY.not().and(drops));
    return good(edge, chosen, forAlice, forBob, "");
  }

  /** Returns the bounds on the mean payoff at a node, and on its two potentials. */
  public List<Fact> onValues(int node) {
    Term value = game.read(VALUE, node);
    Term most = longestPath.plus(longestPath);
    return List.of(
        new Fact("W bounds a mean", value.isBetween(game.maxWeight().negated(), game.maxWeight())),
        new Fact(
            "Alice wins where the mean is at least 0",
            game.aliceWins(node).iff(ZERO.atMost(value))),
        new Fact("the range of above", game.read(ABOVE, node).isBetween(ZERO, most)),
        new Fact("the range of below", game.read(BELOW, node).isBetween(ZERO, most)));
  }

  /** Returns that a mean payoff is 0 or at least {@code 1/n} away, being that of a simple cycle. */
  public Fact onThreshold(Term threshold) {
    Term scaled = threshold.times(game.nodeCount());
    return new Fact(
        "a mean is a fraction with a denominator of at most n",
        threshold.is(ZERO).or(ONE.atMost(scaled)).or(scaled.atMost(ONE.negated())));
  }

  /** Returns what the certificate for mean payoffs says of an edge. */
  public List<Fact> onValues(Arena.Edge edge, Formula chosen, Term threshold) {
    int x = edge.from();
    int y = edge.to();
    Term gain = edge.weight().minus(threshold);
    Formula forAlice =
        threshold
            .atMost(game.read(VALUE, x))
            .implies(
                threshold
                    .atMost(game.read(VALUE, y))
                    .and(game.read(ABOVE, y).atMost(game.read(ABOVE, x).plus(gain))));
    Formula forBob =
        game.read(VALUE, x)
            .atMost(threshold)
            .implies(
                game.read(VALUE, y)
                    .atMost(threshold)
                    .and(game.read(BELOW, x).plus(gain).atMost(game.read(BELOW, y))));
    return good(edge, chosen, forAlice, forBob, " for the mean");
  }

  private List<Fact> good(
      Arena.Edge edge, Formula chosen, Formula forAlice, Formula forBob, String purpose) {
    Formula bob = game.isBob(edge.from());
    return List.of(
        new Fact(
            (chosen.isTrue() ? "the chosen edge" : "each edge of Bob's")
                + " is good for Alice"
                + purpose,
            chosen.or(bob).implies(forAlice)),
        new Fact(
            (chosen.isTrue() ? "the chosen edge" : "each edge of Alice's")
                + " is good for Bob"
                + purpose,
            chosen.or(bob.not()).implies(forBob)));
  }
}
