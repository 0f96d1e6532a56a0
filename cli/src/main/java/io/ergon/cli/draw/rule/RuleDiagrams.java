package io.ergon.cli.draw.rule;

import io.ergon.cli.draw.scene.Colour;
import io.ergon.cli.draw.scene.Curves;
import io.ergon.cli.draw.scene.Diagram;
import io.ergon.cli.draw.scene.Formula;
import io.ergon.cli.draw.scene.Layers;
import io.ergon.cli.draw.scene.Layout;
import io.ergon.cli.draw.scene.Placement;
import io.ergon.cli.draw.scene.Point;
import io.ergon.cli.draw.scene.Scene;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Owner;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two sides of one rule. What its condition says of owners and ends shows in the nodes. */
final class RuleDiagrams {
  private final Definition gadget;
  private final Rule rule;
  private final RuleMaths maths;
  private final List<Condition> conditions;

  /** Whether the rule is for loops, or for nodes, so that it has only one end. */
  private final boolean loop;

  /** The places that are drawn: the source, the target unless it is the same, then all others. */
  private final List<Place> places = new ArrayList<>();

  RuleDiagrams(Definition gadget, Rule rule, RuleMaths maths) {
    this.gadget = gadget;
    this.rule = rule;
    this.maths = maths;
    conditions = conjuncts(rule.condition()).toList();
    loop =
        rule.source().equals(rule.target()) || conditions.stream().anyMatch(RuleDiagrams::saysLoop);
    Stream.of(
            rule.kind() == Rule.Kind.ONCE
                ? Stream.<Place>of()
                : Stream.of(rule.source(), rule.target()),
            rule.nodes().stream().map(Rule.Node::place),
            rule.edges().stream().flatMap(edge -> Stream.of(edge.from(), edge.to())))
        .flatMap(some -> some.map(this::drawn))
        .distinct()
        .forEach(places::add);
  }

  /** Returns when the rule applies, or nothing if it always does. */
  Formula condition() {
    if (rule.kind() == Rule.Kind.ONCE) {
      return Formula.words("once");
    }
    Formula own = ownCondition();
    boolean shadowed =
        gadget.rules(rule.kind()).stream()
            .takeWhile(other -> !other.equals(rule))
            .anyMatch(earlier -> !excludes(new RuleDiagrams(gadget, earlier, maths)));
    return shadowed ? Formula.words(own.isEmpty() ? "otherwise" : "otherwise, ").then(own) : own;
  }

  /** Whether the two rules give one of the ends different owners, so that no edge fits both. */
  private boolean excludes(RuleDiagrams other) {
    return differ(playerAt(rule.source()), other.playerAt(other.rule.source()))
        || differ(playerAt(rule.target()), other.playerAt(other.rule.target()));
  }

  private Owner playerAt(Place end) {
    return resolved(new Owner(end, false));
  }

  private static boolean differ(Owner one, Owner other) {
    return one.of() == null && other.of() == null && one.opposite() != other.opposite();
  }

  private Formula ownCondition() {
    List<Formula> parts = new ArrayList<>();
    if (rule.isForMissingEdges()) {
      parts.add(Formula.words("there is no edge"));
    }
    conditions.stream()
        .filter(part -> !(part instanceof Condition.Always) && !saysLoop(part) && !isShown(part))
        .forEach(
            part ->
                parts.add(
                    conditions.size() > 1 || rule.isForMissingEdges()
                        ? maths.conjunct(part)
                        : maths.of(part)));
    return parts.stream()
        .reduce((a, b) -> a.then(Formula.words(" and "), b))
        .map(Formula.words("if ")::then)
        .orElse(Formula.EMPTY);
  }

  /** Returns what the rule matches, which for a once rule is nothing. */
  Optional<Layout> before() {
    if (rule.kind() == Rule.Kind.ONCE) {
      return Optional.empty();
    }
    String weight = rule.weight();
    int ends = loop ? 1 : 2;
    Diagram diagram =
        new Diagram(
            places.subList(0, ends).stream().map(end -> node(end, new Owner(end, false))).toList(),
            weight == null
                ? List.of()
                : List.of(new Diagram.Edge(0, ends - 1, Formula.variable(weight), false)));
    return Optional.of(
        Curves.through(diagram, List.of(Point.ORIGIN, new Point(1, 0)).subList(0, ends)));
  }

  Layout after() {
    Diagram diagram =
        new Diagram(
            places.stream().map(place -> node(place, ownerOf(place))).toList(),
            rule.edges().stream()
                .map(
                    edge ->
                        new Diagram.Edge(
                            number(edge.from()), number(edge.to()), maths.of(edge.weight()), false))
                .toList());
    return Curves.suit(diagram)
        ? Curves.through(diagram, Placement.of(diagram, row(diagram)))
        : Layers.of(diagram);
  }

