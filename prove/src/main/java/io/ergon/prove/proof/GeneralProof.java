package io.ergon.prove.proof;

import io.ergon.certify.sketch.Hints;
import io.ergon.model.text.Words;
import io.ergon.prove.bounded.Implication;
import io.ergon.prove.bounded.RuleShapes;
import io.ergon.prove.bounded.Source;
import io.ergon.prove.bounded.Sources;
import io.ergon.prove.bounded.Traits;
import io.ergon.prove.smt.Assignment;
import io.ergon.prove.smt.Query;
import io.ergon.prove.smt.Undecided;
import io.ergon.prove.smt.Z3;
import io.ergon.prove.witness.Witness;
import io.ergon.reductions.gadget.syntax.Definition;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * Tries to prove promises for all games: those about answers by a witness, and the others on one or
 * two edges. A failure refutes nothing, but it tells the search where to look.
 */
final class GeneralProof {
  private static final int LINEAR_PATIENCE = 10_000_000;

  /**
   * The solver may never decide a product of unknowns, and the bounded proof still has a chance.
   */
  private static final int NONLINEAR_PATIENCE = 500_000;

  private static final int NONLINEAR_TRIES = 4;

  private final Z3 z3;
  private Hints hints;

  GeneralProof(Z3 z3, Hints hints) {
    this.hints = hints;
    this.z3 = z3;
  }

  /** Returns the sizes, weights and values at which the attempts so far have failed. */
  Hints hints() {
    return hints;
  }

  /** Returns the witnesses that the proof rests on, which may be none; or nothing if it fails. */
  Optional<List<Witness>> of(Obligation obligation) {
    List<Witness> witnesses = new ArrayList<>();
    try {
      if (obligation.goal().implications().isEmpty()) {
        return holdsLocally(obligation) ? Optional.of(witnesses) : Optional.empty();
      }
      for (Implication half : obligation.goal().implications()) {
        Optional<Witness> witness = witness(obligation, half);
        if (witness.isEmpty()) {
          return Optional.empty();
        }
        witnesses.add(witness.get());
      }
      return Optional.of(witnesses);
    } catch (Undecided e) {
      z3.checkTime();
      return Optional.empty();
    }
  }

  private boolean holdsLocally(Obligation obligation) {
    Question question;
    if (!(obligation.goal() instanceof Goal.Has has)) {
      question = obligation.structural("all", "an edge of any game", Sources.oneSite());
    } else if (Traits.isLocal(has.trait())) {
      Source part = Sources.twoSites(RuleShapes.leavesOnlySources(obligation.gadget()));
      question = obligation.structural("all", "two edges of any game", part);
    } else {
      return false;
    }
    return firstWithoutSolution(1, i -> question, obligation.gadget()).isPresent();
  }

  private Optional<Witness> witness(Obligation obligation, Implication half) {
    Definition gadget = obligation.gadget();
    List<Witness> candidates =
        Witness.candidates(half, gadget, obligation.assumed(), obligation.step().limits());
    IntFunction<Question> questions =
        i -> {
          Source part = candidates.get(i).part(gadget);
          return obligation.question(
              "all-" + Words.of(half.player()) + (i + 1),
              "one use of a rule, under a witness for " + half.player() + ",",
              part,
              candidates.get(i).fails(obligation.output(part)));
        };
    return firstWithoutSolution(candidates.size(), questions, gadget).stream()
        .mapToObj(candidates::get)
        .findFirst();
  }

  /** Asks each question with an unknown for each product, and then the first few as they are. */
  private OptionalInt firstWithoutSolution(
      int count, IntFunction<Question> questions, Definition gadget) {
    Map<Integer, Question> doubtful = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      Question question = questions.apply(i);
      boolean exact = !question.query().hasProducts();
      if (hasNoSolution(question, true, exact, gadget)) {
        return OptionalInt.of(i);
      } else if (!exact && doubtful.size() < NONLINEAR_TRIES) {
        doubtful.put(i, question);
      }
    }
    return doubtful.entrySet().stream()
        .filter(each -> hasNoSolution(each.getValue(), false, true, gadget))
        .mapToInt(Map.Entry::getKey)
        .findFirst();
  }

  private boolean hasNoSolution(
      Question question, boolean linear, boolean exact, Definition gadget) {
    Query query = linear ? question.query().linearised() : question.query().renamed("nonlinear");
    try {
      Optional<Assignment> solution =
          z3.solve(query, linear ? LINEAR_PATIENCE : NONLINEAR_PATIENCE);
      if (exact) {
        solution.ifPresent(found -> hints = suggested(found, question.source(), gadget, hints));
      }
      return solution.isEmpty();
    } catch (Undecided e) {
      z3.checkTime();
      return false;
    }
  }

  /** Returns some hints with the numbers of a solution added. */
  static Hints suggested(Assignment solution, Source part, Definition gadget, Hints earlier) {
    Hints hints = earlier;
    BigInteger size = solution.integer(part.nodeCount);
    hints = size.bitLength() < Long.SIZE ? hints.withSize(size.longValue()) : hints;
    hints = hints.withWeight(solution.integer(part.maxWeight));
    for (Source.Slot slot : part.slots) {
      if (solution.truth(slot.edge().present())) {
        hints = hints.withWeight(solution.integer(slot.edge().weight()));
      }
    }
    for (Definition.Parameter parameter : gadget.parameters()) {
      if (parameter.value() == null) {
        hints =
            hints.withParameter(
                parameter.name(), solution.integer(part.parameter(parameter.name())));
      }
    }
    return hints;
  }
}
