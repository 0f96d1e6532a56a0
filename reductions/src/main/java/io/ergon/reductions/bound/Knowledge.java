package io.ergon.reductions.bound;

import static io.ergon.model.Player.ALICE;
import static io.ergon.model.Player.BOB;

import com.google.common.math.BigIntegerMath;
import io.ergon.model.Energy;
import io.ergon.model.Game;
import io.ergon.model.Player;
import io.ergon.model.Solution;
import io.ergon.model.number.Rational;
import io.ergon.model.text.Words;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An interval for the energy and one for the mean payoff of each node of an energy game, which can
 * only be narrowed.
 *
 * <p>It uses what holds in every game: a finite energy is an integer up to {@code (n-1)W}; a mean
 * payoff lies within {@code W} of 0 and has a denominator of at most {@code n}; and the energy is
 * finite exactly where the mean payoff is not negative.
 */
public final class Knowledge {
  private static final Interval ZERO = Interval.point(Rational.ZERO);

  public final Game game;
  private final String origin;
  private final Interval[] energies;
  private final Interval[] values;
  private final Interval finiteEnergies;
  private final Rational maxWeight;

  /** The nodes and the answers of which anything has been said, even if it narrowed nothing. */
  private final BitSet covered = new BitSet();

  private final Set<Answer> stated = EnumSet.noneOf(Answer.class);

  /** Starts with no knowledge. The origin of what will be added is named if that contradicts. */
  Knowledge(Game game, String origin) {
    this.game = game;
    this.origin = origin;
    maxWeight = Rational.of(game.maxWeight());
    finiteEnergies =
        new Interval(Rational.ZERO, maxWeight.times(Rational.of(game.nodeCount() - 1L)));
    energies = new Interval[game.nodeCount()];
    values = new Interval[game.nodeCount()];
    Arrays.fill(energies, new Interval(Rational.ZERO, null));
    Arrays.fill(values, new Interval(maxWeight.negate(), maxWeight));
  }

  /** Returns what a solution says. */
  public static Knowledge of(Solution solution) {
    Knowledge known = new Knowledge(solution.game(), "the solution");
    for (int u = 0; u < solution.game().nodeCount(); u++) {
      if (solution.covers(u)) {
        switch (solution.objective()) {
          case WINNER -> known.setWinner(u, solution.winner(u));
          case ENERGY -> known.add(Answer.ENERGY, u, Relation.EQUAL, pointOf(solution.energy(u)));
          case MEAN_PAYOFF ->
              known.add(
                  Answer.VALUE,
                  u,
                  Relation.EQUAL,
                  Interval.point(Rational.of(solution.meanPayoff(u))));
        }
      }
    }
    return known;
  }

  static Interval pointOf(Energy energy) {
    return Interval.point(energy.isFinite() ? Rational.of(energy.value()) : null);
  }

  public boolean covers(int node) {
    return covered.get(node);
  }

  /** Returns whether more than a winner has been said of the energies, or of the mean payoffs. */
  public boolean states(Answer answer) {
    return stated.contains(answer);
  }

  public Interval interval(Answer answer, int node) {
    return (answer == Answer.ENERGY ? energies : values)[node];
  }

  Optional<Player> winner(int node) {
    Interval energy = energies[node];
    return energy.low() == null
        ? Optional.of(BOB)
        : energy.high() != null ? Optional.of(ALICE) : Optional.empty();
  }

  void cover(int node) {
    covered.set(node);
  }

  void setWinner(int node, Player winner) {
    cover(node);
    narrow(Answer.VALUE, node, winner == ALICE ? Relation.AT_LEAST : Relation.LESS, ZERO);
  }

  /** Gives all nodes the winner of any, in a game that one player wins everywhere. */
  public void spreadWinner() {
    covered.stream()
        .mapToObj(this::winner)
        .flatMap(Optional::stream)
        .findFirst()
        .ifPresent(
            winner -> {
              for (int u = 0; u < energies.length; u++) {
                setWinner(u, winner);
              }
            });
  }

  /** Adds that an answer stands in a relation to some number of an interval. */
  void add(Answer answer, int node, Relation relation, Interval other) {
    cover(node);
    stated.add(answer);
    narrow(answer, node, relation, other);
  }

  private void narrow(Answer answer, int node, Relation relation, Interval other) {
    Interval before = interval(answer, node);
    if (before.surely(opposite(relation), other)) {
      throw contradiction(node);
    }
    Interval after =
        switch (relation) {
          case EQUAL -> other;
          case AT_MOST -> new Interval(before.low(), other.high());
          case AT_LEAST -> new Interval(other.low(), before.high());
          case LESS -> new Interval(before.low(), below(answer, other.high()));
          case GREATER -> new Interval(above(answer, other.low()), before.high());
          case UNEQUAL -> before;
        };
    if (answer == Answer.ENERGY) {
      energies[node] =
          energies[node].meet(
              new Interval(
                  whole(after.low(), RoundingMode.CEILING),
                  whole(after.high(), RoundingMode.FLOOR)));
    } else {
      values[node] = values[node].meet(after);
    }
    tieTogether(node);
  }

  /** Passes a winner that one of the two intervals shows on to both. */
  private void tieTogether(int node) {
    Interval energy = energies[node];
    Interval value = values[node];
    if (energy.high() != null || value.surely(Relation.AT_LEAST, ZERO)) {
      energy = energy.meet(finiteEnergies);
      value = value.meet(new Interval(Rational.ZERO, maxWeight));
    }
    if (energy.surely(Relation.GREATER, finiteEnergies) || value.surely(Relation.LESS, ZERO)) {
      energy = energy.meet(Interval.point(null));
      value = value.meet(new Interval(maxWeight.negate(), below(Answer.VALUE, Rational.ZERO)));
    }
    if (energy.isEmpty() || value.isEmpty()) {
      throw contradiction(node);
    }
    energies[node] = energy;
    values[node] = value;
  }

  /** Returns a number that no answer below the given one exceeds. */
  private @Nullable Rational below(Answer answer, @Nullable Rational number) {
    return number == null ? finiteEnergies.high() : number.minus(gap(answer, number));
  }

  private @Nullable Rational above(Answer answer, @Nullable Rational number) {
    return number == null ? null : number.plus(gap(answer, number));
  }

  /** Two different fractions with the denominators b and q are at least 1/(bq) apart. */
  private Rational gap(Answer answer, Rational number) {
    long denominators = answer == Answer.ENERGY ? 1 : game.nodeCount();
    return Rational.of(
        BigInteger.ONE, number.denominator.multiply(BigInteger.valueOf(denominators)));
  }

  private static @Nullable Rational whole(@Nullable Rational number, RoundingMode direction) {
    return number == null || number.denominator.equals(BigInteger.ONE)
        ? number
        : Rational.of(BigIntegerMath.divide(number.numerator, number.denominator, direction));
  }

  /** Returns the relation that holds exactly where the given one does not. */
  static Relation opposite(Relation relation) {
    return switch (relation) {
      case EQUAL -> Relation.UNEQUAL;
      case UNEQUAL -> Relation.EQUAL;
      case LESS -> Relation.AT_LEAST;
      case AT_MOST -> Relation.GREATER;
      case GREATER -> Relation.AT_MOST;
      case AT_LEAST -> Relation.LESS;
    };
  }

  private ContradictionException contradiction(int node) {
    return new ContradictionException(
        "no answer at node " + Words.quoted(game.name(node)) + " agrees with " + origin);
  }
}
