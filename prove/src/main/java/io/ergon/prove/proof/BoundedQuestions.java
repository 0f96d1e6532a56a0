package io.ergon.prove.proof;

import static io.ergon.model.Player.ALICE;
import static io.ergon.model.Player.BOB;
import static io.ergon.prove.smt.Term.ZERO;

import io.ergon.model.Player;
import io.ergon.model.text.Words;
import io.ergon.prove.bounded.Implication;
import io.ergon.prove.bounded.Implication.Reach;
import io.ergon.prove.bounded.OutputGraph;
import io.ergon.prove.bounded.Region;
import io.ergon.prove.bounded.Region.Stakes;
import io.ergon.prove.bounded.RuleShapes;
import io.ergon.prove.bounded.Source;
import io.ergon.prove.bounded.Sources;
import io.ergon.prove.bounded.Traits;
import io.ergon.prove.core.Site;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Builds the queries whose solutions are games of one size that break a promise. */
final class BoundedQuestions {
  private final BoundedGoal goal;
  private final Definition gadget;
  private final List<Implication> halves;
  private final boolean hasOneWinner;

  BoundedQuestions(BoundedGoal goal) {
    this.goal = goal;
    gadget = goal.gadget();
    halves = goal.implications();
    hasOneWinner = Traits.haveOneWinner(goal.promise().assumed());
  }

  /** Returns whether a counterexample stays one when each node keeps a single edge. */
  private boolean followsPlays() {
    // If each old node has the winner of the start, so has each new node that must reach one.
    return !halves.isEmpty()
        && RuleShapes.leavesOnlySources(gadget)
        && RuleShapes.actsOnlyOnEdges(gadget)
        && (!goal.isAboutATrait() || gadget.rules().stream().allMatch(RuleShapes::isAcyclic));
  }

  /**
   * Returns queries that have no solution only if the promise holds for all games of {@code n}
   * nodes, parallel edges included; or none, unless it {@link #followsPlays}.
   */
  List<Supplier<Question>> alongPlays(int n) {
    List<Supplier<Question>> questions = new ArrayList<>();
    int starts =
        !followsPlays() ? 0 : startIsElsewhere() || (goal.isAboutATrait() && !hasOneWinner) ? n : 1;
    for (int start = 0; start < starts; start++) {
      int at = start;
      halves.forEach(half -> questions.add(() -> plays(n, at, half)));
    }
    return questions;
  }

  /** Returns queries that cover the games of {@code n} nodes with so many edges between two. */
  List<Supplier<Question>> onWholeGames(int n, int copies) {
    String what = "a game of " + Words.count(n, "node");
    if (halves.isEmpty() || goal.isAboutATrait()) {
      return List.of(() -> goal.structural(n + "-games", what, whole(n, copies, 0)));
    }
    List<Supplier<Question>> questions = new ArrayList<>();
    for (int start = 0; start < Math.min(n, startIsElsewhere() ? 2 : 1); start++) {
      int at = start;
      for (Implication half : halves) {
        questions.add(() -> change(n + "-games", what, whole(n, copies, at), half));
      }
    }
    return questions;
  }

  private Source whole(int n, int copies, int start) {
    Source game = Sources.whole(n, copies, start);
    if (hasOneWinner) {
      game.require(
          Formula.any(
              Stream.of(ALICE, BOB)
                  .map(
                      p ->
                          new Region("all." + Words.of(p), game.graph(), p, Stakes.WINNER)
                              .winsEverywhere())));
    }
    return game;
  }

  private Question plays(int n, int start, Implication half) {
    Player jumper = gadget.rules(Rule.Kind.MISSING).isEmpty() ? null : half.player().opponent();
    String what = "two plays in a game of " + Words.count(n, "node");
    return change(n + "-plays", what, Sources.plays(n, start, jumper), half);
  }

  /**
   * One player reaches a stake in the source, and the other denies its match at node 0 of the
   * output.
   */
  private Question change(String scope, String what, Source source, Implication half) {
    OutputGraph output = goal.output(source);
    Site node = output.start.atNode(0);
    Term stake =
        half.after() == Answer.WINS && half.before() != Answer.WINS
            ? half.bound(node)
            : Term.real("stake");
    Player winner = half.player();
    Region before = new Region("source", source.graph(), winner, stakes(half.before(), stake));
    Region after =
        new Region(
            "output",
            output.graph,
            winner.opponent(),
            stakes(half.after(), half.forward(node, stake)));
    Formula fault =
        before.wins(half.reach() == Reach.EVERYWHERE ? source.start : 0).and(after.wins(0));
    // Bob needs a negative edge to win, though it may lie off the plays.
    if (winner == BOB && half.before() != Answer.VALUE) {
      Formula hopeless = half.before() == Answer.ENERGY ? stake.below(ZERO) : Formula.FALSE;
      fault = fault.and(hopeless.or(ZERO.below(source.maxWeight)));
    }
    // One strategy wins everywhere, so the plays keep that. A best one for a value need not win.
    if (hasOneWinner && half.before() == Answer.WINS) {
      fault = fault.and(before.winsEverywhere());
    }
    String variant = "-" + Words.of(winner) + (source.start == 0 ? "" : "-start" + source.start);
    // A value's factor may be negative. No query here covers that, so it counts as a solution.
    fault = half.before() == Answer.VALUE ? fault.or(half.isTurned(node)) : fault;
    return goal.question(
        scope + variant, what, source, fault.and(output.assumptions()).and(half.guard(output)));
  }

  private static Stakes stakes(Answer answer, Term stake) {
    return switch (answer) {
      case WINS -> Stakes.WINNER;
      case VALUE -> new Stakes(stake, null);
      case ENERGY -> new Stakes(ZERO, stake);
    };
  }

  private boolean startIsElsewhere() {
    return gadget.usesStart() && halves.get(0).reach() != Reach.START;
  }
}
