package io.ergon.prove.bounded;

import static io.ergon.prove.smt.Formula.FALSE;
import static io.ergon.prove.smt.Formula.TRUE;
import static io.ergon.prove.smt.Formula.any;
import static io.ergon.prove.smt.Formula.variable;

import io.ergon.model.Player;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shapes of unknown game that proofs ask about. */
public final class Sources {
  private Sources() {}

  /**
   * Any game of {@code n} nodes with at most so many edges between two nodes. No rule sees the
   * numbers of nodes, so those after the start may as well have Alice's first.
   */
  public static Source whole(int n, int copies, int start) {
    Source game = new Source(Term.of(n), start);
    for (int u = 0; u < n; u++) {
      game.nodes.add(new Graph.Node(TRUE, variable("bob" + u)));
      if (u > start + 1) {
        game.require(variable("bob" + (u - 1)).implies(variable("bob" + u)));
      }
    }
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        game.gaps.add(new Source.Gap(u, v, addCopies(game, u, v, copies, FALSE).not()));
      }
    }
    game.requireWholeGame();
    return game;
  }

  /**
   * What is left of any game of {@code n} nodes, parallel edges included, when each node keeps one
   * edge: the plays from node 0 and from the start, with their nodes numbered as they come.
   *
   * <p>Let one player win the source and the other the output. Keep the edge that the first takes
   * in the source, and the edge or missing edge whose gadget the second takes in the output. Each
   * then still wins, since only the opponent has lost choices. This needs a gadget that has only
   * edge rules and missing rules, and gives no old node an edge but the source of its rule.
   *
   * @param jumper who wins the output, if that player may keep a missing edge
   */
  public static Source plays(int n, int start, @Nullable Player jumper) {
    Source part = new Source(Term.of(n), start);
    Formula entered = TRUE;
    for (int u = 0; u < n; u++) {
      part.require(u < start ? entered : TRUE);
      Graph.Node node = new Graph.Node(u <= start ? TRUE : entered, variable("bob" + u));
      part.nodes.add(node);
      Term weight = part.weight("w" + u);
      List<Formula> choices = new ArrayList<>();
      for (int v = 0; v < Math.min(n, u + 2); v++) {
        Formula present = variable("edge" + u + "_" + v);
        Formula missing = jumper == null ? FALSE : variable("missing" + u + "_" + v);
        part.addSlot(u, v, present, weight, variable("repeated" + u));
        part.gaps.add(new Source.Gap(u, v, missing));
        part.require(jumper == null ? TRUE : missing.implies(node.belongsTo(jumper)));
        choices.addAll(List.of(present, missing));
        entered = present.or(missing);
      }
      part.require(node.exists().iff(any(choices.stream())));
      requireAtMostOne(part, choices);
    }
    part.requirePartOfAGame();
    return part;
  }

  /** Adds parallel slots that fill up in order, and returns whether the first is there. */
  private static Formula addCopies(Source game, int u, int v, int copies, Formula firstRepeated) {
    String pair = u + "_" + v + "_";
    for (int copy = 0; copy < copies; copy++) {
      Formula present = variable("edge" + pair + copy);
      game.addSlot(u, v, present, game.weight("w" + pair + copy), copy == 0 ? firstRepeated : TRUE);
      game.require(copy == 0 ? TRUE : present.implies(variable("edge" + pair + (copy - 1))));
    }
    return variable("edge" + pair + 0);
  }

  private static void requireAtMostOne(Source source, List<Formula> choices) {
    Formula earlier = FALSE;
    for (Formula choice : choices) {
      source.require(earlier.and(choice).not());
      earlier = earlier.or(choice);
    }
  }
}
