package io.ergon.reductions.gadget.syntax;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a rule, an assumption or a trait asks of the source. Its text parses back to the same tree.
 */
public sealed interface Condition {
  /** Has a method for each kind, so that a new kind cannot be overlooked. */
  interface Visitor<T> {
    T always(Always part);

    T repeated(Repeated part);

    T mixed(Mixed part);

    T wins(Wins part);

    T sameNode(SameNode part);

    T sameOwner(SameOwner part);

    T comparison(Comparison part);

    T not(Not part);

    T and(And part);

    T or(Or part);

    T iff(Iff part);
  }

  <T> T accept(Visitor<T> visitor);

  /** Returns the conditions that this is made of. */
  default List<Condition> operands() {
    return List.of();
  }

  /** Returns this and all conditions that it is made of, at any depth. */
  default Stream<Condition> parts() {
    return Stream.concat(Stream.of(this), operands().stream().flatMap(Condition::parts));
  }

  /** Returns the comparisons of numbers in this, at any depth. */
  default Stream<Comparison> comparisons() {
    return parts().filter(Comparison.class::isInstance).map(Comparison.class::cast);
  }

  /** Returns all numbers in this, with all that they are computed from. */
  default Stream<Expression> numbers() {
    return comparisons().flatMap(both -> Stream.concat(both.left().parts(), both.right().parts()));
  }

  /** Returns whether this reads the owner or a table's entry of {@link Place#HERE}. */
  default boolean readsHere() {
    return numbers().anyMatch(Expression::isEntryHere)
        || parts()
            .anyMatch(
                part ->
                    part instanceof SameOwner same
                        && (Place.HERE.equals(same.left.of())
                            || Place.HERE.equals(same.right.of())));
  }

  /** Returns whether the owners of the rule's two ends decide this. */
  default boolean asksOnlyOwners() {
    if (this instanceof SameOwner same) {
      return Stream.of(same.left(), same.right())
          .allMatch(owner -> owner.of() == null || owner.of().index() != Place.START);
    }
    return this instanceof Always
        || (!operands().isEmpty() && operands().stream().allMatch(Condition::asksOnlyOwners));
  }

  /** The condition of a rule that states none. */
  record Always() implements Condition {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.always(this);
    }

    @Override
    public String toString() {
      return "";
    }
  }

  /** An earlier edge has the same two ends. */
  record Repeated() implements Condition {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.repeated(this);
    }

    @Override
    public String toString() {
      return "repeated";
    }
  }

  /** The edges of a node do not all weigh the same. */
  record Mixed(Place node) implements Condition {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.mixed(this);
    }

    @Override
    public String toString() {
      return "mixed(" + node + ")";
    }
  }

  /** Alice wins at a node of the source. */
  record Wins(Place node) implements Condition {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.wins(this);
    }

    @Override
    public String toString() {
      return "wins(" + node + ")";
    }
  }

  /** Two names stand for one node, or do not. */
  record SameNode(Place left, Place right, boolean same) implements Condition {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.sameNode(this);
    }

    @Override
    public String toString() {
      return left + (same ? " == " : " != ") + right;
    }
  }

  /** Two owners are one player, or are not. */
  record SameOwner(Owner left, Owner right, boolean same) implements Condition {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.sameOwner(this);
    }

    @Override
    public String toString() {
      return left + (same ? " == " : " != ") + right;
    }
  }

  /** Two numbers stand in a relation. */
  record Comparison(Expression left, Relation relation, Expression right) implements Condition {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.comparison(this);
    }

    /** Returns the same statement with its sides exchanged. */
    public Comparison turned() {
      return new Comparison(/* left= */ right, relation.turned(), /* right= */ left);
    }

    @Override
    public String toString() {
      return left + " " + relation.symbol + " " + right;
    }
  }

  /** The opposite. */
  record Not(Condition operand) implements Condition {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.not(this);
    }

    @Override
    public List<Condition> operands() {
      return List.of(operand);
    }

    @Override
    public String toString() {
      return "not (" + operand + ")";
    }
  }

  /** Both hold. The second is looked at only if the first does. */
  record And(Condition left, Condition right) implements Condition {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.and(this);
    }

    @Override
    public List<Condition> operands() {
      return List.of(left, right);
    }

    @Override
    public String toString() {
      return enclosed(left, 3) + " and " + enclosed(right, 4);
    }
  }

  /** At least one holds. The second is looked at only if the first does not. */
  record Or(Condition left, Condition right) implements Condition {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.or(this);
    }

    @Override
    public List<Condition> operands() {
      return List.of(left, right);
    }

    @Override
    public String toString() {
      return enclosed(left, 2) + " or " + enclosed(right, 3);
    }
  }

  /** Both hold, or neither does. */
  record Iff(Condition left, Condition right) implements Condition {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.iff(this);
    }

    @Override
    public List<Condition> operands() {
      return List.of(left, right);
    }

    @Override
    public String toString() {
      return enclosed(left, 2) + " iff " + enclosed(right, 2);
    }
  }

  private static String enclosed(Condition part, int precedence) {
    int own = part instanceof Iff ? 1 : part instanceof Or ? 2 : part instanceof And ? 3 : 4;
    return own < precedence ? "(" + part + ")" : part.toString();
  }

  /** How two numbers compare. */
  enum Relation {
    EQUAL("=="),
    UNEQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">=");

    public final String symbol;

    Relation(String symbol) {
      this.symbol = symbol;
    }

    /** Returns the relation that holds once the two sides are exchanged, or both negated. */
    public Relation turned() {
      return switch (this) {
        case EQUAL, UNEQUAL -> this;
        case LESS -> GREATER;
        case AT_MOST -> AT_LEAST;
        case GREATER -> LESS;
        case AT_LEAST -> AT_MOST;
      };
    }

    /** Takes the result of a {@code compareTo}. */
    public boolean holds(int order) {
      return switch (this) {
        case EQUAL -> order == 0;
        case UNEQUAL -> order != 0;
        case LESS -> order < 0;
        case AT_MOST -> order <= 0;
        case GREATER -> order > 0;
        case AT_LEAST -> order >= 0;
      };
    }
  }
}
