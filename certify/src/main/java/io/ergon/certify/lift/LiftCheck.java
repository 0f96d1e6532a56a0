package io.ergon.certify.lift;

import static java.util.stream.Collectors.joining;

import io.ergon.certify.ContractCheck;
import io.ergon.certify.Rejection;
import io.ergon.certify.Verifier;
import io.ergon.certify.chance.ResultCheck;
import io.ergon.certify.witness.CoveredVerification;
import io.ergon.model.AnySolution;
import io.ergon.model.Energy;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.chance.ChanceSolution;
import io.ergon.model.chance.ChanceSolver;
import io.ergon.model.flat.FlatSolution;
import io.ergon.model.number.Rational;
import io.ergon.model.text.Words;
import io.ergon.reductions.AnyReduced;
import io.ergon.reductions.AnyStage;
import io.ergon.reductions.Bounds;
import io.ergon.reductions.ChanceReduced;
import io.ergon.reductions.Contract;
import io.ergon.reductions.Reduced;
import io.ergon.reductions.Stage;
import io.ergon.reductions.Trait;
import io.ergon.reductions.bound.ContradictionException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Verifies a lifted answer on the source game, so that no step's contract is taken on trust. The
 * proof needs moves, and so finds those that the steps did not carry back.
 *
 * <p>The advisers are asked for what a solution lacks, and are not trusted.
 */
public record LiftCheck(AnyReduced reduced, Solver adviser, ChanceSolver chanceAdviser) {
  /**
   * What came of a check.
   *
   * @param breach which step broke its contract and how that shows, if the answer is wrong
   * @param withMoves the accepted answer, with the moves of its proof
   */
  public record Verdict(Optional<String> breach, AnySolution withMoves) {}

  /** Returns why a solution of the reduced game is not fit to be lifted, if it is not. */
  public Optional<String> fault(AnySolution given) {
    if (given instanceof Solution solution) {
      return Verifier.verifyCovered(solution, adviser).map(Rejection::toString);
    }
    // The ways back magnify an error, so only exact values may pass.
    ResultCheck check = new ResultCheck((ChanceSolution) given, true, chanceAdviser);
    return check.rejection().isPresent() || check.error().signum() == 0
        ? check.rejection().map(Rejection::toString)
        : Optional.of(
            "its values are rounded, by up to "
                + check.error().roughly()
                + ", and only exact ones lift");
  }

  /** Verifies what {@link AnyReduced#lift} made of a right solution. */
  public Verdict verify(AnySolution lifted) {
    if (!(lifted instanceof Solution solution)) {
      return new Verdict(fault(lifted).map(this::blame), lifted);
    }
    CoveredVerification run = CoveredVerification.of(solution, adviser);
    Optional<String> breach = run.rejection().map(Rejection::toString).map(this::blame);
    return new Verdict(breach, breach.isPresent() ? lifted : run.withMoves());
  }

  /**
   * Lifts bounds from a right solution, and compares them with the verified answers of the source.
   *
   * @throws ContradictionException if they are wrong, naming the step that broke its contract
   */
  public Bounds verifiedBounds(AnySolution given, @Nullable Objective asked) {
    try {
      return checkedBounds(reduced, given, asked);
    } catch (ContradictionException e) {
      throw new ContradictionException(
          culprit(this::hasWrongBounds)
              + " broke its contract: the lifted bounds are wrong for the original game, as "
              + e.getMessage());
    }
  }

  private Bounds checkedBounds(AnyReduced part, AnySolution given, @Nullable Objective asked) {
    Solver proven = Verifier.checked(adviser);
    Bounds bounds = part.bounds(given, proven);
    Solution truth = proven.solve(bounds.game(), asked != null ? asked : bounds.objective());
    for (int u = 0; u < bounds.game().nodeCount(); u++) {
      boolean holds =
          truth.objective() == Objective.ENERGY
              ? isWithin(
                  bounds.energyAtLeast(u),
                  truth.energy(u),
                  bounds.energyAtMost(u),
                  Energy::compareTo)
              : isWithin(
                  bounds.meanPayoffAtLeast(u),
                  truth.meanPayoff(u),
                  bounds.meanPayoffAtMost(u),
                  Comparator.comparing(Rational::of));
      if (!holds) {
        throw new ContradictionException(
            "the answer %s at node %s lies outside them"
                .formatted(FlatSolution.of(truth).answer(u), Words.quoted(bounds.game().name(u))));
      }
    }
    return bounds;
  }

  private static <T> boolean isWithin(T low, T answer, T high, Comparator<T> order) {
    return order.compare(low, answer) <= 0 && order.compare(answer, high) <= 0;
  }

  private boolean hasWrongBounds(int index) {
    Reduced stage = energyPart().stageAlone(index);
    try {
      for (Objective objective : List.of(Objective.ENERGY, Objective.MEAN_PAYOFF)) {
        checkedBounds(stage, Verifier.checked(adviser).solve(stage.game(), objective), objective);
      }
      return false;
    } catch (ContradictionException e) {
      return true;
    }
  }

  private String blame(String fault) {
    return culprit(this::isBroken)
        + " broke its contract: the lifted answer is wrong for the original game, at "
        + fault;
  }

  private Reduced energyPart() {
    return reduced instanceof ChanceReduced chain
        ? chain.energyPart().orElseThrow()
        : (Reduced) reduced;
  }

  private String culprit(IntPredicate isBroken) {
    List<? extends AnyStage> stages = reduced.stages();
    return IntStream.range(0, stages.size())
        .filter(i -> stages.size() == 1 || (stages.get(i) instanceof Stage && isBroken.test(i)))
        .mapToObj(i -> stages.get(i).step())
        .findFirst()
        .orElse("a step of " + stages.stream().map(AnyStage::step).collect(joining(",")));
  }

  /** Tests the promises that a lift relies on. Only a failed check pays for this solving. */
  private boolean isBroken(int index) {
    Reduced stage = energyPart().stageAlone(index);
    Solver proven = Verifier.checked(adviser);
    Contract contract = stage.contract();
    return contract.preserves().stream()
            .anyMatch(claim -> ContractCheck.check(claim, stage, proven).isPresent())
        || (contract.establishes().contains(Trait.ONE_WINNER)
            && !Trait.ONE_WINNER.holds(stage.game(), proven));
  }
}
