package io.ergon.reductions.gadget.syntax;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.text.Words;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * Finds the mistakes that only all rules together show: a node that no rule makes, and a node that
 * is left without an edge in every game.
 */
final class RuleChecks {
  private final List<Rule> rules;

  /** Is told the line of what is checked next. */
  private final LongConsumer line;

  private RuleChecks(List<Rule> rules, LongConsumer line) {
    this.rules = rules;
    this.line = line;
  }

  static void check(List<Rule> rules, List<GadgetClaim> claims, LongConsumer line) {
    RuleChecks checks = new RuleChecks(rules, line);
    rules.forEach(checks::checkMembers);
    rules.stream().filter(rule -> rule.kind() == Rule.Kind.ONCE).forEach(checks::checkOnceRule);
    // What drop leaves without an edge gets a loop.
    if (rules.stream().noneMatch(Rule::drops)) {
      rules.stream().filter(rule -> rule.kind() == Rule.Kind.NODE).forEach(checks::checkNodeRule);
    }
    claims.forEach(checks::checkPlacements);
  }

  private void checkPlacements(GadgetClaim claim) {
    line.accept(claim.line());
    for (ClaimFormula part : claim.parts().toList()) {
      if (part instanceof ClaimFormula.At at && at.node().kind() == Place.Kind.SHARED) {
        checkArgument(
            makes(Rule.Kind.ONCE, at.node()),
            "no once rule makes a node %s",
            Words.quoted(at.node().name()));
      }
    }
  }

  private boolean makes(Rule.Kind kind, Place node) {
    return rules.stream().anyMatch(r -> r.kind() == kind && r.positionOf(node.member()) >= 0);
  }

  private void checkOnceRule(Rule rule) {
    line.accept(rule.line());
    for (Rule.Node node : rule.nodes()) {
      checkArgument(
          rules.stream()
              .flatMap(r -> r.edges().stream())
              .anyMatch(e -> e.from().equals(node.place())),
          "this rule leaves its new node %s without an edge",
          node.place());
    }
  }

  private void checkMembers(Rule rule) {
    for (Rule.Edge edge : rule.edges()) {
      line.accept(edge.line());
      for (Place end : List.of(edge.from(), edge.to())) {
        checkArgument(
            end.member().equals(end.name()) || makes(Rule.Kind.NODE, end),
            "no node rule makes a node %s",
            Words.quoted(end.member()));
      }
    }
  }

  /** Refuses a node rule each use of which leaves a dead end. */
  private void checkNodeRule(Rule rule) {
    line.accept(rule.line());
    List<Place> left =
        rules.stream()
            .filter(other -> other.kind() == Rule.Kind.EDGE || other.isForMissingEdges())
            .flatMap(other -> other.edges().stream().map(Rule.Edge::from))
            .filter(from -> !from.isNew() && from.kind() != Place.Kind.SHARED)
            .toList();
    for (Rule.Node node : rule.nodes()) {
      checkArgument(
          !rule.edgesFrom(node.place().index()).isEmpty()
              || left.stream()
                  .anyMatch(from -> !from.isOld() && from.member().equals(node.place().name())),
          "this rule leaves its new node %s without an edge",
          node.place());
    }
    checkArgument(
        !rule.edgesFrom(Place.SOURCE).isEmpty()
            || left.stream().anyMatch(from -> from.isOld() || rule.positionOf(from.member()) < 0)
            || rules.stream()
                .noneMatch(
                    r -> r.kind() == Rule.Kind.EDGE && r.condition() instanceof Condition.Always),
        "all edges of %s move to its new nodes, so this rule must give it one",
        rule.source());
  }
}
