package io.ergon.reductions.gadget.meaning;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Numbers;
import io.ergon.model.flat.Shapes;
import io.ergon.model.number.Rational;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Operator;
import io.ergon.reductions.gadget.syntax.Owner;
import io.ergon.reductions.gadget.syntax.Place;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Computes a gadget's expressions and conditions in one game, at the pair of nodes that it is moved
 * to. What does not vary is computed once, when it is first needed.
 */
public final class Evaluator {
  /** What a factor of n^2 can add to W, which no limit on digits refuses. */
  private static final int SPARE_BITS = 64;

  /** The nodes that {@link Place#SOURCE}, {@link Place#TARGET} and {@link Place#START} are. */
  public final int[] at = new int[Place.FIRST_NEW];

  /** The index of the edge between the first two, if there is one. */
  public int edge;

  /** The answers of the source, which only the condition of a claim asks for. */
  @Nullable Answers answers;

  private final Instance instance;
  private final FlatGame game;
  private final Arena arena;
  private final Limits limits;
  private final Supplier<BigInteger> maxWeight;
  private final Map<String, Supplier<BigInteger>> parameters = new HashMap<>();

  /** Gives the energy or the value of a node, or null for an infinite energy. */
  interface Answers {
    @Nullable Rational at(Answer answer, int node);
  }

  public Evaluator(Instance instance, Arena arena) {
    this.instance = instance;
    this.arena = arena;
    game = instance.game;
    limits = instance.limits;
    maxWeight = Suppliers.memoize(game::maxWeight);
    at[Place.START] = game.start();
    for (Definition.Parameter parameter : instance.gadget.parameters()) {
      Expression value = parameter.value();
      parameters.put(
          parameter.name(), value == null ? unknown(parameter) : number(value, parameter.line()));
    }
  }

  private static Supplier<BigInteger> unknown(Definition.Parameter parameter) {
    return () -> {
      throw new IllegalArgumentException("the parameter " + parameter.name() + " has no value");
    };
  }

  public void moveTo(int source, int target, int index) {
    at[Place.SOURCE] = source;
    at[Place.TARGET] = target;
    edge = index;
  }

  public boolean isBob(Owner owner) {
    return (owner.of() != null && arena.bob[at[owner.of().index()]]) != owner.opposite();
  }

  public BigInteger value(Expression expression, long line) {
    return compile(expression, line).get();
  }

  public Supplier<BigInteger> number(Expression expression, long line) {
    Supplier<BigInteger> value = compile(expression, line);
    return expression.operands().isEmpty() || expression.varies()
        ? value
        : Suppliers.memoize(value::get);
  }

  private Supplier<BigInteger> compile(Expression expression, long line) {
    if (expression instanceof Expression.Literal literal) {
      return literal::value;
    } else if (expression instanceof Expression.Weight) {
      return () -> arena.weights.get(edge);
    } else if (expression instanceof Expression.NodeCount) {
      return () -> BigInteger.valueOf(game.nodeCount());
    } else if (expression instanceof Expression.MaxWeight) {
      return maxWeight;
    } else if (expression instanceof Expression.Parameter parameter) {
      return requireNonNull(parameters.get(parameter.name()));
    } else if (expression instanceof Expression.Degree degree) {
      return () -> BigInteger.valueOf(arena.degree(at[degree.node().index()]));
    } else if (expression instanceof Expression.Lookup lookup) {
      Numbers table = requireNonNull(instance.tables.get(lookup.table()));
      return () -> table.get(at[lookup.node().index()]);
    } else if (expression instanceof Expression.Computed computed) {
      return Suppliers.memoize(() -> computed.function().apply(game));
    }
    Supplier<BigInteger> first = number(expression.operands().get(0), line);
    if (expression instanceof Expression.Operation operation) {
      Supplier<BigInteger> second = number(operation.right(), line);
      return () -> apply(operation.operator(), first.get(), second.get(), line);
    }
    return expression instanceof Expression.Negation
        ? () -> first.get().negate()
        : () -> first.get().abs();
  }

  private BigInteger apply(Operator operator, BigInteger a, BigInteger b, long line) {
    try {
      BigInteger result = operator.apply(a, b, limits);
      boolean grown =
          operator == Operator.TIMES
              && result.bitLength() > SPARE_BITS
              && result.bitLength() > maxWeight.get().bitLength() + SPARE_BITS;
      return grown ? Operator.checked(result, limits) : result;
    } catch (ArithmeticException e) {
      throw instance.noResult(line, String.valueOf(e.getMessage()));
    } catch (LimitException e) {
      throw new LimitException(
          e.kind(), instance.gadget.file() + ":" + line + ": " + e.getMessage());
    }
  }

  public BooleanSupplier test(Condition condition, long line) {
    if (condition instanceof Condition.Always) {
      return () -> true;
    } else if (condition instanceof Condition.Repeated) {
      BitSet repeated = Shapes.repeatedEdges(arena);
      return () -> repeated.get(edge);
    } else if (condition instanceof Condition.Mixed mixed) {
      boolean[] differ = new boolean[arena.nodeCount()];
      for (int u = 0; u < differ.length; u++) {
        differ[u] = !Shapes.hasOneWeight(arena, u);
      }
      return () -> differ[at[mixed.node().index()]];
    } else if (condition instanceof Condition.SameNode nodes) {
      return () -> (at[nodes.left().index()] == at[nodes.right().index()]) == nodes.same();
    } else if (condition instanceof Condition.SameOwner owners) {
      return () -> (isBob(owners.left()) == isBob(owners.right())) == owners.same();
    } else if (condition instanceof Condition.Comparison comparison) {
      return compared(comparison, line);
    }
    BooleanSupplier first = test(condition.operands().get(0), line);
    if (condition instanceof Condition.Not) {
      return () -> !first.getAsBoolean();
    }
    BooleanSupplier second = test(condition.operands().get(1), line);
    return condition instanceof Condition.And
        ? () -> first.getAsBoolean() && second.getAsBoolean()
        : () -> first.getAsBoolean() || second.getAsBoolean();
  }

  private BooleanSupplier compared(Condition.Comparison comparison, long line) {
    Condition.Relation relation = comparison.relation();
    if (comparison.right() instanceof Expression.Answered) {
      return compared(comparison.turned(), line);
    }
    if (comparison.left() instanceof Expression.Answered asked) {
      Supplier<BigInteger> bound = number(comparison.right(), line);
      return () -> {
        Rational answer = requireNonNull(answers).at(asked.answer(), at[Place.SOURCE]);
        return relation.holds(ClaimCheck.compare(answer, Rational.of(bound.get())));
      };
    }
    if (comparison.left() instanceof Expression.Weight && comparison.right().is(0)) {
      return () -> relation.holds(arena.weights.signum(edge));
    }
    Supplier<BigInteger> left = number(comparison.left(), line);
    Supplier<BigInteger> right = number(comparison.right(), line);
    return () -> relation.holds(left.get().compareTo(right.get()));
  }
}
