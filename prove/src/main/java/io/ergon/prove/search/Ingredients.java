package io.ergon.prove.search;

import static io.ergon.prove.witness.Polynomial.ONE;
import static io.ergon.prove.witness.Polynomial.ZERO;
import static io.ergon.prove.witness.Renaming.X;
import static io.ergon.prove.witness.Renaming.Y;

import io.ergon.prove.core.Amount;
import io.ergon.prove.core.Output;
import io.ergon.prove.witness.Polynomial;
import io.ergon.prove.witness.Renaming;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Operator;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The numbers and conditions in a gadget's rules from which a witness may be put together. They are
 * multiplied out and sorted, with each parameter replaced by its value, so they do not depend on
 * how the gadget is phrased.
 */
final class Ingredients {
  /**
   * What becomes of an edge of weight {@code w} on one way through its rule: so many edges, which
   * weigh {@code slope*w + constant} in all, and what depends on their ends.
   */
  record Path(Polynomial slope, Polynomial constant, int length) {}

  /** What a term can read, beside what is the same all over the game. */
  enum Reading {
    SOURCE,
    TARGET,
    EDGE
  }

  private static final Expression WEIGHT = new Expression.Weight("the weight");
  private static final int MOST = 12;

  final Definition gadget;
  final List<Path> paths;

  /** Numbers that are the same at every node. */
  final List<Polynomial> constants;

  /** The parameters that have no value, which may bound what the rules add. */
  final List<Polynomial> unknowns;

  /** Numbers that belong to a node {@code x}. */
  final List<Polynomial> locals;

  /** Tests of a node {@code x}. */
  final List<Condition> tests;

  Ingredients(Definition gadget) {
    this.gadget = gadget;
    List<Path> found = new ArrayList<>();
    for (Rule rule : Output.rules(gadget)) {
      if (rule.kind() == Rule.Kind.EDGE) {
        rule.edges().stream()
            .filter(edge -> isAt(edge.from(), Place.Kind.SOURCE, Place.Kind.OF_SOURCE))
            .forEach(edge -> follow(rule, List.of(edge), way -> addPaths(way, found)));
        if (rule.condition() instanceof Condition.Always) {
          break;
        }
      }
    }
    paths =
        found.stream().distinct().sorted(Comparator.comparing(Path::toString)).limit(MOST).toList();
    List<Polynomial> weights =
        gadget.rules().stream()
            .flatMap(r -> r.edges().stream())
            .map(e -> plain(e.weight()))
            .flatMap(w -> Stream.concat(forms(w).stream(), forms(w, w.varies()).stream()))
            .toList();
    constants =
        tidy(
            Stream.concat(
                weights.stream().map(w -> part(w, Set.of())), paths.stream().map(Path::constant)));
    Stream<Polynomial> asked =
        gadget.rules().stream()
            .flatMap(rule -> rule.condition().numbers())
            .filter(n -> n.operands().isEmpty())
            .map(this::number);
    locals =
        tidy(
            Stream.concat(weights.stream(), asked)
                .flatMap(
                    w ->
                        Stream.of(
                            part(w, Set.of(Reading.SOURCE)),
                            moved(part(w, Set.of(Reading.TARGET)), X))));
    unknowns =
        tidy(
            gadget.parameters().stream()
                .filter(p -> p.value() == null)
                .map(p -> number(new Expression.Parameter(p.name()))));
    tests =
        gadget.rules().stream()
            .flatMap(rule -> rule.condition().parts())
            .filter(part -> part.operands().isEmpty())
            .map(part -> renaming(Ingredients::usual).of(part))
            .filter(
                part ->
                    Set.of(Set.of(Reading.SOURCE), Set.of(Reading.TARGET)).contains(readings(part)))
            .map(part -> renaming(place -> place.equals(Y) ? X : place).of(part))
            .distinct()
            .sorted(Comparator.comparing(Condition::toString))
            .toList();
  }

  /** Returns a number of a rule or a claim, with the usual names and without set parameters. */
  Polynomial number(Expression expression) {
    return Polynomial.of(plain(expression));
  }

  Condition test(Condition condition) {
    return renaming(Ingredients::usual).of(condition);
  }

  /** Returns the distinct ones that are not zero, up to their sign, and the simplest first. */
  static List<Polynomial> tidy(Stream<Polynomial> numbers) {
    return numbers
        .map(Polynomial::cancelled)
        .filter(number -> !number.isZero())
        .map(Polynomial::upToSign)
        .distinct()
        .sorted(Polynomial.simplestFirst())
        .limit(MOST)
        .toList();
  }

  /** Returns the summands that read exactly these things. */
  static Polynomial part(Polynomial number, Set<Reading> readings) {
    return number.filter(
        summand -> {
          Set<Reading> read = EnumSet.noneOf(Reading.class);
          summand.factors().forEach(factor -> read.addAll(readings(factor)));
          return read.equals(readings);
        });
  }

  /** Returns a number that reads one end of an edge, as it is at another node. */
  static Polynomial moved(Polynomial number, Place to) {
    UnaryOperator<Place> places = place -> place.equals(X) || place.equals(Y) ? to : place;
    return number.substitute(
        factor -> {
          if (factor instanceof Amount.Operation reciprocal) {
            return ONE.over(moved(Polynomial.of(reciprocal.right()), to));
          }
          return Polynomial.factor(
              factor instanceof Amount.Read read
                  ? new Amount.Read(read.datum(), places.apply(read.node()))
                  : new Amount.Plain(
                      new Renaming(places, name -> name).of(((Amount.Plain) factor).expression())));
        });
  }

