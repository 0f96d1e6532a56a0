package io.ergon.prove.bounded;

import com.google.common.collect.Lists;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** What the shape of a gadget's rules allows a proof to assume. */
public final class RuleShapes {
  private RuleShapes() {}

  /** Returns whether no rule gives an edge to its target or to the start. */
  public static boolean leavesOnlySources(Definition gadget) {
    return tails(gadget.rules().stream())
        .noneMatch(place -> place.kind() == Place.Kind.TARGET || place.kind() == Place.Kind.START);
  }

  /** Returns whether each new node belongs to one edge or missing edge. */
  public static boolean actsOnlyOnEdges(Definition gadget) {
    return gadget.rules().stream().allMatch(RuleShapes::actsOnEdges);
  }

  /** Returns whether every play from a new node of a rule leaves its new nodes. */
  public static boolean isAcyclic(Rule rule) {
    Set<Place> open = new HashSet<>(Lists.transform(rule.nodes(), Rule.Node::place));
    for (int before = -1; open.size() != before; ) {
      before = open.size();
      Set<Place> waiting = new HashSet<>();
      rule.edges().stream()
          .filter(edge -> open.contains(edge.to()))
          .forEach(edge -> waiting.add(edge.from()));
      open.retainAll(waiting);
    }
    return open.isEmpty();
  }

  private static boolean actsOnEdges(Rule rule) {
    return rule.kind() == Rule.Kind.EDGE || rule.kind() == Rule.Kind.MISSING;
  }

  private static Stream<Place> tails(Stream<Rule> rules) {
    return rules.flatMap(rule -> rule.edges().stream()).map(Rule.Edge::from);
  }
}
