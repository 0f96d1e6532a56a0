package io.ergon.prove.explain;

import io.ergon.model.Player;
import io.ergon.prove.core.Case;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.Scene;
import io.ergon.reductions.gadget.syntax.Answer;
import java.util.List;
import java.util.Optional;

/** Writes the proof of one case: the witness, why it is valid, and what it shows. */
record WitnessProof(Construction construction, CoreNotation notation, Reasons reasons) {
  /** Returns the witness and its checks. */
  String validity(Argument argument) {
    Lemma lemma = argument.lemma;
    String focus = construction.symbols.node(lemma.subject.name(argument.witness.focus()));
    StringBuilder out =
        new StringBuilder(
            (readsMeans(lemma) ? "We use Lemma~3 with $t=\\nu(" + focus + ")$. " : "")
                + "Take "
                + argument.heading().tex()
                + ":\n");
    argument
        .equations()
        .forEach(
            (kind, equation) ->
                out.append(
                    Tex.display(
                        equation.tex()
                            + "\\qquad\\allowbreak\\mbox{("
                            + (kind.isOld() ? "old nodes" : "rule " + (kind.rule() + 1))
                            + ")}")));

    for (Duties.Group group : Duties.of(lemma, construction)) {
      Context context = Context.of(scene(lemma, group.scene()).map(Scene::facts).orElse(List.of()));
      out.append("\n").append(group.setting()).append("\n");
      out.append(
          Tex.points(
              group.duties().stream()
                  .map(
                      duty ->
                          Derivation.of(
                              duty, context, argument.witness.player(), notation, reasons))
                  .toList()));
    }
    out.append("So the witness is valid.\n");

    return out.toString();
  }

  /** Returns why a valid witness gives the case's statement. */
  String conclusion(Argument argument) {
    Case subject = argument.lemma.subject;
    Player player = argument.witness.player();
    if (subject.promise.isOneWinner()) {
      return "No node has an infinite potential, so all are inside. By Lemma~1, "
          + player
          + " wins them all.\n";
    }

    return scene(argument.lemma, "conclusion")
        .map(
            scene ->
                new Conclusion(argument, scene, construction.symbols, notation, reasons).text())
        .orElse("By Lemma~1 at the nodes in question, the statement follows.\n");
  }

  /** Returns whether a lemma uses the certificate for mean payoffs. */
  static boolean readsMeans(Lemma lemma) {
    return lemma
            .witness
            .filter(witness -> witness.answer() == Answer.VALUE || witness.followsValues())
            .isPresent()
        || lemma.scenes.stream()
            .flatMap(scene -> scene.facts().stream())
            .anyMatch(fact -> fact.reason().equals("W bounds a mean"));
  }

  private static Optional<Scene> scene(Lemma lemma, String name) {
    return lemma.scenes.stream().filter(scene -> scene.name().equals(name)).findFirst();
  }
}
