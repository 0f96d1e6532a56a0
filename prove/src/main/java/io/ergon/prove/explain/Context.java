package io.ergon.prove.explain;

import static java.util.stream.Collectors.toSet;

import io.ergon.prove.core.Fact;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Substitution;
import io.ergon.prove.smt.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What is known in one case of a check.
 *
 * @param facts those of the scene
 * @param supposed what the text has supposed or derived so far
 */
record Context(List<Fact> facts, List<Formula> supposed) {
  static final String SUPPOSED = "this case";

  /** The reason that the core gives for a premise of a case. */
  private static final String PREMISE = "the premise";

  /** Begins with the premises of the case, which its statement has named. */
  static Context of(List<Fact> facts) {
    return new Context(
        facts.stream().filter(fact -> !fact.reason().equals(PREMISE)).toList(),
        facts.stream()
            .filter(fact -> fact.reason().equals(PREMISE))
            .flatMap(fact -> fact.formula().conjuncts())
            .toList());
  }

  /** Returns the same statement, in which no conjunct repeats what the simplest ones settle. */
  static Formula tidied(Formula formula) {
    Context plain = new Context(List.of(), formula.conjuncts().toList());
    List<Formula> parts = new ArrayList<>();
    for (Formula part : plain.supposed) {
      Formula rest = plain.simplified(part);
      boolean literal = new Context(List.of(), List.of(part)).simplified(part).isTrue();
      parts.add(literal && !rest.isFalse() ? part : rest);
    }
    Formula tidy = Formula.all(parts.stream().flatMap(Formula::conjuncts));
    return tidy.equals(formula) ? tidy : tidied(tidy);
  }

  Context with(Formula formula) {
    return new Context(
        facts, Stream.concat(supposed.stream(), tidied(simplified(formula)).conjuncts()).toList());
  }

  Context knowing(String reason, Formula formula) {
    return new Context(
        Stream.concat(facts.stream(), Stream.of(new Fact(reason, formula))).toList(), supposed);
  }

  /** Returns a formula as it reads in this case. */
  Formula simplified(Formula formula) {
    return truths().of(formula);
  }

  Term simplified(Term term) {
    return truths().of(term);
  }

  /** Returns a condition as it reads in this case, and as true or false if it is supposed so. */
  Formula decided(Formula condition) {
    Formula simple = simplified(condition);
    Set<Formula> known = supposed.stream().map(this::simplified).collect(toSet());
    return simple.conjuncts().allMatch(known::contains)
        ? Formula.TRUE
        : simple.not().conjuncts().allMatch(known::contains) ? Formula.FALSE : simple;
  }

  /** Returns all that is known, in the smallest pieces, each with its reason. */
  Map<Formula, String> pieces() {
    Substitution truths = truths();
    Map<Formula, String> pieces = new LinkedHashMap<>();
    Stream.concat(supposed.stream().map(formula -> new Fact(SUPPOSED, formula)), facts.stream())
        .forEach(
            fact ->
                truths
                    .of(fact.formula())
                    .conjuncts()
                    .flatMap(this::narrowed)
                    .forEach(piece -> pieces.putIfAbsent(piece, fact.reason())));
    return pieces;
  }

  /** Leaves out those alternatives of a fact that this case denies. */
  private Stream<Formula> narrowed(Formula fact) {
    List<Formula> denials = fact.not().conjuncts().toList();
    List<Formula> open = denials.stream().filter(denial -> !supposed.contains(denial)).toList();
    return open.isEmpty() || open.size() == denials.size()
        ? Stream.of(fact)
        : Formula.any(open.stream().map(Formula::not)).conjuncts();
  }

  private Substitution truths() {
    return new Substitution(
        (name, unknown) -> unknown,
        name -> {
          Formula variable = Formula.variable(name);
          return supposed.contains(variable)
              ? Formula.TRUE
              : supposed.contains(variable.not()) ? Formula.FALSE : variable;
        });
  }
}
