package io.ergon.prove.explain;

import com.google.common.collect.Lists;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Sets a gadget's expressions and conditions in LaTeX.
 *
 * @param places gives the symbol of each node
 */
record Notation(Symbols symbols, Function<Place, String> places)
    implements Expression.Visitor<Typeset>, Condition.Visitor<Typeset> {
  /** Returns the notation inside a rule of some kind. */
  static Notation inRule(Symbols symbols, Rule.Kind kind) {
    return new Notation(symbols, place -> symbols.place(place, kind));
  }

  Typeset of(Expression expression) {
    return expression.accept(this);
  }

  Typeset of(Condition condition) {
    return condition.accept(this);
  }

  Typeset node(Place place) {
    return Typeset.atom(places.apply(place));
  }

  @Override
  public Typeset literal(Expression.Literal part) {
    return Typeset.atom(Tex.number(part.value()));
  }

  @Override
  public Typeset weight(Expression.Weight part) {
    return Typeset.atom("w");
  }

  @Override
  public Typeset nodeCount(Expression.NodeCount part) {
    return Typeset.atom(symbols.input("n"));
  }

  @Override
  public Typeset edgeCount(Expression.EdgeCount part) {
    return Typeset.atom(symbols.input("m"));
  }

  @Override
  public Typeset maxWeight(Expression.MaxWeight part) {
    return Typeset.atom(symbols.input("W"));
  }

  @Override
  public Typeset parameter(Expression.Parameter part) {
    return Typeset.atom(symbols.parameter(part.name()));
  }

  @Override
  public Typeset degree(Expression.Degree part) {
    return Typeset.call("\\deg", node(part.node()));
  }

  @Override
  public Typeset lookup(Expression.Lookup part) {
    return Typeset.call(symbols.table(part.table()), node(part.node()));
  }

  @Override
  public Typeset edgeLookup(Expression.EdgeLookup part) {
    return Typeset.atom(symbols.table(part.table()));
  }

  @Override
  public Typeset energy(Expression.Energy part) {
    return Typeset.call("e", node(part.node()));
  }

  @Override
  public Typeset computed(Expression.Computed part) {
    throw new IllegalStateException("a proved gadget has no number that Java computes");
  }

  @Override
  public Typeset negation(Expression.Negation part) {
    return of(part.operand()).negated();
  }

  @Override
  public Typeset absolute(Expression.Absolute part) {
    return of(part.operand()).abs();
  }

  @Override
  public Typeset operation(Expression.Operation part) {
    Typeset a = of(part.left());
    Typeset b = of(part.right());
    return switch (part.operator()) {
      case PLUS -> a.plus(b);
      case MINUS -> a.plus(b.negated());
      case TIMES -> a.times(b);
      case DIVIDE -> a.over(b).floor();
      case REMAINDER -> a.plus(b.times(a.over(b).floor()).negated());
      case POWER -> a.power(b);
      case MIN -> Typeset.call("\\min", a, b);
      case MAX -> Typeset.call("\\max", a, b);
    };
  }

  @Override
  public Typeset always(Condition.Always part) {
    return Typeset.atom("\\mbox{true}");
  }

  @Override
  public Typeset repeated(Condition.Repeated part) {
    return Typeset.atom("\\mathrm{repeated}");
  }

  @Override
  public Typeset mixed(Condition.Mixed part) {
    return Typeset.call("\\mathrm{mixed}", node(part.node()));
  }

  @Override
  public Typeset wins(Condition.Wins part) {
    return node(part.node()).in("\\Win", true);
  }

  @Override
  public Typeset sameNode(Condition.SameNode part) {
    return node(part.left())
        .related(part.same() ? Relation.EQUAL : Relation.UNEQUAL, node(part.right()));
  }

  @Override
  public Typeset sameOwner(Condition.SameOwner part) {
    boolean same = part.same() == (part.left().opposite() == part.right().opposite());
    List<Typeset> nodes =
        Stream.of(part.left(), part.right())
            .flatMap(owner -> Stream.ofNullable(owner.of()))
            .map(this::node)
            .toList();
    return switch (nodes.size()) {
      case 0 -> Typeset.atom(same ? "\\mbox{true}" : "\\mbox{false}");
      case 1 -> nodes.get(0).in(same ? "V_A" : "V_B", true);
      default ->
          owner(nodes.get(0))
              .related(same ? Relation.EQUAL : Relation.UNEQUAL, owner(nodes.get(1)));
    };
  }

  static Typeset owner(Typeset node) {
    return Typeset.call("\\mathrm{owner}", node);
  }

  @Override
  public Typeset comparison(Condition.Comparison part) {
    return of(part.left()).related(part.relation(), of(part.right()));
  }

  @Override
  public Typeset not(Condition.Not part) {
    return new Typeset("\\word{not}" + of(part.operand()).at(Typeset.ATOM), Typeset.RELATION);
  }

  @Override
  public Typeset and(Condition.And part) {
    return joined("and", part);
  }

  @Override
  public Typeset or(Condition.Or part) {
    return joined("or", part);
  }

  @Override
  public Typeset iff(Condition.Iff part) {
    return joined("iff", part);
  }

  private Typeset joined(String word, Condition part) {
    return Typeset.joined(word, Lists.transform(part.operands(), this::of));
  }
}
