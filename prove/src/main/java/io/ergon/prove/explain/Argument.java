package io.ergon.prove.explain;

import io.ergon.model.Player;
import io.ergon.prove.core.Case;
import io.ergon.prove.core.Goal;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.NodeKind;
import io.ergon.prove.core.Output;
import io.ergon.prove.core.PlannedStep;
import io.ergon.prove.core.Potential;
import io.ergon.prove.core.Site;
import io.ergon.prove.core.Theorem;
import io.ergon.prove.core.Witness;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Z3;
import io.ergon.prove.witness.WitnessText;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What both forms of a proof say of one case that takes a witness. */
final class Argument {
  final Lemma lemma;
  final Witness witness;

  /** The first argument of the step that has the same witness under the same premises. */
  final Optional<Argument> original;

  private final Case subject;
  private final Symbols symbols;

  private Argument(Lemma lemma, Symbols symbols, List<Argument> earlier) {
    this.lemma = lemma;
    this.symbols = symbols;
    subject = lemma.subject;
    witness = lemma.witness.orElseThrow();
    original = earlier.stream().filter(this::follows).findFirst();
  }

  /** Returns those of a step. The witnesses for the whole output go first, as others reuse them. */
  static List<Argument> of(Theorem theorem, PlannedStep step, Symbols symbols, Z3 z3) {
    List<Argument> all = new ArrayList<>();
    theorem.lemmas.stream()
        .filter(lemma -> lemma.subject.promise.step.equals(step) && lemma.witness.isPresent())
        .sorted(Comparator.comparing(lemma -> !lemma.subject.promise.isOneWinner()))
        .forEach(lemma -> all.add(new Argument(Rewording.of(lemma, z3), symbols, all)));
    return all;
  }

  /** Returns whether what makes another's witness valid makes this one valid too. */
  private boolean follows(Argument other) {
    return witness.equals(other.witness)
        && (witness.focus() == 0 || subject.nodes == other.subject.nodes)
        && (!subject.promise.isOneWinner() || other.subject.promise.isOneWinner())
        && subject.promise.assumed().containsAll(other.subject.promise.assumed())
        && premises().containsAll(other.premises());
  }

  private List<Text> premises() {
    return subject.literals.stream()
        .filter(Case.Literal::isGiven)
        .map(this::text)
        .distinct()
        .toList();
  }

  /** Returns the sentence that the case proves. */
  Text statement() {
    List<Case.Literal> denied =
        subject.literals.stream().filter(literal -> !literal.isGiven()).toList();
    Text conclusion =
        subject.promise.isOneWinner()
            ? Text.of(witness.player() + " wins the output everywhere")
            : denied.isEmpty()
                ? Text.of("we reach a contradiction")
                : Text.join(" or ", denied.stream().map(this::opposite).toList());
    List<Text> premises = new ArrayList<>(premises());
    if (subject.promise.goal instanceof Goal.Has has && has.kept()) {
      premises.add(0, Text.of("one player wins the whole input"));
    }
    Text sentence =
        premises.isEmpty()
            ? Text.of("Always ")
            : Text.of("If ").plus(Text.join(" and ", premises)).plus(", then ");
    return sentence.plus(conclusion).plus(".");
  }

  /** Returns whose witness it is, and about what. */
  Text heading() {
    String kind =
        (witness.player() == Player.ALICE ? "A" : "B")
            + (witness.answer() == Answer.WINS ? 1 : witness.answer() == Answer.ENERGY ? 2 : 3);
    Text words = new Text("of " + witness.player(), "this witness of " + witness.player() + "'s");
    return switch (witness.answer()) {
      case WINS -> words.plus(new Text("", ", of the kind " + kind));
      case ENERGY -> words.plus(new Text(", for energies", ", of the kind " + kind));
      case VALUE ->
          words
              .plus(new Text(", for the mean payoff ", ", of the kind " + kind + " with "))
              .plus(
                  Text.formula(
                      plain().threshold(),
                      "\\theta=" + witness.threshold().accept(notation(Rule.Kind.ONCE)).tex()));
    };
  }

