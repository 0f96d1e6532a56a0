package io.ergon.reductions.bound;

import io.ergon.model.Player;
import io.ergon.model.number.Rational;
import io.ergon.reductions.gadget.meaning.Evaluator;
import io.ergon.reductions.gadget.meaning.Instance;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import io.ergon.reductions.gadget.syntax.Side;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Narrows what is known of a gadget's source by one claim, from what is known of its output. */
final class ClaimBounds implements ClaimFormula.Visitor<Statement> {
  private final Instance instance;
  private final Evaluator evaluator;
  private final Knowledge source;
  private final Knowledge output;
  private final long line;

  private ClaimBounds(Instance instance, Knowledge source, Knowledge output, long line) {
    this.instance = instance;
    this.source = source;
    this.output = output;
    this.line = line;
    evaluator = instance.evaluator();
  }

  /** Uses the claim at each node where its conditions are known to hold. */
  static void add(GadgetClaim claim, Instance instance, Knowledge source, Knowledge output) {
    ClaimBounds bounds = new ClaimBounds(instance, source, output, claim.line());
    int n = instance.game.nodeCount();
    if (Statement.atAll(claim.guard().accept(bounds), 0, n).isKnown(0, true)) {
      Statement implication =
          Statement.or(Statement.not(claim.where().accept(bounds)), claim.formula().accept(bounds));
      Statement.atAll(implication, 0, n).assume(0, true);
    }
  }

  @Override
  public Statement wins(ClaimFormula.Wins part) {
    Knowledge game = part.primed() ? output : source;
    return new Statement() {
      @Override
      public boolean isKnown(int node, boolean truth) {
        return game.winner(node).equals(Optional.of(truth ? Player.ALICE : Player.BOB));
      }

      @Override
      public void assume(int node, boolean truth) {
        game.setWinner(node, truth ? Player.ALICE : Player.BOB);
      }
    };
  }

  @Override
  public Statement compared(ClaimFormula.Compared part) {
    Rational ofOutput = Rational.of(evaluator.value(part.output().factor(), line));
    IntFunction<Optional<Rational>> excess =
        number(Side.minus(part.output().summand(), part.source().summand()));
    return comparison(
        source,
        part.answer(),
        part.source().factor(),
        part.relation().turned(),
        u ->
            excess
                .apply(u)
                .filter(unused -> output.covers(u))
                .map(
                    added ->
                        output.interval(part.answer(), u).mapped(ofOutput, added, Rational.ONE)));
  }

  @Override
  public Statement bound(ClaimFormula.Bound part) {
    IntFunction<Optional<Rational>> number = number(part.number());
    return comparison(
        part.primed() ? output : source,
        part.answer(),
        part.factor(),
        part.relation(),
        u -> number.apply(u).map(Interval::point));
  }

  /** Returns {@code factor * answer relation right}, which says nothing where right is empty. */
  private Statement comparison(
      Knowledge game,
      Answer answer,
      Expression factor,
      Relation relation,
      IntFunction<Optional<Interval>> right) {
    Rational divisor = Rational.of(evaluator.value(factor, line));
    Relation holds = divisor.signum() > 0 ? relation : relation.turned();
    Relation fails = Knowledge.opposite(holds);
    IntFunction<Optional<Interval>> solved =
        u -> right.apply(u).map(side -> side.mapped(Rational.ONE, Rational.ZERO, divisor));
    return new Statement() {
      @Override
      public boolean isKnown(int node, boolean truth) {
        Interval left = game.interval(answer, node);
        return solved
            .apply(node)
            .filter(side -> left.surely(truth ? holds : fails, side))
            .isPresent();
      }

      @Override
      public void assume(int node, boolean truth) {
        solved.apply(node).ifPresent(side -> game.add(answer, node, truth ? holds : fails, side));
      }
    };
  }

  @Override
  public Statement plain(ClaimFormula.Plain part) {
    BooleanSupplier test = evaluator.test(part.condition(), line);
    return new Statement() {
      @Override
      public boolean isKnown(int node, boolean truth) {
        return computedAt(node, test::getAsBoolean).equals(Optional.of(truth));
      }

      @Override
      public void assume(int node, boolean truth) {
        // It names no answer.
      }
    };
  }

  @Override
  public Statement not(ClaimFormula.Not part) {
    return Statement.not(part.operand().accept(this));
  }

  @Override
  public Statement and(ClaimFormula.And part) {
    return Statement.and(part.left().accept(this), part.right().accept(this));
  }

  @Override
  public Statement or(ClaimFormula.Or part) {
    return Statement.or(part.left().accept(this), part.right().accept(this));
  }

  @Override
  public Statement iff(ClaimFormula.Iff part) {
    return Statement.iff(part.left().accept(this), part.right().accept(this));
  }

  @Override
  public Statement at(ClaimFormula.At part) {
    int node =
        part.node().kind() == Place.Kind.START
            ? instance.game.start()
            : instance.game.nodeCount()
                + instance.gadget.rules(Rule.Kind.ONCE).get(0).positionOf(part.node().name());
    return Statement.atAll(part.operand().accept(this), node, node + 1);
  }

  @Override
  public Statement everywhere(ClaimFormula.Everywhere part) {
    return Statement.atAll(part.operand().accept(this), 0, instance.game.nodeCount());
  }

  @Override
  public Statement somewhere(ClaimFormula.Somewhere part) {
    return Statement.not(
        Statement.atAll(Statement.not(part.operand().accept(this)), 0, instance.game.nodeCount()));
  }

  private IntFunction<Optional<Rational>> number(Expression expression) {
    Supplier<BigInteger> number = evaluator.number(expression, line);
    return u -> computedAt(u, number).map(Rational::of);
  }

  /** A part may divide by zero at a node where the claim itself would have stopped before it. */
  private <T> Optional<T> computedAt(int node, Supplier<T> part) {
    evaluator.moveTo(node, node, -1);
    try {
      return Optional.of(part.get());
    } catch (IllegalArgumentException e) {
      if (e.getCause() instanceof ArithmeticException) {
        return Optional.empty();
      }
      throw e;
    }
  }
}
