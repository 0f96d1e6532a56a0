package io.ergon.prove.explain;

import static java.util.stream.Collectors.joining;

import io.ergon.model.Player;
import io.ergon.prove.core.Height;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The potential of a node of the output, as a reader would work it out: other nodes' potentials
 * stay under their names until they are unfolded, and conditions stay until they are decided.
 */
sealed interface Level {

  Height NOTHING = new Height(Formula.FALSE, Term.ZERO, Term.ZERO, Term.ZERO);

  /** The player's infinity. */
  record Outside() implements Level {}

  /**
   * A node's potential by name.
   *
   * @param symbol that of the node
   * @param depth the length of the longest chain of names in its definition
   */
  record Name(String symbol, Level definition, int depth) {}

  /** A named potential, or none, plus an expression in {@code K} and {@code eps}. */
  record Leaf(@Nullable Name name, Height offset) implements Level {
    /** Returns the number, in which a name is an unknown. */
    Height height() {
      if (name == null) {
        return offset;
      }
      String id = "p" + name.symbol.chars().mapToObj(Integer::toHexString).collect(joining());
      return sum(
          new Height(
              Formula.variable(id), Term.real(id + "a"), Term.real(id + "b"), Term.real(id + "d")),
          offset);
    }
  }

  /** The greater or the lesser of two. */
  record Extreme(boolean greater, Level left, Level right) implements Level {}

  /** One of two. */
  record Choice(Formula condition, Level then, Level otherwise) implements Level {}

  static Level of(Height height) {
    return new Leaf(null, height);
  }

  /** Returns this and all its parts, without looking into names. */
  default Stream<Level> parts() {
    Stream<Level> below =
        this instanceof Extreme both
            ? Stream.of(both.left, both.right)
            : this instanceof Choice either
                ? Stream.of(either.then, either.otherwise)
                : Stream.of();
    return Stream.concat(Stream.of(this), below.flatMap(Level::parts));
  }

  default Stream<Name> names() {
    return parts()
        .flatMap(part -> part instanceof Leaf leaf ? Stream.ofNullable(leaf.name) : Stream.of());
  }

  default Level plus(Term amount) {
    return plus(new Height(Formula.FALSE, Term.ZERO, amount, Term.ZERO));
  }

  default Level plus(Height more) {
    return withLeaves(leaf -> new Leaf(leaf.name, sum(leaf.offset, more)));
  }

  /** Puts in the definitions of the names that have at least some depth. */
  default Level unfolded(int depth) {
    return withLeaves(
        leaf ->
            leaf.name == null || leaf.name.depth < depth
                ? leaf
                : leaf.name.definition.plus(leaf.offset).unfolded(depth));
  }

  /**
   * Returns this without the choices that are decided, and without infinities that do not count.
   */
  default Level simplified(Function<Formula, Formula> decided, Player player) {
    if (this instanceof Choice either) {
      Formula condition = decided.apply(either.condition);
      Level then = either.then.simplified(decided, player);
      Level otherwise = either.otherwise.simplified(decided, player);
      return condition.isTrue()
          ? then
          : condition.isFalse() ? otherwise : new Choice(condition, then, otherwise);
    } else if (this instanceof Extreme both) {
      Level a = both.left.simplified(decided, player);
      Level b = both.right.simplified(decided, player);
      if (a instanceof Outside || b instanceof Outside) {
        return both.greater == (player == Player.ALICE)
            ? new Outside()
            : a instanceof Outside ? b : a;
      }
      return new Extreme(both.greater, a, b);
    }
    return this;
  }

  /** Returns the first condition that is still to be decided. */
  default Optional<Formula> openCondition() {
    return parts()
        .filter(Choice.class::isInstance)
        .map(part -> ((Choice) part).condition)
        .findFirst();
  }

  default Typeset typeset(CoreNotation notation, Player player) {
    if (this instanceof Leaf leaf) {
      Height h = leaf.offset;
      Typeset offset =
          notation.term(
              h.large()
                  .times(CoreNotation.LARGE)
                  .plus(h.amount())
                  .plus(h.small().times(CoreNotation.SMALL)));
      return leaf.name == null ? offset : Typeset.atom("p'(" + leaf.name.symbol + ")").plus(offset);
    } else if (this instanceof Extreme both) {
      return Typeset.call(
          both.greater ? "\\max" : "\\min",
          both.left.typeset(notation, player),
          both.right.typeset(notation, player));
    } else if (this instanceof Choice either) {
      return Typeset.choice(
          notation.of(either.condition).holds(),
          either.then.typeset(notation, player),
          either.otherwise.typeset(notation, player));
    }
    return WitnessNotation.infinity(player);
  }

  private Level withLeaves(Function<Leaf, Level> change) {
    if (this instanceof Extreme both) {
      return new Extreme(both.greater, both.left.withLeaves(change), both.right.withLeaves(change));
    } else if (this instanceof Choice either) {
      return new Choice(
          either.condition, either.then.withLeaves(change), either.otherwise.withLeaves(change));
    }
    return this instanceof Leaf leaf ? change.apply(leaf) : this;
  }

  private static Height sum(Height a, Height b) {
    return new Height(
        a.outside(),
        a.large().plus(b.large()),
        a.amount().plus(b.amount()),
        a.small().plus(b.small()));
  }
}
