package io.ergon.prove.bounded;

import static com.google.common.base.Preconditions.checkState;
import static io.ergon.prove.smt.Formula.FALSE;
import static io.ergon.prove.smt.Formula.all;
import static io.ergon.prove.smt.Formula.any;
import static java.util.Objects.requireNonNull;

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
import io.ergon.reductions.gadget.syntax.Side;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An edge, a missing edge or a node of a source, where a gadget's expressions and conditions become
 * terms and formulas.
 */
public final class Site {
  /** Higher powers of an unknown are left opaque. */
  private static final BigInteger HIGHEST_POWER = BigInteger.valueOf(4);

  /** What is the same at every site. */
  private record Setting(
      Definition gadget, Source source, Limits limits, Map<String, Term> parameters) {}

  private final Setting setting;
  private final int from;
  private final int to;
  private final Term weight;
  private final Formula repeated;

  private Site(Setting setting, int from, int to, Term weight, Formula repeated) {
    this.setting = setting;
    this.from = from;
    this.to = to;
    this.weight = weight;
    this.repeated = repeated;
  }

  /** Returns the start node as a site, from which all others are reached. */
  static Site start(Definition gadget, Source source, Limits limits) {
    Setting setting = new Setting(gadget, source, limits, new HashMap<>());
    Site start = new Site(setting, source.start, source.start, Term.ZERO, FALSE);
    for (Definition.Parameter parameter : gadget.parameters()) {
      Expression value = parameter.value();
      setting.parameters.put(
          parameter.name(),
          value == null
              ? source.parameter(parameter.name())
              : start.number(value, parameter.line()));
    }
    return start;
  }

  /** Returns another node of the same source. */
  public Site atNode(int node) {
    return atEdge(node, node, Term.ZERO, FALSE);
  }

  /** Returns an edge of the same source. */
  public Site atEdge(int source, int target, Term edgeWeight, Formula isRepeated) {
    return new Site(setting, source, target, edgeWeight, isRepeated);
  }

  /** Returns the node of the source that a place is, or was made for. */
  int node(Place place) {
    return switch (place.kind()) {
      case SOURCE, OF_SOURCE -> from;
      case TARGET, OF_TARGET -> to;
      case START -> setting.source.start;
      case NEW, SHARED -> throw new IllegalStateException(place + " is no node of the source");
    };
  }

  Formula isBob(Owner owner) {
    Formula bob = owner.of() == null ? FALSE : setting.source.nodes.get(node(owner.of())).bob();
    return owner.opposite() ? bob.not() : bob;
  }

  /** Returns one side of a claim, for this answer. */
  public Term side(Side side, Term answer, long line) {
    return number(side.factor(), line).times(answer).plus(number(side.summand(), line));
  }

  public Formula truth(Condition condition, long line) {
    Stream<Formula> operands = condition.operands().stream().map(part -> truth(part, line));
    if (condition instanceof Condition.Repeated) {
      return repeated;
    } else if (condition instanceof Condition.Mixed mixed) {
      return setting.source.mixed(node(mixed.node()));
    } else if (condition instanceof Condition.SameNode nodes) {
      return Formula.of((node(nodes.left()) == node(nodes.right())) == nodes.same());
    } else if (condition instanceof Condition.SameOwner owners) {
      return isBob(owners.left()).iff(isBob(owners.right())).iff(Formula.of(owners.same()));
    } else if (condition instanceof Condition.Comparison comparison) {
      return compared(comparison, line);
    } else if (condition instanceof Condition.Not) {
      return all(operands).not();
    } else if (condition instanceof Condition.Or) {
      return any(operands);
    }
    checkState(
        condition instanceof Condition.And || condition instanceof Condition.Always, condition);
    return all(operands);
  }

  public Term number(Expression expression, long line) {
    Source source = setting.source;
    List<Term> operands = expression.operands().stream().map(part -> number(part, line)).toList();
    if (expression instanceof Expression.Literal literal) {
      return Term.of(literal.value());
    } else if (expression instanceof Expression.Weight) {
      return weight;
    } else if (expression instanceof Expression.NodeCount) {
      return source.nodeCount;
    } else if (expression instanceof Expression.MaxWeight) {
      return source.maxWeight;
    } else if (expression instanceof Expression.Parameter parameter) {
      Term value = setting.parameters.get(parameter.name());
      return value == null && parameter.name().equals(SimpleClaim.VALUE)
          ? source.meanPayoff(from)
          : requireNonNull(value);
    } else if (expression instanceof Expression.Degree degree) {
      return source.degree(node(degree.node()));
    } else if (expression instanceof Expression.Lookup lookup) {
      return source.entry(lookup.table(), node(lookup.node()));
    } else if (expression instanceof Expression.Energy) {
      return source.energy(from);
    } else if (expression instanceof Expression.Negation) {
      return operands.get(0).negated();
    } else if (expression instanceof Expression.Absolute) {
      return operands.get(0).max(operands.get(0).negated());
    }
    return operation(
        ((Expression.Operation) expression).operator(), operands.get(0), operands.get(1), line);
  }

  private Formula compared(Condition.Comparison comparison, long line) {
    Term a = number(comparison.left(), line);
    Term b = number(comparison.right(), line);
    Formula holds =
        switch (comparison.relation()) {
          case EQUAL -> a.is(b);
          case UNEQUAL -> a.is(b).not();
          case LESS -> a.below(b);
          case AT_MOST -> a.atMost(b);
          case GREATER -> b.below(a);
          case AT_LEAST -> b.atMost(a);
        };
    // An infinite energy is above every number.
    int order = Boolean.compare(isEnergy(comparison.left()), isEnergy(comparison.right()));
    return order == 0
        ? holds
        : setting
            .source
            .aliceWins(from)
            .choose(holds, Formula.of(comparison.relation().holds(order)));
  }

  private static boolean isEnergy(Expression expression) {
    return expression instanceof Expression.Energy;
  }

  private Term operation(Operator operator, Term a, Term b, long line) {
    return folded(operator, a, b, line)
        .orElseGet(
            () ->
                switch (operator) {
                  case PLUS -> a.plus(b);
                  case MINUS -> a.minus(b);
                  case TIMES -> a.times(b);
                  case MIN -> a.min(b);
                  case MAX -> a.max(b);
                  case DIVIDE -> a.floorOver(b);
                  case REMAINDER -> a.minus(b.times(a.floorOver(b)));
                  case POWER -> power(a, b);
                });
  }

  private static Term power(Term base, Term exponent) {
    return exponent
        .wholeConstant()
        .filter(e -> e.signum() >= 0 && e.compareTo(HIGHEST_POWER) <= 0)
        .map(e -> Collections.nCopies(e.intValue(), base).stream().reduce(Term.ONE, Term::times))
        .orElseGet(() -> base.opaquePower(exponent));
  }

  /** A number that has no value is left open, and {@link Failures} says if it is needed. */
  private Optional<Term> folded(Operator operator, Term a, Term b, long line) {
    Limits limits = setting.limits;
    try {
      return a.wholeConstant()
          .flatMap(left -> b.wholeConstant().map(right -> operator.apply(left, right, limits)))
          .map(value -> Term.of(Operator.checked(value, limits)));
    } catch (ArithmeticException e) {
      return Optional.empty();
    } catch (LimitException e) {
      throw new LimitException(
          e.kind(), setting.gadget.file() + ":" + line + ": " + e.getMessage());
    }
  }
}
