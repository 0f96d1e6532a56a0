package io.ergon.reductions.gadget.syntax;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import io.ergon.model.text.Numerals;
import io.ergon.model.text.Words;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads expressions and conditions. A parenthesis can open either, so one grammar reads both, and
 * each operator then asks for the kind that it takes.
 */
public class ExpressionParser {
  /** The value that leaves a parameter unknown, unless an earlier parameter has this name. */
  public static final String ANY = "any";

  final Tokens tokens;
  final Scope scope;
  final Limits limits;
  private int depth;

  ExpressionParser(Tokens tokens, Scope scope, Limits limits) {
    this.tokens = tokens;
    this.scope = scope;
    this.limits = limits;
  }

  /**
   * Begins to read a term of a hint, for which a subclass knows more words.
   *
   * @param node the old node that the term is about
   * @param rule the rule whose names it may use too, if there is one
   * @param more other nodes that it may name
   */
  protected ExpressionParser(
      String text,
      Definition gadget,
      Place node,
      @Nullable Rule rule,
      Map<String, Place> more,
      Limits limits) {
    this(new Tokens(text), Scope.ofHint(gadget, node, rule, more), limits);
  }

  /** Reads a word if it is next. */
  protected final boolean accept(String word) {
    return tokens.accept(word);
  }

  protected final void expect(String word) {
    tokens.expect(word);
  }

  protected final void expectEnd() {
    tokens.expectEnd();
  }

  /** Reads a node, or one that a node rule has made for an end, such as {@code y.gate}. */
  protected final Place placeOrMember() {
    Place place = place();
    if (!tokens.accept(".")) {
      return place;
    }
    checkArgument(
        place.isOld() && place.kind() != Place.Kind.START,
        "a dot follows only the ends of an edge");
    Place.Kind kind =
        place.kind() == Place.Kind.SOURCE ? Place.Kind.OF_SOURCE : Place.Kind.OF_TARGET;
    return new Place(
        kind, Place.ELSEWHERE, place + "." + tokens.name("a node that a node rule makes"));
  }

  /** Reads the value of a parameter, which may use the given ones. It is null for {@code any}. */
  public static @Nullable Expression parameter(String text, List<String> earlier, Limits limits) {
    return new ExpressionParser(new Tokens(text), new Scope(earlier), limits).valueOfParameter();
  }

  @Nullable Expression valueOfParameter() {
    boolean unknown = !scope.parameters.contains(ANY) && tokens.accept(ANY);
    Expression value = unknown ? null : expression();
    tokens.expectEnd();
    return value;
  }

  protected Expression expression() {
    return number(sum());
  }

  protected Condition condition() {
    return truth(whole());
  }

  Owner owner() {
    return player(atom());
  }

  /** Reads all that a pair of parentheses can hold. */
  protected Object whole() {
    return equivalence();
  }

  final Object equivalence() {
    Object left = disjunction();
    if (!tokens.accept("iff")) {
      return left;
    }
    Object both = iff(left, disjunction());
    checkArgument(!tokens.peek(0).equals("iff"), "a second 'iff' needs parentheses");
    return both;
  }

  Object iff(Object left, Object right) {
    return new Condition.Iff(truth(left), truth(right));
  }

  Object or(Object left, Object right) {
    return new Condition.Or(truth(left), truth(right));
  }

  Object and(Object left, Object right) {
    return new Condition.And(truth(left), truth(right));
  }

  Object not(Object operand) {
    return new Condition.Not(truth(operand));
  }

  private Object disjunction() {
    Object left = conjunction();
    while (tokens.accept("or", "||")) {
      left = or(left, conjunction());
    }
    return left;
  }

  private Object conjunction() {
    Object left = denial();
    while (tokens.accept("and", "&&")) {
      left = and(left, denial());
    }
    return left;
  }

  private Object denial() {
    return tokens.accept("not") ? not(nested(this::denial)) : comparison();
  }

