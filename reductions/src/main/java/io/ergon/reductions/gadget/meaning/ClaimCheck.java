package io.ergon.reductions.gadget.meaning;

import io.ergon.model.Game;
import io.ergon.model.Player;
import io.ergon.model.Solver;
import io.ergon.model.text.Words;
import io.ergon.reductions.Violation;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import io.ergon.reductions.gadget.syntax.SizeClaim;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tests a gadget's claims on one game and its output, by solving both. */
public final class ClaimCheck {
  private final Instance instance;
  private final Game output;
  private final Answers ofSource;
  private final Answers ofOutput;

  /** The source is the instance's game, but perhaps with another start, which no answer needs. */
  public ClaimCheck(Instance instance, Game source, Game output, Solver solver) {
    this.instance = instance;
    this.output = output;
    ofSource = new Answers(source, solver);
    ofOutput = new Answers(output, solver);
  }

  /** Returns the first claim that fails, at the first node where it does. Sizes come last. */
  public Optional<Violation> firstViolation() {
    return Stream.concat(
            instance.gadget.claims().stream().map(this::violation),
            instance.gadget.sizes().stream().map(this::violation))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Returns a sentence for each claim that says nothing of this game. */
  public List<String> untested() {
    return instance.gadget.claims().stream()
        .flatMap(
            claim ->
                whyUntested(claim)
                    .map(why -> "the claim " + claim + " was not tested, because " + why)
                    .stream())
        .toList();
  }

  private Optional<String> whyUntested(GadgetClaim claim) {
    Truth truth = truth(claim);
    OptionalInt outside = nodes().filter(claim.guard().accept(truth).negate()).findFirst();
    if (outside.isPresent()) {
      String node = Words.quoted(instance.game.name(outside.getAsInt()));
      return Optional.of(
          "its condition fails" + (claim.guard().isAboutItsNode() ? " at node " + node : ""));
    }
    return nodes().anyMatch(claim.where().accept(truth))
        ? Optional.empty()
        : Optional.of("no node meets its 'where'");
  }

  private Optional<Violation> violation(SizeClaim claim) {
    BigInteger found =
        switch (claim.measure()) {
          case NODES -> BigInteger.valueOf(output.nodeCount());
          case EDGES -> BigInteger.valueOf(output.edgeCount());
          case WEIGHT -> output.maxWeight();
        };
    BigInteger bound = instance.evaluator().value(claim.bound(), claim.line());
    return claim.relation().holds(found.compareTo(bound))
        ? Optional.empty()
        : Optional.of(
            new Violation(
                "by the claim " + claim + ", " + claim.measure().symbol,
                words(claim.relation()) + bound,
                found.toString()));
  }

  private Optional<Violation> violation(GadgetClaim claim) {
    Truth truth = truth(claim);
    if (!nodes().allMatch(claim.guard().accept(truth))) {
      return Optional.empty();
    }
    return nodes()
        .filter(claim.where().accept(truth).and(claim.formula().accept(truth).negate()))
        .mapToObj(u -> explained("by the claim " + claim + ", ", claim.formula(), u, truth))
        .findFirst();
  }

  /** Says what a formula that fails at a node expects of the output, if it fixes one answer. */
  private Violation explained(String by, ClaimFormula formula, int u, Truth truth) {
    if (formula instanceof ClaimFormula.At at) {
      return explained(by, at.operand(), truth.node(at.node()), truth);
    } else if (formula instanceof ClaimFormula.Compared atom) {
      return ofNumber(by + "the new ", ofOutput, atom.answer(), truth.solved(atom), u);
    } else if (formula instanceof ClaimFormula.Bound atom) {
      return atom.primed()
          ? ofNumber(by + "the new ", ofOutput, atom.answer(), truth.solved(atom), u)
          : ofNumber(by + "the old ", ofSource, atom.answer(), truth.solved(atom), u);
    }
    ClaimFormula asked = formula;
    while (asked instanceof ClaimFormula.Not || asked instanceof ClaimFormula.Iff) {
      List<ClaimFormula> primed =
          asked.operands().stream().filter(ClaimFormula::isAboutOutput).toList();
      if (primed.size() != 1) {
        break;
      }
      asked = primed.get(0);
    }
    int node = asked instanceof ClaimFormula.At at ? truth.node(at.node()) : u;
    if ((asked instanceof ClaimFormula.At at ? at.operand() : asked)
            instanceof ClaimFormula.Wins wins
        && wins.primed()) {
      Player found = ofOutput.winner(node);
      return Violation.at(by + "the new winner", output, node, found.opponent(), found);
    }
    return formula.isAboutItsNode()
        ? Violation.at(by + "its formula", output, u, true, false)
        : new Violation(by + "its formula", "true", "false");
  }

  private Violation ofNumber(
      String subject, Answers game, Answer answer, Truth.Solved atom, int u) {
    return Violation.at(
        subject + answer,
        output,
        u,
        words(atom.relation()) + Answers.text(atom.number().apply(u)),
        Answers.text(game.number(answer, u)));
  }

  private Truth truth(GadgetClaim claim) {
    return new Truth(instance, ofSource, ofOutput, claim.line());
  }

  private IntStream nodes() {
    return IntStream.range(0, instance.game.nodeCount());
  }

  private static String words(Relation relation) {
    return switch (relation) {
      case EQUAL -> "";
      case UNEQUAL -> "other than ";
      case LESS -> "below ";
      case AT_MOST -> "at most ";
      case GREATER -> "above ";
      case AT_LEAST -> "at least ";
    };
  }
}
