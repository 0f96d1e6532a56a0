package io.ergon.reductions.gadget.syntax;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.Limits;
import io.ergon.model.text.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one rule, from its head to its last line. */
final class RuleParser {
  final long line;

  private final Rule.Kind kind;
  final Scope scope;
  private final Limits limits;
  private final Place source;
  private final Place target;
  private final Condition condition;
  private final List<Rule.Node> nodes = new ArrayList<>();
  private final List<Rule.Edge> edges = new ArrayList<>();
  private @Nullable Owner newOwner;
  private boolean drops;

  RuleParser(Tokens head, long line, Scope gadget, Limits limits) {
    this.line = line;
    this.limits = limits;
    scope = new Scope(gadget, Scope.Use.RULE);
    kind = Words.parse(Rule.Kind.class, "rule", head.take());
    Head names = Head.read(kind, head, scope);
    source = names.source();
    target = names.target();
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

  /** Returns whether a line belongs in a rule. */
  static boolean takes(Tokens tokens) {
    return isEdge(tokens)
        || isDrop(tokens)
        || Scope.isPlayer(tokens.peek(0))
        || List.of("owner", "opponent").contains(tokens.peek(0));
  }

  private static boolean isDrop(Tokens tokens) {
    return tokens.peek(0).equals("drop") && !isEdge(tokens);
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
    } else if (tokens.accept("drop")) {
      checkArgument(kind == Rule.Kind.EDGE, "only an edge rule can drop its edge");
      drops = true;
    } else {
      Owner owner = terms.owner();
      do {
        give(tokens.name("a new node"), owner);
      } while (tokens.accept(","));
    }
    tokens.expectEnd();
    checkArgument(
        !drops || (nodes.isEmpty() && edges.isEmpty()), "'drop' is the whole body of its rule");
  }

  /** Makes a node for a player, or hands over the node that a node rule is about. */
  private void give(String name, Owner owner) {
    if (kind != Rule.Kind.ONCE && (name.equals(source.name()) || name.equals(target.name()))) {
      checkArgument(
          kind == Rule.Kind.NODE,
          "the name %s is taken; only a node rule can change an owner",
          Words.quoted(name));
      checkArgument(newOwner == null, "this rule has given %s an owner already", name);
      newOwner = owner;
      return;
    }
    Place place =
        kind == Rule.Kind.ONCE
            ? scope.declare(Place.Kind.SHARED, Place.ELSEWHERE, name)
            : scope.declare(Place.Kind.NEW, Place.FIRST_NEW + nodes.size(), name);
    scope.ownersOfNew.put(place, owner);
    nodes.add(new Rule.Node(place, owner));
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
          case SOURCE, NEW, SHARED -> true;
          case TARGET, START -> hasTwoEnds();
          case OF_SOURCE -> kind == Rule.Kind.EDGE;
          case OF_TARGET -> false;
        };
    checkArgument(allowed, "this rule cannot give %s an edge; a node rule for that node can", from);
  }

  /** Refuses a rule that could leave a dead end, unless other rules may prevent that. */
  Rule finish() {
    checkArgument(
        !edges.isEmpty() || drops || newOwner != null || (!hasTwoEnds() && !nodes.isEmpty()),
        "this rule makes no edge");
    checkArgument(
        kind != Rule.Kind.EDGE
            || drops
            || edges.stream()
                .map(Rule.Edge::from)
                .anyMatch(from -> from.equals(source) || from.kind() == Place.Kind.OF_SOURCE),
        "this rule replaces an edge of %s, and so must give it a new one",
        source);
    for (Rule.Node node : nodes) {
      checkArgument(
          !hasTwoEnds() || edges.stream().anyMatch(e -> e.from().equals(node.place())),
          "this rule leaves its new node %s without an edge",
          node.place());
    }
    return new Rule(
        kind,
        source,
        target,
        scope.weight,
        condition,
        newOwner,
        List.copyOf(nodes),
        List.copyOf(edges),
        line);
  }
}
