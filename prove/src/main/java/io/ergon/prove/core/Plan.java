package io.ergon.prove.core;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import io.ergon.model.Limits;
import io.ergon.prove.smt.Undecided;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Contract;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Step;
import io.ergon.reductions.Trait;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import io.ergon.reductions.gadget.syntax.OwnTrait;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What each step of a pipeline must be proved to do: preserve the answers, meet its own claims, and
 * provide the traits that later steps need or that the pipeline promises. Each may then assume its
 * own needs. What the pipeline promises is taken from its contract, as {@code reduce} prints it.
 */
public final class Plan {
  private static final AnyTrait ONE_WINNER = AnyTrait.of(Trait.ONE_WINNER);
  private static final AnyTrait COMPLETE_BIPARTITE = AnyTrait.of(Trait.COMPLETE_BIPARTITE);

  public final Pipeline pipeline;

  /** Whether the whole contract is meant, and not one claim. */
  public final boolean whole;

  /** The answers that are preserved, without those that others imply. */
  public final ImmutableList<Claim> preserved;

  public final ImmutableList<PlannedStep> steps;

  /** For each step, in order. */
  public final ImmutableList<ImmutableList<Promise>> promises;

  private final Set<Claim> mapped = new LinkedHashSet<>();
  private Optional<String> gap = Optional.empty();

  /** Plans the proof of a claim, or else of the whole contract. */
  public Plan(Pipeline pipeline, @Nullable Claim claim, String label, Limits limits) {
    this.pipeline = pipeline;
    whole = claim == null;
    preserved = claim != null ? ImmutableList.of(claim) : strongest(pipeline.intendedClaims());
    if (pipeline.takesParityGame()) {
      throw new Undecided(
          "only steps on energy games are proved, and this takes a parity game; falsify can still"
              + " test it");
    }
    List<PlannedStep> all = new ArrayList<>();
    for (Step step : pipeline.steps()) {
      String position = pipeline.steps().size() > 1 ? (all.size() + 1) + "-" : "";
      all.add(PlannedStep.of(step, position + step.name() + label, pipeline.isForced(), limits));
    }
    steps = ImmutableList.copyOf(all);
    Set<AnyTrait> wanted = new LinkedHashSet<>(traits());
    checkArgument(
        isAboutAnswers() || isAboutSizes() || !wanted.isEmpty(),
        "%s promises nothing, so name the claim to prove",
        pipeline);
    List<Claim> claims = preserved;
    List<ImmutableList<Promise>> planned = new ArrayList<>();
    for (int i = steps.size() - 1; i >= 0; i--) {
      PlannedStep step = steps.get(i);
      planned.add(0, promises(step, goals(step, claims, wanted)));
      wanted.removeAll(AnyTrait.establishes(step.written().contract()));
      // A need of the user's own is tested when the step runs, so no earlier step has to meet it.
      step.needs().stream().filter(trait -> trait.builtIn().isPresent()).forEach(wanted::add);
      if (i > 0 && step.gadget().start().isPresent() && claims.contains(Claim.START_WINNER)) {
        claims = beforeAnotherStart(i, claims, wanted);
      }
    }
    promises = ImmutableList.copyOf(planned);
    checkMeaningsOfTraits();
  }

  /** Returns why proofs of the steps would not add up to one of the pipeline, if they would not. */
  public Optional<String> gap() {
    return gap;
  }

  /** Returns the traits that the pipeline is to establish or keep. */
  public Set<AnyTrait> traits() {
    Contract contract = pipeline.contract();
    return whole ? Sets.union(AnyTrait.establishes(contract), AnyTrait.keeps(contract)) : Set.of();
  }

  /** Returns whether anything is promised of winners, energies or mean payoffs. */
  public boolean isAboutAnswers() {
    return !preserved.isEmpty()
        || steps.stream().anyMatch(step -> provesLines(step) && !step.gadget().claims().isEmpty());
  }

  public boolean isAboutSizes() {
    return steps.stream().anyMatch(step -> provesLines(step) && !step.gadget().sizes().isEmpty());
  }

  /** Returns whether a step's {@code claim} lines are to be proved for their own sake. */
  public boolean provesLines(PlannedStep step) {
    return whole && !step.forced();
  }

  /** Returns whether some step preserves an answer only up to the map that a claim gives. */
  public boolean isMapped(Claim claim) {
    return mapped.contains(claim);
  }

