package io.ergon.reductions.gadget.meaning;

import static java.util.Objects.requireNonNull;

import io.ergon.model.flat.Numbers;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Contract;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import io.ergon.reductions.gadget.syntax.LinearClaim;
import io.ergon.reductions.gadget.syntax.Operator;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import io.ergon.reductions.gadget.syntax.Side;
import io.ergon.reductions.lift.Mapping;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The claims by which answers lift. An equality that holds at every node, without a condition, can
 * be solved for the source's answer, and so can {@code wins' iff not wins}. A {@code preserves}
 * line for the same answer comes first.
 */
public final class Equalities {
  private final Definition gadget;
  private final Optional<LinearClaim> energy;
  private final Optional<LinearClaim> value;

  /** The claim of a potential transformation, whose condition a lift can check. */
  private final Optional<LinearClaim> potential;

  private final Optional<GadgetClaim> winner;

  public Equalities(Definition gadget) {
    this.gadget = gadget;
    energy =
        equalities(Answer.ENERGY, Claim.ENERGY).stream().filter(Equalities::isGeneral).findFirst();
    value =
        equalities(Answer.VALUE, Claim.MEAN_PAYOFF).stream()
            .filter(Equalities::isGeneral)
            .filter(
                claim -> !claim.output().summand().varies() && !claim.source().summand().varies())
            .findFirst();
    potential =
        gadget.claims().stream()
            .filter(claim -> energy.isEmpty() && claim.where().isAlways())
            .flatMap(claim -> ofPotential(claim).stream())
            .findFirst();
    Contract byNumbers = byNumbers();
    // A claim about every node goes before one about the start.
    winner =
        gadget.claims().stream()
            .filter(claim -> claim.isUnconditional() && swaps(claim.body()).isPresent())
            .filter(claim -> !byNumbers.preserves().contains(fixedBy(claim)))
            .filter(
                claim ->
                    !swaps(claim.body()).orElseThrow()
                        || !byNumbers.preserves().contains(Claim.START_WINNER))
            .min(Comparator.comparing(GadgetClaim::isAtStart));
  }

  /** Returns whether a formula says that the winners are swapped or that they stay, if either. */
  private static Optional<Boolean> swaps(ClaimFormula formula) {
    List<ClaimFormula> parts =
        formula.parts().filter(part -> !(part instanceof ClaimFormula.Not)).toList();
    boolean fixes =
        parts.size() == 3
            && parts.get(0) instanceof ClaimFormula.Iff
            && parts.get(1) instanceof ClaimFormula.Wins left
            && parts.get(2) instanceof ClaimFormula.Wins right
            && left.primed() != right.primed();
    return fixes
        ? Optional.of((formula.parts().count() - parts.size()) % 2 == 1)
        : Optional.empty();
  }

  private static Claim fixedBy(GadgetClaim onWinners) {
    return onWinners.isAtStart() ? Claim.START_WINNER : Claim.WINNER;
  }

  /** Returns the contract as it is written, and what can be read off the output by the claims. */
  public Contract contract() {
    Contract contract = byNumbers();
    return winner.map(claim -> contract.preserving(fixedBy(claim))).orElse(contract);
  }

  private Contract byNumbers() {
    Contract contract = gadget.contract();
    // Both sides of an equality are infinite or neither is, so the winner stays.
    if (!equalities(Answer.ENERGY, Claim.ENERGY).isEmpty()) {
      contract = contract.preserving(energy.isPresent() ? Claim.ENERGY : Claim.START_WINNER);
    }
    if (potential.isPresent()) {
      contract = contract.preservingEnergiesIf("0 <= p <= e*, which the lift checks");
    }
    return value.isPresent() ? contract.preserving(Claim.MEAN_PAYOFF) : contract;
  }

