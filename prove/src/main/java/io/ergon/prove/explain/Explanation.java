package io.ergon.prove.explain;

import static io.ergon.prove.explain.Line.Level.REMARK;
import static io.ergon.prove.explain.Line.Level.SENTENCE;
import static io.ergon.prove.explain.Line.Level.STATEMENT;
import static io.ergon.prove.explain.Line.Level.STEP;

import io.ergon.model.Limits;
import io.ergon.prove.bounded.Implication.Reach;
import io.ergon.prove.smt.Z3;
import io.ergon.prove.witness.Argument;
import io.ergon.prove.witness.Witness;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.Definition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Puts the proofs of some steps into words: the certificates, and then each step's witnesses. */
public final class Explanation {
  private Explanation() {}

  /** Returns the lines. The bounds on weights among them are proved on the way. */
  public static List<Line> of(List<Argument> arguments, Z3 z3, Limits limits) {
    Letters letters = Letters.apartFrom(arguments.stream().map(Argument::gadget).toList());
    Set<Line> certificates = new LinkedHashSet<>();
    List<Line> steps = new ArrayList<>();
    for (Argument argument : arguments) {
      Definition gadget = argument.gadget();
      steps.add(new Line(STEP, gadget.name()));
      Set<List<Line>> told = new HashSet<>();
      for (Witness witness : argument.witnesses()) {
        if (argument.witnesses().stream().noneMatch(other -> makesNeedless(other, witness))) {
          WitnessText text = new WitnessText(witness, gadget, letters, limits);
          List<Line> body = text.body(Margins.of(witness, gadget, z3, limits));
          certificates.add(new Line(REMARK, text.certificate()));
          steps.add(new Line(STATEMENT, text.statement()));
          steps.addAll(
              told.add(body) ? body : List.of(new Line(SENTENCE, "The witness is as above.")));
        }
      }
      if (!argument.localTraits().isEmpty()) {
        String traits = String.join(", ", argument.localTraits());
        steps.add(
            new Line(
                STATEMENT, "No two edges of the output can contradict that it " + traits + "."));
      }
    }
    List<Line> lines = new ArrayList<>();
    if (!certificates.isEmpty()) {
      lines.add(new Line(STEP, "Certificates"));
      lines.add(
          new Line(
              REMARK,
              "In a player's region, each of the player's nodes has a good edge, and all edges of"
                  + " the opponent are good."));
      lines.addAll(certificates);
    }
    lines.addAll(steps);
    return lines;
  }

  /** Who wins everywhere in the output wins at its start. */
  private static boolean makesNeedless(Witness strong, Witness weak) {
    return strong.goal.reach() == Reach.EVERYWHERE
        && weak.goal.reach() == Reach.START
        && weak.goal.before() == Answer.WINS
        && weak.goal.player() == strong.goal.player()
        && weak.assumed.equals(strong.assumed);
  }
}
