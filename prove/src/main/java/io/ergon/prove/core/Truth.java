package io.ergon.prove.core;

import static io.ergon.prove.smt.Formula.FALSE;

import io.ergon.prove.core.Site.Result;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Side;
import java.util.function.Supplier;

/**
 * Whether a claim's formula holds at a node. The output's answers are unknowns, and so is whether a
 * part holds everywhere or somewhere.
 *
 * @param site the node of the source; or the game as a whole, if the formula is at a shared node
 * @param name that of the node, which the unknowns take
 */
public record Truth(Site site, String name, long line)
    implements ClaimFormula.Visitor<Result<Formula>> {
  /**
   * The answers at one node of one game.
   *
   * @param energy has a meaning only where Alice wins
   */
  public record Answers(Formula wins, Supplier<Term> energy, Supplier<Term> value) {
    /** Returns the output's unknown answers at the node of this name. */
    static Answers ofOutput(String node) {
      return new Answers(
          Formula.variable("wins'(" + node + ")"),
          () -> Term.integer("energy'(" + node + ")"),
          () -> Term.real("value'(" + node + ")"));
    }

    /** Returns what is true of the answers of any game. */
    Formula facts() {
      return Term.ZERO.atMost(energy.get()).and(wins.iff(Term.ZERO.atMost(value.get())));
    }
  }

  /** One side of a comparison, which is infinite if it is the energy of a node that Bob wins. */
  private record Quantity(Formula infinite, Term value, Formula fails) {}

  @Override
  public Result<Formula> wins(ClaimFormula.Wins part) {
    return Site.sure(answers(part.primed()).wins());
  }

  @Override
  public Result<Formula> compared(ClaimFormula.Compared part) {
    return compare(
        side(part.answer(), true, part.output()),
        part.relation(),
        side(part.answer(), false, part.source()));
  }

  @Override
  public Result<Formula> bound(ClaimFormula.Bound part) {
    Result<Term> number = site.compute(part.number(), line);
    return compare(
        side(part.answer(), part.primed(), new Side(part.factor(), Side.PLAIN.summand())),
        part.relation(),
        new Quantity(FALSE, number.value(), number.fails()));
  }

  @Override
  public Result<Formula> plain(ClaimFormula.Plain part) {
    return site.compute(part.condition(), line);
  }

  @Override
  public Result<Formula> not(ClaimFormula.Not part) {
    return Site.opposite(part.operand().accept(this));
  }

  @Override
  public Result<Formula> and(ClaimFormula.And part) {
    return Site.both(part.left().accept(this), part.right().accept(this));
  }

  @Override
  public Result<Formula> or(ClaimFormula.Or part) {
    return Site.either(part.left().accept(this), part.right().accept(this));
  }

  @Override
  public Result<Formula> iff(ClaimFormula.Iff part) {
    return Site.alike(part.left().accept(this), part.right().accept(this));
  }

  @Override
  public Result<Formula> at(ClaimFormula.At part) {
    return part.operand().accept(placed(part.node()));
  }

  @Override
  public Result<Formula> everywhere(ClaimFormula.Everywhere part) {
    return Site.sure(whole(part));
  }

  @Override
  public Result<Formula> somewhere(ClaimFormula.Somewhere part) {
    return Site.sure(whole(part));
  }

  private Truth placed(Place node) {
    return node.kind() == Place.Kind.START
        ? new Truth(site.atNode(site.game().start()), "start", line)
        : new Truth(site.atWhole(), nameOfShared(node.name()), line);
  }

  /** Returns a name that no node of the source has. */
  static String nameOfShared(String node) {
    return "shared " + node;
  }

  /** Returns whether a factor of an answer is one that the real step refuses. */
  Formula refuses(Answer answer, Expression factor) {
    Result<Term> value = site.compute(factor, line);
    Term number = value.value();
    return value
        .fails()
        .or(answer == Answer.ENERGY ? number.atMost(Term.ZERO) : number.is(Term.ZERO));
  }

  /** A formula's text parses back to it, so two that differ get two unknowns. */
  private static Formula whole(ClaimFormula part) {
    return Formula.variable("claim." + part);
  }

  private Answers answers(boolean primed) {
    if (primed) {
      return Answers.ofOutput(name);
    }
    Arena game = site.game();
    int node = site.node(Place.HERE);
    return new Answers(
        game.aliceWins(node),
        () -> game.read(Arena.Datum.POTENTIAL, node),
        () -> game.read(Arena.Datum.VALUE, node));
  }

  private Quantity side(Answer answer, boolean primed, Side side) {
    Answers answers = answers(primed);
    Result<Term> summand = site.compute(side.summand(), line);
    Term number = (answer == Answer.ENERGY ? answers.energy() : answers.value()).get();
    return new Quantity(
        answer == Answer.ENERGY ? answers.wins().not() : FALSE,
        site.number(side.factor(), line).times(number).plus(summand.value()),
        summand.fails());
  }

  private static Result<Formula> compare(Quantity a, Condition.Relation relation, Quantity b) {
    Formula holds =
        a.infinite.choose(
            b.infinite.choose(Formula.of(relation.holds(0)), Formula.of(relation.holds(1))),
            b.infinite.choose(
                Formula.of(relation.holds(-1)), Site.compare(a.value, relation, b.value)));
    return new Result<>(holds, a.fails.or(b.fails));
  }
}
