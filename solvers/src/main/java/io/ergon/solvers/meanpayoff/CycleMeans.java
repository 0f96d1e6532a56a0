package io.ergon.solvers.meanpayoff;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import com.google.common.base.Suppliers;
import com.google.common.math.BigIntegerMath;
import com.google.common.primitives.Ints;
import io.ergon.model.Meter;
import io.ergon.model.Player;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.Buckets;
import io.ergon.model.flat.Components;
import io.ergon.model.flat.FlatSolution;
import io.ergon.model.flat.InEdges;
import io.ergon.model.flat.IntList;
import io.ergon.model.flat.Numbers;
import io.ergon.model.flat.Subarena;
import io.ergon.model.flat.Subarenas;
import io.ergon.model.flat.Witness;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Mean payoffs where one player has all the choices, and so heads for the best cycle within reach.
 *
 * <p>Strongly connected components are taken from the last to the first. Each has the least mean of
 * those that it leads to, unless {@link Howard} finds a lower one within it. {@link WideHoward}
 * takes over a component on which that gives up. If Alice chooses, the weights are negated.
 */
public final class CycleMeans {
  /** The fraction {@code p/q} in lowest terms, with a positive denominator. */
  private record Mean(BigInteger p, BigInteger q) {
    boolean isBelow(Mean other) {
      return (Numbers.isNarrow(p) && Numbers.isNarrow(other.p))
          ? Howard.isLess(p.longValue(), q.longValue(), other.p.longValue(), other.q.longValue())
          : p.multiply(other.q).compareTo(other.p.multiply(q)) < 0;
    }
  }

  public final BigFraction[] values;
  public final int[] moves;

  private final Arena arena;
  private final int sign;
  private final int[] component;
  private final Meter meter;
  private final Numbers.Builder bias;

  /** Each component's least mean. */
  private final Mean[] means;

  /** Null if the weights are wide. */
  private final @Nullable Howard howard;

  private final Supplier<Subarenas> parts;

  /** The nodes that have a move. */
  private final IntList directed = new IntList();

  private CycleMeans(Arena original, Player chooser, Meter meter) {
    this.meter = meter;
    sign = chooser == Player.BOB ? 1 : -1;
    arena = sign > 0 ? original : original.dual();
    component = Components.of(arena.first, arena.target);
    values = new BigFraction[component.length];
    moves = FlatSolution.noMoves(component.length);
    bias = Numbers.Builder.zeros(component.length);
    means = new Mean[Ints.max(component) + 1];
    howard = arena.weights.isNarrow() ? new Howard(arena, meter) : null;
    parts = Suppliers.memoize(() -> new Subarenas(arena));
  }

  /** Returns the one player who has a choice, if the other has none. */
  public static Optional<Player> chooser(Arena arena) {
    boolean alice = false;
    boolean bob = false;
    for (int u = 0; u < arena.nodeCount() && !(alice && bob); u++) {
      alice |= arena.degree(u) > 1 && !arena.bob[u];
      bob |= arena.degree(u) > 1 && arena.bob[u];
    }
    return alice && bob ? Optional.empty() : Optional.of(alice ? Player.ALICE : Player.BOB);
  }

  /** Returns nothing if the rounds are too many. */
  public static Optional<CycleMeans> solve(Arena arena, Player chooser, Meter meter) {
    CycleMeans solver = new CycleMeans(arena, chooser, meter);
    Buckets parts = Buckets.of(solver.means.length, solver.component);
    for (int part = 0; part < solver.means.length; part++) {
      if (!solver.solve(
          Arrays.copyOfRange(parts.items, parts.first[part], parts.first[part + 1]))) {
        return Optional.empty();
      }
    }
    solver.directOthers(new InEdges(arena));
    return Optional.of(solver);
  }

  /** One potential serves both players, since it is tight on the best cycles. */
  public Witness witness() {
    Numbers potential = bias.finish().affine(sign > 0 ? ONE.negate() : ONE, ZERO);
    return new Witness(potential, potential);
  }

