package io.ergon.prove.smt;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The answer to a query that may multiply unknowns, found by asking easier queries first. Each of
 * those has a solution whenever the first has, so if one has none, neither has the first.
 *
 * @param asked the query that gave the answer
 * @param solution meets the constraints with their real products; it is empty if none does
 */
public record Decision(Query asked, Optional<Assignment> solution) {
  /** The solver's steps for a query over the reals, and for each of the harder ones. */
  private static final int BUDGET = 10_000_000;

  private static final int SMALL_BUDGET = 500_000;

  /**
   * Decides a query.
   *
   * @throws Undecided if the budgets or the time run out
   */
  public static Decision of(Query query, Z3 z3) {
    Arithmetic arithmetic = new Arithmetic(query.constraints());
    Query linear = query.linearised();
    if (!arithmetic.hasProducts()) {
      return new Decision(linear, z3.solve(linear, BUDGET));
    }
    Optional<Assignment> near = z3.solveOverReals(linear, BUDGET);
    Optional<Assignment> solution = near.flatMap(values -> close(values, query, arithmetic, z3));
    if (near.isEmpty() || solution.isPresent()) {
      return new Decision(linear, solution);
    }
    try {
      if (z3.solve(linear, SMALL_BUDGET).isEmpty()) {
        return new Decision(linear, Optional.empty());
      }
    } catch (Undecided e) {
      z3.checkTime();
    }
    Query exact = query.renamed("nonlinear");
    return new Decision(exact, z3.solve(exact, SMALL_BUDGET / 2));
  }

  /** Looks for a real solution in which a factor of each product is close to its value here. */
  private static Optional<Assignment> close(
      Assignment near, Query query, Arithmetic arithmetic, Z3 z3) {
    Map<String, BigFraction> fixed = new HashMap<>();
    for (String name : arithmetic.multipliers()) {
      BigFraction value = near.numbers().getOrDefault(name, BigFraction.ZERO);
      BigInteger whole = Term.of(value).floorOver(Term.ONE).wholeConstant().orElseThrow();
      fixed.put(name, BigFraction.of(whole));
    }
    Substitution values =
        new Substitution(
            (name, unknown) -> fixed.containsKey(name) ? Term.of(fixed.get(name)) : unknown,
            Formula::variable);
    List<Formula> constraints = query.constraints().stream().map(values::of).toList();
    try {
      return z3.solve(new Query("", "", constraints, false), SMALL_BUDGET)
          .map(rest -> rest.with(fixed));
    } catch (Undecided e) {
      z3.checkTime();
      return Optional.empty();
    }
  }
}
