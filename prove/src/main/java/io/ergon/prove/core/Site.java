package io.ergon.prove.core;

import static io.ergon.prove.smt.Formula.FALSE;
import static io.ergon.prove.smt.Formula.TRUE;
import static io.ergon.prove.smt.Term.ZERO;

import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Operator;
import io.ergon.reductions.gadget.syntax.Owner;
import io.ergon.reductions.gadget.syntax.Place;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A place in a game where a gadget's expressions and conditions are computed: the game as a whole,
 * a node, a pair of nodes, or an edge.
 *
 * <p>A site has only what belongs to it, and throws {@link IllScoped} for anything else. So a term
 * that it computes for a node cannot depend on an edge.
 */
public final class Site {
  /**
   * What an expression or a condition gives.
   *
   * @param fails whether the real step would stop with an error instead, as at a division by zero
   */
  public record Result<T>(T value, Formula fails) {}

  private static final int NONE = -1;

  /** Higher powers of an unknown are left opaque. */
  private static final BigInteger HIGHEST_POWER = BigInteger.valueOf(8);

  /** What is the same at every site of one game. */
  private record Whole(
      Definition gadget, Arena game, Limits limits, int focus, Map<String, Result<Term>> values) {}

  private final Whole whole;
  private final int from;
  private final int to;
  private final Arena.@Nullable Edge edge;

  private Site(Whole whole, int from, int to, Arena.@Nullable Edge edge) {
    this.whole = whole;
    this.from = from;
    this.to = to;
    this.edge = edge;
  }

  /** Returns a game as a whole, in which {@link Witness#FOCUS} stands for the given node. */
  public static Site of(Definition gadget, Arena game, int focus, Limits limits) {
    return new Site(new Whole(gadget, game, limits, focus, new HashMap<>()), NONE, NONE, null);
  }

  public Site atWhole() {
    return new Site(whole, NONE, NONE, null);
  }

  public Site atNode(int node) {
    return new Site(whole, node, NONE, null);
  }

  public Site atPair(int source, int target) {
    return new Site(whole, source, target, null);
  }

  public Site atEdge(Arena.Edge other) {
    return new Site(whole, other.from(), other.to(), other);
  }

  public Arena game() {
    return whole.game;
  }

  int from() {
    return from;
  }

  int to() {
    return to;
  }

  Arena.Edge edge(Object wanted) {
    if (edge == null) {
      throw new IllScoped(wanted);
    }
    return edge;
  }

  /** Returns the node of the game that a place is, or was made for. */
  public int node(Place place) {
    int node =
        switch (place.kind()) {
          case SOURCE, OF_SOURCE -> from;
          case TARGET, OF_TARGET -> to;
          case START -> whole.game.start();
          case NEW, SHARED -> place.equals(Witness.FOCUS) ? whole.focus : NONE;
        };
    if (node == NONE) {
      throw new IllScoped(place);
    }
    return node;
  }

  public Formula isBob(Owner owner) {
    Formula bob = owner.of() == null ? FALSE : whole.game.isBob(node(owner.of()));
    return owner.opposite() ? bob.not() : bob;
  }

  public Term number(Expression expression, long line) {
    return compute(expression, line).value;
  }

  public Formula truth(Condition condition, long line) {
    return compute(condition, line).value;
  }

  public Result<Term> compute(Expression expression, long line) {
    return expression.accept(new Numbers(line));
  }

  public Result<Formula> compute(Condition condition, long line) {
    return condition.accept(new Conditions(line));
  }

  static Formula compare(Term a, Condition.Relation relation, Term b) {
    return switch (relation) {
      case EQUAL -> a.is(b);
      case UNEQUAL -> a.is(b).not();
      case LESS -> a.below(b);
      case AT_MOST -> a.atMost(b);
      case GREATER -> b.below(a);
      case AT_LEAST -> b.atMost(a);
    };
  }

  /** The second is computed only if the first holds. */
  static Result<Formula> both(Result<Formula> a, Result<Formula> b) {
    return new Result<>(a.value.and(b.value), a.fails.or(a.value.and(b.fails)));
  }

  static Result<Formula> either(Result<Formula> a, Result<Formula> b) {
    return opposite(both(opposite(a), opposite(b)));
  }

  static Result<Formula> alike(Result<Formula> a, Result<Formula> b) {
    return new Result<>(a.value.iff(b.value), a.fails.or(b.fails));
  }

  static Result<Formula> opposite(Result<Formula> a) {
    return new Result<>(a.value.not(), a.fails);
  }

  static <T> Result<T> sure(T value) {
    return new Result<>(value, FALSE);
  }

  private final class Numbers implements Expression.Visitor<Result<Term>> {
    private final long line;

    Numbers(long line) {
      this.line = line;
    }

    @Override
    public Result<Term> literal(Expression.Literal part) {
      return sure(Term.of(part.value()));
    }

    @Override
    public Result<Term> weight(Expression.Weight part) {
      return sure(edge(part).weight());
    }

    @Override
    public Result<Term> nodeCount(Expression.NodeCount part) {
      return sure(whole.game.nodeCount());
    }

    @Override
    public Result<Term> edgeCount(Expression.EdgeCount part) {
      return sure(whole.game.edgeCount());
    }

    @Override
    public Result<Term> maxWeight(Expression.MaxWeight part) {
      return sure(whole.game.maxWeight());
    }

