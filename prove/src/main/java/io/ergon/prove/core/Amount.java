package io.ergon.prove.core;

import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Place;
import java.math.BigInteger;

/** A rational number in a witness: what a gadget can compute, and the source's certificates. */
public sealed interface Amount {
  Amount ZERO = of(0);

  /** Has a method for each kind, so that a new kind cannot be overlooked. */
  interface Visitor<T> {
    T plain(Plain part);

    T read(Read part);

    T operation(Operation part);
  }

  <T> T accept(Visitor<T> visitor);

  static Amount of(long number) {
    return new Plain(Expression.of(BigInteger.valueOf(number)));
  }

  /** An expression of the gadget language, whose places may include {@link Witness#FOCUS}. */
  record Plain(Expression expression) implements Amount {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.plain(this);
    }
  }

  /** A number of the source's certificates at a node. */
  record Read(Arena.Datum datum, Place node) implements Amount {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.read(this);
    }
  }

  /** The arithmetic of amounts. Unlike a gadget's, this division is exact. */
  enum Operator {
    PLUS,
    MINUS,
    TIMES,
    OVER
  }

  /** Two amounts and an operator. */
  record Operation(Operator operator, Amount left, Amount right) implements Amount {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.operation(this);
    }
  }
}
