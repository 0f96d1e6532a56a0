package io.ergon.prove.explain;

import static io.ergon.model.Player.ALICE;
import static io.ergon.prove.explain.Line.Level.SENTENCE;

import io.ergon.model.Limits;
import io.ergon.prove.bounded.Implication;
import io.ergon.prove.bounded.Implication.Reach;
import io.ergon.prove.bounded.Output;
import io.ergon.prove.bounded.Site;
import io.ergon.prove.bounded.Sources;
import io.ergon.prove.bounded.Traits;
import io.ergon.prove.smt.Term;
import io.ergon.prove.witness.Witness;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts one witness into words: who keeps which nodes, with which potentials, and what that needs.
 */
final class WitnessText {
  private final Witness witness;
  private final Implication goal;
  private final Definition gadget;
  private final Letters letters;
  private final Output output;
  private final Site node;
  private final boolean alice;
  private final String p;
  private final String t;

  WitnessText(Witness witness, Definition gadget, Letters letters, Limits limits) {
    this.witness = witness;
    this.gadget = gadget;
    this.letters = letters;
    goal = witness.goal;
    output = new Output(gadget, Sources.oneSite(), limits);
    node = output.start.atNode(1);
    alice = goal.player() == ALICE;
    p = letters.potential();
    t = letters.threshold();
  }

  /** Returns what is known of the certificate that is carried. */
  String certificate() {
    String edge = "and an edge is good if $" + p + "(x) + w";
    if (goal.before() == Answer.VALUE) {
      return alice
          ? "Where $value >= %2$s$, Alice has a potential $0 <= %1$s <= 2*(n-1)*W$, %3$s - %2$s >= %1$s(y)$."
              .formatted(p, t, edge)
          : "Where $value <= %2$s$, Bob has a potential $-2*(n-1)*W <= %1$s <= 0$, %3$s - %2$s <= %1$s(y)$."
              .formatted(p, t, edge);
    }
    return alice || Witness.goesBackward(goal)
        ? "Where Alice wins, her energy is a potential $0 <= %1$s <= (n-1)*W$, %2$s >= %1$s(y)$."
            .formatted(p, edge)
        : "Where Bob wins, he has a potential $-(n-1)*(W + 1/n) <= %1$s <= 0$, %2$s < %1$s(y)$. His good edges have $1/n$ to spare."
            .formatted(p, edge);
  }

  String statement() {
    Condition guard = goal.claim().guard();
    return claim()
        + (guard instanceof Condition.Always
            ? "."
            : ", provided that $" + guard + "$ at every node.");
  }

  /** Takes the inequalities on the weights that the witness needs. */
  List<Line> body(List<String> margins) {
    List<Line> lines = new ArrayList<>();
    if (Witness.goesBackward(goal)) {
      String formula = floored(guessed(p + "'"), p + "'");
      lines.add(
          new Line(
              SENTENCE,
              "Alice takes her region of the output back to the source, with $"
                  + p
                  + "(x) = "
                  + formula
                  + "$."));
    } else {
      lines.add(new Line(SENTENCE, oldNodes()));
      new Equations(gadget, goal, letters, threshold(), lines).write();
    }
    String condition = margins.isEmpty() ? "" : " whenever " + String.join(" and ", margins);
    String whose =
        alice || Witness.goesBackward(goal)
            ? "each of Alice's nodes has a good edge, and all of Bob's edges"
            : "each of Bob's nodes has a good edge, and all of Alice's edges";
    lines.add(
        new Line(
            SENTENCE,
            "Then " + whose + " are good" + (margins.isEmpty() ? "" : ",") + condition + "."));
    return lines;
  }

  private String claim() {
    boolean atStart = goal.reach() != Reach.EACH_NODE;
    String where = atStart ? "at the start" : "at a node";
    if (goal.after() == Answer.ENERGY) {
      Term bound = goal.forward(node, Term.real("energy"));
      return (atStart ? "At the start" : "At each node $x$")
          + ", $energy' "
          + (alice ? "<= " : ">= ")
          + bound
          + "$";
    } else if (goal.after() == Answer.VALUE) {
      String relation = alice ? " >= " : " <= ";
      return "If $value"
          + relation
          + t
          + "$ "
          + where
          + ", then $value'"
          + relation
          + threshold()
          + "$ there";
    } else if (goal.before() == Answer.ENERGY) {
      String low = "$energy <= " + goal.bound(node) + "$";
      return alice
          ? "If " + low + " " + where + ", then Alice wins the output there"
          : "If Alice wins the output " + where + ", then " + low + " there";
    }
    boolean oneWinner = Traits.haveOneWinner(witness.assumed);
    String premise =
        goal.before() == Answer.VALUE
            ? "$value " + (alice ? ">= " : "< ") + goal.bound(node) + "$ " + where
            : goal.player() + " wins " + (oneWinner ? "everywhere" : where);
    String place =
        goal.reach() == Reach.EVERYWHERE
            ? "everywhere"
            : oneWinner && !atStart ? "at every old node" : oneWinner ? where : "there";
    return "If " + premise + ", then " + goal.player() + " wins the output " + place;
  }

  private String oldNodes() {
    String formula = goal.after() == Answer.ENERGY ? floored(guessed(p), p) : guessed(p);
    String keeps =
        goal.player()
            + " keeps "
            + (alice ? "her" : "his")
            + " region, with $"
            + p
            + "'(x) = "
            + formula
            + "$";
    if (!witness.takesAll || Traits.haveOneWinner(witness.assumed)) {
      return keeps + ".";
    }
    String far = letters.far();
    return keeps
        + ", and takes all other old nodes with $"
        + p
        + "'(x) = "
        + (alice ? "" : "-")
        + far
        + "$, for a large enough $"
        + far
        + "$.";
  }

  /** A factor stays in front of the potential, where a term would multiply it out. */
  private String guessed(String potential) {
    Term own = Term.real(potential + "(x)");
    Term ofStart = Term.real(potential + "(start)");
    Term whole = witness.potential(output, 1, own, ofStart);
    Term rest = witness.potential(output, 1, Term.ZERO, ofStart);
    Term factor = witness.potential(output, 1, Term.ONE, ofStart).minus(rest);
    if (factor.constant().isPresent() || !factor.times(own).plus(rest).equals(whole)) {
      return whole.toString();
    }
    String summand = rest.equals(Term.ZERO) ? "" : " + " + rest;
    return factor.enclosed() + "*" + own + summand.replace("+ -", "- ");
  }

  private static String floored(String formula, String potential) {
    return formula.equals(potential + "(x)") ? formula : "max(0, " + formula + ")";
  }

  /** Returns the mean payoff that the output is held to. */
  private String threshold() {
    return goal.after() == Answer.VALUE ? goal.forward(output.start, Term.real(t)).toString() : "0";
  }
}
