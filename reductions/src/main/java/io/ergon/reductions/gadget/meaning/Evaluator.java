package io.ergon.reductions.gadget.meaning;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Numbers;
import io.ergon.model.flat.Shapes;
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

  private final Instance instance;
  private final FlatGame game;
  private final Arena arena;
  private final Limits limits;
  private final Supplier<BigInteger> maxWeight;
  private final Map<String, Supplier<BigInteger>> parameters = new HashMap<>();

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
    return expression.accept(new NumberCompiler(line));
  }

  public BooleanSupplier test(Condition condition, long line) {
    return condition.accept(new ConditionCompiler(line));
  }

  /** Moves to each node in turn, and stays at the first that fails the test. */
  boolean holdsAtEachNode(BooleanSupplier test) {
    for (int u = 0; u < arena.nodeCount(); u++) {
      moveTo(u, u, -1);
      if (!test.getAsBoolean()) {
        return false;
      }
    }
    return true;
  }

  /** Moves to each edge in turn, and stays at the first that fails the test. */
  boolean holdsAtEachEdge(BooleanSupplier test) {
    for (int u = 0; u < arena.nodeCount(); u++) {
      for (int index = arena.first[u]; index < arena.first[u + 1]; index++) {
        moveTo(u, arena.target[index], index);
        if (!test.getAsBoolean()) {
          return false;
        }
      }
    }
    return true;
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

  /** Turns an expression on one line of the gadget into code. */
  private final class NumberCompiler implements Expression.Visitor<Supplier<BigInteger>> {
    private final long line;

    NumberCompiler(long line) {
      this.line = line;
    }

    @Override
    public Supplier<BigInteger> literal(Expression.Literal part) {
      return part::value;
    }

    @Override
    public Supplier<BigInteger> weight(Expression.Weight part) {
      return () -> arena.weights.get(edge);
    }

    @Override
    public Supplier<BigInteger> nodeCount(Expression.NodeCount part) {
      return () -> BigInteger.valueOf(game.nodeCount());
    }

    @Override
    public Supplier<BigInteger> edgeCount(Expression.EdgeCount part) {
      return () -> BigInteger.valueOf(game.edgeCount());
    }

    @Override
    public Supplier<BigInteger> maxWeight(Expression.MaxWeight part) {
      return maxWeight;
    }

    @Override
    public Supplier<BigInteger> parameter(Expression.Parameter part) {
      return requireNonNull(parameters.get(part.name()));
    }

    @Override
    public Supplier<BigInteger> degree(Expression.Degree part) {
      return () -> BigInteger.valueOf(arena.degree(at[part.node().index()]));
    }

    @Override
    public Supplier<BigInteger> lookup(Expression.Lookup part) {
      Numbers table = instance.table(part.table());
      return () -> table.get(at[part.node().index()]);
    }

    @Override
    public Supplier<BigInteger> edgeLookup(Expression.EdgeLookup part) {
      Numbers table = instance.table(part.table());
      return () -> table.get(edge);
    }

    @Override
    public Supplier<BigInteger> energy(Expression.Energy part) {
      return () -> instance.energy(at[part.node().index()], part, line);
    }

    @Override
    public Supplier<BigInteger> computed(Expression.Computed part) {
      return Suppliers.memoize(() -> part.function().apply(game));
    }

    @Override
    public Supplier<BigInteger> negation(Expression.Negation part) {
      Supplier<BigInteger> operand = number(part.operand(), line);
      return () -> operand.get().negate();
    }

    @Override
    public Supplier<BigInteger> absolute(Expression.Absolute part) {
      Supplier<BigInteger> operand = number(part.operand(), line);
      return () -> operand.get().abs();
    }

    @Override
    public Supplier<BigInteger> operation(Expression.Operation part) {
      Supplier<BigInteger> left = number(part.left(), line);
      Supplier<BigInteger> right = number(part.right(), line);
      return () -> apply(part.operator(), left.get(), right.get(), line);
    }
  }

  /** Turns a condition on one line of the gadget into code. */
  private final class ConditionCompiler implements Condition.Visitor<BooleanSupplier> {
    private final long line;

    ConditionCompiler(long line) {
      this.line = line;
    }

    @Override
    public BooleanSupplier always(Condition.Always part) {
      return () -> true;
    }

    @Override
    public BooleanSupplier repeated(Condition.Repeated part) {
      BitSet repeated = Shapes.repeatedEdges(arena);
      return () -> repeated.get(edge);
    }

    @Override
    public BooleanSupplier mixed(Condition.Mixed part) {
      boolean[] differ = new boolean[arena.nodeCount()];
      for (int u = 0; u < differ.length; u++) {
        differ[u] = !Shapes.hasOneWeight(arena, u);
      }
      return () -> differ[at[part.node().index()]];
    }

    @Override
    public BooleanSupplier wins(Condition.Wins part) {
      return () -> instance.aliceWins(at[part.node().index()]);
    }

    @Override
    public BooleanSupplier sameNode(Condition.SameNode part) {
      return () -> (at[part.left().index()] == at[part.right().index()]) == part.same();
    }

    @Override
    public BooleanSupplier sameOwner(Condition.SameOwner part) {
      return () -> (isBob(part.left()) == isBob(part.right())) == part.same();
    }

    @Override
    public BooleanSupplier comparison(Condition.Comparison part) {
      if (part.left() instanceof Expression.Weight && part.right().is(0)) {
        return () -> part.relation().holds(arena.weights.signum(edge));
      }
      Supplier<BigInteger> left = number(part.left(), line);
      Supplier<BigInteger> right = number(part.right(), line);
      return () -> part.relation().holds(left.get().compareTo(right.get()));
    }

    @Override
    public BooleanSupplier not(Condition.Not part) {
      BooleanSupplier operand = part.operand().accept(this);
      return () -> !operand.getAsBoolean();
    }

    @Override
    public BooleanSupplier and(Condition.And part) {
      BooleanSupplier left = part.left().accept(this);
      BooleanSupplier right = part.right().accept(this);
      return () -> left.getAsBoolean() && right.getAsBoolean();
    }

    @Override
    public BooleanSupplier or(Condition.Or part) {
      BooleanSupplier left = part.left().accept(this);
      BooleanSupplier right = part.right().accept(this);
      return () -> left.getAsBoolean() || right.getAsBoolean();
    }

    @Override
    public BooleanSupplier iff(Condition.Iff part) {
      BooleanSupplier left = part.left().accept(this);
      BooleanSupplier right = part.right().accept(this);
      return () -> left.getAsBoolean() == right.getAsBoolean();
    }
  }
}
