package io.ergon.prove.explain;

import static java.util.stream.Collectors.joining;

import io.ergon.reductions.gadget.syntax.Condition.Relation;
import java.util.List;
import java.util.stream.Stream;

/**
 * A piece of a formula in LaTeX.
 *
 * @param binding how tightly it binds
 */
record Typeset(String tex, int binding) {
  static final int CHOICE = 0;
  static final int CONNECTIVE = 1;
  static final int OR = 2;
  static final int AND = 3;
  static final int RELATION = 4;
  static final int SUM = 5;
  static final int NEGATIVE = 6;
  static final int PRODUCT = 7;
  static final int POWER = 8;
  static final int ATOM = 9;

  /** A longer product may be broken between lines, and a longer exponent is not raised. */
  private static final int LONGEST_STACKED = 60;

  static Typeset atom(String tex) {
    return new Typeset(tex, ATOM);
  }

  static Typeset call(String function, Typeset... arguments) {
    return atom(
        Stream.of(arguments)
            .map(argument -> argument.at(SUM))
            .collect(joining(",\\penalty900 ", function + "(", ")")));
  }

  /** Joins statements by a word. Two different words never meet without parentheses. */
  static Typeset joined(String word, List<Typeset> parts) {
    int own = word.equals("and") ? AND : word.equals("or") ? OR : CONNECTIVE;
    return parts.size() == 1
        ? parts.get(0)
        : new Typeset(
            parts.stream()
                .map(
                    part -> part.binding == own && own != CONNECTIVE ? part.tex : part.at(RELATION))
                .collect(joining("\\word{" + word + "}")),
            own);
  }

  static Typeset choice(Typeset condition, Typeset then, Typeset otherwise) {
    return new Typeset(
        then.at(SUM) + "\\word{if}" + condition.tex + ",\\word{else}" + otherwise.tex, CHOICE);
  }

  /** Returns the text, in parentheses unless it binds at least so tightly. */
  String at(int least) {
    return binding < least ? "(" + tex + ")" : tex;
  }

  Typeset plus(Typeset other) {
    if (tex.equals("0") || other.tex.equals("0")) {
      return tex.equals("0") ? other : this;
    }
    String right = other.at(SUM);
    return new Typeset(at(SUM) + (right.startsWith("-") ? "" : "+") + right, SUM);
  }

  Typeset negated() {
    return tex.equals("0") ? this : new Typeset("-" + at(PRODUCT), NEGATIVE);
  }

  Typeset times(Typeset other) {
    if (tex.equals("0") || other.tex.equals("1")) {
      return this;
    } else if (tex.equals("1") || tex.equals("-1")) {
      return tex.equals("1") ? other : other.negated();
    } else if (binding == NEGATIVE) {
      return new Typeset(tex.substring(1), PRODUCT).times(other).negated();
    }
    if (equals(other) && binding == ATOM) {
      return power(atom("2"));
    }
    String right = other.at(PRODUCT);
    boolean plain = !right.matches("[0-9].*") && (!right.startsWith("(") || tex.matches("[0-9]+"));
    return new Typeset(
        at(PRODUCT)
            + (plain ? (tex.length() > LONGEST_STACKED ? "\\allowbreak " : " ") : "\\cdot ")
            + right,
        PRODUCT);
  }

  Typeset over(Typeset divisor) {
    return new Typeset(at(NEGATIVE) + "/" + divisor.at(POWER), SUM);
  }

  Typeset floor() {
    return atom("\\lfloor " + tex + "\\rfloor ");
  }

  Typeset power(Typeset exponent) {
    return exponent.tex.length() > LONGEST_STACKED
        ? call("\\operatorname{power}", this, exponent)
        : new Typeset(at(ATOM) + "^{" + exponent.tex + "}", POWER);
  }

  Typeset abs() {
    return atom("\\lvert " + tex + "\\rvert ");
  }

  Typeset related(String symbol, Typeset other) {
    return new Typeset(at(SUM) + symbol + " " + other.at(SUM), RELATION);
  }

  Typeset related(Relation relation, Typeset other) {
    return related(
        switch (relation) {
          case EQUAL -> "=";
          case UNEQUAL -> "\\ne";
          case LESS, GREATER -> relation.symbol;
          case AT_MOST -> "\\le";
          case AT_LEAST -> "\\ge";
        },
        other);
  }

  Typeset in(String set, boolean holds) {
    return related(holds ? "\\in" : "\\notin", atom(set));
  }
}
