package io.ergon.prove.explain;

import io.ergon.model.Player;
import io.ergon.prove.core.Amount;
import io.ergon.prove.core.Arena;
import io.ergon.prove.core.Case;
import io.ergon.prove.core.Potential;
import io.ergon.prove.core.Witness;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import io.ergon.reductions.gadget.syntax.Rule;

/** Sets the terms of a witness in LaTeX, as {@link WitnessText} does in plain text. */
record WitnessNotation(Notation notation, Player player)
    implements Potential.Visitor<Typeset>, Amount.Visitor<Typeset> {
  static final Typeset EPSILON = Typeset.atom("\\varepsilon ");

  /** Returns the notation for the nodes of a rule of some kind. */
  static WitnessNotation of(Case subject, Witness witness, Symbols symbols, Rule.Kind kind) {
    String focus = symbols.node(subject.name(witness.focus()));
    return new WitnessNotation(
        new Notation(
            symbols, place -> place.equals(Witness.FOCUS) ? focus : symbols.place(place, kind)),
        witness.player());
  }

  static Typeset infinity(Player player) {
    return player == Player.ALICE ? Typeset.atom("\\infty ") : Typeset.atom("\\infty ").negated();
  }

  static String letter(Arena.Datum datum) {
    return switch (datum) {
      case POTENTIAL -> "c";
      case RANK -> "r";
      case VALUE -> "\\nu";
      case ABOVE -> "\\alpha";
      case BELOW -> "\\beta";
    };
  }

  @Override
  public Typeset outside() {
    return infinity(player);
  }

  @Override
  public Typeset finite(Potential.Finite part) {
    return scaled(part.large(), Typeset.atom("K"))
        .plus(part.amount().accept(this))
        .plus(scaled(part.small(), EPSILON));
  }

  /** Multiplies each summand, so that no sum stands in parentheses. */
  private Typeset scaled(Amount amount, Typeset unit) {
    if (amount instanceof Amount.Operation both && both.operator() == Amount.Operator.PLUS) {
      return scaled(both.left(), unit).plus(scaled(both.right(), unit));
    } else if (amount instanceof Amount.Operation both
        && both.operator() == Amount.Operator.MINUS) {
      return scaled(both.left(), unit).plus(scaled(both.right(), unit).negated());
    }
    return amount.accept(this).times(unit);
  }

  @Override
  public Typeset of(Potential.Of part) {
    return Typeset.call("p'", notation.node(part.node()));
  }

  @Override
  public Typeset plus(Potential.Plus part) {
    return part.base().accept(this).plus(finite(part.offset()));
  }

  @Override
  public Typeset extreme(Potential.Extreme part) {
    return Typeset.call(
        part.greater() ? "\\max" : "\\min", part.left().accept(this), part.right().accept(this));
  }

  @Override
  public Typeset when(Potential.When part) {
    return Typeset.choice(
        notation.of(part.condition()), part.then().accept(this), part.otherwise().accept(this));
  }

  @Override
  public Typeset whenAtMost(Potential.WhenAtMost part) {
    Typeset test = part.left().accept(this).related(Relation.AT_MOST, part.right().accept(this));
    return Typeset.choice(test, part.then().accept(this), part.otherwise().accept(this));
  }

  @Override
  public Typeset plain(Amount.Plain part) {
    return notation.of(part.expression());
  }

  @Override
  public Typeset read(Amount.Read part) {
    return Typeset.call(letter(part.datum()), notation.node(part.node()));
  }

  @Override
  public Typeset operation(Amount.Operation part) {
    Typeset a = part.left().accept(this);
    Typeset b = part.right().accept(this);
    return switch (part.operator()) {
      case PLUS -> a.plus(b);
      case MINUS -> a.plus(b.negated());
      case TIMES -> a.times(b);
      case OVER -> a.over(b);
    };
  }
}
