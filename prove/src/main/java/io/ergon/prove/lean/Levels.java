package io.ergon.prove.lean;

import static io.ergon.prove.lean.Code.atom;
import static io.ergon.prove.lean.Code.call;

import io.ergon.model.text.Words;
import io.ergon.prove.core.Amount;
import io.ergon.prove.core.Arena;
import io.ergon.prove.core.NodeKind;
import io.ergon.prove.core.Potential;
import io.ergon.prove.core.Witness;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Translates a witness into the Lean function {@code level}, which gives each node of the output
 * its potential. Each kind of node gets a definition of its own, after those that it refers to.
 */
final class Levels {
  /** Stands for the arguments, which are known only once every term has been read. */
  private static final String ARGUMENTS = "‹arguments›";

  private static final Code OUTSIDE = atom("Level.outside");

  /** A translated amount, which is an {@code Int} unless it is a fraction. */
  private record Quantity(Code code, boolean isFraction) {
    Code fraction() {
      return isFraction ? code : code.asFraction();
    }
  }

  /** What the witness reads of the source's certificates. */
  final Set<Arena.Datum> read = EnumSet.noneOf(Arena.Datum.class);

  final Code threshold;

  private final Witness witness;
  private final Terms terms;
  private final List<Rule> rules;
  private final Map<String, String> definitions = new LinkedHashMap<>();
  private final List<String> cases = new ArrayList<>();
  private boolean hasFractions;

  Levels(Witness witness, Signature signature, String focus) {
    this.witness = witness;
    terms = new Terms(signature, "x", focus, false);
    rules = signature.gadget.rules();
    threshold = witness.threshold().accept(new Amounts(terms)).fraction();
    cases.add(".old x => " + of(NodeKind.OLD, "x"));
    for (Rule.Kind kind : Rule.Kind.values()) {
      signature.gadget.rules(kind).stream()
          .flatMap(rule -> rule.nodes().stream())
          .map(node -> node.place().name())
          .distinct()
          .forEach(
              name ->
                  cases.add(
                      call(".new", RulesFile.site(kind), atom("." + Names.node(name)))
                          + " => "
                          + made(kind, name, kind == Rule.Kind.ONCE ? "start" : "x", OUTSIDE)));
    }
    cases.add("_ => " + OUTSIDE);
  }

  boolean hasFractions() {
    return hasFractions;
  }

  /** Returns the names that a proof unfolds. */
  List<String> names() {
    List<String> names = new ArrayList<>(List.of("apply_ite (" + applied() + ")"));
    // Unlike the definition, its equations apply only once the node is known.
    IntStream.range(1, cases.size()).forEach(i -> names.add("level.eq_" + i));
    names.addAll(definitions.keySet());
    return names;
  }

  /** Returns the function from the nodes of the output to their levels. */
  String applied() {
    return "level " + arguments();
  }

