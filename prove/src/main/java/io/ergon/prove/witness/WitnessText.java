package io.ergon.prove.witness;

import io.ergon.model.Player;
import io.ergon.prove.core.Amount;
import io.ergon.prove.core.NodeKind;
import io.ergon.prove.core.Potential;
import io.ergon.prove.core.Witness;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;

/** Prints the terms of a witness, in the words that a {@code hint} line takes. */
public final class WitnessText {
  private static final int CHOICE = 0;
  private static final int SUM = 1;
  private static final int PRODUCT = 2;

  /** A text, and how tightly it binds. */
  private record Text(String words, int precedence) {
    String at(int least) {
      return precedence < least ? "(" + words + ")" : words;
    }
  }

  private final Definition gadget;
  private final Witness witness;
  private final Vocabulary words;

  public WitnessText(Definition gadget, Witness witness) {
    this.gadget = gadget;
    this.witness = witness;
    words = new Vocabulary(gadget);
  }

  /** Returns the rule whose name for an old node is used, which is the first that has one. */
  public static Place oldNode(Definition gadget) {
    return gadget.rules().stream()
        .filter(rule -> rule.kind() != Rule.Kind.ONCE)
        .map(Rule::source)
        .findFirst()
        .orElse(Renaming.X);
  }

  /** Returns a line such as {@code p'(u) = min(p'(v), p'(start) + down)}. */
  public String equation(NodeKind kind) {
    Place source = kind.isOld() ? oldNode(gadget) : gadget.rules().get(kind.rule()).source();
    Place node =
        kind.isOld()
            ? source
            : gadget.rules().get(kind.rule()).nodes().get(kind.position()).place();
    Potential term = witness.potentials().getOrDefault(kind, Potential.OUTSIDE);
    return words.result() + "(" + node + ") = " + term.accept(new Printer(source)).words;
  }

  /** Returns the mean payoff that the witness ensures. */
  public String threshold() {
    return witness.threshold().accept(new Printer(Place.THE_START)).words;
  }

  private final class Printer implements Potential.Visitor<Text>, Amount.Visitor<Text> {
    private final Renaming renaming;

    Printer(Place source) {
      Place focus = new Place(Place.Kind.SHARED, Place.ELSEWHERE, words.focus());
      renaming =
          new Renaming(
              place ->
                  place.equals(Witness.FOCUS)
                      ? witness.focus() == 0 ? Place.THE_START : focus
                      : place.kind() == Place.Kind.SOURCE ? source : place,
              name -> name);
    }

    @Override
    public Text outside() {
      String sign = witness.player() == Player.ALICE ? "" : "-";
      return new Text(sign + words.infinity(), Expression.NEGATION);
    }

    @Override
    public Text finite(Potential.Finite part) {
      String sum = summands(part);
      return new Text(
          sum.isEmpty() ? "0" : sum.startsWith(" + ") ? sum.substring(3) : "-" + sum.substring(3),
          SUM);
    }

    @Override
    public Text of(Potential.Of part) {
      return call(words.result(), renaming.places().apply(part.node()).name());
    }

    @Override
    public Text plus(Potential.Plus part) {
      return new Text(part.base().accept(this).at(SUM) + summands(part.offset()), SUM);
    }

    @Override
    public Text extreme(Potential.Extreme part) {
      String both = part.left().accept(this).at(SUM) + ", " + part.right().accept(this).at(SUM);
      return call(part.greater() ? "max" : "min", both);
    }

    @Override
    public Text when(Potential.When part) {
      return choice(renaming.of(part.condition()).toString(), part.then(), part.otherwise());
    }

    @Override
    public Text whenAtMost(Potential.WhenAtMost part) {
      String test = part.left().accept(this).words + " <= " + part.right().accept(this).words;
      return choice(test, part.then(), part.otherwise());
    }

    @Override
    public Text plain(Amount.Plain part) {
      return new Text(renaming.of(part.expression()).toString(), part.expression().precedence());
    }

    @Override
    public Text read(Amount.Read part) {
      return call(words.of(part.datum()), renaming.places().apply(part.node()).name());
    }

    @Override
    public Text operation(Amount.Operation part) {
      Text a = part.left().accept(this);
      Text b = part.right().accept(this);
      return switch (part.operator()) {
        case PLUS -> new Text(a.words + " + " + b.at(PRODUCT), SUM);
        case MINUS -> new Text((a.words.equals("0") ? "-" : a.words + " - ") + factors(b), SUM);
        case TIMES -> new Text(a.at(PRODUCT) + "*" + b.at(PRODUCT + 1), PRODUCT);
        case OVER -> call(words.ratio(), a.words + ", " + b.words);
      };
    }

    /** Returns each summand after its sign, as in {@code + K - w - eps}. */
    private String summands(Potential.Finite part) {
      return summands(part.large(), words.large())
          + summands(part.amount(), "")
          + summands(part.small(), words.small());
    }

    private String summands(Amount amount, String unit) {
      if (amount instanceof Amount.Operation both && both.operator() == Amount.Operator.PLUS) {
        return summands(both.left(), unit) + " + " + product(both.right(), unit);
      } else if (amount instanceof Amount.Operation both
          && both.operator() == Amount.Operator.MINUS) {
        return summands(both.left(), unit) + " - " + product(both.right(), unit);
      }
      return amount.equals(Amount.ZERO) ? "" : " + " + product(amount, unit);
    }

    private String product(Amount amount, String unit) {
      String text = factors(amount.accept(this));
      return unit.isEmpty() ? text : text.equals("1") ? unit : text + "*" + unit;
    }

    /** A leading minus would bind before a rounded division, so such a factor is enclosed. */
    private String factors(Text text) {
      return text.precedence == PRODUCT && text.words.matches(".*[/%].*")
          ? "(" + text.words + ")"
          : text.at(PRODUCT);
    }

    private Text choice(String test, Potential then, Potential otherwise) {
      return new Text(
          then.accept(this).at(SUM) + " if " + test + ", else " + otherwise.accept(this).words,
          CHOICE);
    }

    private Text call(String function, String arguments) {
      return new Text(function + "(" + arguments + ")", Expression.ATOM);
    }
  }
}
