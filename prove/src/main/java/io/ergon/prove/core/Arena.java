package io.ergon.prove.core;

import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import java.util.function.Function;

/**
 * All that a gadget or a witness can read of a game, as terms that may be unknown. Nodes go by
 * number, and two numbers may stand for one node.
 */
public interface Arena {
  /**
   * The numbers of a game's certificates at one node. {@link Certificates} says what is true of
   * them.
   */
  enum Datum {
    /** The energy where Alice wins, and Bob's potential where he does. */
    POTENTIAL,
    /** Falls along each edge that Bob takes without gaining on the potential. */
    RANK,
    /** The mean payoff. */
    VALUE,
    /** Alice's potential for keeping the mean at the threshold or above. */
    ABOVE,
    /** Bob's potential for keeping the mean at the threshold or below. */
    BELOW
  }

  /**
   * An edge of the game.
   *
   * @param repeated whether an earlier edge has the same ends
   * @param entries gives its entry in a table on edges
   */
  record Edge(int from, int to, Term weight, Formula repeated, Function<String, Term> entries) {}

  Term nodeCount();

  Term edgeCount();

  Term maxWeight();

  int start();

  /** Returns the value of a parameter that the user has left open. */
  Term parameter(String name);

  Formula same(int node, int other);

  Formula isBob(int node);

  Term degree(int node);

  /** Returns whether the edges of a node differ in weight. */
  Formula mixed(int node);

  Term entry(String table, int node);

  Formula aliceWins(int node);

  Term read(Datum datum, int node);
}
