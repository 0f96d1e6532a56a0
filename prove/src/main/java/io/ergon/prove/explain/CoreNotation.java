package io.ergon.prove.explain;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import io.ergon.prove.core.Arena;
import io.ergon.prove.smt.Fold;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sets the core's terms and formulas in LaTeX, with each unknown under the appendix's symbol. */
final class CoreNotation extends Fold<Sum, CoreNotation.Sentence> {
  /** The two symbols of a potential, as unknowns. */
  static final Term LARGE = Term.real("K");

  static final Term SMALL = Term.real("eps");

  private static final Pattern CALL = Pattern.compile("([^(]*)\\((.*)\\)");

  /**
   * A formula and its negation, so that no "not" stands before a compound.
   *
   * @param notNegative the term, if the formula says that it is at least 0
   * @param owned the node, if the formula says that it is Bob's
   */
  record Sentence(
      Typeset holds, Typeset fails, @Nullable Sum notNegative, @Nullable Typeset owned) {
    Sentence(Typeset holds, Typeset fails) {
      this(holds, fails, null, null);
    }
  }

  private final Symbols symbols;

  CoreNotation(Symbols symbols) {
    this.symbols = symbols;
  }

  Typeset term(Term term) {
    return of(term).typeset();
  }

  /** Returns a formula between dollar signs. */
  String formula(Formula formula) {
    return "$" + of(formula).holds.tex() + "$";
  }

  @Override
  protected Sum unknown(String name, boolean isInteger) {
    return switch (name) {
      case "n" -> Sum.of(Typeset.atom(symbols.input(name)), Sum.Sort.NODES);
      case "m" -> Sum.of(Typeset.atom(symbols.input(name)), Sum.Sort.EDGES);
      case "W" -> Sum.of(Typeset.atom(symbols.input(name)), Sum.Sort.WEIGHT);
      case "K" -> Sum.of(Typeset.atom(name), Sum.Sort.LARGE);
      case "eps" -> Sum.of(WitnessNotation.EPSILON, Sum.Sort.SMALL);
      default ->
          Sum.of(symbol(name), name.startsWith("parameter.") ? Sum.Sort.PARAMETER : Sum.Sort.OTHER);
    };
  }

  private Typeset symbol(String name) {
    Matcher call = CALL.matcher(name);
    if (name.matches("(w|repeated|edges\\..*)\\(light2\\)")) {
      return symbol(name.substring(0, name.indexOf('(')));
    } else if (!call.matches()) {
      return Typeset.atom(function(name));
    }
    return Typeset.call(function(call.group(1)), arguments(call).toArray(Typeset[]::new));
  }

  private List<Typeset> arguments(Matcher call) {
    return Splitter.on(',')
        .splitToStream(call.group(2))
        .map(symbols::node)
        .map(Typeset::atom)
        .toList();
  }

  private String function(String name) {
    String own = name.substring(name.indexOf('.') + 1);
    if (!own.equals(name)) {
      return name.startsWith("parameter.") ? symbols.parameter(own) : symbols.table(own);
    }
    return switch (name) {
      case "potential", "rank", "value", "above", "below" ->
          WitnessNotation.letter(Arena.Datum.valueOf(name.toUpperCase(Locale.ROOT)));
      case "energy'" -> "e'";
      case "value'" -> "\\nu'";
      case "degree" -> "\\deg";
      case "w" -> name;

      case "V" -> "L";
      case "W'" -> symbols.output("W");
      default -> name.replaceAll("[a-z]{2,}", "\\\\mathrm{$0}").replaceAll("[0-9]+", "_{$0}");
    };
  }

  @Override
  protected Sum sum(List<Summand<Sum>> summands) {
    return Sum.of(summands);
  }

  @Override
  protected Sum choice(Sentence condition, Sum then, Sum otherwise) {
    Typeset a = then.typeset();
    Typeset b = otherwise.typeset();
    if (then.minus(otherwise).equals(condition.notNegative)) {
      return opaque(then.equals(otherwise.negated()) ? b.abs() : Typeset.call("\\max", b, a));
    }
    return opaque(
        otherwise.minus(then).equals(condition.notNegative)
            ? Typeset.call("\\min", a, b)
            : Typeset.choice(condition.holds, a, b));
  }

  @Override
  protected Sum quotient(Sum dividend, Sum divisor, boolean roundedDown) {
    Typeset quotient = dividend.typeset().over(divisor.typeset());
    return opaque(roundedDown ? quotient.floor() : quotient);
  }

  @Override
  protected Sum power(Sum base, Sum exponent) {
    return opaque(base.typeset().power(exponent.typeset()));
  }

  private static Sum opaque(Typeset symbol) {
    return Sum.of(symbol, Sum.Sort.OTHER);
  }

  @Override
  protected Sentence variable(String name) {
    Matcher call = CALL.matcher(name);
    if (name.startsWith("claim.")) {
      return predicate(Typeset.atom("\\mbox{the quantified part}"));
    } else if (!call.matches()) {
      return predicate(symbol(name));
    }
    Typeset first = arguments(call).get(0);
    Typeset last = arguments(call).get(arguments(call).size() - 1);
    return switch (call.group(1)) {
      case "bob" -> new Sentence(first.in("V_B", true), first.in("V_A", true), null, first);
      case "wins" -> new Sentence(first.in("\\Win", true), first.in("\\Win", false));
      case "wins'" -> new Sentence(first.in("\\Win'", true), first.in("\\Win'", false));
      case "same" ->
          new Sentence(first.related(Relation.EQUAL, last), first.related(Relation.UNEQUAL, last));
      default -> predicate(symbol(name));
    };
  }

  private static Sentence predicate(Typeset holds) {
    return new Sentence(holds, new Typeset("\\mbox{not }" + holds.tex(), Typeset.RELATION));
  }

  @Override
  protected Sentence not(Sentence operand) {
    return new Sentence(/* holds= */ operand.fails, /* fails= */ operand.holds);
  }

  @Override
  protected Sentence all(List<Sentence> operands) {
    return operands.isEmpty()
        ? new Sentence(Typeset.atom("\\mbox{true}"), Typeset.atom("\\mbox{false}"))
        : new Sentence(
            Typeset.joined("and", Lists.transform(operands, Sentence::holds)),
            Typeset.joined("or", Lists.transform(operands, Sentence::fails)));
  }

  @Override
  protected Sentence any(List<Sentence> operands) {
    return not(all(Lists.transform(operands, this::not)));
  }

  @Override
  protected Sentence iff(Sentence left, Sentence right) {
    if (left.owned != null && right.owned != null) {
      Typeset a = Notation.owner(left.owned);
      Typeset b = Notation.owner(right.owned);
      return new Sentence(a.related(Relation.EQUAL, b), a.related(Relation.UNEQUAL, b));
    }
    return new Sentence(
        Typeset.joined("iff", List.of(left.holds, right.holds)),
        Typeset.joined("iff", List.of(left.holds, right.fails)));
  }

  @Override
  protected Sentence notNegative(Sum term) {
    return new Sentence(term.against0(Relation.AT_LEAST), term.against0(Relation.LESS), term, null);
  }

  @Override
  protected Sentence zero(Sum term) {
    return new Sentence(term.against0(Relation.EQUAL), term.against0(Relation.UNEQUAL));
  }
}
