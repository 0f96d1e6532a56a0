package io.ergon.model;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static io.ergon.model.Player.BOB;
import static java.util.Objects.requireNonNull;

import io.ergon.model.flat.Arena;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Names;
import io.ergon.model.flat.Numbers;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Collects nodes and edges into a {@link Game}. Nodes are numbered in the order of their addition,
 * and each node's edges keep theirs.
 *
 * <pre>{@code
 * Game game = Game.builder()
 *     .node("a", ALICE).node("b", BOB)
 *     .edge("a", "b", -2).edge("b", "a", 3)
 *     .build();
 * }</pre>
 */
public final class GameBuilder {
  private final Map<String, Integer> nodes = new LinkedHashMap<>();
  private final Arena.Builder arena = new Arena.Builder();
  private final Numbers.Builder priorities = new Numbers.Builder();
  private int weightless;
  private int start = FlatGame.NO_START;

  GameBuilder() {}

  /** Adds a node, whose name must be new and not empty. */
  public GameBuilder node(String name, Player owner) {
    checkArgument(!name.isEmpty(), "a node's name cannot be empty");
    checkArgument(!nodes.containsKey(name), "node %s is defined twice", name);
    nodes.put(name, arena.addNode(requireNonNull(owner) == BOB));
    return this;
  }

  /** Adds a node of a parity game. Either every node has a priority, or none has. */
  public GameBuilder node(String name, Player owner, long priority) {
    return node(name, owner, BigInteger.valueOf(priority));
  }

  /** Adds a node of a parity game. Either every node has a priority, or none has. */
  public GameBuilder node(String name, Player owner, BigInteger priority) {
    checkArgument(priority.signum() >= 0, "node %s has the negative priority %s", name, priority);
    node(name, owner);
    priorities.add(priority);
    return this;
  }

  /** Adds an edge between two nodes that were added before. */
  public GameBuilder edge(String source, String target, long weight) {
    arena.addEdge(find(source), find(target), weight);
    return this;
  }

  /** Adds an edge between two nodes that were added before. */
  public GameBuilder edge(String source, String target, BigInteger weight) {
    arena.addEdge(find(source), find(target), weight);
    return this;
  }

  /** Adds an edge of a parity game, which has no weight. */
  public GameBuilder edge(String source, String target) {
    edge(source, target, 0);
    weightless++;
    return this;
  }

  /** Declares the start node. */
  public GameBuilder start(String name) {
    start = find(name);
    return this;
  }

  /**
   * Returns the game. The builder can go on being used.
   *
   * @throws IllegalStateException if there is no node, a node has no edge, or weights and
   *     priorities are mixed
   */
  public Game build() {
    checkState(!nodes.isEmpty(), "a game needs a node");
    boolean parity = priorities.size() > 0;
    checkState(!parity || priorities.size() == nodes.size(), "only some nodes have a priority");
    checkState(
        weightless == (parity ? arena.edgeCount() : 0),
        parity ? "the edges of a parity game have no weight" : "an edge has no weight");
    Names names = Names.of(nodes.keySet().toArray(String[]::new));
    Arena built = arena.build();
    for (int node = 0; node < nodes.size(); node++) {
      checkState(built.degree(node) > 0, "node %s has no edge", names.get(node));
    }
    return new FlatGame(built, names, start, parity ? priorities.build() : null, null);
  }

  private int find(String name) {
    Integer node = nodes.get(name);
    if (node == null) {
      throw new IllegalArgumentException("no node is named " + name);
    }
    return node;
  }
}
