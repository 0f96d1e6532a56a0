package io.ergon.reductions.bound;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import io.ergon.model.Game;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Numbers;
import io.ergon.model.number.Rational;
import io.ergon.reductions.Claim;
import io.ergon.reductions.gadget.meaning.Instance;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import io.ergon.reductions.lift.Mapping;
import io.ergon.reductions.lift.StageData;
import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Carries bounds from the output of one stage to its input, by what it preserves and claims. */
public final class StageBounds {
  /** The condition of one claim may be known only from another. */
  private static final int PASSES = 2;

  private final StageData stage;
  private final Knowledge source;
  private final Knowledge output;
  private final int n;

  private StageBounds(Game input, StageData stage, Knowledge output) {
    this.stage = stage;
    this.output = output;
    source = new Knowledge(input, "what " + stage.step() + " claims");
    n = input.nodeCount();
  }

  /**
   * Returns what follows for the input.
   *
   * @param gadget the step's gadget on the input, if it is one
   * @throws ContradictionException if a claim is false, or the knowledge of the output
   */
  public static Knowledge through(
      Game input, StageData stage, Optional<Instance> gadget, Knowledge output) {
    StageBounds bounds = new StageBounds(input, stage, output);
    bounds.addPreserved();
    gadget.ifPresent(bounds::addClaimed);
    return bounds.source;
  }

  private void addPreserved() {
    Set<Claim> preserved = stage.contract().preserves();
    for (int u = 0; u < n; u++) {
      if (!output.covers(u)) {
        continue;
      }
      if (preserved.contains(Claim.WINNER)
          || (preserved.contains(Claim.START_WINNER) && u == stage.game().start())) {
        addWinner(u);
      }
      if (preserved.contains(Claim.ENERGY) && output.states(Answer.ENERGY)) {
        source.add(Answer.ENERGY, u, Relation.EQUAL, energy(u));
      }
      // Where the winners change, even a winner of the output bounds a mean payoff.
      if (preserved.contains(Claim.MEAN_PAYOFF)
          && (output.states(Answer.VALUE) || !preserved.contains(Claim.WINNER))) {
        source.add(Answer.VALUE, u, Relation.EQUAL, value(u));
      }
    }
    if (stage.contract().conditions().containsKey(Claim.ENERGY) && output.states(Answer.ENERGY)) {
      addAcrossPotential();
    }
  }

  private void addWinner(int node) {
    source.cover(node);
    output
        .winner(node)
        .ifPresent(
            winner ->
                source.setWinner(
                    node, stage.mapping().swapsWinners() ? winner.opponent() : winner));
  }

  private Interval energy(int node) {
    Mapping back = stage.mapping();
    return output
        .interval(Answer.ENERGY, node)
        .mapped(
            Rational.of(back.energies().divisor()),
            back.potential() == null ? Rational.ZERO : Rational.of(back.potential().get(node)),
            Rational.of(back.energies().factor()));
  }

  private Interval value(int node) {
    Mapping back = stage.mapping();
    return output
        .interval(Answer.VALUE, node)
        .mapped(
            Rational.of(back.means().divisor()),
            Rational.of(back.summand().negate()),
            Rational.of(back.means().factor()));
  }

  /**
   * Across a potential {@code p}, the credit {@code p + e'} suffices if it is nowhere negative.
   * That no less does is true only if {@code p <= e*}, so the lower bounds are checked on the
   * input.
   */
  private void addAcrossPotential() {
    Interval[] shifted = IntStream.range(0, n).mapToObj(this::energy).toArray(Interval[]::new);
    boolean[] bobWins = new boolean[n];
    Numbers.Builder lows = Numbers.Builder.zeros(n);
    boolean sufficient = true;
    for (int u = 0; u < n; u++) {
      Rational low = shifted[u].low();
      bobWins[u] = low == null;
      if (low != null) {
        sufficient &= low.signum() >= 0;
        lows.set(u, low.numerator.divide(low.denominator).max(BigInteger.ZERO));
      }
    }
    boolean needed = LowerBounds.hold(FlatGame.of(source.game).arena(), lows.finish(), bobWins);
    for (int u = 0; u < n; u++) {
      if (output.covers(u) && needed) {
        source.add(Answer.ENERGY, u, Relation.AT_LEAST, shifted[u]);
      }
      if (output.covers(u) && sufficient) {
        source.add(Answer.ENERGY, u, Relation.AT_MOST, shifted[u]);
      }
    }
  }

  /** Leaves out the claims that a trace could not give, so that both ways agree. */
  private void addClaimed(Instance gadget) {
    Set<String> tables = Sets.filter(tablesNeededBy(gadget.gadget), gadget::hasTable);
    for (int pass = 0; pass < Math.min(PASSES, gadget.gadget.claims().size()); pass++) {
      for (GadgetClaim claim : gadget.gadget.claims()) {
        if (tables.containsAll(tablesIn(claim))) {
          ClaimBounds.add(claim, gadget, source, output);
        }
      }
    }
  }

  /**
   * Returns the tables that a trace must hold for bounds: those that an inequality's claim reads.
   */
  public static Set<String> tablesNeededBy(Definition gadget) {
    return gadget.claims().stream()
        .filter(claim -> claim.formula().parts().anyMatch(StageBounds::isInequality))
        .flatMap(claim -> tablesIn(claim).stream())
        .collect(toSet());
  }

  private static boolean isInequality(ClaimFormula part) {
    return (part instanceof ClaimFormula.Compared both && both.relation() != Relation.EQUAL)
        || (part instanceof ClaimFormula.Bound bound && !bound.primed());
  }

  private static Set<String> tablesIn(GadgetClaim claim) {
    return claim
        .parts()
        .flatMap(StageBounds::numbersIn)
        .flatMap(Expression::parts)
        .flatMap(
            part ->
                part instanceof Expression.Lookup entry ? Stream.of(entry.table()) : Stream.empty())
        .collect(toSet());
  }

  private static Stream<Expression> numbersIn(ClaimFormula part) {
    if (part instanceof ClaimFormula.Compared both) {
      return Stream.of(
          both.output().summand(),
          both.source().summand(),
          both.output().factor(),
          both.source().factor());
    }
    if (part instanceof ClaimFormula.Bound bound) {
      return Stream.of(bound.number(), bound.factor());
    }
    return part instanceof ClaimFormula.Plain plain ? plain.condition().numbers() : Stream.empty();
  }
}
