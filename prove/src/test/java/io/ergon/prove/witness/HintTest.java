package io.ergon.prove.witness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableMap;
import io.ergon.model.Limits;
import io.ergon.prove.Prover;
import io.ergon.prove.Verdict;
import io.ergon.prove.core.Amount;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.NodeKind;
import io.ergon.prove.core.Plan;
import io.ergon.prove.core.Potential;
import io.ergon.prove.core.Witness;
import io.ergon.prove.search.ProofSearch;
import io.ergon.prove.smt.Z3;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.solvers.Solvers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HintTest {
  private static final Prover PROVER = Prover.using(Solvers.fastest()).withNodes(1);

  /** Its potential is 7 times a table, which no weight shows. */
  private static final String STAIRS =
      """
      step stairs
      table h
      assume 0 <= h <= 1
      claim value' >= value
      edge x -> y if h(x) > h(y):
        x -> y: w + 7
      edge x -> y if h(x) < h(y):
        x -> y: w - 7
      """;

  @Test
  @Tag("slow")
  void aHintSuppliesWhatTheSearchMisses() {
    assertThat(PROVER.prove(Gadget.parse(STAIRS)).toString())
        .startsWith("not proved")
        .contains(
            "has value' >= value", "in the rule on line 7", "a hint line can suggest another");
    String hint = "hint p'(x) = above(x) - 7*h(x) if value(x) >= value(z), else inf\n";
    assertThat(PROVER.prove(Gadget.parse(STAIRS + hint)).kind())
        .isEqualTo(Verdict.Kind.PROVED_FOR_ALL_GAMES);
  }

  @Test
  void aHintIsCheckedLikeAnyOtherGuess() {
    String hint = "hint p'(x) = above(x) - 7*h(x) if value(x) >= value(z), else inf\n";
    assertThat(
            PROVER.withNodes(2).prove(Gadget.parse(STAIRS.replace("w - 7", "w - 8") + hint)).kind())
        .isEqualTo(Verdict.Kind.REFUTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          p(x) = 1                      | a hint is p'(NODE) = POTENTIAL
          p'(u) = 1                     | no rule makes a node 'u'
          p'(x) = w                     | unknown name 'w'
          p'(x) = potential(y)          | unknown node 'y'
          p'(x) = p'(start)             | an old node
          p'(x) = K*K                   | cannot be multiplied
          p'(x) = potential(x)/2        | ratio(a, b)
          p'(x) = 1 if wins(x)          | expected 'else'
          threshold = K                 | belong in a potential
          """)
  void aMistakeGetsItsLineAndCause(String hint, String cause) {
    assertThatThrownBy(() -> PROVER.prove(Gadget.parse(STAIRS + "hint " + hint)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(":9: ", cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "halve-up",
        "long-punishment",
        "loops-to-sinks",
        "reweigh",
        "root",
        "split-in",
        "toll"
      })
  void aPrintedWitnessReadsBackAsTheSame(String name) throws IOException {
    String text = Files.readString(Path.of("..", "examples", "gadgets", name + ".gadget"));
    Plan plan = new Plan(Pipeline.of(Gadget.parse(text)), null, "", Limits.DEFAULT);
    try (Z3 z3 = new Z3(Duration.ofMinutes(5), null)) {
      ProofSearch search = new ProofSearch(plan.steps.get(0), z3);
      search.tryTheObvious(plan.promises.get(0));
      search.searchTheRest(() -> false);
      assertThat(search.misses()).isEmpty();
      for (Lemma lemma : search.lemmas().stream().filter(l -> l.witness.isPresent()).toList()) {
        Witness printed = lemma.witness.orElseThrow();
        Witness read = readBack(printed, text, plan.steps.get(0).gadget());
        Definition gadget = plan.steps.get(0).gadget();
        assertThat(Lemma.check(lemma.subject, read, z3)).isInstanceOf(Lemma.Accepted.class);
        for (NodeKind kind : printed.potentials().keySet()) {
          assertThat(new WitnessText(gadget, read).equation(kind))
              .isEqualToIgnoringWhitespace(new WitnessText(gadget, printed).equation(kind));
        }
      }
    }
  }

  private static Witness readBack(Witness witness, String text, Definition gadget) {
    WitnessText printer = new WitnessText(gadget, witness);
    ImmutableMap.Builder<NodeKind, Potential> terms = ImmutableMap.builder();
    for (NodeKind kind : witness.potentials().keySet()) {
      hints(text, printer.equation(kind)).stream()
          .map(Hint.OfNode.class::cast)
          .filter(hint -> hint.kind().equals(kind))
          .forEach(hint -> terms.put(kind, hint.potential()));
    }
    Amount threshold =
        ((Hint.OfThreshold) hints(text, "threshold = " + printer.threshold()).get(0)).threshold();
    return new Witness(
        witness.player(),
        witness.answer(),
        witness.followsValues(),
        witness.focus(),
        threshold,
        terms.buildOrThrow());
  }

  private static List<Hint> hints(String text, String line) {
    return HintParser.read(
        Definition.of(Gadget.parse(text + "\nhint " + line)).orElseThrow(), Limits.DEFAULT);
  }
}
