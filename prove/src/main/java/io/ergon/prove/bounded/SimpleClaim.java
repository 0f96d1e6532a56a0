package io.ergon.prove.bounded;

import io.ergon.prove.smt.Undecided;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import io.ergon.reductions.gadget.syntax.Side;

/**
 * A claim in one of the forms that a bounded proof follows: {@code output(answer') relation
 * source(answer)}, with {@code ==}, {@code <=} or {@code >=}.
 *
 * <p>A claim on {@link Answer#WINS} says instead that Alice wins the output exactly where {@code
 * energy <= source.summand}, if the relation is {@code <=}, or exactly where {@code source.factor *
 * value >= source.summand}, if it is {@code >=}.
 */
public record SimpleClaim(
    Answer answer,
    Side output,
    Relation relation,
    Side source,
    boolean atStart,
    ClaimFormula guard,
    long line) {
  /**
   * Sees that a bounded proof can follow a gadget's rules and assumptions.
   *
   * @throws Undecided if it cannot
   */
  public static void checkRules(Definition gadget) {
    follow(gadget.edgeTables().isEmpty(), "a table on edges");
    follow(!gadget.readsAnswers(), "the answers that a rule reads");
    follow(
        gadget.assumed().stream()
            .allMatch(
                each ->
                    each.condition().numbers().noneMatch(Expression::varies) && !each.isOnNodes()),
        "an assumption on a table");
    for (Rule rule : gadget.rules()) {
      follow(!rule.drops(), "a dropped edge");
      follow(rule.owner() == null, "a change of owner");
      follow(
          rule.kind() == Rule.Kind.ONCE
              || rule.edges().stream().noneMatch(e -> e.from().kind() == Place.Kind.SHARED),
          "an edge that another rule gives to a shared node");
    }
  }

  /**
   * Brings a claim into one of these forms.
   *
   * @throws Undecided if it has none of them
   */
  public static SimpleClaim of(GadgetClaim claim) {
    follow(claim.where().isAlways(), "a claim with 'where'");
    follow(
        claim
            .guard()
            .parts()
            .noneMatch(
                p -> p instanceof ClaimFormula.Everywhere || p instanceof ClaimFormula.Somewhere),
        "a condition with 'everywhere' or 'somewhere'");
    if (claim.body() instanceof ClaimFormula.Compared both && both.relation().holds(0)) {
      return of(claim, both.answer(), both.output(), both.relation(), both.source());
    }
    if (claim.body() instanceof ClaimFormula.Iff iff
        && iff.left().equals(new ClaimFormula.Wins(true))
        && iff.right() instanceof ClaimFormula.Bound bound
        && !bound.primed()
        && (bound.answer() == Answer.VALUE
            ? bound.relation() == Relation.AT_LEAST
            : bound.relation() == Relation.AT_MOST && bound.factor().is(1))) {
      return of(
          claim,
          Answer.WINS,
          Side.PLAIN,
          bound.relation(),
          new Side(bound.factor(), bound.number()));
    }
    throw notFollowed("a claim of this form");
  }

  /** Returns the reason to stop at a part of the language. */
  public static Undecided notFollowed(String part) {
    return new Undecided("a proof up to a size cannot follow " + part);
  }

  private static SimpleClaim of(
      GadgetClaim claim, Answer answer, Side output, Relation relation, Side source) {
    return new SimpleClaim(
        answer, output, relation, source, claim.isAtStart(), claim.guard(), claim.line());
  }

  private static void follow(boolean known, String part) {
    if (!known) {
      throw notFollowed(part);
    }
  }

  /** Returns the answer of the source that this speaks of. */
  public Answer sourceAnswer() {
    if (answer != Answer.WINS) {
      return answer;
    }
    return relation == Relation.AT_MOST ? Answer.ENERGY : Answer.VALUE;
  }
}
