package io.ergon.prove.search;

import static io.ergon.prove.smt.Formula.FALSE;
import static io.ergon.prove.smt.Formula.TRUE;

import io.ergon.prove.core.Amount;
import io.ergon.prove.core.Potential;
import io.ergon.prove.core.Scene;
import io.ergon.prove.core.Witness;
import io.ergon.prove.core.WitnessObligations;
import io.ergon.prove.smt.Assignment;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Query;
import io.ergon.prove.smt.Substitution;
import io.ergon.prove.smt.Term;
import io.ergon.prove.smt.Undecided;
import io.ergon.prove.smt.Z3;
import io.ergon.prove.witness.Polynomial;
import io.ergon.prove.witness.Potentials;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Looks for a witness in one template, guided by counterexamples. It keeps each part of a game on
 * which a candidate has failed, and asks the solver for choices that work on all of those.
 */
final class Synthesis {
  private static final int BUDGET = 3_000_000;
  private static final String HOLE = "parameter.?";

  /** A part of a game, for the scene of this name. */
  record Example(String scene, Assignment numbers) {}

  final Template template;

  private final Z3 z3;

  /** The open choices, each with whether it can be negative. */
  private final Map<String, Boolean> holes = new LinkedHashMap<>();

  private final List<Scene> scenes;
  private final List<Formula> learnt = new ArrayList<>();
  private int examplesSeen;

  Synthesis(Template template, Z3 z3) {
    this.template = template;
    this.z3 = z3;
    Definition gadget = template.subject.promise.gadget();
    Witness open = template.witness(new Open());
    List<Definition.Parameter> parameters = new ArrayList<>(gadget.parameters());
    holes.keySet().forEach(name -> parameters.add(new Definition.Parameter("?" + name, null, 0)));
    scenes = WitnessObligations.of(template.subject, open, gadget.with(parameters, gadget.rules()));
  }

  /**
   * Returns choices that work on all examples, with at most so many changes.
   *
   * @throws Undecided if the solver gives up
   */
  Optional<Choices.Made> candidate(List<Example> examples, int changes) {
    examples.subList(examplesSeen, examples.size()).forEach(this::learn);
    examplesSeen = examples.size();
    List<Formula> switches = new ArrayList<>();
    List<Formula> constraints = new ArrayList<>(learnt);
    holes.forEach(
        (name, signed) -> {
          switches.add(up(name).or(down(name)));
          constraints.add(up(name).and(down(name)).not());
        });
    constraints.add(changes >= switches.size() ? TRUE : atMost(changes, switches));
    return z3.solve(new Query("", "", constraints, false), BUDGET).map(this::made);
  }

  /**
   * Returns a part of a game on which some choices fail, among the games with the given values for
   * {@code n}, {@code W} and the parameters. With those fixed, few products are left.
   */
  Optional<Example> counterexample(Choices.Made choices, Map<String, BigFraction> fixed) {
    Substitution values =
        new Substitution(
            (name, unknown) ->
                name.startsWith(HOLE)
                    ? Term.of(choices.values().getOrDefault(name.substring(HOLE.length()), 0))
                    : fixed.containsKey(name) ? Term.of(fixed.get(name)) : unknown,
            Formula::variable);
    for (Scene scene : scenes) {
      List<Formula> failure = scene.failure().stream().map(values::of).toList();
      Optional<Assignment> found;
      try {
        found =
            failure.contains(FALSE)
                ? Optional.empty()
                : z3.solve(new Query("", "", failure, false), BUDGET / 10);
      } catch (Undecided e) {
        z3.checkTime();
        continue;
      }
      if (found.isPresent()) {
        return Optional.of(new Example(scene.name(), found.get().with(fixed)));
      }
    }
    return Optional.empty();
  }

  /** Rules out exactly these choices, so that the search moves on even without an example. */
  void exclude(Choices.Made choices) {
    learnt.add(
        Formula.all(
                holes.keySet().stream()
                    .map(
                        name -> {
                          int value = choices.values().getOrDefault(name, 0);
                          return up(name)
                              .iff(Formula.of(value > 0))
                              .and(down(name).iff(Formula.of(value < 0)));
                        }))
            .not());
  }

  /** An example from another template counts if it meets the facts of this one's scene. */
  private void learn(Example example) {
    Substitution values =
        new Substitution(
            (name, unknown) ->
                name.startsWith(HOLE)
                    ? value(name.substring(HOLE.length()))
                    : Term.of(example.numbers.numbers().getOrDefault(name, BigFraction.ZERO)),
            name -> Formula.of(example.numbers.truths().contains(name)));
    for (Scene scene : scenes) {
      if (scene.name().equals(example.scene)
          && scene.facts().stream().allMatch(f -> values.of(f.formula()).isTrue())) {
        scene.obligations().forEach(each -> learnt.add(values.of(each.fails()).not()));
      }
    }
  }

  private Choices.Made made(Assignment solution) {
    Map<String, Integer> values = new HashMap<>();
    holes
        .keySet()
        .forEach(
            name ->
                values.put(
                    name, solution.truth(up(name)) ? 1 : solution.truth(down(name)) ? -1 : 0));
    return new Choices.Made(values);
  }

  private Term value(String hole) {
    Function<Formula, Term> count = on -> on.choose(Term.ONE, Term.ZERO);
    return count.apply(up(hole)).minus(count.apply(down(hole)));
  }

  private static Formula up(String hole) {
    return Formula.variable("up." + hole);
  }

  private Formula down(String hole) {
    return holes.getOrDefault(hole, false) ? Formula.variable("down." + hole) : FALSE;
  }

  /** Counts in unary, which a solver follows far better than a sum. */
  private static Formula atMost(int most, List<Formula> switches) {
    Formula[] moreThan = new Formula[most + 1];
    Arrays.fill(moreThan, FALSE);
    for (Formula on : switches) {
      for (int count = most; count >= 0; count--) {
        moreThan[count] = moreThan[count].or(on.and(count == 0 ? TRUE : moreThan[count - 1]));
      }
    }
    return moreThan[most].not();
  }

  /** Leaves each choice open, as a parameter that the gadget gets for the purpose. */
  private final class Open implements Choices {
    @Override
    public Polynomial coefficient(String name) {
      holes.put(name, true);
      return Polynomial.factor(new Amount.Plain(new Expression.Parameter("?" + name)));
    }

    @Override
    public Potential either(String name, Potential usual, Potential other) {
      if (usual.equals(other)) {
        return usual;
      }
      holes.put(name, false);
      Expression on = new Expression.Parameter("?" + name);
      return Potentials.when(
          new Condition.Comparison(on, Condition.Relation.AT_LEAST, Expression.of(BigInteger.ONE)),
          other,
          usual);
    }
  }
}
