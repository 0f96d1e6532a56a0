package io.ergon.prove.explain;

import io.ergon.model.Player;
import io.ergon.prove.core.Case;
import io.ergon.prove.core.Output;
import io.ergon.prove.core.Scene;
import io.ergon.prove.core.Witness;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes why a valid witness gives the statement of its case, at the nodes that the case names. */
final class Conclusion {
  private final Witness witness;
  private final Scene scene;
  private final CoreNotation notation;
  private final Reasons reasons;
  private final Levels levels;
  private final boolean readsEnergies;

  /** By the name that the core's unknowns have for each. */
  private final Map<String, Output.Node> nodes = new LinkedHashMap<>();

  private final List<String> cases = new ArrayList<>();

  Conclusion(
      Argument argument, Scene scene, Symbols symbols, CoreNotation notation, Reasons reasons) {
    this.scene = scene;
    this.notation = notation;
    this.reasons = reasons;
    witness = argument.witness;
    Case subject = argument.lemma.subject;
    levels = new Levels(subject, witness, symbols);
    List<Output.Node> shared = levels.output.nodes(levels.output.once());
    for (Case.Literal literal : subject.literals) {
      IntStream named =
          literal.node() == Case.EVERY
              ? IntStream.rangeClosed(0, subject.nodes)
              : IntStream.of(literal.node());
      for (int node : literal.isGiven() ? new int[0] : named.toArray()) {
        String name = subject.name(node);
        nodes.putIfAbsent(
            name, node >= 0 ? levels.output.old(node, name) : shared.get(Case.SHARED - node));
      }
    }
    readsEnergies =
        subject.literals.stream()
            .flatMap(literal -> literal.formula().parts())
            .anyMatch(
                part ->
                    (part instanceof ClaimFormula.Compared both && both.answer() == Answer.ENERGY)
                        || (part instanceof ClaimFormula.Bound bound
                            && bound.answer() == Answer.ENERGY
                            && !bound.primed()));
  }

  String text() {
    Cases.split(Context.of(scene.facts()), this::openCondition, notation, reasons, this::addCase);
    return "Now we apply Lemma~1. "
        + (cases.size() == 1 ? cases.get(0) + "\n" : "\n" + Tex.points(cases));
  }

  private Optional<Formula> openCondition(Context context) {
    List<Formula> conditions = new ArrayList<>();
    for (Output.Node node : nodes.values()) {
      Level level = level(node, context);
      level.openCondition().ifPresent(conditions::add);
      if (witness.player() == Player.BOB
          && witness.answer() == Answer.ENERGY
          && level instanceof Level.Leaf leaf
          && leaf.offset().large().equals(Term.ZERO)) {
        // Only a positive potential is sure to be inside.
        conditions.add(context.decided(Term.ZERO.below(leaf.offset().amount())));
      }
    }
    return conditions.stream().filter(each -> !each.isTrue() && !each.isFalse()).findFirst();
  }

  private void addCase(Context given, String lead) {
    StringBuilder out = new StringBuilder(lead);
    Context context = given;
    for (Map.Entry<String, Output.Node> entry : nodes.entrySet()) {
      Output.Node node = entry.getValue();
      String symbol = levels.symbol(node);
      Formula wins =
          node.kind().isOld() && readsEnergies
              ? given.decided(levels.game.aliceWins(node.site().node(Place.HERE)))
              : null;
      if (wins != null && (wins.isTrue() || wins.isFalse())) {
        out.append(
            wins.isTrue()
                ? "By \\by{C}, $e(%1$s)=c(%1$s)$. ".formatted(symbol)
                : "So $e(%s)=\\infty$. ".formatted(symbol));
      }
      out.append(
          "We have $p'("
              + symbol
              + ")="
              + level(node, given).typeset(notation, witness.player()).tex()
              + "$");
      Formula inside =
          given.simplified(levels.heights.certificate.isInside(levels.heights.of(node)));
      Optional<Reasons.Support> why = reasons.linear(given, List.of(inside));
      out.append(
          why.map(each -> ", so $" + symbol + "$ is inside" + each.since() + ". ").orElse(". "));
      context =
          (why.isPresent() ? context.with(inside) : context)
              .knowing(
                  "a credit is not negative",
                  Term.ZERO.atMost(Term.integer("energy'(" + entry.getKey() + ")")));
      Formula byValue =
          Formula.variable("wins'(" + entry.getKey() + ")")
              .iff(Term.ZERO.atMost(Term.real("value'(" + entry.getKey() + ")")));
      context = context.knowing("M, for the output", byValue);
    }
    Scene.Obligation obligation = scene.obligations().get(0);
    Formula goal = given.simplified(obligation.conclusion());
    Context informed = context.knowing("Lemma 1", obligation.premise());
    String says =
        goal.isTrue()
            ? "So the statement holds whatever the output is"
            : "It remains to show that " + notation.formula(Context.tidied(goal)) + ". This holds";
    out.append(
        reasons
            .linear(context, List.of(goal))
            .or(() -> reasons.of(informed, List.of(goal)))
            .map(
                why ->
                    (why.alternatives().isEmpty() ? "This cannot occur" : says) + why.since() + ".")
            .orElse(Derivation.UNEXPLAINED));
    cases.add(out.toString());
  }

  private Level level(Output.Node node, Context context) {
    return levels.of(node).unfolded(0).simplified(context::decided, witness.player());
  }
}
