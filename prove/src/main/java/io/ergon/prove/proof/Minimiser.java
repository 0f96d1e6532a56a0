package io.ergon.prove.proof;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.certify.Findings;
import io.ergon.model.text.Words;
import io.ergon.prove.bounded.Graph;
import io.ergon.prove.bounded.Source;
import io.ergon.prove.core.Plan;
import io.ergon.prove.core.PlannedStep;
import io.ergon.prove.core.Promise;
import io.ergon.prove.core.Site;
import io.ergon.prove.search.ProofSearch;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Query;
import io.ergon.prove.smt.Term;
import io.ergon.prove.smt.Undecided;
import io.ergon.prove.smt.Z3;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Operator;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the least value that a parameter can have on the games of one size. */
public final class Minimiser {
  /**
   * The least multiple of the unit, from 0 on, that is proved.
   *
   * @param below a game that refutes one less, unless the multiple is 0
   */
  public record Least(
      int multiple, boolean coversParallelEdges, Optional<Findings.Counterexample> below) {}

  private final Pipeline pipeline;
  private final Gadget gadget;
  private final String parameter;
  private final @Nullable Claim claim;

  /** Takes a pipeline of one gadget, and a claim unless its whole contract is meant. */
  public Minimiser(Pipeline pipeline, String parameter, @Nullable Claim claim) {
    checkArgument(
        pipeline.steps().size() == 1, "a parameter is minimised in one step, not in %s", pipeline);
    checkArgument(
        pipeline.steps().get(0) instanceof Gadget, "%s has no rule, and so no parameter", pipeline);
    this.pipeline = pipeline;
    this.parameter = parameter;
    this.claim = claim;
    gadget = ((Gadget) pipeline.steps().get(0)).withParameter(parameter, "0");
  }

  /**
   * Returns whether the parameter is a weight, which grows with {@code W}. It is not if a rule
   * multiplies a weight by it, or if no weight of a rule uses it.
   */
  public boolean isWeight() {
    List<Expression> parts =
        Definition.of(gadget).stream()
            .flatMap(rules -> rules.rules().stream())
            .flatMap(rule -> rule.edges().stream())
            .flatMap(edge -> edge.weight().parts())
            .toList();
    boolean inAnother =
        Definition.of(gadget).stream()
            .flatMap(rules -> rules.parameters().stream())
            .anyMatch(other -> other.value() != null && uses(other.value()));
    return (inAnother || parts.stream().anyMatch(this::uses))
        && parts.stream().noneMatch(this::scalesAWeight);
  }

  /**
   * More need not be better, so every smaller multiple is refuted on its own.
   *
   * @param unit {@code W} or {@code 1}
   * @throws Undecided if none is proved
   */
  public Least least(int n, String unit, Tools tools) {
    // Twice the paper's largest weight, and some.
    int most = 2 * n * n + 8;
    Optional<Findings.Counterexample> below = Optional.empty();
    for (int multiple = 0; multiple <= most; multiple++) {
      Plan plan =
          new Plan(with(multiple + "*" + unit), claim, "-" + parameter + multiple, tools.limits());
      Optional<BoundedProof.Refutation> found = Optional.empty();
      boolean parallelEdges = true;
      boolean runs = accepts(plan.steps.get(0), Term.of(n), Formula.TRUE, tools.z3());
      for (Promise promise : runs ? plan.promises.get(0) : List.<Promise>of()) {
        if (found.isEmpty() && !isObvious(promise, tools)) {
          BoundedProof proof = new BoundedProof(new BoundedGoal(promise), tools);
          found = proof.refute(n);
          parallelEdges &= proof.coversParallelEdges();
        }
      }
      if (runs && found.isEmpty()) {
        return new Least(multiple, parallelEdges, below);
      }
      below = found.map(refutation -> refutation.named(refutation.found()));
    }
    String times = unit.equals("1") ? "" : "*" + unit;
    throw new Undecided(
        "on %s, each of the values 0, 1%s, ..., %d%s fails or makes the gadget refuse a game; no negative value was tried, nor any %s"
            .formatted(
                Words.count(n, "node"),
                times,
                most,
                times,
                unit.equals("1") ? "that grows with W" : "between two of these"));
  }

