package io.ergon.prove.proof;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.certify.Findings;
import io.ergon.certify.sketch.Hints;
import io.ergon.model.text.Words;
import io.ergon.prove.smt.Undecided;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Operator;
import java.util.List;
import java.util.Optional;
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
      boolean runs = Assumptions.allow(plan.steps.get(0), n, tools.z3());
      for (Obligation obligation : runs ? plan.obligations.get(0) : List.<Obligation>of()) {
        BoundedProof proof = new BoundedProof(obligation, tools);
        if (found.isEmpty() && (proof.isQuick() || !holdsForAllGames(obligation, tools))) {
          found = proof.refute(n);
          parallelEdges &= proof.coversParallelEdges();
        }
      }
      if (runs && found.isEmpty()) {
        return new Least(multiple, parallelEdges, below);
      }
      below = found.map(refutation -> refutation.values().named(refutation.found()));
    }
    throw new Undecided(
        "on "
            + Words.count(n, "node")
            + ", each value up to "
            + most
            + (unit.equals("1") ? "" : "*" + unit)
            + " fails");
  }

  /** Returns whether the gadget is proved for all games when the parameter is this expression. */
  public boolean isEnough(String formula, Tools tools) {
    try {
      return new PipelineProof(with(formula), claim, ProofReport.ALL, tools).holdsForAllGames();
    } catch (IllegalArgumentException e) {
      // No game lets that value meet the gadget's assumptions.
      return false;
    }
  }

  private static boolean holdsForAllGames(Obligation obligation, Tools tools) {
    return new GeneralProof(tools.z3(), Hints.NONE).of(obligation).isPresent();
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
