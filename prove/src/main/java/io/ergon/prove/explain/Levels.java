package io.ergon.prove.explain;

import com.google.common.collect.ImmutableMap;
import io.ergon.prove.core.Amount;
import io.ergon.prove.core.AnyGame;
import io.ergon.prove.core.Arena;
import io.ergon.prove.core.Case;
import io.ergon.prove.core.Height;
import io.ergon.prove.core.Heights;
import io.ergon.prove.core.Output;
import io.ergon.prove.core.Potential;
import io.ergon.prove.core.Site;
import io.ergon.prove.core.Witness;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a witness as {@link Level}s, at a few arbitrary nodes that have the core's names. */
final class Levels {
  final AnyGame game = new AnyGame();
  final Site whole;
  final Output output;

  /** The core's own reading of the witness. */
  final Heights heights;

  private final Witness witness;
  private final Symbols symbols;
  private final List<String> names = new ArrayList<>(List.of("start"));

  Levels(Case subject, Witness witness, Symbols symbols) {
    this.witness = witness;
    this.symbols = symbols;
    IntStream.rangeClosed(1, subject.nodes).forEach(node -> node(subject.name(node)));
    whole = Site.of(subject.promise.gadget(), game, witness.focus(), subject.promise.step.limits());
    output = new Output(subject.promise.gadget(), whole);
    heights = new Heights(witness, output, whole);
  }

  int node(String name) {
    names.add(name);
    return game.node(name);
  }

  /** Adds an edge to a node {@code y}. */
  Arena.Edge edge(int from) {
    names.add("y");
    return game.edge(from, "y");
  }

  String symbol(Output.Node node) {
    String made = node.name().substring(node.name().indexOf('.') + 1);
    if (output.origin(node) != Rule.Kind.NODE) {
      return symbols.newNode(made);
    }
    String anchor = symbols.node(names.get(node.site().node(Place.HERE)));
    return node.kind().isOld() ? anchor : symbols.newNode(made) + "_{" + anchor + "}";
  }

  /** Returns a node's potential, by name. */
  Level of(Output.Node node) {
    Level definition =
        witness.potentials().getOrDefault(node.kind(), Potential.OUTSIDE).accept(new Reader(node));
    int depth =
        definition.names().mapToInt(Level.Name::depth).max().orElse(0)
            + (node.kind().isOld() ? 0 : 1);
    return new Level.Leaf(new Level.Name(symbol(node), definition, depth), Level.NOTHING);
  }

  private final class Reader implements Potential.Visitor<Level> {
    private final Output.Node node;

    Reader(Output.Node node) {
      this.node = node;
    }

    @Override
    public Level outside() {
      return new Level.Outside();
    }

    @Override
    public Level finite(Potential.Finite part) {
      return Level.of(height(part));
    }

    @Override
    public Level of(Potential.Of part) {
      return output.meanings(part.node(), node.kind().rule(), node.site()).stream()
          .map(
              meant -> new Level.Choice(meant.exists(), Levels.this.of(meant), new Level.Outside()))
          .reduce((a, b) -> new Level.Choice(b.condition(), b.then(), a))
          .map(choice -> choice.simplified(condition -> condition, witness.player()))
          .orElse(new Level.Outside());
    }

    @Override
    public Level plus(Potential.Plus part) {
      return part.base().accept(this).plus(height(part.offset()));
    }

    @Override
    public Level extreme(Potential.Extreme part) {
      return new Level.Extreme(part.greater(), part.left().accept(this), part.right().accept(this));
    }

    @Override
    public Level when(Potential.When part) {
      return new Level.Choice(
          node.site().truth(part.condition(), 0),
          part.then().accept(this),
          part.otherwise().accept(this));
    }

    @Override
    public Level whenAtMost(Potential.WhenAtMost part) {
      return new Level.Choice(
          amount(part.left()).atMost(amount(part.right())),
          part.then().accept(this),
          part.otherwise().accept(this));
    }

    private Term amount(Amount amount) {
      return height(new Potential.Finite(amount)).amount();
    }

    /** Has the core compute the numbers, as those of a witness with this one term. */
    private Height height(Potential.Finite term) {
      Witness single =
          new Witness(
              witness.player(),
              Answer.WINS,
              false,
              witness.focus(),
              Amount.ZERO,
              ImmutableMap.of(node.kind(), term));
      return new Heights(single, output, whole).of(node);
    }
  }
}
