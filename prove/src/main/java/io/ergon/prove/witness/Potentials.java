package io.ergon.prove.witness;

import static io.ergon.prove.core.Potential.OUTSIDE;

import io.ergon.model.Player;
import io.ergon.prove.core.Potential;
import io.ergon.reductions.gadget.syntax.Condition;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Builds the terms of a witness, and leaves out what makes no difference, so that they read well.
 */
public final class Potentials {
  public static final Potential.Finite ZERO = finite(Polynomial.ZERO);

  private Potentials() {}

  public static Potential.Finite finite(Polynomial amount) {
    return finite(Polynomial.ZERO, amount, Polynomial.ZERO);
  }

  /** Returns {@code large*K + amount + small*eps}. */
  public static Potential.Finite finite(Polynomial large, Polynomial amount, Polynomial small) {
    return new Potential.Finite(large.amount(), amount.amount(), small.amount());
  }

  public static Potential plus(Potential base, Potential.Finite offset) {
    if (offset.equals(ZERO) || base.equals(OUTSIDE)) {
      return base;
    } else if (base instanceof Potential.Finite own) {
      return sum(own, offset);
    } else if (base instanceof Potential.Plus sum) {
      return plus(sum.base(), sum(sum.offset(), offset));
    } else if (base instanceof Potential.WhenAtMost choice) {
      return new Potential.WhenAtMost(
          choice.left(),
          choice.right(),
          plus(choice.then(), offset),
          plus(choice.otherwise(), offset));
    }
    return new Potential.Plus(base, offset);
  }

  /** Returns the greater or the lesser of two potentials in a player's certificate. */
  public static Potential extreme(boolean greater, Potential a, Potential b, Player player) {
    if (a.equals(OUTSIDE) || b.equals(OUTSIDE)) {
      return greater == (player == Player.ALICE) ? OUTSIDE : a.equals(OUTSIDE) ? b : a;
    } else if (a instanceof Potential.WhenAtMost choice && b instanceof Potential.Finite) {
      return new Potential.WhenAtMost(
          choice.left(),
          choice.right(),
          extreme(greater, choice.then(), b, player),
          extreme(greater, choice.otherwise(), b, player));
    }
    Optional<Integer> order =
        a instanceof Potential.Finite x && b instanceof Potential.Finite y
            ? order(x, y)
            : a.equals(b) ? Optional.of(0) : Optional.empty();
    return order
        .map(sign -> sign > 0 == greater ? a : b)
        .orElseGet(() -> new Potential.Extreme(greater, a, b));
  }

  public static Potential when(Condition condition, Potential then, Potential otherwise) {
    return then.equals(otherwise) ? then : new Potential.When(condition, then, otherwise);
  }

  public static Potential whenAtMost(
      Polynomial left, Polynomial right, Potential then, Potential otherwise) {
    Polynomial gap = right.minus(left);
    if (then.equals(otherwise) || gap.constant().isPresent()) {
      return gap.looksNegative() ? otherwise : then;
    }
    return new Potential.WhenAtMost(
        gap.filter(s -> s.coefficient().signum() < 0).negated().amount(),
        gap.filter(s -> s.coefficient().signum() > 0).amount(),
        then,
        otherwise);
  }

  private static Potential.Finite sum(Potential.Finite a, Potential.Finite b) {
    return finite(
        Polynomial.of(a.large()).plus(Polynomial.of(b.large())),
        Polynomial.of(a.amount()).plus(Polynomial.of(b.amount())),
        Polynomial.of(a.small()).plus(Polynomial.of(b.small())));
  }

  /** Returns the sign of the difference, if its first part that is not zero is a plain number. */
  private static Optional<Integer> order(Potential.Finite a, Potential.Finite b) {
    return Stream.of(
            Polynomial.of(a.large()).minus(Polynomial.of(b.large())),
            Polynomial.of(a.amount()).minus(Polynomial.of(b.amount())),
            Polynomial.of(a.small()).minus(Polynomial.of(b.small())))
        .filter(gap -> !gap.isZero())
        .findFirst()
        .orElse(Polynomial.ZERO)
        .constant()
        .map(BigFraction::signum);
  }
}
