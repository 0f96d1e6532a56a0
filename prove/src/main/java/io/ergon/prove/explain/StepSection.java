package io.ergon.prove.explain;

import static java.util.stream.Collectors.joining;

import io.ergon.prove.core.AnyGame;
import io.ergon.prove.core.Case;
import io.ergon.prove.core.Goal;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.PlannedStep;
import io.ergon.prove.core.Promise;
import io.ergon.prove.core.Site;
import io.ergon.prove.core.Theorem;
import io.ergon.prove.smt.Z3;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import io.ergon.reductions.gadget.syntax.Rule;
import io.ergon.reductions.gadget.syntax.SizeClaim;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes the appendix's section on one step: its construction, its lemma and the proof. */
final class StepSection {
  private final Theorem theorem;
  private final PlannedStep step;
  private final int number;
  private final Symbols symbols;
  private final Construction construction;
  private final List<Lemma> lemmas;
  private final List<Argument> arguments;
  private final List<Promise> promises;
  private final WitnessProof witnessProof;
  private final ShapeProof shapeProof;

  /** Takes the position of the step, from 0. */
  StepSection(Theorem theorem, int index, Z3 z3) {
    this.theorem = theorem;
    step = theorem.plan.steps.get(index);
    number = index + 1;
    symbols = new Symbols(index, theorem.plan.steps.size() == 1);
    construction = new Construction(step.gadget(), symbols);
    lemmas =
        Stream.concat(theorem.lemmas.stream(), theorem.bounds.stream())
            .filter(lemma -> lemma.subject.promise.step.equals(step))
            .toList();
    arguments = Argument.of(theorem, step, symbols, z3);
    Map<String, Promise> distinct = new LinkedHashMap<>();
    lemmas.stream()
        .map(lemma -> lemma.subject.promise)
        .sorted(Comparator.comparingInt(StepSection::position))
        .forEach(promise -> distinct.putIfAbsent(key(promise), promise));
    promises = List.copyOf(distinct.values());
    CoreNotation notation = new CoreNotation(symbols);
    Reasons reasons = new Reasons(z3, notation);
    witnessProof = new WitnessProof(construction, notation, reasons);
    shapeProof = new ShapeProof(construction, notation, reasons);
  }

  /**
   * A bound for the pipeline often repeats what the step claims of its size, and is then left out.
   */
  private String key(Promise promise) {
    if (promise.goal instanceof Goal.Size size
        && theorem.bounds.stream().anyMatch(each -> each.subject.promise.equals(promise))) {
      Site whole = Site.of(step.gadget(), new AnyGame(), 0, step.limits());
      for (SizeClaim own : step.gadget().sizes()) {
        if (own.measure() == size.claim().measure()
            && own.relation() != Relation.AT_LEAST
            && whole.number(own.bound(), 0).equals(whole.number(size.claim().bound(), 0))) {
          return claim(new Goal.Size(own));
        }
      }
    }
    return claim(promise.goal);
  }

  private static int position(Promise promise) {
    return promise.goal instanceof Goal.Result
        ? 0
        : promise.isOneWinner()
            ? 1
            : promise.needsWitnesses() ? 2 : promise.goal instanceof Goal.Has ? 3 : 4;
  }

  String text() {
    String proof = promises.stream().map(this::proof).collect(joining());
    String body = construction.text() + Figure.of(step, symbols, number) + lemma();
    return "\n\\section{\\raggedright "
        + (theorem.plan.steps.size() == 1 ? "The step " : "Step " + number + ": ")
        + Tex.text(step.gadget().name())
        + "}\n\n"
        + "The input is $%s$, with the sizes $%s$. The output is $%s$, with the sizes $%s$.\n"
            .formatted(
                symbols.input("G"),
                sizes(symbols::input),
                symbols.output("G"),
                sizes(symbols::output))
        + symbols.legend()
        + body
        + "\\emph{Proof.}\n"
        + proof
        + "\\nopagebreak\\hfill$\\qed$\n";
  }

  private static String sizes(Function<String, String> symbol) {
    return Stream.of("n", "m", "W").map(symbol).collect(joining(","));
  }

  private String lemma() {
    List<String> conditions = new ArrayList<>();
    step.needs()
        .forEach(trait -> conditions.add("$" + symbols.input("G") + "$ is " + Traits.name(trait)));
    conditions.addAll(construction.assumptions());
    return "\\begin{lemma}\n"
        + (conditions.isEmpty()
            ? "For every game $" + symbols.input("G") + "$:"
            : "Suppose that " + Tex.listed(conditions) + ". Then:")
        + "\n\\begin{points}\n"
        + promises.stream()
            .map(p -> "\\item[\\upshape(" + label(p) + ")] " + claim(p.goal) + ".\n")
            .collect(joining())
        + "\\end{points}\n\\end{lemma}\n";
  }

  private String label(Promise promise) {
    return String.valueOf(promises.indexOf(promise) + 1);
  }

  private String label(Argument argument) {
    Case subject = argument.lemma.subject;
    return label(subject.promise) + "." + (subject.promise.cases().indexOf(subject) + 1);
  }

  private String claim(Goal goal) {
    String output = "$" + symbols.output("G") + "$ is ";
    if (goal instanceof Goal.Has has) {
      String trait = Traits.name(has.trait());
      return (has.kept() ? "If $" + symbols.input("G") + "$ is " + trait + ", then " : "")
          + output
          + trait;
    } else if (goal instanceof Goal.Size size) {
      SizeClaim claim = size.claim();
      Typeset bound = Notation.inRule(symbols, Rule.Kind.ONCE).of(claim.bound());
      return "$"
          + Typeset.atom(symbols.output(claim.measure())).related(claim.relation(), bound).tex()
          + "$";
    }
    return goal.onAnswers()
        .map(claim -> ClaimNotation.sentence(claim, symbols))
        .orElse(output + "a game: all its weights are defined, and each node has an edge");
  }

  private String proof(Promise promise) {
    StringBuilder out = new StringBuilder("\n\\medskip\\textbf{Part (" + label(promise) + ").} ");
    if (promise.goal instanceof Goal.Has has && has.kept()) {
      out.append("Suppose that $" + symbols.input("G") + "$ is " + Traits.name(has.trait()) + ". ");
    }
    if (!promise.needsWitnesses()) {
      lemmas.stream()
          .filter(lemma -> lemma.subject.promise.equals(promise))
          .forEach(lemma -> out.append(shapeProof.of(lemma, label(promise))));
      return out.toString();
    }
    out.append("This follows by logic from the statements below");
    out.append(
        promise.cases().stream().anyMatch(each -> each.nodes > 0)
            ? ", in which each $z$ is any old node.\n"
            : ".\n");
    for (Argument argument : arguments) {
      if (argument.lemma.subject.promise.equals(promise)) {
        out.append(
            "\n\\smallskip\\textbf{("
                + label(argument)
                + ")} \\emph{"
                + argument.statement().tex()
                + "}\n\n");
        out.append(
            argument
                .original
                .filter(first -> promises.contains(first.lemma.subject.promise))
                .map(
                    first ->
                        "The witness of ("
                            + label(first)
                            + ") is valid here too, since all that was supposed there holds.\n")
                .orElseGet(() -> witnessProof.validity(argument)));
        out.append(witnessProof.conclusion(argument));
      }
    }
    return out.toString();
  }
}
