package io.ergon.prove.lean;

import static io.ergon.prove.lean.Code.atom;
import static io.ergon.prove.lean.Code.call;

import io.ergon.prove.smt.Fold;
import io.ergon.prove.smt.Products;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Translates the solver's terms, whose unknowns have names such as {@code rank(x)}, into Lean's.
 */
final class Unknowns extends Fold<Unknowns.Value, Code> {
  private static final Pattern NAME = Pattern.compile("(?:(\\w+)\\.)?([\\w']+)(?:\\((.*)\\))?");

  /** A number, which is an {@code Int} unless it is a fraction. */
  record Value(Code code, boolean isFraction) {
    Code as(boolean fraction) {
      return fraction && !isFraction ? code.asFraction() : code;
    }
  }

  private final Signature signature;
  private final Set<String> variables;

  /** Takes the variables that the Lean proof has at this point. */
  Unknowns(Signature signature, Set<String> variables) {
    this.signature = signature;
    this.variables = variables;
  }

  /** Returns the proof of an instance, unless that names what the Lean proof does not have here. */
  Optional<Code> signs(Products.Signs signs) {
    try {
      Value a = of(signs.a());
      Value b = of(signs.b());
      boolean fraction = a.isFraction || b.isFraction;
      return Optional.of(
          call(fraction ? "rat_signs" : "int_signs", a.as(fraction), b.as(fraction)));
    } catch (Unexportable absent) {
      return Optional.empty();
    }
  }

  @Override
  protected Value unknown(String name, boolean isInteger) {
    Matcher parts = parse(name);
    String word = parts.group(2);
    String at = parts.group(3);
    Code code =
        switch (parts.group(1) == null ? word : parts.group(1) + ".") {
          case "n", "m", "W" -> atom("G." + word);
          case "w" -> bound("w");
          case "pairs" -> atom("G.gaps.length").asInteger();
          case "parameter." -> signature.parameter(word);
          case "edges." -> call(Names.variable(word), bound("i"));
          case "table." -> call(Names.variable(word), node(at));
          case "degree", "value" -> call("G." + word, node(at));
          case "potential", "rank", "above", "below" -> call(bound(word).text(), node(at));
          case "energy'", "value'" ->
              Claims.of(signature).atNamed(at).read(word.replace("'", ""), true);
          default -> throw new Unexportable(name);
        };
    return new Value(code, !isInteger);
  }

  @Override
  protected Code variable(String name) {
    Matcher parts = parse(name);
    String at = parts.group(3);
    return switch (parts.group(2)) {
      case "wins" -> call("G.Wins", node(at));
      case "mixed" -> call("G.Mixed", node(at));
      case "bob" -> call("G.owner", node(at)).is("=", atom(".bob"));
      case "repeated" -> call("G.Repeated", bound("x"), bound("y"), bound("i"));
      case "same" ->
          node(at.substring(0, at.indexOf(','))).is("=", node(at.substring(at.indexOf(',') + 1)));
      default -> throw new Unexportable(name);
    };
  }

  @Override
  protected Value sum(List<Summand<Value>> summands) {
    boolean fraction =
        summands.stream()
            .anyMatch(
                summand ->
                    !summand.coefficient().getDenominator().abs().equals(BigInteger.ONE)
                        || summand.factors().stream().anyMatch(Value::isFraction));
    Code sum = atom("0");
    for (int i = 0; i < summands.size(); i++) {
      boolean minus = summands.get(i).coefficient().signum() < 0;
      Code size = size(summands.get(i), fraction);
      sum = i > 0 ? sum.with(minus ? "-" : "+", Code.SUM, size) : minus ? size.negated() : size;
    }
    return new Value(sum, fraction);
  }

  @Override
  protected Value choice(Code condition, Value then, Value otherwise) {
    boolean fraction = then.isFraction || otherwise.isFraction;
    return new Value(Code.choice(condition, then.as(fraction), otherwise.as(fraction)), fraction);
  }

  @Override
  protected Value quotient(Value dividend, Value divisor, boolean roundedDown) {
    return roundedDown
        ? new Value(call("Int.fdiv", dividend.code, divisor.code), false)
        : new Value(dividend.as(true).with("/", Code.PRODUCT, divisor.as(true)), true);
  }

  @Override
  protected Value power(Value base, Value exponent) {
    Code power = base.code.with("^", Code.POWER, call("Int.toNat", exponent.code));
    return new Value(new Code(power.text(), Code.BINDER), false);
  }

  @Override
  protected Code not(Code operand) {
    return operand.not();
  }

  @Override
  protected Code all(List<Code> operands) {
    return Code.all(operands);
  }

  @Override
  protected Code any(List<Code> operands) {
    return Code.any(operands);
  }

  @Override
  protected Code iff(Code left, Code right) {
    return left.iff(right);
  }

  @Override
  protected Code notNegative(Value term) {
    return atom("0").is("≤", term.code);
  }

  @Override
  protected Code zero(Value term) {
    return term.code.is("=", atom("0"));
  }

  /** Returns a summand without its sign. */
  private static Code size(Summand<Value> summand, boolean fraction) {
    BigFraction coefficient = summand.coefficient();
    BigInteger above = coefficient.getNumerator().abs();
    BigInteger below = coefficient.getDenominator().abs();
    List<Code> factors = summand.factors().stream().map(factor -> factor.as(fraction)).toList();
    boolean plain = above.equals(BigInteger.ONE) && !factors.isEmpty();
    Code product = plain ? factors.get(0) : atom(above.toString());
    for (Code factor : factors.subList(plain ? 1 : 0, factors.size())) {
      product = product.with("*", Code.PRODUCT, factor);
    }
    return below.equals(BigInteger.ONE)
        ? product
        : product.with("/", Code.PRODUCT, atom(below.toString()));
  }

  /** The solver names each further edge apart, where Lean looks at one edge {@code x -> y}. */
  private Code node(String name) {
    return variables.contains(name) ? atom(name) : bound(name.matches("y.*|.*[2']") ? "y" : "x");
  }

  private Code bound(String variable) {
    if (!variables.contains(variable)) {
      throw new Unexportable(variable);
    }
    return atom(variable);
  }

  private static Matcher parse(String name) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      throw new Unexportable(name);
    }
    return parts;
  }
}