  /** Returns how the answers of the output map back. */
  public Mapping mapping(Mapping.Moves moves, Supplier<Instance> onGame) {
    Optional<LinearClaim> onEnergies = energy.or(() -> potential);
    boolean swapped = winner.flatMap(claim -> swaps(claim.body())).orElse(false);
    if (onEnergies.isEmpty() && value.isEmpty()) {
      return new Mapping(
          moves, null, Mapping.Scale.NONE, BigInteger.ZERO, Mapping.Scale.NONE, swapped);
    }
    Instance instance = onGame.get();
    Evaluator evaluator = instance.evaluator();
    return new Mapping(
        moves,
        onEnergies.flatMap(claim -> offsets(claim, instance, evaluator)).orElse(null),
        scale(value, evaluator),
        value
            .map(
                claim ->
                    evaluator
                        .value(excess(claim), claim.line())
                        .multiply(sign(claim, evaluator))
                        .negate())
            .orElse(BigInteger.ZERO),
        scale(onEnergies, evaluator),
        swapped);
  }

  private static Mapping.Scale scale(Optional<LinearClaim> equality, Evaluator evaluator) {
    return equality
        .map(
            claim ->
                new Mapping.Scale(
                    evaluator
                        .value(claim.source().factor(), claim.line())
                        .multiply(sign(claim, evaluator)),
                    evaluator.value(claim.output().factor(), claim.line()).abs()))
        .orElse(Mapping.Scale.NONE);
  }

  /** A mapping's divisor is positive, so both sides are multiplied by this. */
  private static BigInteger sign(LinearClaim claim, Evaluator evaluator) {
    return BigInteger.valueOf(evaluator.value(claim.output().factor(), claim.line()).signum());
  }

  private static Optional<Numbers> offsets(
      LinearClaim claim, Instance instance, Evaluator evaluator) {
    if (claim.output().summand().equals(claim.source().summand())) {
      return Optional.empty();
    }
    if (excess(claim) instanceof Expression.Lookup p && p.node().kind() == Place.Kind.SOURCE) {
      return Optional.of(instance.table(p.table()));
    }
    Supplier<BigInteger> excess = evaluator.number(excess(claim), claim.line());
    return Optional.of(
        Numbers.generate(
            instance.game.nodeCount(),
            u -> {
              evaluator.moveTo(u, u, -1);
              return excess.get();
            }));
  }

  /** Returns the output's summand less the source's. */
  private static Expression excess(LinearClaim claim) {
    return Side.minus(claim.output().summand(), claim.source().summand());
  }

  private List<LinearClaim> equalities(Answer answer, Claim plain) {
    return LinearClaim.in(gadget).stream()
        .filter(claim -> claim.answer() == answer && claim.relation() == Condition.Relation.EQUAL)
        .filter(claim -> !gadget.contract().preserves().contains(plain))
        .toList();
  }

  private static boolean isGeneral(LinearClaim claim) {
    return !claim.atStart();
  }

  /**
   * Recognises {@code energy' == energy - p} for {@code w + p(x) - p(y)}. Only for that rule is it
   * known that {@code p + energy'} suffices, on which the lift's check relies.
   */
  private Optional<LinearClaim> ofPotential(GadgetClaim stated) {
    Rule rule = gadget.rules().get(0);
    Set<Claim> preserved = gadget.contract().preserves();
    return stated.formula() instanceof ClaimFormula.Compared claim
            && claim.answer() == Answer.ENERGY
            && claim.relation() == Condition.Relation.EQUAL
            && claim.output().factor().is(1)
            && claim.output().summand().is(0)
            && claim.source().factor().is(1)
            && claim.source().summand() instanceof Expression.Negation negation
            && negation.operand() instanceof Expression.Lookup p
            && p.isEntryHere()
            && preserved.contains(Claim.WINNER)
            && !preserved.contains(Claim.ENERGY)
            && gadget.keepsGraph()
            && gadget.rules(Rule.Kind.NODE).isEmpty()
            && rule.condition() instanceof Condition.Always
            && rule.edges().get(0).weight().equals(reweighed(rule, p.table()))
        ? Optional.of(
            new LinearClaim(
                claim.answer(),
                claim.output(),
                claim.relation(),
                claim.source(),
                false,
                stated.line()))
        : Optional.empty();
  }

  private static Expression reweighed(Rule rule, String table) {
    return new Expression.Operation(
        Operator.MINUS,
        new Expression.Operation(
            Operator.PLUS,
            new Expression.Weight(requireNonNull(rule.weight())),
            new Expression.Lookup(table, rule.source())),
        new Expression.Lookup(table, rule.target()));
  }
}
