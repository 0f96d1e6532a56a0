package io.ergon.prove.proof;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Sets;
import io.ergon.model.Limits;
import io.ergon.prove.bounded.Failures;
import io.ergon.prove.bounded.Output;
import io.ergon.prove.bounded.SimpleClaim;
import io.ergon.prove.bounded.Sources;
import io.ergon.prove.bounded.Traits;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Contract;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Step;
import io.ergon.reductions.Trait;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.Condition;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What each step of a pipeline must be proved to do: preserve the answers, meet its own claims, and
 * provide the traits that later steps need or that the pipeline promises. Each may then assume its
 * own needs. What the pipeline promises is taken from its contract, as {@code reduce} prints it.
 */
final class Plan {
  final Pipeline pipeline;

  /** Whether the whole contract is meant, and not one claim. */
  final boolean whole;

  /** The answers that are preserved, without those that others imply. */
  final List<Claim> preserved;

  final List<PlannedStep> steps = new ArrayList<>();

  /** For each step, in order. */
  final List<List<Obligation>> obligations = new ArrayList<>();

  /** Why proofs of the steps would not add up to one of the pipeline, if they would not. */
  Optional<String> gap = Optional.empty();

  /** Plans the proof of a claim, or else of the whole contract. */
  Plan(Pipeline pipeline, @Nullable Claim claim, String label, Limits limits) {
    this.pipeline = pipeline;
    whole = claim == null;
    preserved = claim != null ? List.of(claim) : strongest(pipeline.intendedClaims());
    for (Step step : pipeline.steps()) {
      String position = pipeline.steps().size() > 1 ? (steps.size() + 1) + "-" : "";
      steps.add(PlannedStep.of(step, position + step.name() + label, pipeline.isForced(), limits));
    }
    Set<AnyTrait> wanted = new LinkedHashSet<>(traits());
    checkArgument(
        isAboutAnswers() || !wanted.isEmpty(),
        "%s promises nothing, so name the claim to prove",
        pipeline);
    List<Claim> claims = preserved;
    for (int i = steps.size() - 1; i >= 0; i--) {
      PlannedStep step = steps.get(i);
      obligations.add(
          0, goals(step, claims, wanted).stream().map(g -> new Obligation(step, g)).toList());
      wanted.removeAll(AnyTrait.establishes(step.written().contract()));
      // A need of the user's own is tested when the step runs, so no earlier step has to meet it.
      step.needs().stream().filter(trait -> trait.builtIn().isPresent()).forEach(wanted::add);
      if (i > 0 && step.gadget().start().isPresent() && claims.contains(Claim.START_WINNER)) {
        claims = beforeAnotherStart(i, claims, wanted);
      }
    }
  }

  /** Returns the traits that the pipeline is to establish or keep. */
  Set<AnyTrait> traits() {
    Contract contract = pipeline.contract();
    return whole ? Sets.union(AnyTrait.establishes(contract), AnyTrait.keeps(contract)) : Set.of();
  }

  /** Returns whether anything is promised of winners, energies or mean payoffs. */
  boolean isAboutAnswers() {
    return !preserved.isEmpty() || steps.stream().anyMatch(step -> !claimsOf(step).isEmpty());
  }

  /** Returns the {@code claim} lines of a step that are to be proved for their own sake. */
  List<SimpleClaim> claimsOf(PlannedStep step) {
    return whole && !step.forced() ? SimpleClaim.in(step.gadget()) : List.of();
  }

  /** Returns the equality by which a step preserves an answer only up to a map, if it does. */
  static Optional<Goal> mapping(PlannedStep step, Claim claim) {
    if (step.gadget().contract().preserves().contains(claim)
        || !step.written().contract().preserves().contains(claim)) {
      return Optional.empty();
    }
    List<SimpleClaim> claims = SimpleClaim.in(step.gadget());
    return IntStream.range(0, claims.size())
        .filter(i -> maps(claims.get(i), claim))
        .<Goal>mapToObj(i -> new Goal.Claims(claims.get(i), i))
        .findFirst();
  }

  private static boolean maps(SimpleClaim equality, Claim claim) {
    return equality.answer() == (claim == Claim.MEAN_PAYOFF ? Answer.VALUE : Answer.ENERGY)
        && equality.relation() == Condition.Relation.EQUAL
        && equality.guard() instanceof Condition.Always
        && (!equality.atStart() || claim == Claim.START_WINNER);
  }

  private Set<Goal> goals(PlannedStep step, List<Claim> claims, Set<AnyTrait> wanted) {
    Set<Goal> goals = new LinkedHashSet<>();
    if (!Failures.of(new Output(step.gadget(), Sources.oneSite(), step.limits())).isFalse()) {
      goals.add(new Goal.Result());
    }
    claims.forEach(each -> goals.add(mapping(step, each).orElse(new Goal.Preserves(each))));
    List<SimpleClaim> own = claimsOf(step);
    IntStream.range(0, own.size()).forEach(i -> goals.add(new Goal.Claims(own.get(i), i)));
    Set<AnyTrait> established = AnyTrait.establishes(step.written().contract());
    for (AnyTrait trait : wanted) {
      // Each player's region of such a game would have to hold all nodes of the other.
      boolean implied =
          trait.equals(Traits.ONE_WINNER) && established.contains(Traits.COMPLETE_BIPARTITE);
      goals.add(
          new Goal.Has(implied ? Traits.COMPLETE_BIPARTITE : trait, !established.contains(trait)));
    }
    return goals;
  }

  /**
   * A step that names its own start passes on the winner at that node. That tells the winner of the
   * input if one player wins all that the step receives, or if the node is one of the input and has
   * kept its winner. Returns what the steps before must then preserve.
   */
  private List<Claim> beforeAnotherStart(int i, List<Claim> claims, Set<AnyTrait> wanted) {
    Step[] before = pipeline.steps().subList(0, i).toArray(Step[]::new);
    Pipeline earlier = pipeline.isForced() ? Pipeline.forced(before) : Pipeline.of(before);
    if (earlier.contract().establishes().contains(Trait.ONE_WINNER)) {
      wanted.add(Traits.ONE_WINNER);
      return claims;
    }
    String start = steps.get(i).gadget().start().orElseThrow();
    String whose = "the start " + start + " of " + steps.get(i).written();
    if (start.matches("_*[0-9]+")) {
      gap = Optional.of(whose + " may be a node that an earlier step adds");
    } else if (!earlier.intendedClaims().contains(Claim.WINNER)) {
      gap = Optional.of("the earlier steps do not promise to keep the winner at " + whose);
    }
    return claims.stream().map(each -> each == Claim.START_WINNER ? Claim.WINNER : each).toList();
  }

  private static List<Claim> strongest(Set<Claim> claims) {
    return Stream.concat(
            Stream.of(Claim.ENERGY, Claim.WINNER, Claim.START_WINNER)
                .filter(claims::contains)
                .limit(1),
            Stream.of(Claim.MEAN_PAYOFF).filter(claims::contains))
        .toList();
  }
}
