package io.ergon.reductions.gadget.syntax;

import io.ergon.reductions.gadget.syntax.Condition.Relation;
import java.util.List;
import java.util.stream.Stream;

/**
 * A statement on the answers of the source and of the output, which is true or false at a node. A
 * prime marks the output. An infinite energy is above every number and equal to itself, whatever is
 * added to it. The text of a formula parses back to the same tree.
 */
public sealed interface ClaimFormula {
  /** Has a method for each kind, so that a new kind cannot be overlooked. */
  interface Visitor<T> {
    T wins(Wins part);

    T compared(Compared part);

    T bound(Bound part);

    T plain(Plain part);

    T not(Not part);

    T and(And part);

    T or(Or part);

    T iff(Iff part);

    T at(At part);

    T everywhere(Everywhere part);

    T somewhere(Somewhere part);
  }

  <T> T accept(Visitor<T> visitor);

  /** Stands for a {@code where} or an {@code if} that is left out. */
  static ClaimFormula always() {
    return new Plain(new Condition.Always());
  }

  /** Returns the formulas that this is made of. */
  default List<ClaimFormula> operands() {
    return List.of();
  }

  /** Returns this and all that it is made of, at any depth. */
  default Stream<ClaimFormula> parts() {
    return Stream.concat(Stream.of(this), operands().stream().flatMap(ClaimFormula::parts));
  }

  /** Returns whether this is {@link #always}. */
  default boolean isAlways() {
    return this instanceof Plain plain && plain.condition instanceof Condition.Always;
  }

  /** Returns whether this mentions an answer of the output. */
  default boolean isAboutOutput() {
    return parts()
        .anyMatch(
            part ->
                part instanceof Compared
                    || (part instanceof Wins wins && wins.primed)
                    || (part instanceof Bound bound && bound.primed));
  }

  /** Returns whether the truth of this can depend on the node at which it is asked. */
  default boolean isAboutItsNode() {
    if (this instanceof At || this instanceof Everywhere || this instanceof Somewhere) {
      return false;
    } else if (this instanceof Plain plain) {
      return plain.condition.readsHere();
    }
    return operands().isEmpty() || operands().stream().anyMatch(ClaimFormula::isAboutItsNode);
  }

  /** Alice wins at the node: {@code wins}, or {@code wins'} in the output. */
  record Wins(boolean primed) implements ClaimFormula {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.wins(this);
    }

    @Override
    public String toString() {
      return primed ? "wins'" : "wins";
    }
  }

  /** {@code output(answer') relation source(answer)}, for the energy or the value. */
  record Compared(Answer answer, Side output, Relation relation, Side source)
      implements ClaimFormula {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.compared(this);
    }

    @Override
    public String toString() {
      return output.text(answer + "'")
          + " "
          + relation.symbol
          + " "
          + source.text(answer.toString());
    }
  }

  /**
   * {@code factor * answer relation number}, for the energy or the value in one of the two games.
   *
   * @param factor is limited as that of a {@link Side} is
   * @param numberFirst whether the text has the number on the left, which changes no meaning
   */
  record Bound(
      Answer answer,
      boolean primed,
      Expression factor,
      Relation relation,
      Expression number,
      boolean numberFirst)
      implements ClaimFormula {
    /** Makes one whose text begins with the answer. */
    public Bound(
        Answer answer, boolean primed, Expression factor, Relation relation, Expression number) {
      this(answer, primed, factor, relation, number, false);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.bound(this);
    }

    @Override
    public String toString() {
      String left = new Side(factor, Side.PLAIN.summand()).text(answer + (primed ? "'" : ""));
      return numberFirst
          ? number + " " + relation.turned().symbol + " " + left
          : left + " " + relation.symbol + " " + number;
    }
  }

  /** One comparison of two numbers or of two owners in the source, which names no answer. */
  record Plain(Condition condition) implements ClaimFormula {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.plain(this);
    }

    @Override
    public String toString() {
      return condition.toString();
    }
  }

  /** The opposite. */
  record Not(ClaimFormula operand) implements ClaimFormula {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.not(this);
    }

    @Override
    public List<ClaimFormula> operands() {
      return List.of(operand);
    }

    @Override
    public String toString() {
      return "not " + (operand instanceof Wins ? operand : enclosed(operand, 5));
    }
  }

  /** Both hold. The second is looked at only if the first does. */
  record And(ClaimFormula left, ClaimFormula right) implements ClaimFormula {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.and(this);
    }

    @Override
    public List<ClaimFormula> operands() {
      return List.of(left, right);
    }

    @Override
    public String toString() {
      return enclosed(left, 3) + " and " + enclosed(right, 4);
    }
  }

  /** At least one holds. The second is looked at only if the first does not. */
  record Or(ClaimFormula left, ClaimFormula right) implements ClaimFormula {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.or(this);
    }

    @Override
    public List<ClaimFormula> operands() {
      return List.of(left, right);
    }

    @Override
    public String toString() {
      return enclosed(left, 2) + " or " + enclosed(right, 3);
    }
  }

  /** Both hold, or neither does. */
  record Iff(ClaimFormula left, ClaimFormula right) implements ClaimFormula {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.iff(this);
    }

    @Override
    public List<ClaimFormula> operands() {
      return List.of(left, right);
    }

    @Override
    public String toString() {
      return enclosed(left, 2) + " iff " + enclosed(right, 2);
    }
  }

  /** A formula holds at the start, or at a shared node, of which only the output has answers. */
  record At(ClaimFormula operand, Place node) implements ClaimFormula {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.at(this);
    }

    @Override
    public List<ClaimFormula> operands() {
      return List.of(operand);
    }

    @Override
    public String toString() {
      return "(" + operand + " at " + node + ")";
    }
  }

  /** A formula holds at each node of the source. */
  record Everywhere(ClaimFormula operand) implements ClaimFormula {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.everywhere(this);
    }

    @Override
    public List<ClaimFormula> operands() {
      return List.of(operand);
    }

    @Override
    public String toString() {
      return "(" + operand + " everywhere)";
    }
  }

  /** A formula holds at some node of the source. */
  record Somewhere(ClaimFormula operand) implements ClaimFormula {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.somewhere(this);
    }

    @Override
    public List<ClaimFormula> operands() {
      return List.of(operand);
    }

    @Override
    public String toString() {
      return "(" + operand + " somewhere)";
    }
  }

  private static String enclosed(ClaimFormula part, int precedence) {
    boolean placed = part instanceof At || part instanceof Everywhere || part instanceof Somewhere;
    int own = part instanceof Iff ? 1 : part instanceof Or ? 2 : part instanceof And ? 3 : 4;
    return own < precedence && !placed ? "(" + part + ")" : part.toString();
  }
}
