package io.ergon.reductions.gadget.construction;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import io.ergon.model.Game;
import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.Buckets;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.IntList;
import io.ergon.model.flat.Numbers;
import io.ergon.model.number.DigitTotal;
import io.ergon.model.number.Guards;
import io.ergon.reductions.Size;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Builds the output of every gadget, whether it is a rule or is written in Java. The gadget runs
 * twice: a dry run counts, and the second run fills arrays that are allocated once.
 *
 * <p>The output begins with the input's nodes, without their edges. A node's edges stand in the
 * order in which they were added, but for those from {@link #addLastEdge}, which follow the others.
 */
public final class Construction {
  private final int oldNodes;
  private final long limit;

  /**
   * For each old node, the dry run counts its edges here, and its last edges apart. The second run
   * holds here where the next edge of either sort goes.
   */
  private final int[] own;

  private final int[] last;

  /** The new nodes to which the dry run has added an edge, not counting {@link #count}. */
  private final BitSet withEdge = new BitSet();

  private long nodes;
  private long edges;

  /** Null in the dry run. */
  private @Nullable Output output;

  private Construction(int oldNodes, long limit) {
    this.oldNodes = oldNodes;
    this.limit = limit;
    own = new int[oldNodes];
    last = new int[oldNodes];
    nodes = oldNodes;
  }

  /** Returns the exact size of the output of a gadget, which is first handed the input's edges. */
  public static Size size(Game game, Function<Arena, Consumer<Construction>> gadget) {
    Construction dry = new Construction(game.nodeCount(), Long.MAX_VALUE);
    gadget.apply(FlatGame.of(game).arena()).accept(dry);
    return new Size(dry.nodes, dry.edges);
  }

  /**
   * Returns the output, unless it exceeds a limit.
   *
   * @param bounded whether the dry run is sure to end soon, however large the output is
   */
  public static Game build(
      String step,
      Game game,
      Limits limits,
      boolean bounded,
      Function<Arena, Consumer<Construction>> gadget) {
    // A completed game may be too large even for the dry run.
    Guards.checkEdges(game.edgeCount(), limits, "the input of " + step);
    Arena input = FlatGame.of(game).arena();
    Consumer<Construction> run = gadget.apply(input);
    Construction both =
        new Construction(input.nodeCount(), bounded ? Long.MAX_VALUE : limits.edges());
    run.accept(both);
    Guards.checkEdges(both.edges, limits, "the output of " + step);
    Output output = both.new Output(input, digitTotal(step, limits));
    both.output = output;
    run.accept(both);
    return FlatGame.of(game).withArena(output.finish());
  }

  static DigitTotal digitTotal(String step, Limits limits) {
    return new DigitTotal(limits, "the weights of the output of " + step);
  }

  public boolean isDryRun() {
    return output == null;
  }

  public long nodeCount() {
    return nodes;
  }

  /** Adds a node and returns its number. */
  public int addNode(boolean isBob) {
    if (output != null) {
      checkRepeatable(nodes < output.bob.length);
      output.bob[(int) nodes] = isBob;
    }
    return IntList.checkedSize(nodes++);
  }

  /** Adds an edge of weight 0, and returns the slot by which it can be changed. */
  public int addEdge(int from, int to) {
    return add(from, to, own);
  }

  /** As {@link #addEdge}, but at an old node this edge follows all that that method adds. */
  public int addLastEdge(int from, int to) {
    return add(from, to, last);
  }

  /** In the dry run, stands for adding some nodes and the edges that leave them. */
  void count(int newNodes, int theirEdges) {
    nodes += newNodes;
    edges += theirEdges;
  }

  /** In the second run, adds a node with this many edges, and returns the slot of the first. */
  int addNode(boolean isBob, int degree) {
    return requireNonNull(output).slotsOfNew(addNode(isBob), degree);
  }

  /** In the second run, once all edges are added, returns whether a node has any. */
  boolean hasEdge(int node) {
    int[] first = requireNonNull(output).first;
    return first[node + 1] > (node < oldNodes ? first[node] : 0);
  }

  /** In the dry run, returns whether {@link #addEdge} or {@link #addLastEdge} has left a node. */
  boolean hasAddedEdge(int node) {
    return node < oldNodes ? own[node] + last[node] > 0 : withEdge.get(node - oldNodes);
  }

  /** Gives a node the loop that the readers give a dead end, on which its owner loses. */
  void addDeadEndLoop(int node) {
    int slot = addLastEdge(node, node);
    if (output != null) {
      output.deadEndLoops.add(slot);
    }
  }

  void setOwner(int node, boolean isBob) {
    if (output != null) {
      output.bob[node] = isBob;
    }
  }

  public void redirect(int slot, int to) {
    if (output != null) {
      output.target[slot] = to;
    }
  }

  public void weigh(int slot, long weight) {
    if (output != null) {
      output.weights.set(slot, weight);
    }
  }

  public void weigh(int slot, BigInteger weight) {
    if (output != null) {
      output.digits.add(weight);
      output.weights.set(slot, weight);
    }
  }

  public void weigh(int slot, Numbers weights, int index) {
    if (output != null) {
      output.weights.set(slot, weights, index);
    }
  }

  private int add(int from, int to, int[] next) {
    if (output != null) {
      int slot = from < oldNodes ? output.slotOfOld(from, next) : output.slotsOfNew(from, 1);
      output.target[slot] = to;
      return slot;
    }
    if (from < oldNodes) {
      next[from]++;
    } else {
      withEdge.set(from - oldNodes);
    }
    // A dry run might count for years. Just above the limit, the exact size is worth more.
    if (++edges >> 1 > limit) {
      throw new LimitException(
          LimitException.Kind.EDGES,
          "the gadget's output would have over twice as many edges as the limit of " + limit);
    }
    return -1;
  }

  private static void checkRepeatable(boolean asInDryRun) {
    checkArgument(asInDryRun, "the gadget's rule does not do the same each time");
  }

  /**
   * The arrays of the output. The edges of new nodes follow those of the old ones, as they come.
   */
  private final class Output {
    final boolean[] bob;
    final int[] first;
    final int[] target = new int[IntList.checkedSize(edges)];
    final Numbers.Builder weights = Numbers.Builder.zeros(target.length);
    final DigitTotal digits;

    /** The slots of the loops of dead ends, whose weights wait for all others. */
    final IntList deadEndLoops = new IntList();

    private int nextSlot;
    private int latestSource;

    /** The source of each slot, kept only once an edge of a new node has come out of turn. */
    private int @Nullable [] sources;

    Output(Arena input, DigitTotal digits) {
      this.digits = digits;
      bob = Arrays.copyOf(input.bob, IntList.checkedSize(nodes));
      first = new int[bob.length + 1];
      for (int u = 0; u < oldNodes; u++) {
        first[u + 1] = first[u] + own[u] + last[u];
        last[u] = first[u] + own[u];
        own[u] = first[u];
      }
      nextSlot = first[oldNodes];
      nodes = oldNodes;
      edges = 0;
    }

    int slotOfOld(int from, int[] next) {
      checkRepeatable(next[from] < first[from + 1]);
      edges++;
      return next[from]++;
    }

    int slotsOfNew(int from, int count) {
      checkRepeatable(count <= target.length - nextSlot);
      if (from < latestSource || sources != null) {
        sources = sources == null ? sourcesSoFar() : sources;
        Arrays.fill(sources, nextSlot, nextSlot + count, from);
      }
      latestSource = from;
      first[from + 1] += count;
      nextSlot += count;
      return nextSlot - count;
    }

    private int[] sourcesSoFar() {
      int[] known = new int[target.length];
      for (int u = 0, slot = 0; u <= latestSource; u++) {
        int end = u < oldNodes ? first[u + 1] : slot + first[u + 1];
        Arrays.fill(known, slot, end, u);
        slot = end;
      }
      return known;
    }

    private void weighDeadEndLoops() {
      if (deadEndLoops.isEmpty()) {
        return;
      }
      BigInteger largest = weights.build().maxAbs();
      digits.add(largest, deadEndLoops.size());
      while (!deadEndLoops.isEmpty()) {
        int slot = deadEndLoops.removeLast();
        weights.set(slot, bob[target[slot]] ? largest : largest.max(BigInteger.ONE).negate());
      }
    }

    Arena finish() {
      checkRepeatable(nodes == bob.length && edges == first[oldNodes] && nextSlot == target.length);
      for (int u = 0; u < bob.length; u++) {
        first[u + 1] += u < oldNodes ? 0 : first[u];
        if (first[u + 1] == first[u]) {
          throw new IllegalArgumentException(
              "the gadget leaves "
                  + (u < oldNodes ? "" : "its new ")
                  + "node "
                  + u
                  + " without an edge");
        }
      }
      weighDeadEndLoops();
      if (sources == null) {
        return new Arena(bob, first, target, weights.finish());
      }
      int[] order = Buckets.of(bob.length, sources).items;
      Numbers sorted = weights.finish().select(order);
      Arrays.setAll(order, slot -> target[order[slot]]);
      return new Arena(bob, first, order, sorted);
    }
  }
}