  private boolean solve(int[] nodes) {
    int part = component[nodes[0]];
    Mean beyond = null;
    int leaving = Howard.NONE;
    int exit = Howard.NONE;
    for (int i = 0; part > 0 && i < nodes.length; i++) {
      for (int edge = arena.first[nodes[i]]; edge < arena.first[nodes[i] + 1]; edge++) {
        int other = component[arena.target[edge]];
        if (other != part && (beyond == null || means[other].isBelow(beyond))) {
          beyond = means[other];
          leaving = nodes[i];
          exit = edge;
        }
      }
    }
    int directedBefore = directed.size();
    Mean best = howard == null ? null : narrowMean(howard, nodes, beyond);
    best = best != null ? best : wideMean(nodes, beyond);
    if (best == null) {
      return false;
    }
    means[part] = best;
    BigFraction value;
    if (directed.size() == directedBefore) {
      value = values[arena.target[exit]];
      direct(leaving, exit);
    } else {
      value = BigFraction.of(sign > 0 ? best.p() : best.p().negate(), best.q());
    }
    for (int u : nodes) {
      values[u] = value;
    }
    return true;
  }

  /**
   * Returns the lesser of a component's least mean and the best beyond it, notes the biases, and
   * directs the cycle if that is better. Returns null if {@code long}s or the rounds do not
   * suffice.
   */
  private @Nullable Mean narrowMean(Howard narrow, int[] nodes, @Nullable Mean beyond) {
    narrow.p = beyond == null ? 0 : beyond.p().longValue();
    narrow.q = beyond == null ? 0 : beyond.q().longValue();
    boolean solved =
        (beyond == null || Numbers.isNarrow(beyond.p()))
            && narrow.solve(nodes) == Howard.Outcome.SOLVED;
    for (int u : nodes) {
      bias.set(u, narrow.leave(u));
    }
    if (!solved) {
      return null;
    }
    int[] cycle = narrow.bestCycle();
    directAlong(cycle);
    return cycle.length == 0
        ? beyond
        : new Mean(BigInteger.valueOf(narrow.p), BigInteger.valueOf(narrow.q));
  }

  /** As {@link #narrowMean}, for numbers of any size. */
  private @Nullable Mean wideMean(int[] nodes, @Nullable Mean beyond) {
    Subarena part = parts.get().on(nodes);
    if (part.edges.length == 0) {
      return beyond;
    }
    WideHoward wide = new WideHoward(part.arena, meter);
    if (!wide.solve()) {
      return null;
    }
    Mean own = new Mean(wide.p, wide.q);
    Mean best = beyond == null || own.isBelow(beyond) ? own : beyond;
    for (int i = 0; i < nodes.length; i++) {
      // Biases that prove one mean prove any lower one, also when rounded down in its unit.
      bias.set(
          nodes[i],
          best.q().equals(own.q())
              ? wide.bias[i]
              : BigIntegerMath.divide(
                  wide.bias[i].multiply(best.q()), own.q(), RoundingMode.FLOOR));
    }
    if (beyond == null || own.isBelow(beyond)) {
      directAlong(Arrays.stream(wide.cycle).map(edge -> part.edges[edge]).toArray());
    }
    return best;
  }

  private void directAlong(int[] cycle) {
    for (int i = 0; i < cycle.length; i++) {
      direct(arena.target[cycle[i]], cycle[(i + 1) % cycle.length]);
    }
  }

  /** Leads every other node, within its component, to the best cycle or the best way out. */
  private void directOthers(InEdges in) {
    for (int head = 0; head < directed.size() && directed.size() < moves.length; head++) {
      int v = directed.get(head);
      for (int slot = in.first[v]; slot < in.first[v + 1]; slot++) {
        int u = in.source(slot);
        if (moves[u] < 0 && component[u] == component[v]) {
          direct(u, in.edge(slot));
        }
      }
    }
  }

  private void direct(int node, int edge) {
    moves[node] = edge - arena.first[node];
    directed.add(node);
  }
}
