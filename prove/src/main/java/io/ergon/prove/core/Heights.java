package io.ergon.prove.core;

import static io.ergon.prove.smt.Formula.FALSE;

import io.ergon.model.Player;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Answer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Computes the potentials that a witness gives to nodes of the output.
 *
 * <p>A node's term is computed at that node's own {@link Site}, and may refer to other nodes only
 * without a cycle. So a node has one potential, however many uses of rules see it. That is why
 * obligations on one use at a time add up to a certificate of the whole output, and nothing else
 * about the terms matters for that.
 */
public final class Heights {
  public final Certificate certificate;

  private final Witness witness;
  private final Output output;
  private final Set<NodeKind> open = new HashSet<>();
  private final Map<List<Object>, Height> known = new HashMap<>();

  /**
   * Takes the game as a whole.
   *
   * @throws IllScoped if the threshold reads what is not the same all over the game
   */
  public Heights(Witness witness, Output output, Site whole) {
    this.witness = witness;
    this.output = output;
    Term threshold =
        witness.answer() == Answer.VALUE
            ? witness.threshold().accept(new Amounts(whole))
            : Term.ZERO;
    certificate = new Certificate(witness.player(), witness.answer(), threshold);
  }

  /**
   * Returns the potential of a node.
   *
   * @throws IllScoped if its term reads what does not belong to it
   */
  public Height of(Output.Node node) {
    List<Object> key = List.of(node.kind(), node.site());
    Height height = known.get(key);
    if (height == null) {
      if (!open.add(node.kind())) {
        throw new IllScoped("the potential of " + node.name() + ", which is yet to be defined,");
      }
      Potential term = witness.potentials().getOrDefault(node.kind(), Potential.OUTSIDE);
      height = term.accept(new Potentials(node));
      open.remove(node.kind());
      known.put(key, height);
    }
    return height;
  }

  public Formula isGood(Output.Edge edge) {
    return certificate.isGood(of(edge.from()), edge.weight(), of(edge.to()));
  }

  /** Returns whether a node is inside, and is the player's own or else the opponent's. */
  public Formula binds(Output.Node node, boolean own) {
    return node.exists()
        .and(certificate.isOwn(output.isBob(node)).iff(Formula.of(own)))
        .and(certificate.isInside(of(node)));
  }

  private final class Potentials implements Potential.Visitor<Height> {
    private final Output.Node node;
    private final Amounts amounts;

    Potentials(Output.Node node) {
      this.node = node;
      amounts = new Amounts(node.site());
    }

    @Override
    public Height outside() {
      return Height.OUTSIDE;
    }

    @Override
    public Height finite(Potential.Finite part) {
      return new Height(
          FALSE,
          part.large().accept(amounts),
          part.amount().accept(amounts),
          part.small().accept(amounts));
    }

    @Override
    public Height of(Potential.Of part) {
      if (node.kind().isOld()) {
        throw new IllScoped("the potential of " + part.node());
      }
      Height height = Height.OUTSIDE;
      for (Output.Node meant : output.meanings(part.node(), node.kind().rule(), node.site())) {
        height = Heights.this.of(meant).where(meant.exists(), height);
      }
      return height;
    }

    @Override
    public Height plus(Potential.Plus part) {
      return part.base().accept(this).plus(finite(part.offset()));
    }

    @Override
    public Height extreme(Potential.Extreme part) {
      Height a = part.left().accept(this);
      Height b = part.right().accept(this);
      Formula further = part.greater() ? b.atMost(a) : a.atMost(b);
      // Outside is above all for Alice, and below all for Bob.
      return part.greater() == (witness.player() == Player.ALICE)
          ? a.where(a.outside().or(b.outside().not().and(further)), b)
          : a.where(b.outside().or(a.outside().not().and(further)), b);
    }

    @Override
    public Height when(Potential.When part) {
      Formula holds = node.site().truth(part.condition(), 0);
      return part.then().accept(this).where(holds, part.otherwise().accept(this));
    }

    @Override
    public Height whenAtMost(Potential.WhenAtMost part) {
      Formula holds = part.left().accept(amounts).atMost(part.right().accept(amounts));
      return part.then().accept(this).where(holds, part.otherwise().accept(this));
    }
  }

  private record Amounts(Site site) implements Amount.Visitor<Term> {
    @Override
    public Term plain(Amount.Plain part) {
      return site.number(part.expression(), 0);
    }

    @Override
    public Term read(Amount.Read part) {
      return site.game().read(part.datum(), site.node(part.node()));
    }

    @Override
    public Term operation(Amount.Operation part) {
      Term a = part.left().accept(this);
      Term b = part.right().accept(this);
      return switch (part.operator()) {
        case PLUS -> a.plus(b);
        case MINUS -> a.minus(b);
        case TIMES -> a.times(b);
        case OVER -> a.over(b);
      };
    }
  }
}
