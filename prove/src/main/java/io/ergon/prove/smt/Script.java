package io.ergon.prove.smt;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Constraints in SMT-LIB, where each formula is written once, under a name. They can be asked over
 * the integers, or with reals in their place, which is faster and misses no solution.
 */
final class Script extends Fold<String, String> {
  /** Ends the name that an integer is declared under, beside the real that stands for it. */
  static final String INTEGRAL = ".int";

  /** The names of the unknowns that are integers. */
  final List<String> integers = new ArrayList<>();

  private final boolean linearised;
  private final StringBuilder body = new StringBuilder();
  private final Map<List<String>, String> products = new HashMap<>();
  private final boolean rounds;
  private int names;

  Script(Query query) {
    Arithmetic arithmetic = new Arithmetic(query.constraints());
    linearised = query.linear();
    rounds = arithmetic.rounds();
    query.constraints().forEach(this::require);
    require("What quotients and powers are.", arithmetic.definitions());
    if (linearised) {
      require("No integer lies between two neighbours.", arithmetic.gaps());
      require(
          "The sign of a product follows from the signs of its factors.",
          arithmetic.signs().stream().map(Products.Signs::fact).toList());
    }
  }

  /** Writes just these constraints, with an unknown for each product. */
  Script(List<Formula> constraints) {
    linearised = true;
    rounds = false;
    constraints.forEach(this::require);
  }

  boolean isLinear() {
    return linearised || products.isEmpty();
  }

  /** Returns whether asking over the reals first would gain nothing. */
  boolean needsIntegers() {
    return rounds;
  }

  String logic(boolean integral) {
    return (isLinear() ? "QF_L" : "QF_N") + (integral ? "IRA" : "RA");
  }

  /** Returns the declarations and the assertions. */
  String text(boolean integral) {
    StringBuilder text = new StringBuilder();
    for (String variable : integers) {
      if (integral) {
        text.append("(declare-const |" + variable + INTEGRAL + "| Int)\n");
        text.append("(define-fun |" + variable + "| () Real ");
        text.append("(to_real |" + variable + INTEGRAL + "|))\n");
      } else {
        text.append("(declare-const |" + variable + "| Real)\n");
      }
    }
    return text.append(body).toString();
  }

  private void require(String comment, List<Formula> facts) {
    body.append(facts.isEmpty() ? "" : "; " + comment + "\n");
    facts.forEach(this::require);
  }

  private void require(Formula constraint) {
    if (constraint.kind == Formula.Kind.AND) {
      constraint.operands.forEach(this::require);
    } else {
      String name = of(constraint);
      body.append("(assert ").append(name).append(")\n");
    }
  }

  @Override
  protected String unknown(String name, boolean isInteger) {
    if (!isInteger) {
      return declare(name, "Real");
    }
    integers.add(name);
    return "|" + name + "|";
  }

  @Override
  protected String sum(List<Summand<String>> summands) {
    List<String> parts = new ArrayList<>();
    for (Summand<String> summand : summands) {
      String coefficient = spell(summand.coefficient());
      if (summand.factors().isEmpty()) {
        parts.add(coefficient);
      } else {
        String product = product(summand.factors());
        parts.add(coefficient.equals("1.0") ? product : call("*", List.of(coefficient, product)));
      }
    }
    return parts.size() > 1 ? call("+", parts) : parts.isEmpty() ? "0.0" : parts.get(0);
  }

  @Override
  protected String choice(String condition, String then, String otherwise) {
    return define(call("ite", List.of(condition, then, otherwise)), "Real");
  }

  @Override
  protected String quotient(String dividend, String divisor, boolean roundedDown) {
    return unknown("quotient." + names++, roundedDown);
  }

  @Override
  protected String power(String base, String exponent) {
    return unknown("power." + names++, true);
  }

  @Override
  protected String variable(String name) {
    return declare(name, "Bool");
  }

  @Override
  protected String not(String operand) {
    return call("not", List.of(operand));
  }

  @Override
  protected String all(List<String> operands) {
    return operands.isEmpty() ? "true" : define(call("and", operands), "Bool");
  }

  @Override
  protected String any(List<String> operands) {
    return operands.isEmpty() ? "false" : define(call("or", operands), "Bool");
  }

  @Override
  protected String iff(String left, String right) {
    return define(call("=", List.of(left, right)), "Bool");
  }

  @Override
  protected String notNegative(String term) {
    return define(call(">=", List.of(term, "0.0")), "Bool");
  }

  @Override
  protected String zero(String term) {
    return define(call("=", List.of(term, "0.0")), "Bool");
  }

  private String product(List<String> factors) {
    if (factors.size() == 1) {
      return factors.get(0);
    }
    return products.computeIfAbsent(
        factors.stream().sorted().toList(),
        sorted ->
            linearised
                ? unknown(String.join("*", sorted).replace("|", ""), false)
                : call("*", sorted));
  }

  private static String spell(BigFraction value) {
    String numerator = value.getNumerator().abs() + ".0";
    String denominator = value.getDenominator().abs() + ".0";
    String size =
        denominator.equals("1.0") ? numerator : call("/", List.of(numerator, denominator));
    return value.signum() < 0 ? call("-", List.of(size)) : size;
  }

  private String declare(String variable, String sort) {
    body.append("(declare-const |" + variable + "| " + sort + ")\n");
    return "|" + variable + "|";
  }

  private String define(String text, String sort) {
    String name = "t." + names++;
    body.append("(define-fun " + name + " () " + sort + " " + text + ")\n");
    return name;
  }

  private static String call(String function, List<String> arguments) {
    return arguments.stream().collect(joining(" ", "(" + function + " ", ")"));
  }
}