  /**
   * Returns whether the gadget is proved for all games when the parameter is this expression, and
   * refuses none of at least so many nodes because of it.
   */
  public boolean isEnough(String formula, int from, Tools tools) {
    try {
      Pipeline set = with(formula);
      Plan plan = new Plan(set, claim, "-formula", tools.limits());
      Term n = Term.integer("n");
      return accepts(plan.steps.get(0), n, Term.of(from).atMost(n), tools.z3())
          && new GeneralProof(plan, tools).run(new Refuter(set, claim, tools)).isPresent();
    } catch (IllegalArgumentException | Undecided e) {
      // No game lets that value meet the gadget's assumptions, or time is up.
      return false;
    }
  }

  /**
   * Returns whether a gadget takes some games of a size, and refuses none because of the value of
   * the parameter. An assumption on another unknown limits that one instead.
   */
  private boolean accepts(PlannedStep step, Term size, Formula range, Z3 z3) {
    Definition rules = step.gadget();
    Source game = new Source(size, 0);
    game.nodes.add(new Graph.Node(Formula.TRUE, Formula.variable("bob")));
    Site whole = Site.of(rules, game, 0, step.limits()).atNode(0);
    Formula onValue = Formula.TRUE;
    Formula others = range;
    for (Definition.Assumption each :
        rules.assumed().stream().filter(a -> !a.isOnEdges()).toList()) {
      Formula holds = whole.truth(each.condition(), each.line());
      Set<String> named = parametersIn(each.condition().numbers(), rules);
      boolean limitsValue =
          named.contains(parameter)
              && !each.isOnNodes()
              && Collections.disjoint(named, step.written().unknowns());
      onValue = limitsValue ? onValue.and(holds) : onValue;
      others = limitsValue ? others : others.and(holds);
    }
    return rules.assumed().isEmpty()
        || (z3.solve(new Query("", "", others, onValue, game.facts())).isPresent()
            && z3.solve(new Query("", "", others, onValue.not(), game.facts())).isEmpty());
  }

  /** Returns the parameters among some numbers, and those that their values are made of. */
  private static Set<String> parametersIn(Stream<Expression> numbers, Definition rules) {
    Set<String> names = new HashSet<>();
    for (Expression number : numbers.toList()) {
      for (Definition.Parameter each : rules.parameters()) {
        if (number.equals(new Expression.Parameter(each.name())) && names.add(each.name())) {
          names.addAll(
              parametersIn(Stream.ofNullable(each.value()).flatMap(Expression::parts), rules));
        }
      }
    }
    return names;
  }

  private static boolean isObvious(Promise promise, Tools tools) {
    ProofSearch search = new ProofSearch(promise.step, tools.z3());
    search.tryTheObvious(List.of(promise));
    return search.misses().isEmpty();
  }

  private Pipeline with(String value) {
    Gadget step = gadget.withParameter(parameter, value);
    return pipeline.isForced() ? Pipeline.forced(step) : Pipeline.of(step);
  }

  private boolean scalesAWeight(Expression expression) {
    return expression instanceof Expression.Operation product
        && product.operator() == Operator.TIMES
        && ((uses(product.left()) && hasWeight(product.right()))
            || (uses(product.right()) && hasWeight(product.left())));
  }

  private boolean uses(Expression expression) {
    return expression.parts().anyMatch(new Expression.Parameter(parameter)::equals);
  }

  private static boolean hasWeight(Expression expression) {
    return expression
        .parts()
        .anyMatch(
            part -> part instanceof Expression.Weight || part instanceof Expression.MaxWeight);
  }
}