  /** Reads a chain such as {@code 0 < w <= 5} as mathematics does. */
  private Object comparison() {
    Object left = sum();
    Object chain = null;
    for (Condition.Relation relation; (relation = relation()) != null; ) {
      Object right = sum();
      Object link = compared(left, relation, right);
      chain = chain == null ? link : and(chain, link);
      left = right;
    }
    return chain == null ? left : chain;
  }

  private Condition.@Nullable Relation relation() {
    checkArgument(!tokens.peek(0).equals("="), "a condition compares with ==, not with =");
    for (Condition.Relation relation : Condition.Relation.values()) {
      if (tokens.accept(relation.symbol)) {
        return relation;
      }
    }
    return null;
  }

  Object compared(Object left, Condition.Relation relation, Object right) {
    if (isNumber(left) && isNumber(right)) {
      return new Condition.Comparison(number(left), relation, number(right));
    }
    boolean same = relation == Condition.Relation.EQUAL;
    boolean equality = same || relation == Condition.Relation.UNEQUAL;
    if (equality && left instanceof Place a && right instanceof Place b) {
      return new Condition.SameNode(a, b, same);
    }
    if (equality && left instanceof Owner a && right instanceof Owner b) {
      return new Condition.SameOwner(a, b, same);
    }
    throw new IllegalArgumentException(
        relation.symbol + " cannot compare " + described(left) + " with " + described(right));
  }

  private Object sum() {
    return chain(this::product, Operator.PLUS, Operator.MINUS);
  }

  private Object product() {
    return chain(this::signed, Operator.TIMES, Operator.DIVIDE, Operator.REMAINDER);
  }

  private Object chain(Supplier<Object> operand, Operator... operators) {
    Object left = operand.get();
    for (int i = 0; i < operators.length; ) {
      if (tokens.accept(operators[i].symbol)) {
        left = new Expression.Operation(operators[i], number(left), number(operand.get()));
        i = 0;
      } else {
        i++;
      }
    }
    return left;
  }

  private Object signed() {
    if (tokens.accept("-")) {
      return new Expression.Negation(number(nested(this::signed)));
    }
    if (tokens.accept("+")) {
      return number(nested(this::signed));
    }
    Object base = atom();
    return tokens.accept("^", "**")
        ? new Expression.Operation(Operator.POWER, number(base), number(nested(this::signed)))
        : base;
  }

  private Object atom() {
    if (tokens.atNumber()) {
      return new Expression.Literal(Numerals.integer(tokens.take(), limits));
    }
    if (tokens.peek(0).equals("(")) {
      return enclosed(this::whole);
    }
    String name = tokens.name("a number or a name");
    return switch (name) {
      case "n" -> new Expression.NodeCount();
      case "W" -> new Expression.MaxWeight();
      case "alice", "bob" -> new Owner(null, name.equals("bob"));
      case "owner", "opponent" -> scope.owner(ownedPlace(name), name.equals("opponent"));
      case "degree" -> new Expression.Degree(enclosed(this::oldPlace));
      case "mixed" -> new Condition.Mixed(enclosed(this::oldPlace));
      case "repeated" -> repeated();
      case "abs" -> new Expression.Absolute(enclosed(this::expression));
      case "min" -> enclosed(() -> extreme(Operator.MIN));
      case "max" -> enclosed(() -> extreme(Operator.MAX));
      default -> named(name);
    };
  }

