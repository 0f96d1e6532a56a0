package io.ergon.prove.explain;

import io.ergon.model.Player;
import io.ergon.prove.core.Case;
import io.ergon.prove.core.Certificate;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.Output;
import io.ergon.prove.core.Scene;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.prove.smt.Z3;
import io.ergon.reductions.gadget.syntax.Answer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Writes the proof of one case: the witness, why it is valid, and what it shows. */
record WitnessProof(Construction construction, CoreNotation notation, Reasons reasons, Z3 z3) {
  /** Returns the witness and its checks. */
  String validity(Argument argument) {
    Lemma lemma = argument.lemma;
    StringBuilder out = new StringBuilder("Take " + argument.heading().tex() + ":\n");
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
    if (readsMeans(lemma)) {
      String focus = construction.symbols.node(lemma.subject.name(argument.witness.focus()));
      out.append("We use Lemma~3 with $t=\\nu(" + focus + ")$.\n");
    }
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

  /** Returns the remark on the bounds under which the witness works, if there are any. */
  String remark(Argument argument) {
    return argument
        .margins(z3)
        .map(
            text ->
                "\n\\emph{Remark} (checked by a solver, and not used here). " + text.tex() + "\n")
        .orElse("");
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
    Levels levels = new Levels(subject, argument.witness, construction.symbols);
    Map<Output.Node, String> nodes = new LinkedHashMap<>();
    List<Output.Node> shared = levels.output.nodes(levels.output.once());
    for (Case.Literal literal : subject.literals) {
      int node = literal.node();
      if (!literal.isGiven() && node != Case.EVERY) {
        Output.Node named =
            node >= 0
                ? levels.output.old(node, subject.name(node))
                : shared.get(Case.SHARED - node);
        if (!nodes.containsValue(subject.name(node))) {
          nodes.put(named, subject.name(node));
        }
      }
    }
    Optional<Scene> scene = scene(argument.lemma, "conclusion");
    Context given = Context.of(scene.map(Scene::facts).orElse(List.of()));
    Scene.Obligation obligation = scene.map(each -> each.obligations().get(0)).orElse(null);
    if (obligation == null) {
      return "By Lemma~1 at the nodes in question, the statement follows.\n";
    }
    Function<Context, List<Level>> potentials =
        context ->
            nodes.keySet().stream()
                .map(node -> levels.of(node).unfolded(0).simplified(context::decided, player))
                .toList();
    List<String> cases = new ArrayList<>();
    Cases.split(
        given,
        context ->
            potentials.apply(context).stream()
                .flatMap(level -> level.openCondition().stream())
                .findFirst(),
        notation,
        reasons,
        (context, lead) -> {
          List<String> values = new ArrayList<>();
          for (Output.Node node : nodes.keySet()) {
            values.add(
                "$p'("
                    + levels.symbol(node)
                    + ")="
                    + potentials.apply(context).get(values.size()).typeset(notation, player).tex()
                    + "$"
                    + insideIf(context, levels, node));
          }
          Formula goal = context.simplified(obligation.conclusion());
          Context known = context;
          for (String name : nodes.values()) {
            Formula wins = Formula.variable("wins'(" + name + ")");
            known =
                known
                    .knowing("a credit", Term.ZERO.atMost(Term.integer("energy'(" + name + ")")))
                    .knowing(
                        "M, for the output",
                        wins.iff(Term.ZERO.atMost(Term.real("value'(" + name + ")"))));
          }
          known = known.knowing("Lemma 1", obligation.premise());
          cases.add(
              lead
                  + (values.isEmpty() ? "" : "We have " + Tex.listed(values) + ". ")
                  + reasons
                      .of(known, List.of(goal))
                      .map(
                          why ->
                              (why.alternatives().isEmpty()
                                      ? "This cannot occur"
                                      : goal.isTrue()
                                          ? "The statement holds in this case whatever the output"
                                              + " is"
                                          : "The statement says "
                                              + notation.formula(Context.tidied(goal))
                                              + ". This holds")
                                  + why.since()
                                  + ".")
                      .orElse(Derivation.UNEXPLAINED));
        });
    return "Now we apply Lemma~1. "
        + (cases.size() == 1 ? cases.get(0) + "\n" : "\n" + Tex.points(cases));
  }

  /** Returns when a node is inside, if its potential does not show that at a glance. */
  private String insideIf(Context context, Levels levels, Output.Node node) {
    Formula inside = context.decided(levels.heights.certificate.isInside(levels.heights.of(node)));
    Certificate certificate = levels.heights.certificate;
    return certificate.player() != Player.BOB
            || certificate.answer() != Answer.ENERGY
            || inside.isTrue()
            || inside.isFalse()
        ? ""
        : ", which is negative exactly if " + notation.formula(inside.not());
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
