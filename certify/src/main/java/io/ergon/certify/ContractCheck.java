package io.ergon.certify;

import com.google.common.collect.Sets;
import io.ergon.model.Game;
import io.ergon.model.Meter;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.flat.FlatGame;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Contract;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Reduced;
import io.ergon.reductions.Reduction;
import io.ergon.reductions.Step;
import io.ergon.reductions.Violation;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tests what a pipeline promises on one game, by solving both ends. */
public final class ContractCheck {
  private final Reduced reduced;
  private final Solver solver;
  private final List<Solution> solved = new ArrayList<>();

  private ContractCheck(Reduced reduced, Solver solver) {
    this.reduced = reduced;
    this.solver = solver;
  }

  /**
   * Tests the whole contract: what is preserved, established and kept, and how each step relates
   * its two games, as a gadget's claims say. Notes are not tested. For a forced pipeline it tests
   * what the steps would preserve.
   *
   * @param reduced what the pipeline made of a game
   */
  public static Optional<Violation> check(Pipeline pipeline, Reduced reduced, Solver solver) {
    Pipeline form =
        reduced.source().isParity() ? pipeline.forParityGames().orElse(pipeline) : pipeline;
    ContractCheck check = new ContractCheck(reduced, solver);
    Set<Claim> claims =
        form.contract().preserves().isEmpty()
            ? form.intendedClaims()
            : reduced.contract().preserves();
    return check.claims(claims).or(check::traits).or(() -> check.relations(form.steps()));
  }

  /** As {@link #check(Pipeline, Reduced, Solver)}, for one step. */
  public static Optional<Violation> check(Step step, Reduced reduced, Solver solver) {
    return check(Pipeline.of(step), reduced, solver);
  }

  /** Applies a step or a pipeline to a game, and tests its whole contract there. */
  public static Optional<Violation> check(Reduction reduction, Game game, Solver solver) {
    Pipeline pipeline = Pipeline.of(reduction);
    return check(pipeline, pipeline.apply(game, solver), solver);
  }

  /** Returns whether there is anything for {@link #check(Pipeline, Reduced, Solver)} to test. */
  public static boolean hasPromise(Pipeline pipeline) {
    Contract contract = pipeline.contract();
    return !pipeline.intendedClaims().isEmpty()
        || !AnyTrait.establishes(contract).isEmpty()
        || !AnyTrait.keeps(contract).isEmpty()
        || !contract.claims().isEmpty()
        || (!pipeline.isForced() && pipeline.steps().stream().anyMatch(ContractCheck::hasOwnTest));
  }

  /** A note is no promise, unless its step has Java code that tests it. */
  private static boolean hasOwnTest(Step step) {
    try {
      Class<?> owner =
          step.getClass()
              .getMethod("checkRelation", Game.class, Game.class, Solver.class)
              .getDeclaringClass();
      return owner != Step.class && owner != Gadget.class;
    } catch (NoSuchMethodException e) {
      throw new AssertionError(e);
    }
  }

  /** Tests one claim, whether or not it is promised. */
  public static Optional<Violation> check(Claim claim, Reduced reduced, Solver solver) {
    return new ContractCheck(reduced, solver).claims(EnumSet.of(claim));
  }

  private Optional<Violation> claims(Set<Claim> claims) {
    for (Claim claim : claims) {
      Optional<Violation> violation =
          reduced.mismatch(
              claim,
              solve(reduced.source(), claim.objective(), null),
              solve(reduced.game(), claim.objective(), null));
      if (violation.isPresent()) {
        return violation;
      }
    }
    return Optional.empty();
  }

  private Optional<Violation> traits() {
    Set<AnyTrait> established = AnyTrait.establishes(reduced.contract());
    for (AnyTrait trait : Sets.union(established, AnyTrait.keeps(reduced.contract()))) {
      boolean always = established.contains(trait);
      if ((always || trait.holds(reduced.source(), this::solve))
          && !trait.holds(reduced.game(), this::solve)) {
        return Optional.of(
            new Violation(
                "the trait " + trait + " of the result",
                always ? "established" : "kept",
                "missing"));
      }
    }
    return Optional.empty();
  }

  private Optional<Violation> relations(List<Step> steps) {
    Game input = reduced.source();
    for (int i = 0; i < steps.size(); i++) {
      Game output = reduced.stages().get(i).game();
      Game inFileUnits = FlatGame.of(input).withScale(FlatGame.of(reduced.source()).scale());
      Optional<Violation> violation =
          steps.get(i).computedFor(inFileUnits).checkRelation(input, output, this::solve);
      if (violation.isPresent()) {
        return violation;
      }
      input = output;
    }
    return Optional.empty();
  }

  /** Solves each game once. Energies and mean payoffs answer for the winner too. */
  @SuppressWarnings("ReferenceEquality")
  private Solution solve(Game game, Objective objective, @Nullable Meter unused) {
    for (Solution known : solved) {
      if (known.game() == game
          && (known.objective() == objective || objective == Objective.WINNER)) {
        return known;
      }
    }
    Solution solution = solver.solve(game, objective);
    solved.add(solution);
    return solution;
  }
}