  /** Reads a name that is not reserved. What the gadget declares goes before a newer word. */
  protected Object named(String name) {
    if (scope.use != Scope.Use.GLOBAL && scope.tables.contains(name)) {
      return lookup(name);
    }
    if (scope.use != Scope.Use.GLOBAL && scope.edgeTables.contains(name)) {
      checkArgument(
          (scope.use == Scope.Use.ASSUMPTION || scope.weight != null)
              && !tokens.peek(0).equals("("),
          "%s is a table on edges, which only an edge rule or an assumption reads, as plain %s",
          name,
          name);
      return new Expression.EdgeLookup(name);
    }
    if (name.matches("wins|energy") && scope.use == Scope.Use.RULE && tokens.peek(0).equals("(")) {
      Place node = enclosed(this::oldPlace);
      return name.equals("wins") ? new Condition.Wins(node) : new Expression.Energy(node);
    }
    if (name.equals(scope.weight)) {
      return new Expression.Weight(name);
    }
    if (scope.parameters.contains(name)) {
      return new Expression.Parameter(name);
    }
    if (scope.isPlace(name)) {
      Place place = scope.place(name);
      checkArgument(
          place.kind() != Place.Kind.SHARED || scope.isOfTheSource(place),
          "%s is new, and this asks about the game before",
          place);
      return place;
    }
    if (name.equals("m")) {
      scope.usesEdgeCount = true;
      return new Expression.EdgeCount();
    }
    checkArgument(
        scope.use != Scope.Use.RULE || !name.matches("wins|energy"),
        "a rule asks for an answer at a node, as in %s(x)",
        name);
    checkArgument(
        scope.use != Scope.Use.RULE || !name.equals("value"),
        "a rule can read wins(x) and energy(x), but no value, which need not be an integer");
    throw scope.unknown(name);
  }

  private Expression lookup(String table) {
    if (scope.use == Scope.Use.RULE) {
      checkArgument(
          tokens.peek(0).equals("("), "a rule reads a table at a node, as in %s(x)", table);
      return new Expression.Lookup(table, enclosed(this::oldPlace));
    }
    return new Expression.Lookup(table, hereOrStart(table));
  }

  private Place ownedPlace(String word) {
    return scope.use == Scope.Use.CLAIM ? hereOrStart(word) : enclosed(this::place);
  }

  private Place hereOrStart(String word) {
    if (!tokens.accept("(")) {
      return Place.HERE;
    }
    checkArgument(
        tokens.accept("start") && tokens.accept(")"),
        "outside a rule, write %s for each node, or %s(start)",
        word,
        word);
    scope.usesStart = true;
    return Place.THE_START;
  }

  private Condition repeated() {
    checkArgument(scope.weight != null, "only an edge that is there can be repeated");
    return new Condition.Repeated();
  }

  private Expression extreme(Operator operator) {
    Expression all = expression();
    tokens.expect(",");
    do {
      all = new Expression.Operation(operator, all, expression());
    } while (tokens.accept(","));
    return all;
  }

  private Place place() {
    return scope.place(tokens.name("a node"));
  }

  private Place oldPlace() {
    Place place = place();
    checkArgument(
        scope.isOfTheSource(place), "%s is new, and this asks about the game before", place);
    return place;
  }

  private <T> T enclosed(Supplier<T> inner) {
    tokens.expect("(");
    T value = nested(inner);
    tokens.expect(")");
    return value;
  }

  private <T> T nested(Supplier<T> inner) {
    if (++depth > limits.nesting()) {
      throw new LimitException(
          LimitException.Kind.NESTING,
          "the nesting is deeper than " + limits.nesting() + " levels");
    }
    T value = inner.get();
    depth--;
    return value;
  }

  /** A player's name is a number too, if a parameter has it. */
  final boolean isNumber(Object term) {
    return term instanceof Expression
        || (term instanceof Owner && scope.parameters.contains(term.toString()));
  }

  protected final Expression number(Object term) {
    checkArgument(isNumber(term), "expected a number, but found %s", described(term));
    return term instanceof Expression number ? number : new Expression.Parameter(term.toString());
  }

  static Condition truth(Object term) {
    checkArgument(term instanceof Condition, "expected a condition, but found %s", described(term));
    return (Condition) term;
  }

  private static Owner player(Object term) {
    checkArgument(term instanceof Owner, "expected a player, but found %s", described(term));
    return (Owner) term;
  }

  static String described(Object term) {
    String kind =
        term instanceof Expression
            ? "number"
            : term instanceof Place ? "node" : term instanceof Owner ? "player" : "condition";
    return "the " + kind + " " + Words.quoted(term.toString());
  }
}
