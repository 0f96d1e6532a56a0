package io.ergon.certify.chance;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import io.ergon.certify.ChanceVerifier;
import io.ergon.certify.ContractCheck;
import io.ergon.certify.Rejection;
import io.ergon.certify.Verifier;
import io.ergon.model.AnySolution;
import io.ergon.model.Game;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.chance.ChanceGame;
import io.ergon.model.chance.ChanceSolution;
import io.ergon.model.chance.ChanceSolver;
import io.ergon.model.flat.FlatGame;
import io.ergon.reductions.AnyReduced;
import io.ergon.reductions.ChanceReduced;
import io.ergon.reductions.ChanceStep;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Reduced;
import io.ergon.reductions.Step;
import io.ergon.reductions.Violation;
import io.ergon.reductions.chance.ChanceStage;
import io.ergon.reductions.gadget.meaning.ClaimCheck;
import io.ergon.reductions.gadget.meaning.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Tests a pipeline of any kind on one game. If it ends in a game with chance, only that game is
 * solved; its solution is lifted stage by stage, and verified at each.
 */
public record ChainCheck(AnyReduced reduced, Solver solver, ChanceSolver chanceSolver) {

  /** Tests the whole contract, or for a forced pipeline what its steps would preserve. */
  public Optional<Violation> check(Pipeline pipeline) {
    if (reduced instanceof Reduced plain) {
      return ContractCheck.check(pipeline, plain, solver);
    }
    Set<Claim> claims =
        reduced.contract().preserves().isEmpty() && pipeline.contract().preserves().isEmpty()
            ? pipeline.intendedClaims()
            : reduced.contract().preserves();
    return descend(
            means ->
                energyPart(claims, means)
                    .or(() -> moves(means))
                    .or(() -> ContractCheck.check(pipeline.energyPart(), before(), solver)))
        .or(() -> outputs(pipeline.steps()));
  }

  /** Returns a sentence for each claim of a gadget whose condition leaves nothing to test here. */
  public List<String> untested(Pipeline pipeline) {
    List<String> reasons = new ArrayList<>();
    List<Step> steps = pipeline.steps();
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i) instanceof Gadget gadget && !gadget.contract().claims().isEmpty()) {
        Game input = (Game) (i == 0 ? reduced.source() : reduced.stages().get(i - 1).game());
        Game output = (Game) reduced.stages().get(i).game();
        String step = steps.size() > 1 ? "across " + gadget + ", " : "";
        Game inFileUnits =
            FlatGame.of(input).withScale(FlatGame.of((Game) reduced.source()).scale());
        new ClaimCheck(
                Instance.of((Gadget) gadget.computedFor(inFileUnits), input), input, output, solver)
            .untested()
            .forEach(reason -> reasons.add(step + reason));
      }
    }
    return reasons;
  }

  /** Tests one claim, whether or not it is promised. */
  public Optional<Violation> check(Claim claim) {
    if (reduced instanceof Reduced plain) {
      return ContractCheck.check(claim, plain, solver);
    }
    checkApplies(claim, reduced.source() instanceof Game);
    return descend(means -> energyPart(Set.of(claim), means));
  }

  static void checkApplies(Claim claim, boolean fromGame) {
    checkArgument(fromGame, "a game with chance has only values, so no claim can be named for it");
    checkArgument(claim != Claim.ENERGY, "a game with chance has no energies to compare");
  }

  /** Returns whether there is anything for {@link #check(Pipeline)} to test. */
  public static boolean hasPromise(Pipeline pipeline) {
    return !pipeline.intendedClaims().isEmpty()
        || (!pipeline.energyPart().steps().isEmpty()
            && ContractCheck.hasPromise(pipeline.energyPart()))
        || pipeline.steps().stream().anyMatch(step -> step.contract().preservesValues());
  }

  /** Hands the mean payoffs that the values stand for to a test, if the source is a Game. */
  private Optional<Violation> descend(Function<Solution, Optional<Violation>> test) {
    AnySolution solution = chanceSolver.solve((ChanceGame) reduced.game());
    for (ChanceStage stage : Lists.reverse(ChanceStage.allOf(reduced))) {
      solution = stage.lift(solution);
      if (!(solution instanceof ChanceSolution values)) {
        return test.apply((Solution) solution);
      }
      Optional<Rejection> rejection = ChanceVerifier.verify(values);
      if (rejection.isPresent()) {
        return rejection.map(why -> rejected(stage, why));
      }
    }
    return Optional.empty();
  }

  private Optional<Violation> outputs(List<Step> steps) {
    return IntStream.range(0, steps.size())
        .mapToObj(
            i ->
                steps.get(i) instanceof ChanceStep step
                    ? step.checkOutput((ChanceGame) reduced.stages().get(i).game())
                    : Optional.<Violation>empty())
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Violation> energyPart(Set<Claim> claims, Solution means) {
    for (Claim claim : claims) {
      Solution truth = solver.solve(before().source(), claim.objective());
      Optional<Violation> violation = before().mismatch(claim, truth, means);
      if (violation.isPresent()) {
        return violation;
      }
    }
    return Optional.empty();
  }

  private Optional<Violation> moves(Solution means) {
    ChanceStage first = ChanceStage.allOf(reduced).get(0);
    return first.contract().preserves().contains(Claim.MEAN_PAYOFF)
        ? Verifier.verify(means, solver).map(why -> rejected(first, why))
        : Optional.empty();
  }

  private Reduced before() {
    return ((ChanceReduced) reduced).energyPart().orElseThrow();
  }

  private static Violation rejected(ChanceStage stage, Rejection why) {
    return new Violation(
        "the solution lifted across " + stage.step(), "a right one", why.toString());
  }
}