  /** Returns the witness, with each node after those that its term names. */
  Map<NodeKind, Text> equations() {
    List<Rule> rules = subject.promise.gadget().rules();
    List<NodeKind> kinds = new ArrayList<>(List.of(NodeKind.OLD));
    for (int rule = 0; rule < rules.size(); rule++) {
      for (int position = 0; position < rules.get(rule).nodes().size(); position++) {
        kinds.add(new NodeKind(rule, position));
      }
    }
    kinds.sort(Comparator.comparingInt(this::depth));
    Map<NodeKind, Text> equations = new LinkedHashMap<>();
    for (NodeKind kind : kinds) {
      Rule.Kind sort = kind.isOld() ? Rule.Kind.NODE : rules.get(kind.rule()).kind();
      String node =
          kind.isOld()
              ? "x"
              : symbols.place(rules.get(kind.rule()).nodes().get(kind.position()).place(), sort);
      Potential term = witness.potentials().getOrDefault(kind, Potential.OUTSIDE);
      equations.put(
          kind,
          new Text(
              plain().equation(kind), "p'(" + node + ")=" + term.accept(notation(sort)).tex()));
    }
    return equations;
  }

  /** Returns the sentence on the bounds under which the witness works, if there are any. */
  Optional<Text> margins(Z3 z3) {
    List<Text> bounds = Margins.of(lemma, symbols, z3);
    return bounds.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Text.of("This witness works whenever ").plus(Text.join(" and ", bounds)).plus("."));
  }

  private int depth(NodeKind kind) {
    Levels levels = new Levels(subject, witness, symbols);
    Site edge = levels.whole.atEdge(levels.edge(levels.node("x")));
    return levels
        .of(new Output.Node(kind, edge, Formula.TRUE, "x"))
        .names()
        .mapToInt(Level.Name::depth)
        .sum();
  }

  private WitnessText plain() {
    return new WitnessText(subject.promise.gadget(), witness);
  }

  private WitnessNotation notation(Rule.Kind kind) {
    return WitnessNotation.of(subject, witness, symbols, kind);
  }

  private Text opposite(Case.Literal literal) {
    if (literal.node() == Case.EVERY) {
      return Text.of("it is false that ").plus(text(literal));
    }
    return text(new Case.Literal(literal.formula(), !literal.holds(), literal.node()));
  }

  private Text text(Case.Literal literal) {
    if (literal.formula() instanceof ClaimFormula.Not not) {
      return text(new Case.Literal(not.operand(), !literal.holds(), literal.node()));
    }
    boolean every = literal.node() == Case.EVERY;
    String name = every ? "x" : subject.name(literal.node());
    String node = symbols.node(name);
    ClaimFormula formula = literal.holds() ? literal.formula() : negation(literal.formula());
    String where =
        every
            ? " at every node"
            : literal.node() == 0 ? " at the start" : " at " + name.replace("shared ", "");
    String plain =
        literal.formula() instanceof ClaimFormula.Wins wins
            ? (literal.holds() ? Player.ALICE : Player.BOB)
                + " wins"
                + (wins.primed() ? " the output" : "")
            : formula.toString();
    return Text.formula(
            plain + (formula.isAboutItsNode() ? where : ""),
            new ClaimNotation(symbols, node).of(formula).at(Typeset.RELATION))
        .plus(new Text("", every ? " for all old nodes $x$" : ""));
  }

  private static ClaimFormula negation(ClaimFormula formula) {
    if (formula instanceof ClaimFormula.Compared both) {
      return new ClaimFormula.Compared(
          both.answer(), both.output(), negation(both.relation()), both.source());
    } else if (formula instanceof ClaimFormula.Bound bound) {
      return new ClaimFormula.Bound(
          bound.answer(),
          bound.primed(),
          bound.factor(),
          negation(bound.relation()),
          bound.number());
    }
    return new ClaimFormula.Not(formula);
  }

  private static Relation negation(Relation relation) {
    return Stream.of(Relation.values())
        .filter(
            other ->
                IntStream.of(-1, 0, 1)
                    .allMatch(order -> other.holds(order) != relation.holds(order)))
        .findFirst()
        .orElseThrow();
  }
}
