package io.ergon.prove.core;

import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Place;

/** The term by which a witness gives each node of one kind its potential. */
public sealed interface Potential {
  Potential OUTSIDE = new Outside();

  /** Has a method for each kind, so that a new kind cannot be overlooked. */
  interface Visitor<T> {
    T outside();

    T finite(Finite part);

    T of(Of part);

    T plus(Plus part);

    T extreme(Extreme part);

    T when(When part);

    T whenAtMost(WhenAtMost part);
  }

  <T> T accept(Visitor<T> visitor);

  /**
   * The node is not in the player's region. That is {@code inf} for Alice, {@code -inf} for Bob.
   */
  record Outside() implements Potential {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.outside();
    }
  }

  /** {@code large*K + amount + small*eps}, for {@code K} large enough and {@code eps} small. */
  record Finite(Amount large, Amount amount, Amount small) implements Potential {
    public Finite(Amount amount) {
      this(Amount.ZERO, amount, Amount.ZERO);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.finite(this);
    }
  }

  /** The potential of another node that the rule can name. */
  record Of(Place node) implements Potential {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.of(this);
    }
  }

  /** A sum, which is outside if its first part is. */
  record Plus(Potential base, Finite offset) implements Potential {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.plus(this);
    }
  }

  /** The greater or the lesser of two. */
  record Extreme(boolean greater, Potential left, Potential right) implements Potential {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.extreme(this);
    }
  }

  /** One of two, by a condition of the gadget language. */
  record When(Condition condition, Potential then, Potential otherwise) implements Potential {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.when(this);
    }
  }

  /** One of two, by whether {@code left <= right}. */
  record WhenAtMost(Amount left, Amount right, Potential then, Potential otherwise)
      implements Potential {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.whenAtMost(this);
    }
  }
}
