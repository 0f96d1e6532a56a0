package io.ergon.prove.bounded;

import static io.ergon.model.Player.ALICE;
import static io.ergon.model.Player.BOB;
import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.certify.Oracle;
import io.ergon.certify.Verifier;
import io.ergon.model.Energy;
import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.Objective;
import io.ergon.model.Player;
import io.ergon.model.Solver;
import io.ergon.prove.RandomRules;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Query;
import io.ergon.prove.smt.Term;
import io.ergon.prove.smt.Z3;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Trait;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.solvers.Solvers;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** With the game fixed, each formula must have a solution exactly when the definition says so. */
class FormulasTest {
  private static final Solver ORACLE = new Oracle(1);
  private static final Solver PROVEN = Verifier.checked(Solvers.fastest());

  private final Z3 z3 = new Z3(Duration.ofMinutes(10), null);

  @AfterEach
  void close() {
    z3.close();
  }

  @Test
  void aRegionExistsExactlyWhereTheOracleSaysThatItsPlayerWins() {
    for (int seed = 0; seed < 25; seed++) {
      Game game = new RandomRules(seed).game(1 + seed % 3, 3, true);
      assertAnswers(game, game, ORACLE, Source::graph);
    }
  }

  @Test
  void theOutputAsAFormulaHasTheAnswersAndTraitsOfTheRealOne() {
    for (int seed = 0; seed < 25; seed++) {
      RandomRules random = new RandomRules(seed);
      Gadget gadget = random.gadget();
      Game game = random.game(1 + seed % 2, 3, true);
      Game real = Pipeline.forced(gadget).apply(game).game();
      Function<Source, OutputGraph> output =
          source -> new OutputGraph(Definition.of(gadget).orElseThrow(), source, Limits.DEFAULT);
      assertAnswers(game, real, PROVEN, output.andThen(made -> made.graph));
      for (Trait trait : Trait.values()) {
        boolean holds = trait.holds(real, PROVEN);
        assertThat(
                isPossible(
                    game, source -> Traits.lacking(AnyTrait.of(trait), output.apply(source))))
            .as("%s after %s on %s", trait, gadget.rule(), game)
            .isEqualTo(!holds);
        assertThat(isPossible(game, source -> Traits.implied(Set.of(AnyTrait.of(trait)), source)))
            .as("%s of %s", trait, game)
            .isEqualTo(trait == Trait.ONE_WINNER || trait.holds(game, PROVEN));
      }
    }
  }

  /** Tries the stakes just at and just beyond the true answer at node 0. */
  private void assertAnswers(Game source, Game game, Solver solver, Function<Source, Graph> graph) {
    Map<Region.Stakes, Player> winners = new LinkedHashMap<>();
    Energy energy = solver.solve(game, Objective.ENERGY).energy(0);
    Term threshold = Term.of(solver.solve(game, Objective.MEAN_PAYOFF).meanPayoff(0));
    Term aLittle = Term.of(BigFraction.of(1, 1_000_000));
    winners.put(Region.Stakes.WINNER, energy.isFinite() ? ALICE : BOB);
    winners.put(new Region.Stakes(threshold, null), ALICE);
    winners.put(new Region.Stakes(threshold.plus(aLittle), null), BOB);
    if (energy.isFinite()) {
      winners.put(new Region.Stakes(Term.ZERO, Term.of(energy.value())), ALICE);
    }
    Term less = energy.isFinite() ? Term.of(energy.value()).minus(aLittle) : Term.of(1_000_000);
    winners.put(new Region.Stakes(Term.ZERO, less), BOB);
    winners.forEach(
        (stakes, winner) -> {
          for (Player player : Player.values()) {
            assertThat(
                    isPossible(
                        source,
                        fixed -> new Region("r", graph.apply(fixed), player, stakes).wins(0)))
                .as("%s wins %s at %s", player, game, stakes)
                .isEqualTo(player == winner);
          }
        });
  }

  /** Fixes the unknowns of a whole game, and asks whether the formula can then hold. */
  private boolean isPossible(Game game, Function<Source, Formula> formula) {
    Source source = new Source(Term.of(game.nodeCount()), game.start());
    for (int u = 0; u < game.nodeCount(); u++) {
      Formula bob = Formula.variable("bob" + u);
      source.nodes.add(new Graph.Node(Formula.TRUE, bob));
      source.require(bob.iff(Formula.of(game.owner(u) == BOB)));
      Set<Integer> reached = new HashSet<>();
      for (int edge = 0; edge < game.degree(u); edge++) {
        Term weight = source.weight("w" + u + "_" + edge);
        int v = game.target(u, edge);
        source.require(weight.is(Term.of(game.weight(u, edge))));
        source.addSlot(u, v, Formula.TRUE, weight, Formula.of(!reached.add(v)));
      }
      for (int v = 0; v < game.nodeCount(); v++) {
        source.gaps.add(new Source.Gap(u, v, Formula.of(!reached.contains(v))));
      }
    }
    source.requireWholeGame();
    return z3.solve(new Query("fixed", "", formula.apply(source), source.facts())).isPresent();
  }
}
