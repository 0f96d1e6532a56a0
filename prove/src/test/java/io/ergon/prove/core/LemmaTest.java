package io.ergon.prove.core;

import static io.ergon.prove.witness.Renaming.X;
import static io.ergon.prove.witness.Renaming.Y;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multiset;
import io.ergon.certify.Falsifier;
import io.ergon.model.Limits;
import io.ergon.model.Player;
import io.ergon.prove.search.ProofSearch;
import io.ergon.prove.smt.Z3;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.solvers.Solvers;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The core accepts no witness for a false claim. {@code -Dergon.witnesses=N} tries more. */
class LemmaTest {
  private static final int WITNESSES = Integer.getInteger("ergon.witnesses", 25);

  private final Z3 z3 = new Z3(Duration.ofHours(1), null);

  @AfterEach
  void close() {
    z3.close();
  }

  /**
   * Each text is a true gadget with one number, and a false one with another. Its claim has one
   * case. The witnesses are made from the proof of the true one, so that they are nearly right.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          claim energy' <= energy;edge x -> y:;x -> y: w + #                                 | 0 | -1
          claim energy' >= energy;edge x -> y:;alice u;x -> u: w;u -> y: 0;u -> u: #        | -1 | 0
          claim wins' where wins;edge x -> y:;bob u;x -> u: w;u -> y: 0;u -> u: #            | 0 | -1
          claim not wins' where not wins;edge x -> y:;x -> y: (n + #)*w + 1                  | 1 | 0
          claim value' >= value;edge x -> y if x == y:;bob u;x -> u: w;u -> y: #             | w | 0
          claim value' <= value;node x if owner(x) == alice:;x -> x: #                       | -W | 0
          claim energy' <= energy;edge x -> y if x == y and owner(x) == alice and w < #:;drop | 0 | 1
          claim energy' <= energy;node x:;owner(x) o;x -> o: #;edge x -> y:;x.o -> y: w - #  | 2 | -2
          claim (wins' at s) if wins;once:;bob s;s -> s: #;node x:;s -> x: 0                 | 0 | -1
          claim wins' where wins;needs one-winner;missing x -> y:;x -> y: #                  | n*W | W
          """)
  void noWitnessProvesAFalseGadget(String text, String right, String wrong) {
    Case provable = onlyCase(text.replace("#", "(" + right + ")"));
    Case refutable = onlyCase(text.replace("#", "(" + wrong + ")"));
    assertThat(
            Falsifier.using(Solvers.fastest())
                .search(refutable.promise.step.written())
                .counterexample())
        .as("the gadget is false")
        .isPresent();
    ProofSearch search = new ProofSearch(provable.promise.step, z3);
    search.tryTheObvious(List.of(provable.promise));
    search.searchTheRest(() -> false);
    Witness known = search.lemmas().get(0).witness.orElseThrow();
    Multiset<String> outcomes = HashMultiset.create();
    RandomWitnesses random = new RandomWitnesses(refutable.promise.gadget(), text.hashCode());
    for (int i = 0; i < WITNESSES; i++) {
      Witness witness = random.near(known);
      try {
        assertThat(Lemma.check(refutable, witness, z3))
            .as("%s", witness)
            .isInstanceOf(Lemma.Rejected.class);
        outcomes.add("rejected");
      } catch (IllScoped e) {
        outcomes.add("ill-scoped");
      }
    }
    assertThat(outcomes.elementSet()).containsExactlyInAnyOrder("rejected", "ill-scoped");
  }

  /** Were {@code w} not refused, the first potential would make each edge of any game good. */
  @Test
  void aNodeCannotReadAnEdgeOrAnotherNode() {
    Case refutable = onlyCase("claim wins';edge x -> y:;x -> y: w");
    Potential zero = new Potential.Finite(Amount.ZERO);
    for (Potential term :
        List.of(
            new Potential.Finite(
                new Amount.Plain(new Expression.Negation(new Expression.Weight("w")))),
            new Potential.Finite(new Amount.Read(Arena.Datum.POTENTIAL, Y)),
            new Potential.Finite(new Amount.Plain(new Expression.EdgeLookup("d"))),
            new Potential.When(new Condition.Repeated(), zero, zero),
            new Potential.When(new Condition.SameNode(X, Y, true), zero, zero),
            new Potential.Of(Place.THE_START))) {
      Witness witness = witness(ImmutableMap.of(NodeKind.OLD, term));
      assertThatThrownBy(() -> Lemma.check(refutable, witness, z3)).isInstanceOf(IllScoped.class);
    }
  }

  @Test
  void aPotentialCannotBeDefinedByItself() {
    Case refutable = onlyCase("claim wins';edge x -> y:;alice u;x -> u: 0;u -> u: -1");
    Place u = refutable.promise.gadget().rules().get(0).nodes().get(0).place();
    Witness witness =
        witness(
            ImmutableMap.of(
                NodeKind.OLD,
                new Potential.Finite(Amount.ZERO),
                new NodeKind(0, 0),
                new Potential.Of(u)));
    assertThatThrownBy(() -> Lemma.check(refutable, witness, z3)).isInstanceOf(IllScoped.class);
  }

  @Test
  void aTheoremNeedsALemmaForEachCaseOfItsOwnPlan() {
    Plan plan = plan("preserves energy;edge x -> y:;x -> y: w");
    ProofSearch search = new ProofSearch(plan.steps.get(0), z3);
    search.tryTheObvious(plan.promises.get(0));
    List<Lemma> all = search.lemmas();
    assertThat(Theorem.of(plan, all, List.of())).isPresent();
    for (Lemma left : all) {
      assertThat(Theorem.of(plan, all.stream().filter(l -> !l.equals(left)).toList(), List.of()))
          .isEmpty();
    }
    assertThat(Theorem.of(plan("preserves energy;edge x -> y:;x -> y: w + 1"), all, List.of()))
        .isEmpty();
  }

  private static Witness witness(ImmutableMap<NodeKind, Potential> terms) {
    return new Witness(Player.ALICE, Answer.WINS, false, 0, Amount.ZERO, terms);
  }

  private static Plan plan(String lines) {
    return new Plan(
        Pipeline.of(Gadget.parse("step own\n" + lines.replace(';', '\n'))),
        null,
        "",
        Limits.DEFAULT);
  }

  private static Case onlyCase(String lines) {
    List<Case> cases =
        plan(lines).promises.get(0).stream()
            .filter(Promise::needsWitnesses)
            .flatMap(p -> p.cases().stream())
            .toList();
    assertThat(cases).hasSize(1);
    return cases.get(0);
  }
}