  /** Pins a shortest path from the source to the target in a row, by way of new nodes if it can. */
  private List<@Nullable Point> row(Diagram diagram) {
    List<@Nullable Point> pins = new ArrayList<>(Collections.nCopies(places.size(), null));
    pins.set(0, Point.ORIGIN);
    if (loop) {
      if (pins.size() > 1) {
        pins.set(1, new Point(1, 0));
      }
      return pins;
    }
    Map<Integer, Integer> previous = new HashMap<>(Map.of(0, 0));
    Deque<Integer> open = new ArrayDeque<>(List.of(0));
    while (!open.isEmpty()) {
      int u = open.remove();
      diagram.edges().stream()
          .filter(edge -> edge.from() == u && !(u == 0 && edge.to() == 1))
          .filter(edge -> previous.putIfAbsent(edge.to(), u) == null)
          .forEach(edge -> open.add(edge.to()));
    }
    // If no edge leads to the target, the row goes through a node that was made for it.
    int last =
        IntStream.range(0, places.size())
            .filter(u -> u == 1 || places.get(u).kind() == Place.Kind.OF_TARGET)
            .filter(previous::containsKey)
            .findFirst()
            .orElse(1);
    List<Integer> path = new ArrayList<>(last == 1 ? List.of() : List.of(1));
    for (int u = last; u != 0; u = previous.getOrDefault(u, 0)) {
      path.add(0, u);
    }
    for (int i = 0; i < path.size(); i++) {
      pins.set(path.get(i), new Point(i + 1, 0));
    }
    return pins;
  }

  private int number(Place place) {
    return places.indexOf(drawn(place));
  }

  private Place drawn(Place place) {
    if (loop && place.kind() == Place.Kind.OF_TARGET) {
      return new Place(Place.Kind.OF_SOURCE, Place.ELSEWHERE, rule.source() + "." + place.member());
    }
    return loop && place.kind() == Place.Kind.TARGET ? rule.source() : place;
  }

  private Owner ownerOf(Place place) {
    if (place.isOld()) {
      Owner changed = rule.owner();
      return changed != null && place.equals(rule.source()) ? changed : new Owner(place, false);
    }
    List<Rule> makers =
        place.isNew()
            ? List.of(rule)
            : gadget.rules(place.kind() == Place.Kind.SHARED ? Rule.Kind.ONCE : Rule.Kind.NODE);
    Rule maker = makers.get(0);
    if (!place.isNew() && !(maker.condition() instanceof Condition.Always)) {
      // It depends on which node rule applies.
      return new Owner(place, false);
    }
    Owner declared = maker.nodes().get(maker.positionOf(place.member())).owner();
    boolean ofEnd =
        maker.kind() == Rule.Kind.NODE && !place.isNew() && maker.source().equals(declared.of());
    Place end = place.kind() == Place.Kind.OF_SOURCE ? rule.source() : rule.target();
    return ofEnd ? new Owner(end, declared.opposite()) : declared;
  }

  private Diagram.Node node(Place place, Owner owner) {
    Owner known = resolved(owner);
    Scene.Shape shape =
        known.of() != null
            ? Scene.Shape.DIAMOND
            : known.opposite() ? Scene.Shape.SQUARE : Scene.Shape.ROUND;
    Formula remark =
        known.of() != null && !known.equals(new Owner(place, false))
            ? maths.of(owner)
            : Formula.EMPTY;
    return new Diagram.Node(maths.of(place), Formula.EMPTY, remark, shape, Colour.PAPER, false);
  }

  /** Returns the player that the condition makes of an owner, or else that owner. */
  private Owner resolved(Owner owner) {
    Place of = owner.of();
    for (Condition part : conditions) {
      if (of != null && part instanceof Condition.SameOwner same) {
        Owner asked = same.left().of() == null ? same.right() : same.left();
        Owner player = same.left().of() == null ? same.left() : same.right();
        if (player.of() == null && of.equals(asked.of())) {
          return new Owner(
              null, player.opposite() ^ asked.opposite() ^ owner.opposite() ^ !same.same());
        }
      }
    }
    return owner;
  }

  /** Whether the shape of an end says all that this part of the condition does. */
  private boolean isShown(Condition part) {
    return part instanceof Condition.SameOwner same
        && Stream.of(same.left(), same.right()).filter(owner -> owner.of() == null).count() == 1
        && Stream.of(same.left(), same.right())
            .map(Owner::of)
            .allMatch(
                of ->
                    of == null
                        || of.index() == Place.SOURCE
                        || (of.index() == Place.TARGET && !loop))
        && resolved(same.left()).equals(resolved(same.right())) == same.same();
  }

  private static boolean saysLoop(Condition part) {
    return part instanceof Condition.SameNode same
        && same.same()
        && same.left().index() + same.right().index() == Place.SOURCE + Place.TARGET;
  }

  private static Stream<Condition> conjuncts(Condition condition) {
    return condition instanceof Condition.And
        ? condition.operands().stream().flatMap(RuleDiagrams::conjuncts)
        : Stream.of(condition);
  }
}
