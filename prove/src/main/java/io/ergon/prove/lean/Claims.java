package io.ergon.prove.lean;

import static io.ergon.prove.lean.Code.atom;
import static io.ergon.prove.lean.Code.call;

import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Side;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Translates a claim. Lean's energies are integers that mean something only where Alice wins, so
 * each comparison of energies spells out what an infinite one makes of it.
 *
 * @param output the game that a prime refers to
 * @param image gives the node of the output that a node of the source has become
 * @param there the node of the output at which the formula is asked
 */
record Claims(Terms terms, Code output, UnaryOperator<Code> image, Code there)
    implements ClaimFormula.Visitor<Code> {
  private static final String SHARED = "shared ";

  /** Translates the claims of one step, at the node {@code x}. */
  static Claims of(Signature signature) {
    return of(signature, signature.applied("output"), node -> call(".old", node));
  }

  static Claims of(Signature signature, Code output, UnaryOperator<Code> image) {
    return new Claims(new Terms(signature), output, image, image.apply(atom("x")));
  }

  static Code shared(String name) {
    return call(".new .once", atom("." + Names.node(name)));
  }

  Claims at(String node) {
    return new Claims(terms.at(node), output, image, image.apply(atom(node)));
  }

  /** Takes a node as the prover's cases name it, where {@code shared top} is a shared one. */
  Claims atNamed(String node) {
    return node.startsWith(SHARED) ? atShared(node.substring(SHARED.length())) : at(node);
  }

  private Claims atShared(String name) {
    return new Claims(terms, output, image, shared(name));
  }

  Code of(GadgetClaim claim) {
    Code body = of(claim.formula());
    body = claim.where().isAlways() ? body : of(claim.where()).implies(body);
    body = isAboutEachNode(claim) ? body.everywhere() : body;
    return claim.guard().isAlways() ? body : of(claim.guard()).everywhere().implies(body);
  }

  static boolean isAboutEachNode(GadgetClaim claim) {
    return claim.formula().isAboutItsNode() || claim.where().isAboutItsNode();
  }

  Code of(ClaimFormula formula) {
    return formula.accept(this);
  }

  /** Returns an answer at this node, such as {@code Wins} or {@code value}. */
  Code read(String answer, boolean primed) {
    return primed
        ? call(output.at(Code.ATOM) + "." + answer, there)
        : call("G." + answer, atom(terms.here()));
  }

  @Override
  public Code wins(ClaimFormula.Wins part) {
    return read("Wins", part.primed());
  }

  @Override
  public Code compared(ClaimFormula.Compared part) {
    Code left = side(part.answer(), true, part.output());
    Code right = side(part.answer(), false, part.source());
    Code numbers = left.is(Terms.symbol(part.relation()), right);
    if (part.answer() == Answer.VALUE) {
      return numbers;
    }
    Code after = read("Wins", true);
    Code before = read("Wins", false);
    Code equal = after.iff(before).and(before.implies(left.is("=", right)));
    return switch (part.relation()) {
      case EQUAL -> equal;
      case UNEQUAL -> equal.not();
      case AT_MOST -> before.implies(after.and(numbers));
      case AT_LEAST -> after.implies(before.and(numbers));
      case LESS -> after.and(before.implies(numbers));
      case GREATER -> before.and(after.implies(numbers));
    };
  }

  @Override
  public Code bound(ClaimFormula.Bound part) {
    Relation relation = part.relation();
    Code numbers =
        side(part.answer(), part.primed(), new Side(part.factor(), Side.PLAIN.summand()))
            .is(Terms.symbol(relation), number(part.answer(), part.number()));
    if (part.answer() == Answer.VALUE) {
      return numbers;
    }
    Code finite = read("Wins", part.primed());
    return relation.holds(1) ? finite.implies(numbers) : finite.and(numbers);
  }

  @Override
  public Code plain(ClaimFormula.Plain part) {
    return terms.of(part.condition());
  }

  @Override
  public Code not(ClaimFormula.Not part) {
    return of(part.operand()).not();
  }

  @Override
  public Code and(ClaimFormula.And part) {
    return of(part.left()).and(of(part.right()));
  }

  @Override
  public Code or(ClaimFormula.Or part) {
    return Code.any(List.of(of(part.left()), of(part.right())));
  }

  @Override
  public Code iff(ClaimFormula.Iff part) {
    return of(part.left()).iff(of(part.right()));
  }

  @Override
  public Code at(ClaimFormula.At part) {
    return part.node().kind() == Place.Kind.START
        ? at("start").of(part.operand())
        : atShared(part.node().name()).of(part.operand());
  }

  @Override
  public Code everywhere(ClaimFormula.Everywhere part) {
    return at("x").of(part.operand()).everywhere();
  }

  @Override
  public Code somewhere(ClaimFormula.Somewhere part) {
    return at("x").of(part.operand()).somewhere();
  }

  private Code side(Answer answer, boolean primed, Side side) {
    Code code = read(answer == Answer.VALUE ? "value" : "energy", primed);
    code = side.factor().is(1) ? code : number(answer, side.factor()).with("*", Code.PRODUCT, code);
    return side.summand().is(0) ? code : code.with("+", Code.SUM, number(answer, side.summand()));
  }

  private Code number(Answer answer, Expression number) {
    return answer == Answer.VALUE ? terms.of(number).asFraction() : terms.of(number);
  }
}
