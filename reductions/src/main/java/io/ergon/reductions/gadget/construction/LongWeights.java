package io.ergon.reductions.gadget.construction;

import com.google.common.math.LongMath;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.Numbers;
import io.ergon.reductions.gadget.meaning.Evaluator;
import io.ergon.reductions.gadget.meaning.Instance;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Operator;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.Arrays;

/**
 * Computes one weight of a rule for all edges in {@code long}s. It does one operation at a time on
 * a block of edges, which is several times faster than one edge at a time with {@code BigInteger}s.
 */
final class LongWeights {
  private static final int BLOCK = 1024;

  private final Instance instance;
  private final Arena arena;
  private final Evaluator evaluator;
  private final long line;

  /** The current block is {@code size} edges from the index {@code from} on, with these sources. */
  private final int[] sources;

  private int from;
  private int size;

  /** Writes a value for each edge of the current block. */
  private interface Column {
    void write(long[] values);
  }

  private LongWeights(Instance instance, Arena arena, Evaluator evaluator, long line) {
    this.instance = instance;
    this.arena = arena;
    this.evaluator = evaluator;
    this.line = line;
    sources = new int[Math.min(BLOCK, arena.edgeCount())];
  }

  /** Throws {@link ArithmeticException} if a number has no value, or does not fit. */
  static Numbers of(Rule.Edge edge, Instance instance, Arena arena, Evaluator evaluator) {
    return new LongWeights(instance, arena, evaluator, edge.line()).compute(edge.weight());
  }

  private Numbers compute(Expression weight) {
    Column column = compile(weight);
    long[] all = new long[arena.edgeCount()];
    long[] block = new long[sources.length];
    for (int u = 0; from < all.length; from += size) {
      size = Math.min(block.length, all.length - from);
      for (int i = 0; i < size; i++) {
        u += from + i == arena.first[u + 1] ? 1 : 0;
        sources[i] = u;
      }
      column.write(block);
      System.arraycopy(block, 0, all, from, size);
    }
    return Numbers.wrap(all);
  }

  private Column compile(Expression number) {
    if (!number.varies()) {
      long fixed = evaluator.value(number, line).longValueExact();
      return values -> Arrays.fill(values, fixed);
    } else if (number instanceof Expression.Weight) {
      return atEdges(longs(arena.weights));
    } else if (number instanceof Expression.EdgeLookup lookup) {
      return atEdges(longs(instance.table(lookup.table())));
    } else if (number instanceof Expression.Energy) {
      throw new ArithmeticException("an energy may be infinite");
    } else if (number instanceof Expression.Lookup lookup) {
      return at(lookup.node(), longs(instance.table(lookup.table())));
    } else if (number instanceof Expression.Degree degree) {
      long[] degrees = new long[arena.nodeCount()];
      Arrays.setAll(degrees, arena::degree);
      return at(degree.node(), degrees);
    }
    Column first = compile(number.operands().get(0));
    if (number instanceof Expression.Operation operation) {
      Column second = compile(operation.right());
      long[] right = new long[sources.length];
      return values -> {
        first.write(values);
        second.write(right);
        apply(operation.operator(), values, right);
      };
    }
    boolean negated = number instanceof Expression.Negation;
    return values -> {
      first.write(values);
      for (int i = 0; i < size; i++) {
        values[i] = negated ? Math.negateExact(values[i]) : Math.absExact(values[i]);
      }
    };
  }

  private Column atEdges(long[] byEdge) {
    return values -> System.arraycopy(byEdge, from, values, 0, size);
  }

  private Column at(Place place, long[] byNode) {
    if (place.kind() == Place.Kind.START) {
      return values -> Arrays.fill(values, byNode[instance.game.start()]);
    }
    boolean source = place.kind() == Place.Kind.SOURCE;
    return values -> {
      for (int i = 0; i < size; i++) {
        values[i] = byNode[source ? sources[i] : arena.target[from + i]];
      }
    };
  }

  private void apply(Operator operator, long[] left, long[] right) {
    for (int i = 0; i < size; i++) {
      long a = left[i];
      long b = right[i];
      left[i] =
          switch (operator) {
            case PLUS -> Math.addExact(a, b);
            case MINUS -> Math.subtractExact(a, b);
            case TIMES -> Math.multiplyExact(a, b);
            case DIVIDE -> b == -1 ? Math.negateExact(a) : Math.floorDiv(a, b);
            case REMAINDER -> Math.floorMod(a, b);
            case POWER -> LongMath.checkedPow(a, Math.toIntExact(b));
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
          };
    }
  }

  private static long[] longs(Numbers numbers) {
    if (!numbers.isNarrow()) {
      throw new ArithmeticException("too large for a long");
    }
    return numbers.longs();
  }
}
