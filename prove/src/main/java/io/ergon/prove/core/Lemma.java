package io.ergon.prove.core;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import io.ergon.prove.smt.Assignment;
import io.ergon.prove.smt.Decision;
import io.ergon.prove.smt.Query;
import io.ergon.prove.smt.Undecided;
import io.ergon.prove.smt.Z3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The fact that a case describes no game. One exists only if the solver has found that each
 * obligation of the case follows from the facts of its scene.
 */
public final class Lemma {
  /** How a check ends. */
  public sealed interface Outcome {}

  /** All obligations hold. */
  public record Accepted(Lemma lemma) implements Outcome {}

  /**
   * An obligation of this scene was not shown.
   *
   * @param example numbers that meet the facts and break one, unless the solver gave up
   */
  public record Rejected(Scene scene, Optional<Assignment> example) implements Outcome {}

  public final Case subject;

  /** There is one exactly if the promise is about answers. */
  public final Optional<Witness> witness;

  public final ImmutableList<Scene> scenes;

  /** For each scene, the query that has no solution. */
  public final ImmutableList<Query> queries;

  private Lemma(Case subject, Optional<Witness> witness, List<Scene> scenes, List<Query> queries) {
    this.subject = subject;
    this.witness = witness;
    this.scenes = ImmutableList.copyOf(scenes);
    this.queries = ImmutableList.copyOf(queries);
  }

  /** Checks the one case of a promise that takes no witness. */
  public static Outcome check(Case subject, Z3 z3) {
    checkArgument(!subject.promise.needsWitnesses(), "%s takes a witness", subject.promise);
    Goal goal = subject.promise.goal;
    List<Scene> scenes =
        goal instanceof Goal.Has has
            ? ShapeObligations.of(subject, has.trait())
            : goal instanceof Goal.Size size
                ? ShapeObligations.of(subject, size.claim())
                : ResultObligations.of(subject);
    return decide(subject, Optional.empty(), scenes, z3);
  }

  /**
   * Checks a witness for a case.
   *
   * @throws IllScoped if a term of it reads what does not belong to its node
   */
  public static Outcome check(Case subject, Witness witness, Z3 z3) {
    checkArgument(subject.promise.needsWitnesses(), "%s takes no witness", subject.promise);
    List<Scene> scenes = WitnessObligations.of(subject, witness, subject.promise.gadget());
    return decide(subject, Optional.of(witness), scenes, z3);
  }

  private static Outcome decide(
      Case subject, Optional<Witness> witness, List<Scene> scenes, Z3 z3) {
    Promise promise = subject.promise;
    int number = promise.cases().indexOf(subject) + 1;
    String label = promise.label + (promise.cases().size() > 1 ? "-case" + number : "");
    List<Query> queries = new ArrayList<>();
    for (Scene scene : scenes) {
      String question =
          "Can an obligation for \"" + promise + "\" fail at " + scene.subject() + "?";
      try {
        Decision decision =
            Decision.of(
                new Query(label + "-" + scene.name(), question, scene.failure(), false), z3);
        if (decision.solution().isPresent()) {
          return new Rejected(scene, decision.solution());
        }
        queries.add(decision.asked());
      } catch (Undecided e) {
        z3.checkTime();
        return new Rejected(scene, Optional.empty());
      }
    }
    return new Accepted(new Lemma(subject, witness, scenes, queries));
  }
}
