package io.ergon.prove.witness;

import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Owner;
import io.ergon.reductions.gadget.syntax.Place;
import java.util.function.UnaryOperator;

/**
 * Rewrites an expression or a condition for other places.
 *
 * @param places what each place becomes
 * @param names what each parameter and the weight become
 */
public record Renaming(UnaryOperator<Place> places, UnaryOperator<Expression> names)
    implements Expression.Visitor<Expression>, Condition.Visitor<Condition> {
  /** The source and the target of an edge, under their usual names. */
  public static final Place X = new Place(Place.Kind.SOURCE, Place.SOURCE, "x");

  public static final Place Y = new Place(Place.Kind.TARGET, Place.TARGET, "y");

  public Expression of(Expression expression) {
    return expression.accept(this);
  }

  public Condition of(Condition condition) {
    return condition.accept(this);
  }

  @Override
  public Expression literal(Expression.Literal part) {
    return part;
  }

  @Override
  public Expression weight(Expression.Weight part) {
    return names.apply(part);
  }

  @Override
  public Expression nodeCount(Expression.NodeCount part) {
    return part;
  }

  @Override
  public Expression edgeCount(Expression.EdgeCount part) {
    return part;
  }

  @Override
  public Expression maxWeight(Expression.MaxWeight part) {
    return part;
  }

  @Override
  public Expression parameter(Expression.Parameter part) {
    return names.apply(part);
  }

  @Override
  public Expression degree(Expression.Degree part) {
    return new Expression.Degree(places.apply(part.node()));
  }

  @Override
  public Expression lookup(Expression.Lookup part) {
    return new Expression.Lookup(part.table(), places.apply(part.node()));
  }

  @Override
  public Expression edgeLookup(Expression.EdgeLookup part) {
    return part;
  }

  @Override
  public Expression energy(Expression.Energy part) {
    return new Expression.Energy(places.apply(part.node()));
  }

  @Override
  public Expression computed(Expression.Computed part) {
    return part;
  }

  @Override
  public Expression negation(Expression.Negation part) {
    return new Expression.Negation(of(part.operand()));
  }

  @Override
  public Expression absolute(Expression.Absolute part) {
    return new Expression.Absolute(of(part.operand()));
  }

  @Override
  public Expression operation(Expression.Operation part) {
    return new Expression.Operation(part.operator(), of(part.left()), of(part.right()));
  }

  @Override
  public Condition always(Condition.Always part) {
    return part;
  }

  @Override
  public Condition repeated(Condition.Repeated part) {
    return part;
  }

  @Override
  public Condition mixed(Condition.Mixed part) {
    return new Condition.Mixed(places.apply(part.node()));
  }

  @Override
  public Condition wins(Condition.Wins part) {
    return new Condition.Wins(places.apply(part.node()));
  }

  @Override
  public Condition sameNode(Condition.SameNode part) {
    return new Condition.SameNode(
        places.apply(part.left()), places.apply(part.right()), part.same());
  }

  @Override
  public Condition sameOwner(Condition.SameOwner part) {
    return new Condition.SameOwner(owner(part.left()), owner(part.right()), part.same());
  }

  @Override
  public Condition comparison(Condition.Comparison part) {
    return new Condition.Comparison(of(part.left()), part.relation(), of(part.right()));
  }

  @Override
  public Condition not(Condition.Not part) {
    return new Condition.Not(of(part.operand()));
  }

  @Override
  public Condition and(Condition.And part) {
    return new Condition.And(of(part.left()), of(part.right()));
  }

  @Override
  public Condition or(Condition.Or part) {
    return new Condition.Or(of(part.left()), of(part.right()));
  }

  @Override
  public Condition iff(Condition.Iff part) {
    return new Condition.Iff(of(part.left()), of(part.right()));
  }

  private Owner owner(Owner owner) {
    return owner.of() == null ? owner : new Owner(places.apply(owner.of()), owner.opposite());
  }
}