  private Set<Goal> goals(PlannedStep step, List<Claim> claims, Set<AnyTrait> wanted) {
    Set<Goal> goals = new LinkedHashSet<>(List.of(new Goal.Result()));
    claims.forEach(claim -> goals.addAll(toPreserve(step, claim)));
    if (provesLines(step)) {
      step.gadget().claims().forEach(claim -> goals.add(new Goal.Claims(claim)));
      step.gadget().sizes().forEach(claim -> goals.add(new Goal.Size(claim)));
    }
    Set<AnyTrait> established = AnyTrait.establishes(step.written().contract());
    for (AnyTrait trait : wanted) {
      // Each player's region of such a game would have to hold all nodes of the other.
      boolean implied = trait.equals(ONE_WINNER) && established.contains(COMPLETE_BIPARTITE);
      goals.add(
          implied
              ? new Goal.Has(COMPLETE_BIPARTITE, false)
              : new Goal.Has(trait, !established.contains(trait)));
    }
    return goals;
  }

  /**
   * Returns that an answer stays; or else, if the contract reads it off the output by a claim, all
   * claims by which it could.
   */
  private List<Goal> toPreserve(PlannedStep step, Claim claim) {
    List<Goal> goals = new ArrayList<>();
    if (!step.gadget().contract().preserves().contains(claim)
        && step.written().contract().preserves().contains(claim)) {
      Answer own =
          claim == Claim.ENERGY
              ? Answer.ENERGY
              : claim == Claim.MEAN_PAYOFF ? Answer.VALUE : Answer.WINS;
      for (GadgetClaim line : step.gadget().claims()) {
        boolean general =
            line.isUnconditional() && (!line.isAtStart() || claim == Claim.START_WINNER);
        if (general && fixes(line.body(), own)) {
          goals.add(new Goal.Claims(line));
          preserved.stream()
              .filter(each -> each.objective() == claim.objective())
              .forEach(mapped::add);
        } else if (general && own == Answer.WINS && fixes(line.body(), Answer.ENERGY)) {
          // Both sides of such an equality are infinite or neither is, so the winner stays.
          goals.add(new Goal.Claims(line));
        }
      }
    }
    return goals.isEmpty() ? List.of(new Goal.Preserves(claim)) : goals;
  }

  /** Returns whether a formula lets one compute an answer of the source from the output's. */
  private static boolean fixes(ClaimFormula formula, Answer answer) {
    if (answer != Answer.WINS) {
      return formula instanceof ClaimFormula.Compared both
          && both.answer() == answer
          && both.relation() == Condition.Relation.EQUAL;
    }
    List<ClaimFormula> parts =
        formula.parts().filter(p -> !(p instanceof ClaimFormula.Not)).toList();
    return parts.size() == 3
        && parts.get(0) instanceof ClaimFormula.Iff
        && parts.containsAll(List.of(new ClaimFormula.Wins(true), new ClaimFormula.Wins(false)));
  }

  private static ImmutableList<Promise> promises(PlannedStep step, Set<Goal> goals) {
    List<Promise> promises = new ArrayList<>();
    for (Goal goal : goals) {
      boolean line = goal instanceof Goal.Claims || goal instanceof Goal.Size;
      String label = line ? "claim" + promises.size() : goal.toString().replace(' ', '-');
      promises.add(new Promise(step, goal, label));
    }
    return ImmutableList.copyOf(promises);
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
      wanted.add(ONE_WINNER);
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

  /** Steps pass traits on by name, so all that name one must mean the same by it. */
  private void checkMeaningsOfTraits() {
    for (AnyTrait trait : traits()) {
      Stream<Optional<String>> meanings =
          steps.stream()
              .filter(step -> AnyTrait.customIn(step.written().contract()).contains(trait))
              .map(step -> step.definitionOf(trait).map(OwnTrait::meaning));
      if (meanings.distinct().count() > 1) {
        gap = Optional.of("two steps define the trait " + trait + " in different words");
      }
    }
  }

  private static ImmutableList<Claim> strongest(Set<Claim> claims) {
    return Stream.concat(
            Stream.of(Claim.ENERGY, Claim.WINNER, Claim.START_WINNER)
                .filter(claims::contains)
                .limit(1),
            Stream.of(Claim.MEAN_PAYOFF).filter(claims::contains))
        .collect(ImmutableList.toImmutableList());
  }
}
