package io.ergon.prove.search;

import static io.ergon.model.Player.ALICE;
import static io.ergon.model.Player.BOB;
import static io.ergon.prove.witness.Polynomial.ONE;
import static io.ergon.prove.witness.Polynomial.ZERO;

import io.ergon.model.Player;
import io.ergon.prove.core.Amount;
import io.ergon.prove.core.Arena;
import io.ergon.prove.core.Case;
import io.ergon.prove.core.Witness;
import io.ergon.prove.witness.Hint;
import io.ergon.prove.witness.Polynomial;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a witness is to show, and from which certificate of the source: all but its potentials.
 *
 * @param giver whose certificate of the source it starts from, which differs if owners change
 * @param factor with the summand, the energy that the claim asks for at a node {@code x}, as a
 *     function of the source's
 * @param isSideways whether it is an unusual way to the claim, which is tried late
 */
record Outline(
    Player player,
    Answer answer,
    Player giver,
    boolean followsValues,
    int focus,
    Polynomial threshold,
    Polynomial factor,
    Polynomial summand,
    boolean isSideways) {
  private static final int MOST = 16;

  /** Returns those that could contradict a case, the likeliest first. */
  static List<Outline> all(Case subject, Ingredients ingredients, List<Hint> hints) {
    Maker maker = new Maker(subject, ingredients, hints);
    if (subject.promise.isOneWinner()) {
      Player winner = subject.literals.get(0).holds() ? ALICE : BOB;
      maker.forWinner(winner, subject.nodes, false);
      maker.forWinner(winner.opponent(), subject.nodes, !maker.ownersChange && subject.nodes == 0);
    }
    subject.literals.stream().filter(literal -> !literal.isGiven()).forEach(maker::against);
    if (maker.found.isEmpty()) {
      // The premises must contradict each other, so any certificate will do.
      maker.forWinner(ALICE, 0, false);
    }
    return maker.found.stream()
        .distinct()
        .sorted(Comparator.comparing(Outline::isSideways))
        .limit(MOST)
        .toList();
  }

  /** Returns whether good edges are those with a strict inequality. */
  boolean isStrict() {
    return player == BOB && answer != Answer.VALUE;
  }

  private static final class Maker {
    private final Case subject;
    private final Ingredients ingredients;
    private final List<Hint> hints;
    private final boolean ownersChange;
    private final boolean givesValues;
    private final List<Outline> found = new ArrayList<>();

    Maker(Case subject, Ingredients ingredients, List<Hint> hints) {
      this.subject = subject;
      this.ingredients = ingredients;
      this.hints = hints;
      ownersChange = ingredients.gadget.rules().stream().anyMatch(rule -> rule.owner() != null);
      givesValues =
          subject.literals.stream()
              .filter(Case.Literal::isGiven)
              .flatMap(literal -> literal.formula().parts())
              .anyMatch(
                  part ->
                      part instanceof ClaimFormula.Bound bound && bound.answer() == Answer.VALUE);
    }

    void against(Case.Literal literal) {
      List<Integer> foci =
          new ArrayList<>(literal.node() >= 0 ? List.of(literal.node()) : List.of());
      IntStream.rangeClosed(1, subject.nodes)
          .filter(node -> !foci.contains(node))
          .forEach(foci::add);
      for (int focus : foci.isEmpty() ? List.of(0) : foci) {
        for (ClaimFormula atom :
            literal
                .formula()
                .parts()
                .filter(p -> p.operands().isEmpty() && p.isAboutOutput())
                .toList()) {
          // Inside a larger formula, an atom may be wanted either way.
          for (boolean holds :
              atom.equals(literal.formula()) ? List.of(literal.holds()) : List.of(true, false)) {
            against(atom, holds, focus);
          }
        }
      }
    }

    private void against(ClaimFormula atom, boolean holds, int focus) {
      if (atom instanceof ClaimFormula.Compared both) {
        Polynomial divisor = ingredients.number(both.output().factor());
        Polynomial gap =
            ingredients
                .number(both.source().summand())
                .minus(ingredients.number(both.output().summand()));
        forNumber(
            both.answer(),
            both.relation(),
            holds,
            focus,
            divisor,
            ingredients.number(both.source().factor()),
            gap);
      } else if (atom instanceof ClaimFormula.Bound bound) {
        forNumber(
            bound.answer(),
            bound.relation(),
            holds,
            focus,
            ingredients.number(bound.factor()),
            ZERO,
            ingredients.number(bound.number()));
      } else {
        forWinner(holds ? BOB : ALICE, focus, false);
      }
    }

    private void forWinner(Player player, int focus, boolean sideways) {
      for (boolean values :
          givesValues
              ? List.of(true, false)
              : hints.isEmpty() ? List.of(false) : List.of(false, true)) {
        add(new Outline(player, Answer.WINS, player, values, focus, ZERO, ONE, ZERO, sideways));
      }
    }

    /** The case says, or denies, {@code divisor*answer' relation factor*answer + summand}. */
    private void forNumber(
        Answer answer,
        Relation relation,
        boolean holds,
        int focus,
        Polynomial divisor,
        Polynomial factor,
        Polynomial summand) {
      Polynomial slope = factor.over(divisor);
      Polynomial offset = summand.over(divisor);
      boolean knownSign = answer == Answer.ENERGY || divisor.constant().isPresent();
      for (int side : List.of(1, -1)) {
        boolean tooLarge = side > 0 != divisor.looksNegative();
        boolean equal = relation.holds(1) != holds && relation.holds(-1) != holds;
        if (relation.holds(side) == holds || equal || !knownSign) {
          // Alice likes a low energy and a high mean payoff.
          Player player = tooLarge == (answer == Answer.ENERGY) ? ALICE : BOB;
          if (answer == Answer.ENERGY) {
            add(new Outline(player, answer, player, false, focus, ZERO, slope, offset, false));
            if (givesValues) {
              add(new Outline(player, answer, player, true, focus, ZERO, slope, offset, true));
            }
          } else {
            Polynomial claimed = Ingredients.moved(offset, Witness.FOCUS);
            if (relation.holds(0) == holds) {
              // The claim is strict, so the player must do a little better than it says.
              forValue(player, focus, slope, claimed.minus(Polynomial.of(side).over(divisor)));
            }
            forValue(player, focus, slope, claimed);
          }
        }
      }
    }

    private void forValue(Player player, int focus, Polynomial slope, Polynomial offset) {
      Polynomial value = Polynomial.factor(new Amount.Read(Arena.Datum.VALUE, Witness.FOCUS));
      for (Hint hint : hints) {
        if (hint instanceof Hint.OfThreshold own && own.players().contains(player)) {
          forThreshold(player, true, focus, Polynomial.of(own.threshold()), false);
        }
      }
      Polynomial claimed = slope.times(value).plus(offset);
      forThreshold(player, true, focus, claimed, false);
      forThreshold(player, false, focus, claimed, !slope.isZero());
      Stream.concat(
              ingredients.paths.stream()
                  .map(
                      p ->
                          p.slope()
                              .times(value)
                              .plus(p.constant())
                              .over(Polynomial.of(p.length()))),
              Stream.of(value))
          .filter(other -> !other.equals(claimed))
          .forEach(other -> forThreshold(player, true, focus, other, true));
    }

    private void forThreshold(
        Player player, boolean values, int focus, Polynomial threshold, boolean sideways) {
      add(new Outline(player, Answer.VALUE, player, values, focus, threshold, ONE, ZERO, sideways));
    }

    /**
     * If owners change, the other player's certificate may serve. It comes first if weights turn.
     */
    private void add(Outline o) {
      Outline turned =
          new Outline(
              o.player,
              o.answer,
              o.player.opponent(),
              o.followsValues,
              o.focus,
              o.threshold,
              o.factor,
              o.summand,
              o.isSideways);
      boolean negated = ingredients.paths.stream().anyMatch(path -> path.slope().looksNegative());
      found.addAll(!ownersChange ? List.of(o) : negated ? List.of(turned, o) : List.of(o, turned));
    }
  }
}
