package io.ergon.prove.bounded;

import static io.ergon.prove.smt.Formula.FALSE;
import static io.ergon.prove.smt.Formula.TRUE;
import static io.ergon.prove.smt.Formula.all;
import static io.ergon.prove.smt.Formula.any;
import static io.ergon.prove.smt.Term.ZERO;

import io.ergon.prove.smt.Formula;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Rule;
import io.ergon.reductions.gadget.syntax.Side;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Says when the real step would give no game: at a division by zero, a negative exponent, a claim's
 * factor that is not positive, or a node that is left without an edge. Like that step, it looks
 * only at the numbers that are needed.
 */
public final class Failures {
  private final Output output;
  private final Map<String, Formula> ofParameters = new HashMap<>();

  private Failures(Output output) {
    this.output = output;
    for (Definition.Parameter parameter : output.gadget.parameters()) {
      Expression value = parameter.value();
      ofParameters.put(
          parameter.name(), value == null ? FALSE : of(value, output.start, parameter.line()));
    }
  }

  /** Returns a formula that holds whenever the step fails on a game that it does not refuse. */
  public static Formula of(Output output) {
    Failures failures = new Failures(output);
    List<Formula> stops = new ArrayList<>();
    Formula assumed = TRUE;
    for (Definition.Assumption each : output.gadget.assumed()) {
      stops.add(assumed.and(failures.of(each.condition(), output.start, each.line())));
      assumed = assumed.and(output.start.truth(each.condition(), each.line()));
    }
    stops.add(assumed.and(failures.ofRules().or(failures.ofClaims()).or(failures.deadEnds())));
    return any(stops.stream());
  }

  private Formula ofRules() {
    List<Formula> stops = new ArrayList<>();
    for (Output.Attempt attempt : output.attempts) {
      Rule rule = attempt.rule();
      stops.add(attempt.tried().and(of(rule.condition(), attempt.site(), rule.line())));
    }
    for (Output.Use use : output.uses) {
      for (Rule.Edge edge : use.rule().edges()) {
        stops.add(use.applies().and(of(edge.weight(), use.site(), edge.line())));
      }
    }
    return any(stops.stream());
  }

  private Formula ofClaims() {
    List<Formula> stops = new ArrayList<>();
    for (SimpleClaim claim : SimpleClaim.in(output.gadget)) {
      for (int u = 0; u < output.source.nodes.size(); u++) {
        Site site = output.start.atNode(u);
        Formula stop = of(claim.guard(), site, claim.line());
        for (Side side : List.of(claim.output(), claim.source())) {
          stop =
              stop.or(of(side.factor(), site, claim.line()))
                  .or(of(side.summand(), site, claim.line()))
                  .or(site.number(side.factor(), claim.line()).atMost(ZERO));
        }
        stops.add(output.source.exists(u).and(stop));
      }
    }
    return any(stops.stream());
  }

  /** Without node rules the parser has seen to it. In a part of a game, any one edge must do. */
  private Formula deadEnds() {
    if (output.gadget.rules(Rule.Kind.NODE).isEmpty()) {
      return FALSE;
    }
    List<List<Graph.Edge>> before = output.source.graph().rows();
    List<List<Graph.Edge>> after = output.graph.rows();
    List<Formula> stops = new ArrayList<>();
    for (int u = 0; u < before.size(); u++) {
      Formula seen = any(before.get(u).stream().map(Graph.Edge::present));
      for (int node : output.family(u)) {
        Formula none = all(after.get(node).stream().map(edge -> edge.present().not()));
        stops.add(seen.and(output.graph.nodes().get(node).exists()).and(none));
      }
    }
    return any(stops.stream());
  }

  private Formula of(Condition condition, Site site, long line) {
    if (condition instanceof Condition.Comparison comparison) {
      return of(comparison.left(), site, line).or(of(comparison.right(), site, line));
    } else if (condition.operands().size() < 2) {
      return any(condition.operands().stream().map(part -> of(part, site, line)));
    }
    Condition left = condition.operands().get(0);
    Formula later = of(condition.operands().get(1), site, line);
    if (later.isFalse()) {
      return of(left, site, line);
    }
    Formula holds = site.truth(left, line);
    return of(left, site, line)
        .or((condition instanceof Condition.And ? holds : holds.not()).and(later));
  }

  private Formula of(Expression expression, Site site, long line) {
    if (expression instanceof Expression.Parameter parameter) {
      return ofParameters.getOrDefault(parameter.name(), FALSE);
    }
    Formula inside = any(expression.operands().stream().map(part -> of(part, site, line)));
    if (!(expression instanceof Expression.Operation operation)) {
      return inside;
    }
    return switch (operation.operator()) {
      case DIVIDE, REMAINDER -> inside.or(site.number(operation.right(), line).is(ZERO));
      case POWER -> inside.or(site.number(operation.right(), line).below(ZERO));
      case PLUS, MINUS, TIMES, MIN, MAX -> inside;
    };
  }
}
