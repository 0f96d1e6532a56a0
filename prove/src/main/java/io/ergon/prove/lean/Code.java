package io.ergon.prove.lean;

import java.util.List;

/**
 * A Lean term, and how tightly its outermost operator binds, so that it gets only the parentheses
 * that it needs. The numbers are Lean's own.
 */
record Code(String text, int precedence) {
  static final int BINDER = 0;
  static final int IFF = 20;
  static final int ARROW = 25;
  static final int OR = 30;
  static final int AND = 35;
  static final int NOT = 40;
  static final int RELATION = 50;
  static final int SUM = 65;
  static final int PRODUCT = 70;
  static final int POWER = 75;
  static final int APPLICATION = 1023;
  static final int ATOM = 1024;

  static Code atom(String text) {
    return new Code(text, ATOM);
  }

  static Code call(String function, Code... arguments) {
    StringBuilder text = new StringBuilder(function);
    for (Code argument : arguments) {
      text.append(' ').append(argument.at(ATOM));
    }
    return new Code(text.toString(), APPLICATION);
  }

  static Code choice(Code condition, Code then, Code otherwise) {
    return new Code("if " + condition + " then " + then.at(IFF) + " else " + otherwise, BINDER);
  }

  static Code all(List<Code> parts) {
    return parts.isEmpty() ? atom("True") : joined(parts, " ∧ ", AND);
  }

  static Code any(List<Code> parts) {
    return parts.isEmpty() ? atom("False") : joined(parts, " ∨ ", OR);
  }

  /** Returns a statement about each node {@code x} of the game {@code G}. */
  Code everywhere() {
    return new Code("∀ x ∈ G.nodes, " + this, BINDER);
  }

  Code somewhere() {
    return new Code("∃ x ∈ G.nodes, " + this, BINDER);
  }

  /** Applies an operator that groups to the left, as those of arithmetic do. */
  Code with(String operator, int binding, Code right) {
    return new Code(at(binding) + " " + operator + " " + right.at(binding + 1), binding);
  }

  Code is(String relation, Code right) {
    return new Code(at(RELATION + 1) + " " + relation + " " + right.at(RELATION + 1), RELATION);
  }

  Code negated() {
    return new Code("-" + at(APPLICATION), PRODUCT);
  }

  Code not() {
    return new Code("¬" + at(APPLICATION), NOT);
  }

  Code and(Code other) {
    return all(List.of(this, other));
  }

  Code implies(Code conclusion) {
    return new Code(at(ARROW + 1) + " → " + conclusion.at(ARROW), ARROW);
  }

  Code iff(Code other) {
    return new Code(at(AND) + " ↔ " + other.at(AND), IFF);
  }

  /** Returns this with its type said, without which Lean would take numerals for naturals. */
  Code asInteger() {
    return atom("(" + text + " : Int)");
  }

  /** Returns this integer as a fraction. */
  Code asFraction() {
    return atom("(" + asInteger() + " : Rat)");
  }

  /** Returns the text, between parentheses if it binds less tightly than this. */
  String at(int least) {
    return precedence < least ? "(" + text + ")" : text;
  }

  private static Code joined(List<Code> parts, String operator, int binding) {
    List<String> texts = parts.stream().map(part -> part.at(binding + 1)).toList();
    return parts.size() == 1 ? parts.get(0) : new Code(String.join(operator, texts), binding);
  }

  @Override
  public String toString() {
    return text;
  }
}
