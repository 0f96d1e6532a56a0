package io.ergon.prove.explain;

import io.ergon.model.Limits;
import io.ergon.prove.bounded.Output;
import io.ergon.prove.bounded.Source;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Query;
import io.ergon.prove.smt.Term;
import io.ergon.prove.smt.Undecided;
import io.ergon.prove.smt.Z3;
import io.ergon.prove.witness.Witness;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Finds the inequalities on a gadget's weights that a witness needs. Each weight in turn becomes an
 * unknown, and gets the first of the usual bounds under which the witness is still proved. The
 * weights before it stay unknown meanwhile, so the bounds are proved together.
 */
final class Margins {
  private static final int PATIENCE = 4_000_000;

  private final Witness witness;
  private final Definition original;
  private final Z3 z3;
  private final Limits limits;
  private final List<String> found = new ArrayList<>();
  private Definition freed;
  private Formula bounds = Formula.TRUE;
  private int queries;

  private Margins(Witness witness, Definition gadget, Z3 z3, Limits limits) {
    this.witness = witness;
    this.z3 = z3;
    this.limits = limits;
    original = gadget;
    freed = gadget;
  }

  /** Returns the inequalities, between dollar signs. A weight that fits none must stay as it is. */
  static List<String> of(Witness witness, Definition gadget, Z3 z3, Limits limits) {
    Margins margins = new Margins(witness, gadget, z3, limits);
    for (Definition.Parameter parameter : gadget.parameters()) {
      Expression value = parameter.value();
      if (value != null) {
        margins.free(parameter.name(), value, margins.freed.rules());
      }
    }
    for (int r = 0; r < gadget.rules().size(); r++) {
      for (int e = 0; e < gadget.rules().get(r).edges().size(); e++) {
        margins.freeWeight(r, e);
      }
    }
    return margins.found;
  }

  /** Frees a weight that is written out in {@code n} and {@code W}. */
  private void freeWeight(int r, int e) {
    Rule rule = freed.rules().get(r);
    Rule.Edge edge = rule.edges().get(e);
    Expression weight = edge.weight();
    if (weight.varies()
        || weight
            .parts()
            .noneMatch(
                part ->
                    part instanceof Expression.NodeCount || part instanceof Expression.MaxWeight)) {
      return;
    }
    String name = "w(" + edge.from() + ", " + edge.to() + ")";
    if (freed.parameters().stream().anyMatch(parameter -> parameter.name().equals(name))) {
      return;
    }
    List<Rule.Edge> edges = new ArrayList<>(rule.edges());
    edges.set(
        e, new Rule.Edge(edge.from(), edge.to(), new Expression.Parameter(name), edge.line()));
    List<Rule> rules = new ArrayList<>(freed.rules());
    rules.set(
        r,
        new Rule(
            rule.kind(),
            rule.source(),
            rule.target(),
            rule.weight(),
            rule.condition(),
            rule.owner(),
            rule.nodes(),
            edges,
            rule.line()));
    free(name, weight, rules);
  }

  private void free(String name, Expression value, List<Rule> rules) {
    Definition open = withUnknown(name, rules);
    Source part = witness.part(open);
    Term unknown = part.parameter(name);
    Formula fails = witness.fails(new Output(open, part, limits)).and(bounds);
    if (isImpossible(fails)) {
      freed = open;
      return;
    }
    Output asSet = new Output(original, witness.part(original), limits);
    Term actual = asSet.start.number(value, 0);
    for (Map.Entry<String, Function<Term, Formula>> bound : usualBounds(part).entrySet()) {
      Formula met = bound.getValue().apply(unknown);
      if (isImpossible(fails.and(met))
          && isImpossible(bound.getValue().apply(actual).not().and(witness.hypothesis(asSet)))) {
        found.add("$" + name + bound.getKey() + "$");
        bounds = bounds.and(met);
        freed = open;
        return;
      }
    }
  }

  /** The weakest come first. */
  private static Map<String, Function<Term, Formula>> usualBounds(Source part) {
    Term n = part.nodeCount;
    Term w = part.maxWeight;
    Term path = n.minus(Term.ONE).times(w);
    Map<String, Term> sizes = new LinkedHashMap<>();
    sizes.put("0", Term.ZERO);
    sizes.put("1", Term.ONE);
    sizes.put("n", n);
    sizes.put("n + 1", n.plus(Term.ONE));
    sizes.put("W", w);
    sizes.put("(n-1)*W", path);
    sizes.put("(n-1)*W + 1", path.plus(Term.ONE));
    sizes.put("n*W", n.times(w));
    sizes.put("n*W + 1", n.times(w).plus(Term.ONE));
    sizes.put("2*n*W", n.plus(n).times(w));
    sizes.put("n^2*W", n.times(n).times(w));
    Map<String, Function<Term, Formula>> bounds = new LinkedHashMap<>();
    sizes.forEach(
        (text, size) -> {
          bounds.put(" >= " + text, size::atMost);
          String negated = text.equals("0") ? text : "-" + text.replace(" + ", " - ");
          bounds.put(" <= " + negated, weight -> weight.atMost(size.negated()));
        });
    return bounds;
  }

  private Definition withUnknown(String name, List<Rule> rules) {
    Map<String, Definition.Parameter> parameters = new LinkedHashMap<>();
    freed.parameters().forEach(parameter -> parameters.put(parameter.name(), parameter));
    parameters.put(name, new Definition.Parameter(name, null, 0));
    return freed.with(List.copyOf(parameters.values()), rules);
  }

  private boolean isImpossible(Formula formula) {
    Query query = new Query("margin" + ++queries, "Is this bound on a weight too weak?", formula);
    try {
      return z3.solve(query.linearised(), PATIENCE).isEmpty();
    } catch (Undecided e) {
      return false;
    }
  }
}
