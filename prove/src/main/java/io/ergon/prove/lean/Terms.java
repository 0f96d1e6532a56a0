package io.ergon.prove.lean;

import static io.ergon.prove.lean.Code.atom;
import static io.ergon.prove.lean.Code.call;

import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Operator;
import io.ergon.reductions.gadget.syntax.Owner;
import io.ergon.reductions.gadget.syntax.Place;
import java.util.List;

/**
 * Translates the numbers and conditions of a gadget, at a site with the edge {@code x y w i}.
 *
 * @param here the node that is a rule's source, or that a claim is about
 * @param focus the node that a witness may read beside the start
 * @param inRules whether the game's answers are arguments, so that the rules can be evaluated
 */
record Terms(Signature signature, String here, String focus, boolean inRules)
    implements Expression.Visitor<Code>, Condition.Visitor<Code> {
  /** Translates what a theorem or a proof says about the node {@code x}. */
  Terms(Signature signature) {
    this(signature, "x", "start", false);
  }

  Terms at(String node) {
    return new Terms(signature, node, focus, inRules);
  }

  Code of(Expression number) {
    return number.accept(this);
  }

  Code of(Condition condition) {
    return condition.accept(this);
  }

  Code of(Owner owner) {
    Place of = owner.of();
    if (of == null) {
      return atom(owner.opposite() ? "Player.bob" : "Player.alice");
    }
    Code player = call("G.owner", of(of));
    return owner.opposite() ? atom(player.at(Code.ATOM) + ".opponent") : player;
  }

  /** Returns a node of the game that the gadget receives. */
  Code of(Place node) {
    return atom(
        switch (node.kind()) {
          case SOURCE, OF_SOURCE -> here;
          case TARGET, OF_TARGET -> "y";
          case START -> "start";
          case SHARED -> focus;
          case NEW -> throw new Unexportable("it reads the new node " + node + " in the source");
        });
  }

  static String symbol(Condition.Relation relation) {
    return switch (relation) {
      case EQUAL -> "=";
      case UNEQUAL -> "≠";
      case LESS -> "<";
      case AT_MOST -> "≤";
      case GREATER -> ">";
      case AT_LEAST -> "≥";
    };
  }

  @Override
  public Code literal(Expression.Literal part) {
    return atom(part.value().toString());
  }

  @Override
  public Code weight(Expression.Weight part) {
    return atom("w");
  }

  @Override
  public Code nodeCount(Expression.NodeCount part) {
    return atom("G.n");
  }

  @Override
  public Code edgeCount(Expression.EdgeCount part) {
    return atom("G.m");
  }

  @Override
  public Code maxWeight(Expression.MaxWeight part) {
    return atom("G.W");
  }

  @Override
  public Code parameter(Expression.Parameter part) {
    return signature.parameter(part.name());
  }

  @Override
  public Code degree(Expression.Degree part) {
    return call("G.degree", of(part.node()));
  }

  @Override
  public Code lookup(Expression.Lookup part) {
    return call(Names.variable(part.table()), of(part.node()));
  }

  @Override
  public Code edgeLookup(Expression.EdgeLookup part) {
    return call(Names.variable(part.table()), atom("i"));
  }

  @Override
  public Code energy(Expression.Energy part) {
    return call(inRules ? "energy" : "G.energy", of(part.node()));
  }

  @Override
  public Code computed(Expression.Computed part) {
    throw new Unexportable("Java computes one of its numbers");
  }

  @Override
  public Code negation(Expression.Negation part) {
    return of(part.operand()).negated();
  }

  @Override
  public Code absolute(Expression.Absolute part) {
    Code operand = of(part.operand());
    return call("max", operand, operand.negated());
  }

  @Override
  public Code operation(Expression.Operation part) {
    Code left = of(part.left());
    Code right = of(part.right());
    return switch (part.operator()) {
      case PLUS -> left.with("+", Code.SUM, right);
      case MINUS -> left.with("-", Code.SUM, right);
      case TIMES -> left.with("*", Code.PRODUCT, right);
      case DIVIDE -> call("Int.fdiv", left, right);
      case REMAINDER -> call("Int.fmod", left, right);
      case MIN -> call("min", left, right);
      case MAX -> call("max", left, right);
      case POWER -> {
        Code exponent =
            part.right() instanceof Expression.Literal ? right : call("Int.toNat", right);
        yield new Code(left.at(Code.APPLICATION) + " ^ " + exponent, Code.POWER);
      }
    };
  }

  @Override
  public Code always(Condition.Always part) {
    return atom("True");
  }

  @Override
  public Code repeated(Condition.Repeated part) {
    return call("G.Repeated", atom(here), atom("y"), atom("i"));
  }

  @Override
  public Code mixed(Condition.Mixed part) {
    return call("G.Mixed", of(part.node()));
  }

  @Override
  public Code wins(Condition.Wins part) {
    return inRules
        ? call("wins", of(part.node())).is("=", atom("true"))
        : call("G.Wins", of(part.node()));
  }

  @Override
  public Code sameNode(Condition.SameNode part) {
    return of(part.left()).is(part.same() ? "=" : "≠", of(part.right()));
  }

  @Override
  public Code sameOwner(Condition.SameOwner part) {
    return of(part.left()).is(part.same() ? "=" : "≠", of(part.right()));
  }

  @Override
  public Code comparison(Condition.Comparison part) {
    Code left = of(part.left());
    boolean typed = part.numbers().anyMatch(Terms::isUnknown) && !hasPower(part);
    return (typed ? left : left.asInteger()).is(symbol(part.relation()), of(part.right()));
  }

  @Override
  public Code not(Condition.Not part) {
    return of(part.operand()).not();
  }

  @Override
  public Code and(Condition.And part) {
    return of(part.left()).and(of(part.right()));
  }

  @Override
  public Code or(Condition.Or part) {
    return Code.any(List.of(of(part.left()), of(part.right())));
  }

  @Override
  public Code iff(Condition.Iff part) {
    return of(part.left()).iff(of(part.right()));
  }

  /** Returns whether this counts or measures something in the whole game, or around a node. */
  static boolean isOfTheGraph(Expression part) {
    return part instanceof Expression.Degree
        || part instanceof Expression.NodeCount
        || part instanceof Expression.EdgeCount
        || part instanceof Expression.MaxWeight;
  }

  private static boolean isUnknown(Expression part) {
    return part.operands().isEmpty() && !(part instanceof Expression.Literal);
  }

  /** An unknown in an exponent does not tell Lean the type of the base. */
  private static boolean hasPower(Condition.Comparison part) {
    return part.numbers()
        .anyMatch(each -> each instanceof Expression.Operation o && o.operator() == Operator.POWER);
  }
}
