package io.ergon.reductions.gadget.syntax;

import io.ergon.model.Game;
import io.ergon.model.Limits;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An integer in a gadget. Its text parses back to the same tree. */
public sealed interface Expression {
  /** Has a method for each kind, so that a new kind cannot be overlooked. */
  interface Visitor<T> {
    T literal(Literal part);

    T weight(Weight part);

    T nodeCount(NodeCount part);

    T edgeCount(EdgeCount part);

    T maxWeight(MaxWeight part);

    T parameter(Parameter part);

    T degree(Degree part);

    T lookup(Lookup part);

    T edgeLookup(EdgeLookup part);

    T energy(Energy part);

    T computed(Computed part);

    T negation(Negation part);

    T absolute(Absolute part);

    T operation(Operation part);
  }

  <T> T accept(Visitor<T> visitor);

  /** The precedence of a minus sign: above a product, and below a power. */
  int NEGATION = 3;

  /** The precedence of what needs no parentheses anywhere. */
  int ATOM = 5;

  /** Returns the parts that this is computed from. */
  default List<Expression> operands() {
    return List.of();
  }

  /** Returns this and all that it is computed from, at any depth. */
  default Stream<Expression> parts() {
    return Stream.concat(Stream.of(this), operands().stream().flatMap(Expression::parts));
  }

  /** Counts the parts that pass a test. A search runs this for each game, so it spares a stream. */
  default int count(Predicate<Expression> test) {
    int count = test.test(this) ? 1 : 0;
    for (Expression operand : operands()) {
      count += operand.count(test);
    }
    return count;
  }

  /** Returns whether this is that literal. Linking a record's {@code equals} slows the start. */
  default boolean is(int number) {
    return this instanceof Literal literal && literal.value.equals(BigInteger.valueOf(number));
  }

  /** Returns whether this is a table's entry at {@link Place#HERE}. */
  default boolean isEntryHere() {
    return this instanceof Lookup lookup && lookup.node.equals(Place.HERE);
  }

  /** Returns how tightly the text binds. */
  default int precedence() {
    return ATOM;
  }

  /** Returns whether this can differ between two uses of a rule in one game. */
  default boolean varies() {
    return count(
            part ->
                part instanceof Weight
                    || part instanceof Degree
                    || part instanceof Lookup
                    || part instanceof EdgeLookup
                    || part instanceof Energy)
        > 0;
  }

  /**
   * Computes this once, or returns nothing if one of its variables has no value.
   *
   * @throws ArithmeticException if an operation has no result
   */
  default Optional<BigInteger> value(
      Function<Expression, Optional<BigInteger>> variables, Limits limits) {
    if (operands().isEmpty()) {
      return this instanceof Literal literal ? Optional.of(literal.value) : variables.apply(this);
    }
    Optional<BigInteger> first = operands().get(0).value(variables, limits);
    if (this instanceof Operation both) {
      return first.flatMap(
          a -> both.right.value(variables, limits).map(b -> both.operator.apply(a, b, limits)));
    }
    return first.map(this instanceof Negation ? BigInteger::negate : BigInteger::abs);
  }

  /** A number without a sign. */
  record Literal(BigInteger value) implements Expression {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.literal(this);
    }

    @Override
    public String toString() {
      return value.toString();
    }
  }

  /** The weight of the edge that is replaced. */
  record Weight(String name) implements Expression {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.weight(this);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** {@code n}, the number of nodes. */
  record NodeCount() implements Expression {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.nodeCount(this);
    }

    @Override
    public String toString() {
      return "n";
    }
  }

  /** {@code m}, the number of edges. */
  record EdgeCount() implements Expression {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.edgeCount(this);
    }

    @Override
    public String toString() {
      return "m";
    }
  }

  /** {@code W}, the largest absolute weight. */
  record MaxWeight() implements Expression {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.maxWeight(this);
    }

    @Override
    public String toString() {
      return "W";
    }
  }

  /** The value of a parameter. */
  record Parameter(String name) implements Expression {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.parameter(this);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** The number of edges that leave a node of the source. */
  record Degree(Place node) implements Expression {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.degree(this);
    }

    @Override
    public String toString() {
      return "degree(" + node + ")";
    }
  }

  /** The entry of a table at a node of the source. Outside rules it may be {@link Place#HERE}. */
  record Lookup(String table, Place node) implements Expression {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.lookup(this);
    }

    @Override
    public String toString() {
      return node.name().isEmpty() ? table : table + "(" + node + ")";
    }
  }

  /** The entry of a table on edges, at the edge that is replaced or that an assumption is about. */
  record EdgeLookup(String table) implements Expression {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.edgeLookup(this);
    }

    @Override
    public String toString() {
      return table;
    }
  }

  /** The energy of a node of the source. Where Bob wins it has no value, as 1/0 has none. */
  record Energy(Place node) implements Expression {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.energy(this);
    }

    @Override
    public String toString() {
      return node.name().isEmpty() ? "energy" : "energy(" + node + ")";
    }
  }

  /** A parameter's value that only Java can give. */
  record Computed(Function<Game, BigInteger> function) implements Expression {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.computed(this);
    }

    @Override
    public String toString() {
      return "custom";
    }
  }

  /** A minus sign. */
  record Negation(Expression operand) implements Expression {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.negation(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(operand);
    }

    @Override
    public int precedence() {
      return NEGATION;
    }

    @Override
    public String toString() {
      return "-" + enclosed(operand, NEGATION);
    }
  }

  /** An absolute value. */
  record Absolute(Expression operand) implements Expression {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.absolute(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(operand);
    }

    @Override
    public String toString() {
      return "abs(" + operand + ")";
    }
  }

  /** Two numbers and an operator. */
  record Operation(Operator operator, Expression left, Expression right) implements Expression {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.operation(this);
    }

    @Override
    public List<Expression> operands() {
      return List.of(left, right);
    }

    @Override
    public int precedence() {
      return operator.precedence;
    }

    @Override
    public String toString() {
      if (precedence() == ATOM) {
        return operator.symbol + "(" + left + "," + right + ")";
      }
      int toTheRight = operator == Operator.POWER ? 1 : 0;
      return enclosed(left, precedence() + toTheRight)
          + operator.symbol
          + enclosed(right, precedence() + 1 - toTheRight);
    }
  }

  /** Returns the expression for a number of either sign. */
  static Expression of(BigInteger value) {
    return value.signum() < 0 ? new Negation(new Literal(value.negate())) : new Literal(value);
  }

  private static String enclosed(Expression part, int precedence) {
    return part.precedence() < precedence ? "(" + part + ")" : part.toString();
  }
}
