package io.ergon.reductions.gadget.syntax;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import io.ergon.model.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names that a line of a gadget can use. */
final class Scope {
  /** No word joins these, since a gadget that a release accepted may have it as a name. */
  private static final ImmutableSet<String> RESERVED =
      ImmutableSet.of(
          "n",
          "W",
          "start",
          "owner",
          "opponent",
          "degree",
          "mixed",
          "repeated",
          "min",
          "max",
          "abs",
          "and",
          "or",
          "not",
          "if",
          "weight");

  /** What is being read. */
  enum Use {
    /** A number that is the same all over the game, as a parameter has it. */
    GLOBAL,
    ASSUMPTION,
    CLAIM,
    RULE,
    /** A property of a game alone, which has no parameters, tables or start. */
    TRAIT
  }

  final Use use;
  final List<String> parameters = new ArrayList<>();
  final List<String> tables = new ArrayList<>();
  final List<String> edgeTables = new ArrayList<>();
  final Map<String, Place> places = new LinkedHashMap<>();
  final Map<Place, Owner> ownersOfNew = new HashMap<>();
  private final List<Place> alsoOld = new ArrayList<>();
  @Nullable String weight;
  boolean usesStart;

  /**
   * Whether {@code m} has been read as the number of edges, after which nothing may take the name.
   */
  boolean usesEdgeCount;

  /** Begins with parameters alone, as the value of another parameter needs it. */
  Scope(List<String> parameters) {
    use = Use.GLOBAL;
    this.parameters.addAll(parameters);
  }

  /** Begins with all that the gadget has declared so far. */
  Scope(Scope gadget, Use use) {
    this.use = use;
    parameters.addAll(gadget.parameters);
    tables.addAll(gadget.tables);
    edgeTables.addAll(gadget.edgeTables);
    places.putAll(gadget.places);
    ownersOfNew.putAll(gadget.ownersOfNew);
  }

  /** Returns the names that a hint for a node can use, with those of its rule if it has one. */
  static Scope ofHint(Definition gadget, Place node, @Nullable Rule rule, Map<String, Place> more) {
    Scope declared =
        new Scope(gadget.parameters().stream().map(Definition.Parameter::name).toList());
    Scope scope = new Scope(declared, Use.RULE);
    scope.tables.addAll(gadget.tables());
    scope.edgeTables.addAll(gadget.edgeTables());
    scope.places.putAll(more);
    scope.alsoOld.addAll(more.values());
    scope.places.put(node.name(), node);
    if (rule != null) {
      scope.weight = rule.weight();
      scope.places.put(rule.target().name(), rule.target());
      for (Rule each : Iterables.concat(gadget.rules(Rule.Kind.ONCE), List.of(rule))) {
        each.nodes().forEach(made -> scope.places.put(made.place().name(), made.place()));
      }
    }
    return scope;
  }

  boolean isOfTheSource(Place place) {
    return place.isOld() || alsoOld.contains(place);
  }

  /** Returns the name if nothing has it yet. A parameter may be named after a player. */
  String fresh(String name, boolean parameter) {
    checkArgument(
        !RESERVED.contains(name) && (parameter || !isPlayer(name)),
        "%s has a meaning of its own, so choose another name",
        Words.quoted(name));
    checkArgument(!isTaken(name), "the name %s is taken", Words.quoted(name));
    checkArgument(
        !(usesEdgeCount && name.equals("m")),
        "'m' has been used as the number of edges, so choose another name");
    return name;
  }

  boolean isTaken(String name) {
    return parameters.contains(name)
        || tables.contains(name)
        || edgeTables.contains(name)
        || (use != Use.CLAIM && places.containsKey(name))
        || name.equals(weight);
  }

  Place declare(Place.Kind kind, int index, String name) {
    Place place = new Place(kind, index, fresh(name, false));
    places.put(name, place);
    return place;
  }

  boolean isPlace(String name) {
    return switch (use) {
      case RULE -> places.containsKey(name) || name.equals("start");
      case TRAIT -> places.containsKey(name);
      case GLOBAL, ASSUMPTION, CLAIM -> false;
    };
  }

  Place place(String name) {
    checkArgument(
        isPlace(name),
        use == Use.RULE
            ? "unknown node %s; a line such as 'alice u' makes a new one before it is used"
            : use == Use.TRAIT
                ? "a trait names only the nodes of its head, unlike %s"
                : "only a rule can name a node, such as %s",
        Words.quoted(name));
    usesStart |= name.equals("start");
    return places.getOrDefault(name, Place.THE_START);
  }

  Owner owner(Place place, boolean opposite) {
    Owner own = ownersOfNew.getOrDefault(place, new Owner(place, false));
    return new Owner(own.of(), own.opposite() != opposite);
  }

  static boolean isPlayer(String name) {
    return name.equals("alice") || name.equals("bob");
  }

  IllegalArgumentException unknown(String name) {
    List<String> known = new ArrayList<>(isTaken("m") ? List.of("n", "W") : List.of("n", "m", "W"));
    Stream.ofNullable(weight).forEach(known::add);
    known.addAll(parameters);
    known.addAll(use == Use.GLOBAL ? List.of() : tables);
    known.addAll(use == Use.ASSUMPTION || weight != null ? edgeTables : List.of());
    known.addAll(use == Use.CLAIM ? List.of("energy", "energy'", "value", "value'") : List.of());
    return new IllegalArgumentException(
        (use == Use.TRAIT
                ? "a trait is about a game alone, without parameters, tables, answers or the start:"
                    + " "
                : "")
            + "unknown name "
            + Words.quoted(name)
            + "; the numbers here are "
            + String.join(", ", known));
  }
}
