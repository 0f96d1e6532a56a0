package io.ergon.prove.bounded;

import static io.ergon.prove.smt.Formula.FALSE;
import static io.ergon.prove.smt.Formula.TRUE;
import static io.ergon.prove.smt.Formula.all;
import static io.ergon.prove.smt.Formula.any;

import io.ergon.prove.core.ResultObligations;
import io.ergon.prove.core.Site;
import io.ergon.prove.smt.Formula;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.List;

/**
 * Says when the real step would give no game: at a division by zero, a negative exponent, a claim's
 * factor that is not positive, or a node that is left without an edge. Like that step, it looks
 * only at the numbers that are needed.
 */
public final class Failures {
  private final OutputGraph output;

  private Failures(OutputGraph output) {
    this.output = output;
  }

  /** Returns a formula that holds whenever the step fails on a game that it does not refuse. */
  public static Formula of(OutputGraph output) {
    Failures failures = new Failures(output);
    List<Formula> stops = new ArrayList<>();
    Formula assumed = TRUE;
    for (Definition.Assumption each : output.gadget.assumed()) {
      stops.add(assumed.and(of(each.condition(), output.start, each.line())));
      assumed = assumed.and(output.start.truth(each.condition(), each.line()));
    }
    stops.add(assumed.and(failures.ofRules().or(failures.ofClaims()).or(failures.deadEnds())));
    return any(stops.stream());
  }

  private Formula ofRules() {
    List<Formula> stops = new ArrayList<>();
    for (OutputGraph.Attempt attempt : output.attempts) {
      Rule rule = attempt.rule();
      stops.add(attempt.tried().and(of(rule.condition(), attempt.site(), rule.line())));
    }
    for (OutputGraph.Use use : output.uses) {
      for (Rule.Edge edge : use.rule().edges()) {
        stops.add(use.applies().and(use.site().compute(edge.weight(), edge.line()).fails()));
      }
    }
    return any(stops.stream());
  }

  private Formula ofClaims() {
    List<Formula> stops = new ArrayList<>();
    for (GadgetClaim claim : output.gadget.claims()) {
      for (int u = 0; u < output.source.nodes.size(); u++) {
        stops.add(
            output.source.exists(u).and(ResultObligations.fails(claim, output.start.atNode(u))));
      }
    }
    output
        .gadget
        .sizes()
        .forEach(size -> stops.add(output.start.compute(size.bound(), size.line()).fails()));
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

  private static Formula of(Condition condition, Site site, long line) {
    return site.compute(condition, line).fails();
  }
}