  String text() {
    String binders =
        terms.signature().binders() + (hasFocus() ? " (" + terms.focus() + " : V)" : "");
    for (Arena.Datum datum : functions()) {
      binders += " (%s : V → %s)".formatted(Words.of(datum), isFraction(datum) ? "Rat" : "Int");
    }
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> each : definitions.entrySet()) {
      text.append(
          "noncomputable def %s %s%s\n\n".formatted(each.getKey(), binders, each.getValue()));
    }
    text.append("noncomputable def level %s :\n    Node V Name → %s\n".formatted(binders, type()));
    cases.forEach(line -> text.append("  | ").append(line).append('\n'));
    return text.toString().replace(ARGUMENTS, arguments());
  }

  private String arguments() {
    StringBuilder text = new StringBuilder(terms.signature().arguments());
    text.append(hasFocus() ? " " + terms.focus() : "");
    functions().forEach(datum -> text.append(' ').append(Words.of(datum)));
    return text.toString();
  }

  private boolean hasFocus() {
    return witness.focus() != 0;
  }

  private List<Arena.Datum> functions() {
    return read.stream().filter(datum -> datum != Arena.Datum.VALUE).toList();
  }

  private String type() {
    return "Level ." + Words.of(witness.player());
  }

  /** Returns the level of the node of this name that the first fitting rule makes. */
  private Code made(Rule.Kind kind, String name, String node, Code otherwise) {
    return RulesFile.firstThatFits(
        terms.signature().gadget.rules(kind),
        terms.at(node),
        rule -> rule.positionOf(name) < 0 ? otherwise : of(kindOf(rule, name), node),
        otherwise);
  }

  private NodeKind kindOf(Rule rule, String name) {
    return new NodeKind(rules.indexOf(rule), rule.positionOf(name));
  }

  /** Returns the level of a node whose rule is used at this node of the source, or at its edge. */
  private Code of(NodeKind kind, String node) {
    Rule.Kind origin = kind.isOld() ? Rule.Kind.NODE : rules.get(kind.rule()).kind();
    String name =
        kind.isOld()
            ? "at_old"
            : "at_%s_%d"
                .formatted(
                    rules
                        .get(kind.rule())
                        .nodes()
                        .get(kind.position())
                        .place()
                        .name()
                        .replaceAll("\\W", ""),
                    kind.rule() + 1);
    List<String> site =
        switch (origin) {
          case ONCE -> List.of("", "");
          case NODE -> List.of(" (x : V)", " " + node);
          case EDGE -> List.of(" (x y : V) (w : Int) (i : Nat)", " x y w i");
          case MISSING -> List.of(" (x y : V)", " x y");
        };
    if (!definitions.containsKey(name)) {
      Terms there = origin == Rule.Kind.ONCE ? terms.at("start") : terms;
      Code term =
          witness.potentials().getOrDefault(kind, Potential.OUTSIDE).accept(new Kind(kind, there));
      definitions.put(name, "%s : %s :=\n  %s".formatted(site.get(0), type(), term));
    }
    return new Code(name + " " + ARGUMENTS + site.get(1), Code.APPLICATION);
  }

  private static boolean isFraction(Arena.Datum datum) {
    return datum != Arena.Datum.POTENTIAL && datum != Arena.Datum.RANK;
  }

  /** Translates the potential of one kind of node. */
  private final class Kind implements Potential.Visitor<Code> {
    private final NodeKind kind;
    private final Terms there;

    Kind(NodeKind kind, Terms there) {
      this.kind = kind;
      this.there = there;
    }

    @Override
    public Code outside() {
      return OUTSIDE;
    }

    @Override
    public Code finite(Potential.Finite part) {
      Quantity amount = number(part.amount());
      String maker = amount.isFraction ? "Level.finite" : "Level.whole";
      return call(maker, integer(part.large()), amount.code, integer(part.small()));
    }

    @Override
    public Code of(Potential.Of part) {
      Place place = part.node();
      if (place.isOld() || place.equals(Witness.FOCUS)) {
        return Levels.this.of(NodeKind.OLD, there.of(place).text());
      } else if (place.isNew()) {
        return Levels.this.of(kindOf(rules.get(kind.rule()), place.name()), "x");
      } else if (place.kind() == Place.Kind.SHARED) {
        return made(Rule.Kind.ONCE, place.name(), "start", OUTSIDE);
      }
      String end = there.of(place).text();
      return made(Rule.Kind.NODE, place.member(), end, Levels.this.of(NodeKind.OLD, end));
    }

    @Override
    public Code plus(Potential.Plus part) {
      Potential.Finite offset = part.offset();
      return call(
          "Level.plus",
          part.base().accept(this),
          integer(offset.large()),
          number(offset.amount()).fraction(),
          integer(offset.small()));
    }

    @Override
    public Code extreme(Potential.Extreme part) {
      return call(
          part.greater() ? "max" : "min", part.left().accept(this), part.right().accept(this));
    }

    @Override
    public Code when(Potential.When part) {
      return Code.choice(
          there.of(part.condition()), part.then().accept(this), part.otherwise().accept(this));
    }

    @Override
    public Code whenAtMost(Potential.WhenAtMost part) {
      Quantity left = number(part.left());
      Quantity right = number(part.right());
      Code test =
          left.isFraction || right.isFraction
              ? left.fraction().is("≤", right.fraction())
              : left.code.asInteger().is("≤", right.code);
      return Code.choice(test, part.then().accept(this), part.otherwise().accept(this));
    }

    private Quantity number(Amount amount) {
      return amount.accept(new Amounts(there));
    }

    private Code integer(Amount amount) {
      Quantity number = number(amount);
      if (number.isFraction) {
        throw new Unexportable("its witness takes a fraction of K or of eps");
      }
      return number.code;
    }
  }

  private final class Amounts implements Amount.Visitor<Quantity> {
    private final Terms there;

    Amounts(Terms there) {
      this.there = there;
    }

    @Override
    public Quantity plain(Amount.Plain part) {
      return new Quantity(there.of(part.expression()), false);
    }

    @Override
    public Quantity read(Amount.Read part) {
      Arena.Datum datum = part.datum();
      read.add(datum);
      hasFractions |= isFraction(datum);
      String function = datum == Arena.Datum.VALUE ? "G.value" : Words.of(datum);
      return new Quantity(call(function, there.of(part.node())), isFraction(datum));
    }

    @Override
    public Quantity operation(Amount.Operation part) {
      Quantity left = part.left().accept(this);
      Quantity right = part.right().accept(this);
      boolean fraction =
          left.isFraction || right.isFraction || part.operator() == Amount.Operator.OVER;
      hasFractions |= fraction;
      Code a = fraction ? left.fraction() : left.code;
      Code b = fraction ? right.fraction() : right.code;
      return new Quantity(
          switch (part.operator()) {
            case PLUS -> a.with("+", Code.SUM, b);
            case MINUS -> a.with("-", Code.SUM, b);
            case TIMES -> a.with("*", Code.PRODUCT, b);
            case OVER -> a.with("/", Code.PRODUCT, b);
          },
          fraction);
    }
  }
}
