package io.ergon.reductions.gadget.meaning;

import com.google.common.base.Suppliers;
import io.ergon.model.Player;
import io.ergon.model.number.Rational;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.math.BigInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a claim's formula into a test of nodes, for one game and its output. */
final class Truth implements ClaimFormula.Visitor<IntPredicate> {
  private final Instance instance;
  private final Evaluator evaluator;
  private final Answers source;
  private final Answers output;
  private final long line;

  /** An atom solved for its answer: {@code answer relation number}, where null is infinity. */
  record Solved(Relation relation, IntFunction<@Nullable Rational> number) {}

  Truth(Instance instance, Answers source, Answers output, long line) {
    this.instance = instance;
    this.source = source;
    this.output = output;
    this.line = line;
    evaluator = instance.evaluator();
  }

  /** Returns the number in the output of the start or of a shared node. */
  int node(Place place) {
    return place.kind() == Place.Kind.START
        ? output.start()
        : instance.game.nodeCount()
            + instance.gadget.rules(Rule.Kind.ONCE).get(0).positionOf(place.name());
  }

  Solved solved(ClaimFormula.Compared atom) {
    Rational factor = Rational.of(evaluator.value(atom.source().factor(), line));
    IntFunction<Rational> added = number(atom.source().summand());
    IntFunction<Rational> taken = number(atom.output().summand());
    return divided(
        atom.output().factor(),
        atom.relation(),
        u -> {
          Rational old = source.number(atom.answer(), u);
          return old == null ? null : old.times(factor).plus(added.apply(u)).minus(taken.apply(u));
        });
  }

  Solved solved(ClaimFormula.Bound atom) {
    return divided(atom.factor(), atom.relation(), number(atom.number()));
  }

  private Solved divided(
      Expression factor, Relation relation, IntFunction<? extends @Nullable Rational> right) {
    BigInteger by = evaluator.value(factor, line);
    Rational divisor = Rational.of(by);
    return new Solved(
        by.signum() > 0 ? relation : relation.turned(),
        u -> {
          Rational number = right.apply(u);
          return number == null ? null : number.dividedBy(divisor);
        });
  }

  private IntFunction<Rational> number(Expression expression) {
    Supplier<BigInteger> number = evaluator.number(expression, line);
    return u -> {
      evaluator.moveTo(u, u, -1);
      return Rational.of(number.get());
    };
  }

  private static IntPredicate test(Answers game, Answer answer, Solved atom) {
    return u -> atom.relation.holds(Answers.compare(game.number(answer, u), atom.number.apply(u)));
  }

  /** What does not depend on the node is found once, so that a claim takes linear time. */
  private static IntPredicate once(Supplier<Boolean> truth) {
    Supplier<Boolean> known = Suppliers.memoize(truth::get);
    return u -> known.get();
  }

  private IntStream nodes() {
    return IntStream.range(0, instance.game.nodeCount());
  }

  @Override
  public IntPredicate wins(ClaimFormula.Wins part) {
    return u -> (part.primed() ? output : source).winner(u) == Player.ALICE;
  }

  @Override
  public IntPredicate compared(ClaimFormula.Compared part) {
    return test(output, part.answer(), solved(part));
  }

  @Override
  public IntPredicate bound(ClaimFormula.Bound part) {
    return test(part.primed() ? output : source, part.answer(), solved(part));
  }

  @Override
  public IntPredicate plain(ClaimFormula.Plain part) {
    BooleanSupplier test = evaluator.test(part.condition(), line);
    return u -> {
      evaluator.moveTo(u, u, -1);
      return test.getAsBoolean();
    };
  }

  @Override
  public IntPredicate not(ClaimFormula.Not part) {
    return part.operand().accept(this).negate();
  }

  @Override
  public IntPredicate and(ClaimFormula.And part) {
    return part.left().accept(this).and(part.right().accept(this));
  }

  @Override
  public IntPredicate or(ClaimFormula.Or part) {
    return part.left().accept(this).or(part.right().accept(this));
  }

  @Override
  public IntPredicate iff(ClaimFormula.Iff part) {
    IntPredicate left = part.left().accept(this);
    IntPredicate right = part.right().accept(this);
    return u -> left.test(u) == right.test(u);
  }

  @Override
  public IntPredicate at(ClaimFormula.At part) {
    return once(() -> part.operand().accept(this).test(node(part.node())));
  }

  @Override
  public IntPredicate everywhere(ClaimFormula.Everywhere part) {
    return once(() -> nodes().allMatch(part.operand().accept(this)));
  }

  @Override
  public IntPredicate somewhere(ClaimFormula.Somewhere part) {
    return once(() -> nodes().anyMatch(part.operand().accept(this)));
  }
}
