package io.ergon.prove.bounded;

import io.ergon.prove.smt.Undecided;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import io.ergon.reductions.gadget.syntax.Side;
import java.util.List;
import java.util.stream.Stream;

/**
 * A claim in one of the forms that this prover follows: {@code output(answer') relation
 * source(answer)}, with {@code ==}, {@code <=} or {@code >=}.
 *
 * <p>A claim on {@link Answer#WINS} says instead that Alice wins the output exactly where {@code
 * energy <= source.summand}, if the relation is {@code <=}, or exactly where {@code source.factor *
 * value >= source.summand}, if it is {@code >=}.
 *
 * @param guard has the source's value as the parameter {@link #VALUE}
 */
public record SimpleClaim(
    Answer answer,
    Side output,
    Relation relation,
    Side source,
    boolean atStart,
    Condition guard,
    long line,
    String text) {
  static final String VALUE = "value";

  /**
   * Returns a gadget's claims.
   *
   * @throws Undecided if it uses a part of the language that this prover cannot follow
   */
  public static List<SimpleClaim> in(Definition gadget) {
    Stream<Expression> numbers =
        Stream.of(
                gadget.rules().stream().flatMap(Rule::numbers),
                gadget.parameters().stream()
                    .flatMap(p -> Stream.ofNullable(p.value()))
                    .flatMap(Expression::parts))
            .flatMap(some -> some);
    follow(numbers.noneMatch(Expression.EdgeCount.class::isInstance));
    follow(gadget.sizes().isEmpty() && gadget.traits().isEmpty() && gadget.edgeTables().isEmpty());
    follow(!gadget.readsAnswers());
    for (Condition assumed : gadget.assumptions()) {
      checkFollowed(assumed);
      follow(assumed.numbers().noneMatch(Expression::varies));
    }
    for (Rule rule : gadget.rules()) {
      checkFollowed(rule.condition());
      follow(!rule.drops() && rule.owner() == null);
      follow(
          rule.kind() == Rule.Kind.ONCE
              || rule.edges().stream().noneMatch(e -> e.from().kind() == Place.Kind.SHARED));
    }
    return gadget.claims().stream().map(SimpleClaim::of).toList();
  }

  private static SimpleClaim of(GadgetClaim claim) {
    follow(claim.where().isAlways());
    if (claim.body() instanceof ClaimFormula.Compared both && both.relation().holds(0)) {
      return of(claim, both.answer(), both.output(), both.relation(), both.source());
    }
    if (claim.body() instanceof ClaimFormula.Iff iff
        && iff.left().equals(new ClaimFormula.Wins(true))
        && iff.right() instanceof ClaimFormula.Bound bound
        && !bound.primed()) {
      follow(
          bound.answer() == Answer.VALUE
              ? bound.relation() == Relation.AT_LEAST
              : bound.relation() == Relation.AT_MOST && bound.factor().is(1));
      return of(
          claim,
          Answer.WINS,
          Side.PLAIN,
          bound.relation(),
          new Side(bound.factor(), bound.number()));
    }
    throw notFollowed();
  }

  private static SimpleClaim of(
      GadgetClaim claim, Answer answer, Side output, Relation relation, Side source) {
    for (Side side : List.of(output, source)) {
      follow(side.factor().count(Expression.Negation.class::isInstance) == 0);
      checkFollowed(new Condition.Comparison(side.factor(), relation, side.summand()));
    }
    Condition guard = condition(claim.guard());
    checkFollowed(guard);
    return new SimpleClaim(
        answer, output, relation, source, claim.isAtStart(), guard, claim.line(), claim.toString());
  }

  private static Condition condition(ClaimFormula guard) {
    if (guard instanceof ClaimFormula.Plain plain) {
      return plain.condition();
    } else if (guard instanceof ClaimFormula.Bound bound && bound.factor().is(1)) {
      Expression answer =
          bound.answer() == Answer.ENERGY
              ? new Expression.Energy(Place.HERE)
              : new Expression.Parameter(VALUE);
      return new Condition.Comparison(answer, bound.relation(), bound.number());
    } else if (guard instanceof ClaimFormula.Not not) {
      return new Condition.Not(condition(not.operand()));
    } else if (guard instanceof ClaimFormula.And and) {
      return new Condition.And(condition(and.left()), condition(and.right()));
    } else if (guard instanceof ClaimFormula.Or or) {
      return new Condition.Or(condition(or.left()), condition(or.right()));
    }
    throw notFollowed();
  }

  private static void checkFollowed(Condition condition) {
    follow(condition.parts().noneMatch(Condition.Iff.class::isInstance));
    follow(condition.numbers().noneMatch(Expression.EdgeCount.class::isInstance));
  }

  private static void follow(boolean known) {
    if (!known) {
      throw notFollowed();
    }
  }

  private static Undecided notFollowed() {
    return new Undecided("the gadget uses a part of the language that the prover cannot follow");
  }

  /** Returns the answer of the source that this speaks of. */
  public Answer sourceAnswer() {
    if (answer != Answer.WINS) {
      return answer;
    }
    return relation == Relation.AT_MOST ? Answer.ENERGY : Answer.VALUE;
  }

  @Override
  public String toString() {
    return text;
  }
}
