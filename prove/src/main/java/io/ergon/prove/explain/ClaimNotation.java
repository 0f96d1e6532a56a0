package io.ergon.prove.explain;

import com.google.common.collect.Lists;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import io.ergon.reductions.gadget.syntax.Side;

/**
 * Sets a claim on answers in LaTeX.
 *
 * @param node the symbol of the node that it is about
 */
record ClaimNotation(Symbols symbols, String node) implements ClaimFormula.Visitor<Typeset> {
  /** Returns a whole claim as a sentence. */
  static String sentence(GadgetClaim claim, Symbols symbols) {
    ClaimNotation atX = new ClaimNotation(symbols, "x");
    String guard =
        claim.guard().isAlways()
            ? ""
            : ", provided that $" + atX.of(claim.guard()).tex() + "$ for all old nodes $x$";
    String where = claim.where().isAlways() ? "" : " with $" + atX.of(claim.where()).tex() + "$";
    String scope =
        claim.formula().isAboutItsNode() || !where.isEmpty()
            ? " for each old node $x$" + where
            : "";
    return "$" + atX.of(claim.formula()).tex() + "$" + scope + guard;
  }

  Typeset of(ClaimFormula formula) {
    return formula.accept(this);
  }

  @Override
  public Typeset wins(ClaimFormula.Wins part) {
    return wins(part, true);
  }

  private Typeset wins(ClaimFormula.Wins part, boolean holds) {
    return Typeset.atom(node).in(part.primed() ? "\\Win'" : "\\Win", holds);
  }

  @Override
  public Typeset compared(ClaimFormula.Compared part) {
    return side(part.answer(), true, part.output())
        .related(part.relation(), side(part.answer(), false, part.source()));
  }

  @Override
  public Typeset bound(ClaimFormula.Bound part) {
    return side(part.answer(), part.primed(), new Side(part.factor(), Side.PLAIN.summand()))
        .related(part.relation(), notation().of(part.number()));
  }

  @Override
  public Typeset plain(ClaimFormula.Plain part) {
    return notation().of(part.condition());
  }

  @Override
  public Typeset not(ClaimFormula.Not part) {
    return part.operand() instanceof ClaimFormula.Wins wins
        ? wins(wins, false)
        : new Typeset("\\word{not}" + of(part.operand()).at(Typeset.ATOM), Typeset.RELATION);
  }

  @Override
  public Typeset and(ClaimFormula.And part) {
    return joined("and", part);
  }

  @Override
  public Typeset or(ClaimFormula.Or part) {
    return joined("or", part);
  }

  @Override
  public Typeset iff(ClaimFormula.Iff part) {
    return joined("iff", part);
  }

  @Override
  public Typeset at(ClaimFormula.At part) {
    return new ClaimNotation(symbols, symbols.place(part.node(), Rule.Kind.ONCE))
        .of(part.operand());
  }

  @Override
  public Typeset everywhere(ClaimFormula.Everywhere part) {
    return quantified("for each old node", part.operand());
  }

  @Override
  public Typeset somewhere(ClaimFormula.Somewhere part) {
    return quantified("for some old node", part.operand());
  }

  private Typeset quantified(String words, ClaimFormula body) {
    String bound = node.startsWith("y") ? "y_{" + node.length() + "}" : "y";
    String tex = new ClaimNotation(symbols, bound).of(body).at(Typeset.RELATION);
    return new Typeset(tex + "\\word{" + words + "}" + bound, Typeset.CONNECTIVE);
  }

  private Typeset joined(String word, ClaimFormula part) {
    return Typeset.joined(word, Lists.transform(part.operands(), this::of));
  }

  private Typeset side(Answer answer, boolean primed, Side side) {
    String function = (answer == Answer.ENERGY ? "e" : "\\nu") + (primed ? "'" : "");
    return notation()
        .of(side.factor())
        .times(Typeset.call(function, Typeset.atom(node)))
        .plus(notation().of(side.summand()));
  }

  private Notation notation() {
    return new Notation(symbols, place -> place.kind() == Place.Kind.START ? "s" : node);
  }
}
