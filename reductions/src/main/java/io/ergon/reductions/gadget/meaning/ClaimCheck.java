package io.ergon.reductions.gadget.meaning;

import io.ergon.model.Energy;
import io.ergon.model.Game;
import io.ergon.model.Player;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.number.Rational;
import io.ergon.reductions.Violation;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import io.ergon.reductions.gadget.syntax.Side;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tests a gadget's claims on one game and its output, by solving both. Here null is infinity. */
public final class ClaimCheck {
  private final List<GadgetClaim> claims;
  private final Game source;
  private final Game output;
  private final Solver solver;
  private final Evaluator evaluator;
  private final Map<Answer, Solution> ofSource = new EnumMap<>(Answer.class);
  private final Map<Answer, Solution> ofOutput = new EnumMap<>(Answer.class);

  /** The source is the instance's game, but perhaps with another start, which no answer needs. */
  public ClaimCheck(Instance instance, Game source, Game output, Solver solver) {
    claims = instance.gadget.claims();
    this.source = source;
    this.output = output;
    this.solver = solver;
    evaluator = instance.evaluator();
    evaluator.answers = (answer, node) -> number(answer, solved(answer), node);
  }

  /** Returns the first claim that fails, at the first node where it does. */
  public Optional<Violation> firstViolation() {
    return claims.stream()
        .filter(this::isInForce)
        .map(this::violation)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private boolean isInForce(GadgetClaim claim) {
    BooleanSupplier guard = evaluator.test(claim.guard(), claim.line());
    for (int u = 0; u < source.nodeCount(); u++) {
      evaluator.moveTo(u, u, -1);
      if (!guard.getAsBoolean()) {
        return false;
      }
    }
    return true;
  }

  private Optional<Violation> violation(GadgetClaim claim) {
    Solution before = solved(claim.sourceAnswer());
    Solution after =
        ofOutput.computeIfAbsent(claim.answer(), answer -> solver.solve(output, answer.objective));
    Line left = line(claim.output(), claim);
    Line right = line(claim.source(), claim);
    int first = claim.atStart() ? output.start() : 0;
    for (int u = first; u < (claim.atStart() ? first + 1 : source.nodeCount()); u++) {
      evaluator.moveTo(u, u, -1);
      Rational old = number(claim.sourceAnswer(), before, u);
      Object expected;
      Object found;
      boolean holds;
      if (claim.answer() == Answer.WINS) {
        boolean met = claim.relation().holds(compare(old, right.threshold()));
        expected = met ? Player.ALICE : Player.BOB;
        found = after.winner(u);
        holds = expected.equals(found);
      } else {
        Rational bound = left.inverse(right.at(old));
        Rational now = number(claim.answer(), after, u);
        expected = words(claim.relation()) + text(bound);
        found = text(now);
        holds = claim.relation().holds(compare(now, bound));
      }
      if (!holds) {
        String what = claim.answer() == Answer.WINS ? "winner" : claim.answer().toString();
        return Optional.of(
            Violation.at(
                "by the claim " + claim + ", the new " + what, source, u, expected, found));
      }
    }
    return Optional.empty();
  }

  /** A side of a claim, at the node that the evaluator is at. */
  private record Line(Rational factor, Supplier<BigInteger> summand) {
    @Nullable Rational at(@Nullable Rational answer) {
      return answer == null ? null : answer.times(factor).plus(Rational.of(summand.get()));
    }

    @Nullable Rational inverse(@Nullable Rational value) {
      return value == null ? null : value.minus(Rational.of(summand.get())).dividedBy(factor);
    }

    Rational threshold() {
      return Rational.of(summand.get()).dividedBy(factor);
    }
  }

  private Line line(Side side, GadgetClaim claim) {
    return new Line(
        Rational.of(evaluator.value(side.factor(), claim.line())),
        evaluator.number(side.summand(), claim.line()));
  }

  private Solution solved(Answer answer) {
    return ofSource.computeIfAbsent(answer, asked -> solver.solve(source, asked.objective));
  }

  private static @Nullable Rational number(Answer answer, Solution solution, int node) {
    if (answer == Answer.VALUE) {
      return Rational.of(solution.meanPayoff(node));
    }
    Energy energy = solution.energy(node);
    return energy.isFinite() ? Rational.of(energy.value()) : null;
  }

  static int compare(@Nullable Rational a, @Nullable Rational b) {
    return a == null || b == null ? Boolean.compare(a == null, b == null) : a.compareTo(b);
  }

  private static String text(@Nullable Rational number) {
    return String.valueOf(number == null ? Energy.INFINITE : number);
  }

  private static String words(Relation relation) {
    return relation == Relation.EQUAL
        ? ""
        : relation == Relation.AT_MOST ? "at most " : "at least ";
  }
}
