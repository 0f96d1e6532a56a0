package io.ergon.model;

import io.ergon.model.flat.FlatGame;
import java.math.BigInteger;

/**
 * An immutable game graph: an energy game with a weight on each edge, or a parity game with a
 * priority on each node.
 *
 * <p>Nodes are numbered from 0 and have distinct names. Every node has an edge. Self-loops and
 * parallel edges are allowed, so an edge is given as its source and its position, from 0, among
 * that node's edges. Two games are equal when their names, owners, start, and edges in order are.
 */
public sealed interface Game extends AnyGame permits FlatGame {
  /** Starts an energy game or a parity game. */
  static GameBuilder builder() {
    return new GameBuilder();
  }

  /** Returns the number of nodes, at least 1. */
  @Override
  int nodeCount();

  /** Returns the number of edges. A completed game can have more than an {@code int} holds. */
  @Override
  long edgeCount();

  /** Returns the name of a node. */
  @Override
  String name(int node);

  /**
   * Returns the node with this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  @Override
  int node(String name);

  /** Returns the player who moves at a node. */
  Player owner(int node);

  /** Returns the start node: the declared one, else the first. */
  @Override
  int start();

  /** Returns the same game with another start node. */
  Game withStart(int node);

  /** Returns the same game with the named node as its start. */
  default Game withStart(String name) {
    return withStart(node(name));
  }

  /** Returns the number of edges that leave a node. */
  @Override
  int degree(int node);

  /** Returns where the given edge of a node leads. */
  @Override
  int target(int node, int edge);

  /** Returns the weight of the given edge of a node. A parity game has none. */
  BigInteger weight(int node, int edge);

  /** Returns {@code W}, the largest absolute weight. A parity game has none. */
  BigInteger maxWeight();

  /** Returns whether this is a parity game. */
  boolean isParity();

  /**
   * Returns the priority of a node in a parity game. The highest one seen infinitely often decides,
   * and even ones are Alice's.
   */
  BigInteger priority(int node);
}