    @Override
    public Result<Term> parameter(Expression.Parameter part) {
      Result<Term> value = whole.values.get(part.name());
      if (value == null) {
        Definition.Parameter declared =
            whole.gadget.parameters().stream()
                .filter(each -> each.name().equals(part.name()))
                .findFirst()
                .orElseThrow(() -> new IllScoped(part));
        Expression set = declared.value();
        value =
            set == null
                ? sure(whole.game.parameter(part.name()))
                : atWhole().compute(set, declared.line());
        whole.values.put(part.name(), value);
      }
      return value;
    }

    @Override
    public Result<Term> degree(Expression.Degree part) {
      return sure(whole.game.degree(node(part.node())));
    }

    @Override
    public Result<Term> lookup(Expression.Lookup part) {
      if (!whole.gadget.tables().contains(part.table())) {
        throw new IllScoped(part);
      }
      return sure(whole.game.entry(part.table(), node(part.node())));
    }

    @Override
    public Result<Term> edgeLookup(Expression.EdgeLookup part) {
      if (!whole.gadget.edgeTables().contains(part.table())) {
        throw new IllScoped(part);
      }
      return sure(edge(part).entries().apply(part.table()));
    }

    @Override
    public Result<Term> energy(Expression.Energy part) {
      int node = node(part.node());
      return new Result<>(
          whole.game.read(Arena.Datum.POTENTIAL, node), whole.game.aliceWins(node).not());
    }

    @Override
    public Result<Term> computed(Expression.Computed part) {
      throw new IllScoped(part);
    }

    @Override
    public Result<Term> negation(Expression.Negation part) {
      Result<Term> a = part.operand().accept(this);
      return new Result<>(a.value.negated(), a.fails);
    }

    @Override
    public Result<Term> absolute(Expression.Absolute part) {
      Result<Term> a = part.operand().accept(this);
      return new Result<>(a.value.abs(), a.fails);
    }

    @Override
    public Result<Term> operation(Expression.Operation part) {
      Result<Term> a = part.left().accept(this);
      Result<Term> b = part.right().accept(this);
      Formula undefined =
          switch (part.operator()) {
            case DIVIDE, REMAINDER -> b.value.is(ZERO);
            case POWER -> b.value.below(ZERO);
            case PLUS, MINUS, TIMES, MIN, MAX -> FALSE;
          };
      Term value =
          known(part.operator(), a.value, b.value)
              .orElseGet(() -> unknown(part.operator(), a.value, b.value));
      return new Result<>(value, a.fails.or(b.fails).or(undefined));
    }

    /** Computes as the real step does, with its limit on digits. */
    private Optional<Term> known(Operator operator, Term a, Term b) {
      Limits limits = whole.limits;
      try {
        return a.wholeConstant()
            .flatMap(left -> b.wholeConstant().map(right -> operator.apply(left, right, limits)))
            .map(value -> Term.of(Operator.checked(value, limits)));
      } catch (ArithmeticException e) {
        return Optional.empty();
      } catch (LimitException e) {
        throw new LimitException(
            e.kind(), whole.gadget.file() + ":" + line + ": " + e.getMessage());
      }
    }

    private Term unknown(Operator operator, Term a, Term b) {
      return switch (operator) {
        case PLUS -> a.plus(b);
        case MINUS -> a.minus(b);
        case TIMES -> a.times(b);
        case MIN -> a.min(b);
        case MAX -> a.max(b);
        case DIVIDE -> a.floorOver(b);
        case REMAINDER -> a.minus(b.times(a.floorOver(b)));
        case POWER ->
            b.wholeConstant()
                .filter(e -> e.signum() >= 0 && e.compareTo(HIGHEST_POWER) <= 0)
                .map(e -> Collections.nCopies(e.intValue(), a).stream())
                .map(factors -> factors.reduce(Term.ONE, Term::times))
                .orElseGet(() -> a.opaquePower(b));
      };
    }
  }

  private final class Conditions implements Condition.Visitor<Result<Formula>> {
    private final long line;

    Conditions(long line) {
      this.line = line;
    }

    @Override
    public Result<Formula> always(Condition.Always part) {
      return sure(TRUE);
    }

    @Override
    public Result<Formula> repeated(Condition.Repeated part) {
      return sure(edge(part).repeated());
    }

    @Override
    public Result<Formula> mixed(Condition.Mixed part) {
      return sure(whole.game.mixed(node(part.node())));
    }

    @Override
    public Result<Formula> wins(Condition.Wins part) {
      return sure(whole.game.aliceWins(node(part.node())));
    }

    @Override
    public Result<Formula> sameNode(Condition.SameNode part) {
      Formula same = whole.game.same(node(part.left()), node(part.right()));
      return sure(same.iff(Formula.of(part.same())));
    }

    @Override
    public Result<Formula> sameOwner(Condition.SameOwner part) {
      return sure(isBob(part.left()).iff(isBob(part.right())).iff(Formula.of(part.same())));
    }

    @Override
    public Result<Formula> comparison(Condition.Comparison part) {
      Result<Term> a = compute(part.left(), line);
      Result<Term> b = compute(part.right(), line);
      return new Result<>(compare(a.value, part.relation(), b.value), a.fails.or(b.fails));
    }

    @Override
    public Result<Formula> not(Condition.Not part) {
      return opposite(part.operand().accept(this));
    }

    @Override
    public Result<Formula> and(Condition.And part) {
      return both(part.left().accept(this), part.right().accept(this));
    }

    @Override
    public Result<Formula> or(Condition.Or part) {
      return either(part.left().accept(this), part.right().accept(this));
    }

    @Override
    public Result<Formula> iff(Condition.Iff part) {
      return alike(part.left().accept(this), part.right().accept(this));
    }
  }
}