  /**
   * Returns the polynomials that an expression is close to in its different ranges: a rounded
   * quotient counts as exact, and a minimum as either of its operands.
   */
  static List<Polynomial> forms(Expression expression) {
    return forms(expression, false);
  }

  /** The same, where also a part that is the same all over the game is taken apart. */
  static List<Polynomial> forms(Expression expression, boolean everything) {
    boolean ofAnEdge = expression.parts().anyMatch(WEIGHT::equals);
    if (expression.operands().isEmpty() || !(ofAnEdge || everything)) {
      return List.of(Polynomial.of(expression));
    }
    List<Polynomial> first = forms(expression.operands().get(0), everything);
    if (!(expression instanceof Expression.Operation both)) {
      Stream<Polynomial> kept =
          expression instanceof Expression.Absolute ? first.stream() : Stream.of();
      return Stream.concat(kept, first.stream().map(Polynomial::negated)).toList();
    }
    List<Polynomial> second = forms(both.right(), everything);
    return first.stream()
        .flatMap(a -> second.stream().flatMap(b -> forms(both, a, b)))
        .distinct()
        .limit(MOST)
        .toList();
  }

  private static Stream<Polynomial> forms(Expression.Operation whole, Polynomial a, Polynomial b) {
    Operator operator = whole.operator();
    return switch (operator) {
      case MIN, MAX -> Stream.of(a, b);
      case DIVIDE -> Stream.of(a.over(b));
      case REMAINDER -> Stream.of(ZERO);
      case PLUS, MINUS, TIMES, POWER ->
          Stream.of(Polynomial.apply(operator, a, b).orElseGet(() -> Polynomial.of(whole)));
    };
  }

  Expression plain(Expression expression) {
    return renaming(Ingredients::usual).of(expression);
  }

  private Renaming renaming(UnaryOperator<Place> places) {
    return new Renaming(
        places,
        name ->
            name instanceof Expression.Parameter parameter
                ? gadget.parameters().stream()
                    .filter(each -> each.name().equals(parameter.name()))
                    .flatMap(each -> Stream.ofNullable(each.value()))
                    .findFirst()
                    .map(this::plain)
                    .orElse(name)
                : WEIGHT);
  }

  private static Place usual(Place place) {
    return place.kind() == Place.Kind.SOURCE ? X : place.kind() == Place.Kind.TARGET ? Y : place;
  }

  private static Set<Reading> readings(Amount amount) {
    if (amount instanceof Amount.Operation both) {
      Set<Reading> read = readings(both.left());
      read.addAll(readings(both.right()));
      return read;
    }
    Expression number =
        amount instanceof Amount.Read read
            ? new Expression.Degree(read.node())
            : ((Amount.Plain) amount).expression();
    return readings(new Condition.Comparison(number, Condition.Relation.EQUAL, number));
  }

  static Set<Reading> readings(Condition atom) {
    Set<Reading> read = EnumSet.noneOf(Reading.class);
    UnaryOperator<Place> noting =
        place -> {
          if (isAt(place, Place.Kind.SOURCE, Place.Kind.TARGET)) {
            read.add(place.kind() == Place.Kind.SOURCE ? Reading.SOURCE : Reading.TARGET);
          }
          return place;
        };
    Condition same = new Renaming(noting, name -> name).of(atom);
    if (same instanceof Condition.Repeated
        || same.numbers()
            .anyMatch(n -> n instanceof Expression.Weight || n instanceof Expression.EdgeLookup)) {
      read.add(Reading.EDGE);
    }
    return read;
  }

  /** Extends a way through an edge rule until it arrives at the target. */
  private static void follow(Rule rule, List<Rule.Edge> way, Consumer<List<Rule.Edge>> found) {
    Place end = way.get(way.size() - 1).to();
    if (!end.isNew()) {
      found.accept(way);
    } else if (way.size() <= MOST && way.stream().noneMatch(edge -> edge.from().equals(end))) {
      for (Rule.Edge next :
          rule.edges().stream().filter(e -> e.from().equals(end)).limit(3).toList()) {
        follow(rule, Stream.concat(way.stream(), Stream.of(next)).toList(), found);
      }
    }
  }

  /** Adds a way, with the edges of node rules that lead to its first node and from its last. */
  private void addPaths(List<Rule.Edge> way, List<Path> found) {
    Place first = way.get(0).from();
    Place last = way.get(way.size() - 1).to();
    if (found.size() > 4 * MOST || !isAt(last, Place.Kind.TARGET, Place.Kind.OF_TARGET)) {
      return;
    }
    List<Rule.Edge> all = new ArrayList<>(way);
    List<Rule> ofNodes = gadget.rules(Rule.Kind.NODE);
    for (Rule rule : ofNodes.isEmpty() ? List.<Rule>of() : ofNodes.subList(0, 1)) {
      all.addAll(
          first.isOld() ? List.of() : Derivation.way(rule, rule.source().name(), first.member()));
      all.addAll(
          last.isOld() ? List.of() : Derivation.way(rule, last.member(), rule.source().name()));
    }
    Expression sum =
        all.stream()
            .map(e -> plain(e.weight()))
            .reduce((a, b) -> new Expression.Operation(Operator.PLUS, a, b))
            .orElseThrow();
    for (Polynomial form : forms(sum)) {
      Polynomial slope = part(form.coefficientOf(new Amount.Plain(WEIGHT)), Set.of());
      found.add(new Path(slope.cancelled(), part(form, Set.of()).cancelled(), all.size()));
    }
  }

  private static boolean isAt(Place place, Place.Kind one, Place.Kind other) {
    return place.kind() == one || place.kind() == other;
  }
}
