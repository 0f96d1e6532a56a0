package io.ergon.prove.witness;

import static io.ergon.prove.smt.Formula.FALSE;
import static io.ergon.prove.smt.Term.ZERO;

import io.ergon.model.LimitException;
import io.ergon.prove.bounded.Implication;
import io.ergon.prove.bounded.Output;
import io.ergon.prove.bounded.Site;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * How an old node's potential in one game might follow from that in the other. It sees one node and
 * the start, and nothing of any edge, so each node gets one potential wherever it is looked at.
 */
interface Guess {
  Term potential(Output output, int node, Term own, Term ofStart);

  /** Returns the guesses that usually work, the likeliest first, and no two that are alike. */
  static List<Guess> all(Implication goal, Output any) {
    boolean backward = Witness.goesBackward(goal);
    List<Guess> guesses = new ArrayList<>(List.of(ofClaim(goal), (output, u, p, start) -> p));
    for (Function<Output, Term> factor : factors(any)) {
      guesses.add(
          (output, u, p, start) ->
              backward ? p.over(factor.apply(output)) : p.times(factor.apply(output)));
      if (!backward && goal.after() != Answer.ENERGY) {
        guesses.add((output, u, p, start) -> p.times(factor.apply(output)).plus(offset(output, u)));
      }
    }
    Map<Term, Guess> distinct = new LinkedHashMap<>();
    for (Guess guess : guesses) {
      try {
        Term atStart = guess.potential(any, 0, ZERO, ZERO);
        Term moved = guess.potential(any, 1, Term.real("p"), ZERO);
        // Only an energy notices a constant that is added to every potential.
        distinct.putIfAbsent(goal.before() == Answer.ENERGY ? moved : moved.minus(atStart), guess);
      } catch (LimitException e) {
        // The trial weight has led to a number that no real game need lead to.
      }
    }
    return List.copyOf(distinct.values());
  }

  /** Maps a potential as the claim maps the answer. */
  private static Guess ofClaim(Implication goal) {
    return (output, u, p, ofStart) -> {
      Site node = output.start.atNode(u);
      if (goal.after() == Answer.WINS) {
        return Witness.goesBackward(goal) ? p.minus(ofStart).plus(goal.bound(node)) : p;
      } else if (goal.after() == Answer.VALUE) {
        return p.times(goal.number(node, goal.claim().source().factor()))
            .over(goal.number(node, goal.claim().output().factor()));
      }
      return Witness.goesBackward(goal) ? goal.backward(node, p) : goal.forward(node, p);
    };
  }

  /** Returns 1, what each rule multiplies a weight by, and how many edges it may make of one. */
  private static List<Function<Output, Term>> factors(Output any) {
    List<Function<Output, Term>> factors = new ArrayList<>(List.of(output -> Term.ONE));
    // It is a multiple of the usual divisors, so that rounding does not hide the factor.
    Term trial = Term.of(12);
    for (Rule rule : any.gadget.rules(Rule.Kind.EDGE)) {
      factors.add(
          output -> {
            int start = output.source.start;
            return along(rule, output.start.atEdge(start, start, trial, FALSE))
                .minus(along(rule, output.start))
                .over(trial);
          });
    }
    for (Rule rule : any.gadget.rules(Rule.Kind.EDGE)) {
      int length = path(rule).size();
      factors.add(output -> Term.of(length));
      if (!any.gadget.rules(Rule.Kind.NODE).isEmpty()) {
        factors.add(output -> Term.of(length + 1));
      }
    }
    return factors;
  }

  /** Returns what becomes of an edge of weight 0 from the start, which shows a node's own share. */
  private static Term offset(Output output, int node) {
    Site edge = output.start.atEdge(output.source.start, node, ZERO, FALSE);
    List<Rule> rules = output.gadget.rules(Rule.Kind.EDGE);
    Term weight = ZERO;
    for (int i = rules.size() - 1; i >= 0; i--) {
      Rule rule = rules.get(i);
      weight = edge.truth(rule.condition(), rule.line()).choose(along(rule, edge), weight);
    }
    return weight;
  }

  private static Term along(Rule rule, Site site) {
    return path(rule).stream().map(e -> site.number(e.weight(), e.line())).reduce(ZERO, Term::plus);
  }

  /** Returns the edges of some path from a rule's source to its target, or none. */
  private static List<Rule.Edge> path(Rule rule) {
    Set<Place> seen = new HashSet<>();
    return rule.edges().stream()
        .filter(
            edge -> Set.of(Place.Kind.SOURCE, Place.Kind.OF_SOURCE).contains(edge.from().kind()))
        .map(edge -> path(rule, edge, seen))
        .filter(path -> !path.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static List<Rule.Edge> path(Rule rule, Rule.Edge first, Set<Place> seen) {
    Place next = first.to();
    if (next.kind() == Place.Kind.TARGET || next.kind() == Place.Kind.OF_TARGET) {
      return List.of(first);
    }
    for (Rule.Edge edge : next.isNew() && seen.add(next) ? rule.edges() : List.<Rule.Edge>of()) {
      List<Rule.Edge> rest = edge.from().equals(next) ? path(rule, edge, seen) : List.of();
      if (!rest.isEmpty()) {
        List<Rule.Edge> path = new ArrayList<>(List.of(first));
        path.addAll(rest);
        return path;
      }
    }
    return List.of();
  }
}
