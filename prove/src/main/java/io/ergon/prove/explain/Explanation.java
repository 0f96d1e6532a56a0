package io.ergon.prove.explain;

import static io.ergon.prove.explain.Line.Level.EQUATION;
import static io.ergon.prove.explain.Line.Level.SENTENCE;
import static io.ergon.prove.explain.Line.Level.STATEMENT;
import static io.ergon.prove.explain.Line.Level.STEP;

import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.Promise;
import io.ergon.prove.core.Theorem;
import io.ergon.prove.core.Witness;
import io.ergon.prove.witness.WitnessText;
import io.ergon.reductions.gadget.syntax.Answer;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts a theorem into words: for each promise of each step, the witnesses that the core accepted.
 */
public final class Explanation {
  private Explanation() {}

  public static List<Line> of(Theorem theorem) {
    List<Line> lines = new ArrayList<>();
    for (List<Promise> promises : theorem.plan.promises) {
      lines.add(new Line(STEP, promises.get(0).gadget().name()));
      for (Promise promise : promises) {
        lines.add(new Line(STATEMENT, "It " + promise.goal + "."));
        for (Lemma lemma : theorem.lemmas) {
          if (lemma.subject.promise.equals(promise)) {
            lemma.witness.ifPresent(witness -> add(witness, promise, lines));
          }
        }
      }
    }
    return lines;
  }

  private static void add(Witness witness, Promise promise, List<Line> lines) {
    WitnessText text = new WitnessText(promise.gadget(), witness);
    String mean =
        witness.answer() == Answer.VALUE ? ", with the threshold $" + text.threshold() + "$" : "";
    lines.add(new Line(SENTENCE, "For " + witness.player() + mean + ":"));
    witness
        .potentials()
        .keySet()
        .forEach(kind -> lines.add(new Line(EQUATION, "$" + text.equation(kind) + "$")));
  }
}
