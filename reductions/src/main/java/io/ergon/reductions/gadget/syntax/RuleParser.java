package io.ergon.reductions.gadget.syntax;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.Limits;
import io.ergon.model.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Reads one rule, from its head to its last line. */
final class RuleParser {
  final long line;

  private final Rule.Kind kind;
  private final Scope scope;
  private final Limits limits;
  private final Place source;
  private final Place target;
  private final Condition condition;
  private final List<Rule.Node> nodes = new ArrayList<>();
  private final List<Rule.Edge> edges = new ArrayList<>();

  RuleParser(Tokens head, long line, Scope gadget, Limits limits) {
    this.line = line;
    this.limits = limits;
    scope = new Scope(gadget, Scope.Use.RULE);
    kind = Words.parse(Rule.Kind.class, "rule", head.take());
    source =
        kind == Rule.Kind.ONCE
            ? Place.THE_START
            : scope.declare(
                Place.Kind.SOURCE,
                Place.SOURCE,
                head.name(hasTwoEnds() ? "a name for the source" : "a name for the node"));
    target = hasTwoEnds() ? readTarget(head) : source;
    condition =
        kind != Rule.Kind.ONCE && head.accept("if")
            ? new ExpressionParser(head, scope, limits).condition()
            : new Condition.Always();
    head.expect(":");
    head.expectEnd();
  }

  private boolean hasTwoEnds() {
    return kind == Rule.Kind.EDGE || kind == Rule.Kind.MISSING;
  }

  private Place readTarget(Tokens head) {
    head.expect("->");
    checkArgument(
        !head.peek(0).equals(source.name()) && !head.peek(0).equals("start"),
        "the target needs a name of its own; a condition such as 'if y == %s' can follow",
        head.peek(0));
    Place end = scope.declare(Place.Kind.TARGET, Place.TARGET, head.name("a name for the target"));
    boolean weighed = head.accept("weight");
    checkArgument(!(kind == Rule.Kind.MISSING && weighed), "a missing edge has no weight");
    if (kind == Rule.Kind.EDGE) {
      scope.weight = scope.fresh(weighed ? head.name("a name for the weight") : "w", false);
    }
    return end;
  }

  /** Returns whether a line belongs in a rule. */
  static boolean takes(Tokens tokens) {
    return isEdge(tokens)
        || Scope.isPlayer(tokens.peek(0))
        || List.of("owner", "opponent").contains(tokens.peek(0));
  }

  private static boolean isEdge(Tokens tokens) {
    return tokens.peek(tokens.peek(1).equals(".") ? 3 : 1).equals("->");
  }

  void read(Tokens tokens, long at) {
    ExpressionParser terms = new ExpressionParser(tokens, scope, limits);
    if (isEdge(tokens)) {
      Place from = readEnd(tokens);
      checkMayLeave(from);
      tokens.expect("->");
      Place to = readEnd(tokens);
      tokens.expect(":");
      edges.add(new Rule.Edge(from, to, terms.expression(), at));
    } else {
      Owner owner = terms.owner();
      do {
        String name = tokens.name("a new node");
        Place place =
            kind == Rule.Kind.ONCE
                ? scope.declare(Place.Kind.SHARED, Place.ELSEWHERE, name)
                : scope.declare(Place.Kind.NEW, Place.FIRST_NEW + nodes.size(), name);
        scope.ownersOfNew.put(place, owner);
        nodes.add(new Rule.Node(place, owner));
      } while (tokens.accept(","));
    }
    tokens.expectEnd();
  }

  private Place readEnd(Tokens tokens) {
    Place place = scope.place(tokens.name("a node"));
    if (!tokens.accept(".")) {
      return place;
    }
    String name = place + "." + tokens.name("a node that a node rule makes");
    checkArgument(
        hasTwoEnds() && (place.equals(source) || place.equals(target)),
        "%s has no meaning here: a dot follows only the two ends of an edge or a missing edge",
        name);
    return new Place(
        place.equals(source) ? Place.Kind.OF_SOURCE : Place.Kind.OF_TARGET, Place.ELSEWHERE, name);
  }

  private void checkMayLeave(Place from) {
    boolean allowed =
        switch (from.kind()) {
          case SOURCE, NEW -> true;
          case TARGET, START -> hasTwoEnds();
          case SHARED -> kind == Rule.Kind.ONCE;
          case OF_SOURCE -> kind == Rule.Kind.EDGE;
          case OF_TARGET -> false;
        };
    checkArgument(
        allowed,
        from.kind() == Place.Kind.SHARED
            ? "only the once rule can give the shared node %s an edge"
            : "this rule cannot give %s an edge; a node rule for that node can",
        from);
  }

  boolean usesStart() {
    return scope.usesStart;
  }

  /** Refuses a rule that could leave a dead end, unless other rules may prevent that. */
  Rule finish() {
    checkArgument(
        !edges.isEmpty() || (kind == Rule.Kind.NODE && !nodes.isEmpty()),
        "this rule makes no edge");
    checkArgument(
        kind != Rule.Kind.EDGE
            || edges.stream()
                .map(Rule.Edge::from)
                .anyMatch(from -> from.equals(source) || from.kind() == Place.Kind.OF_SOURCE),
        "this rule replaces an edge of %s, and so must give it a new one",
        source);
    for (Rule.Node node : nodes) {
      checkArgument(
          kind == Rule.Kind.NODE || edges.stream().anyMatch(e -> e.from().equals(node.place())),
          "this rule leaves its new node %s without an edge",
          node.place());
    }
    return new Rule(
        kind,
        source,
        target,
        scope.weight,
        condition,
        List.copyOf(nodes),
        List.copyOf(edges),
        line);
  }
}
