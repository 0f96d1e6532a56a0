package io.ergon.reductions.gadget.syntax;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;

/** When a rule applies. Its text is what the parser reads. */
public sealed interface Condition {
  /** Returns the conditions that this is made of. */
  default List<Condition> operands() {
    return List.of();
  }

  /** Returns the comparisons of numbers in this, at any depth. */
  default Stream<Comparison> comparisons() {
    return this instanceof Comparison comparison
        ? Stream.of(comparison)
        : operands().stream().flatMap(Condition::comparisons);
  }

  /** Returns all numbers in this, with all that they are computed from. */
  default Stream<Expression> numbers() {
    return comparisons().flatMap(both -> Stream.concat(both.left().parts(), both.right().parts()));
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
    public String toString() {
      return "";
    }
  }

  /** An earlier edge has the same two ends. */
  record Repeated() implements Condition {
    @Override
    public String toString() {
      return "repeated";
    }
  }

  /** The edges of a node do not all weigh the same. */
  record Mixed(Place node) implements Condition {
    @Override
    public String toString() {
      return "mixed(" + node + ")";
    }
  }

  /** Two names stand for one node, or do not. */
  record SameNode(Place left, Place right, boolean same) implements Condition {
    @Override
    public String toString() {
      return left + (same ? " == " : " != ") + right;
    }
  }

  /** Two owners are one player, or are not. */
  record SameOwner(Owner left, Owner right, boolean same) implements Condition {
    @Override
    public String toString() {
      return left + (same ? " == " : " != ") + right;
    }
  }

  /** Two numbers stand in a relation. */
  record Comparison(Expression left, Relation relation, Expression right) implements Condition {
    /** Returns the same statement with its sides exchanged. */
    public Comparison turned() {
      Relation opposite =
          switch (relation) {
            case EQUAL, UNEQUAL -> relation;
            case LESS -> Relation.GREATER;
            case AT_MOST -> Relation.AT_LEAST;
            case GREATER -> Relation.LESS;
            case AT_LEAST -> Relation.AT_MOST;
          };
      return new Comparison(/* left= */ right, opposite, /* right= */ left);
    }

    @Override
    public String toString() {
      return left + " " + relation.symbol + " " + right;
    }
  }

  /** The opposite. */
  record Not(Condition operand) implements Condition {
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
    public List<Condition> operands() {
      return List.of(left, right);
    }

    @Override
    public String toString() {
      return operands().stream()
          .map(part -> part instanceof Or ? "(" + part + ")" : part.toString())
          .collect(joining(" and "));
    }
  }

  /** At least one holds. The second is looked at only if the first does not. */
  record Or(Condition left, Condition right) implements Condition {
    @Override
    public List<Condition> operands() {
      return List.of(left, right);
    }

    @Override
    public String toString() {
      return left + " or " + right;
    }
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
