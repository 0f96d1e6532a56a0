package io.ergon.cli.draw.rule;

import static io.ergon.cli.draw.scene.Formula.symbols;
import static io.ergon.cli.draw.scene.Formula.variable;
import static io.ergon.cli.draw.scene.Formula.words;

import io.ergon.cli.draw.scene.Formula;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Operator;
import io.ergon.reductions.gadget.syntax.Owner;
import io.ergon.reductions.gadget.syntax.Place;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Sets a gadget's weights and conditions as maths. A parameter gives way to a short value. */
final class RuleMaths {
  private static final int LONGEST_VALUE = 40;

  private final Map<String, Expression> values = new HashMap<>();

  /** The paper's name for the start node, unless the gadget uses that for something else. */
  private final String start;

  RuleMaths(Definition gadget) {
    start = Pattern.compile("\\bs\\b").matcher(gadget.rules().toString()).find() ? "start" : "s";
    for (Definition.Parameter parameter : gadget.parameters()) {
      Expression value = parameter.value();
      if (value != null && of(value).toString().length() <= LONGEST_VALUE) {
        values.put(parameter.name(), resolved(value));
      }
    }
  }

  String start() {
    return start;
  }

  Formula of(Place place) {
    String[] parts = (place.kind() == Place.Kind.START ? start : place.name()).split("\\.", 2);
    return parts.length == 1
        ? variable(parts[0])
        : variable(parts[0]).then(symbols("."), variable(parts[1]));
  }

  Formula of(Owner owner) {
    Place of = owner.of();
    return of == null
        ? words(owner.opposite() ? "Bob" : "Alice")
        : call(owner.opposite() ? "opponent" : "owner", of(of));
  }

  Formula of(Expression any) {
    Expression expression = resolved(any);
    if (expression instanceof Expression.Operation operation) {
      return of(operation);
    }
    if (expression instanceof Expression.Negation negation) {
      return symbols(Formula.MINUS).then(factor(negation.operand()));
    }
    if (expression instanceof Expression.Absolute absolute) {
      return symbols("|").then(of(absolute.operand()), symbols("|"));
    }
    if (expression instanceof Expression.Degree degree) {
      return call("deg", of(degree.node()));
    }
    if (expression instanceof Expression.Energy energy) {
      return call("energy", of(energy.node()));
    }
    if (expression instanceof Expression.Lookup lookup) {
      return variable(lookup.table()).then(enclosed(of(lookup.node())));
    }
    return expression instanceof Expression.Literal
        ? symbols(expression.toString())
        : variable(expression.toString());
  }

  Formula of(Condition condition) {
    if (condition instanceof Condition.SameNode same) {
      return of(same.left()).then(equality(same.same()), of(same.right()));
    }
    if (condition instanceof Condition.SameOwner same) {
      return of(same.left()).then(equality(same.same()), of(same.right()));
    }
    if (condition instanceof Condition.Comparison comparison) {
      String relation =
          switch (comparison.relation()) {
            case EQUAL -> "=";
            case UNEQUAL -> "\u2260";
            case AT_MOST -> "\u2264";
            case AT_LEAST -> "\u2265";
            case LESS, GREATER -> comparison.relation().symbol;
          };
      return of(comparison.left()).then(spaced(relation), of(comparison.right()));
    }
    if (condition instanceof Condition.And and) {
      return conjunct(and.left()).then(words(" and "), conjunct(and.right()));
    }
    if (condition instanceof Condition.Or or) {
      return of(or.left()).then(words(" or "), of(or.right()));
    }
    if (condition instanceof Condition.Iff iff) {
      return enclosed(of(iff.left())).then(words(" iff "), enclosed(of(iff.right())));
    }
    if (condition instanceof Condition.Wins wins) {
      return call("wins", of(wins.node()));
    }
    if (condition instanceof Condition.Not not) {
      Formula operand = of(not.operand());
      return words("not ")
          .then(not.operand() instanceof Condition.Wins ? operand : enclosed(operand));
    }
    return condition instanceof Condition.Mixed mixed
        ? call("mixed", of(mixed.node()))
        : words(condition.toString());
  }

  Formula conjunct(Condition part) {
    return part instanceof Condition.Or ? enclosed(of(part)) : of(part);
  }

  private Formula of(Expression.Operation operation) {
    Expression left = operation.left();
    Expression right = operation.right();
    return switch (operation.operator()) {
      case PLUS -> of(left).then(spaced("+"), factor(right));
      case MINUS -> of(left).then(spaced(Formula.MINUS), factor(right));
      case TIMES ->
          product(
              resolved(left) instanceof Expression.Negation ? of(left) : factor(left),
              factor(right));
      case DIVIDE ->
          symbols("\u230a").then(factor(left), symbols("/"), atom(right), symbols("\u230b"));
      case REMAINDER -> atom(left).then(words(" mod "), atom(right));
      case POWER -> power(atom(left), of(right));
      case MIN, MAX -> call(operation.operator().symbol, of(left).then(symbols(", "), of(right)));
    };
  }

  /** Writes {@code nW}, but no product that could be read as one number or one name. */
  private static Formula product(Formula left, Formula right) {
    boolean plain =
        right.toString().matches("[(A-Za-z](?![a-z]{2}).*")
            && !isWord(left.runs().get(left.runs().size() - 1))
            && !isWord(right.runs().get(0));
    return plain ? left.then(right) : left.then(symbols("\u00b7"), right);
  }

  private static boolean isWord(Formula.Run run) {
    return run.kind() != Formula.Kind.SYMBOLS && run.text().length() > 1;
  }

  /** A label has one level of exponents, so a tower is written flat. */
  private static Formula power(Formula base, Formula exponent) {
    return exponent.runs().stream().anyMatch(Formula.Run::raised)
        ? base.then(symbols("^"), enclosed(exponent))
        : base.then(exponent.raised());
  }

  /** Encloses a sum, a remainder, and what begins with a minus sign. */
  private Formula factor(Expression part) {
    Formula text = of(part);
    boolean loose =
        resolved(part) instanceof Expression.Operation operation
            && (operation.operator() == Operator.PLUS
                || operation.operator() == Operator.MINUS
                || operation.operator() == Operator.REMAINDER);
    return loose || text.toString().startsWith(Formula.MINUS) ? enclosed(text) : text;
  }

  private Formula atom(Expression part) {
    return resolved(part).precedence() == Expression.ATOM ? of(part) : enclosed(of(part));
  }

  private Expression resolved(Expression expression) {
    return expression instanceof Expression.Parameter parameter
        ? values.getOrDefault(parameter.name(), expression)
        : expression;
  }

  private static Formula equality(boolean same) {
    return spaced(same ? "=" : "\u2260");
  }

  private static Formula spaced(String sign) {
    return symbols(" " + sign + " ");
  }

  private static Formula call(String function, Formula arguments) {
    return words(function).then(enclosed(arguments));
  }

  private static Formula enclosed(Formula inner) {
    return symbols("(").then(inner, symbols(")"));
  }
}
