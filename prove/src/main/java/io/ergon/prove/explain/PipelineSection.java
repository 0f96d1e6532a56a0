package io.ergon.prove.explain;

import io.ergon.prove.core.AnyGame;
import io.ergon.prove.core.Goal;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.Plan;
import io.ergon.prove.core.Site;
import io.ergon.prove.core.Theorem;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Trait;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.SizeClaim;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes the theorem that the steps' lemmas add up to, in the input's own sizes. */
final class PipelineSection {
  private final Theorem theorem;
  private final Plan plan;
  private final int count;
  private final int firstLemma;
  private final List<String> claims = new ArrayList<>();
  private final List<String> proofs = new ArrayList<>();

  /** Takes the number of the first step's lemma. */
  PipelineSection(Theorem theorem, int firstLemma) {
    this.theorem = theorem;
    this.firstLemma = firstLemma;
    plan = theorem.plan;
    count = plan.steps.size();
  }

  String text() {
    addNeeds();
    plan.preserved.forEach(this::addAnswer);
    Set<AnyTrait> established = AnyTrait.establishes(plan.pipeline.contract());
    for (AnyTrait trait : plan.traits()) {
      String name = Traits.name(trait);
      claims.add(
          (established.contains(trait) ? "" : "If $G$ is " + name + ", then ")
              + game(count)
              + " is "
              + name
              + ".");
      proofs.add(origin(trait, count));
    }
    addSizes();
    List<String> conditions = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      for (AnyTrait trait : plan.steps.get(i).needs()) {
        if (trait.custom().isPresent()) {
          conditions.add(game(i) + " is " + Traits.name(trait));
        }
      }
      if (!plan.steps.get(i).gadget().assumed().isEmpty()) {
        conditions.add(
            "the parameters and tables of step~" + (i + 1) + " are as " + lemma(i) + " supposes");
      }
    }
    plan.pipeline
        .contract()
        .needs()
        .forEach(trait -> conditions.add("$G$ is " + Traits.name(AnyTrait.of(trait))));
    return "\n\\section{The whole reduction}\n\n\\begin{theorem}\n"
        + "Let $G$ be any game, with $n$ nodes, $m$ edges and the largest absolute weight $W$. Let "
        + game(count)
        + " be what the "
        + count
        + " steps make of it, one after the other.\n"
        + (conditions.isEmpty() ? "" : "Suppose that " + Tex.listed(conditions) + ".\n")
        + (claims.isEmpty()
            ? "Then the lemma of each step applies.\n"
            : "Then:\n" + Tex.points(claims))
        + "\\end{theorem}\n"
        + "\\emph{Proof.} The output of each step is a game, and the input of the next.\n"
        + Tex.points(proofs)
        + "\\nopagebreak\\hfill$\\qed$\n";
  }

  private void addNeeds() {
    for (int i = 1; i < count; i++) {
      for (AnyTrait trait : plan.steps.get(i).needs()) {
        if (trait.builtIn().isPresent()) {
          proofs.add(
              lemma(i)
                  + " needs that "
                  + game(i)
                  + " is "
                  + Traits.name(trait)
                  + ". "
                  + origin(trait, i));
        }
      }
    }
  }

  private void addAnswer(Claim claim) {
    String answer =
        switch (claim) {
          case ENERGY -> "the energy of each node of $G$";
          case WINNER -> "the winner of each node of $G$";
          case START_WINNER -> "the winner of the start";
          case MEAN_PAYOFF -> "the mean payoff of each node of $G$";
        };
    claims.add(
        plan.isMapped(claim)
            ? "The equations of the lemmas give "
                + answer
                + " from what it is in "
                + game(count)
                + "."
            : "In " + game(count) + ", " + answer + " is the same as in $G$.");
    proofs.add(
        "Each step keeps all nodes, and by its lemma it keeps "
            + answer
            + (plan.isMapped(claim) ? ", or changes it as an equation says." : "."));
    for (int i = 1; claim == Claim.START_WINNER && i < count; i++) {
      if (plan.steps.get(i).gadget().start().isPresent()) {
        proofs.add("Step~" + (i + 1) + " names its own start. " + whyAnotherStart(i));
      }
    }
  }

  private String whyAnotherStart(int step) {
    AnyTrait oneWinner = AnyTrait.of(Trait.ONE_WINNER);
    boolean alike =
        plan.promises.get(step - 1).stream()
            .anyMatch(
                promise ->
                    promise.isOneWinner()
                        || promise.goal.equals(
                            new Goal.Has(AnyTrait.of(Trait.COMPLETE_BIPARTITE), false)));
    return alike
        ? origin(oneWinner, step) + " So that node has the winner of the earlier start."
        : "It is a node of $G$, whose winner the earlier steps keep, and the theorem means this"
            + " node by the start of $G$.";
  }

  /** Returns why the game after so many steps has a trait. */
  private String origin(AnyTrait trait, int steps) {
    String sentence = game(steps) + " is " + Traits.name(trait);
    if (steps == 0) {
      return sentence + " by assumption.";
    }
    List<Goal> goals = plan.promises.get(steps - 1).stream().map(promise -> promise.goal).toList();
    if (goals.contains(new Goal.Has(trait, false))) {
      return sentence + " by " + lemma(steps - 1) + ".";
    } else if (goals.contains(new Goal.Has(trait, true))) {
      return origin(trait, steps - 1) + " So " + sentence + " by " + lemma(steps - 1) + ".";
    }
    return origin(AnyTrait.of(Trait.COMPLETE_BIPARTITE), steps)
        + " So "
        + sentence
        + " by the remark after Lemma~2.";
  }

  private void addSizes() {
    CoreNotation input = new CoreNotation(new Symbols(0, false));
    Symbols last = new Symbols(count - 1, false);
    List<String> bounds = new ArrayList<>();
    theorem.sizes.forEach(
        (measure, bound) ->
            bounds.add("$" + last.output(measure) + "\\le " + input.term(bound).tex() + "$"));
    if (bounds.isEmpty()) {
      return;
    }
    claims.add("The sizes of " + game(count) + " have " + Tex.listed(bounds) + ".");
    List<String> steps = new ArrayList<>();
    for (Lemma lemma : theorem.bounds) {
      Symbols symbols = new Symbols(plan.steps.indexOf(lemma.subject.promise.step), false);
      Site whole =
          Site.of(
              lemma.subject.promise.gadget(),
              new AnyGame(),
              0,
              lemma.subject.promise.step.limits());
      SizeClaim claim = ((Goal.Size) lemma.subject.promise.goal).claim();
      steps.add(
          "$"
              + symbols.output(claim.measure())
              + "\\le "
              + new CoreNotation(symbols).term(whole.number(claim.bound(), 0)).tex()
              + "$");
    }
    proofs.add(
        "The lemmas give "
            + Tex.listed(steps)
            + ". Each right side grows with the sizes in it, so we may put in their bounds.");
  }

  private String lemma(int step) {
    return "Lemma~" + (firstLemma + step);
  }

  private static String game(int steps) {
    return "$" + new Symbols(steps, false).input("G") + "$";
  }
}
