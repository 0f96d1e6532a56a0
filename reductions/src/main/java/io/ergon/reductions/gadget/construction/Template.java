package io.ergon.reductions.gadget.construction;

import io.ergon.model.flat.Numbers;
import io.ergon.reductions.gadget.meaning.Evaluator;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Owner;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A rule that is made ready for one game: flat arrays, with the edges in the order of their
 * sources.
 */
final class Template {
  private static final long COPIED = Long.MIN_VALUE;
  private static final long COMPUTED = Long.MIN_VALUE + 1;
  private static final long NOT_YET_COMPUTED = Long.MIN_VALUE + 2;

  final Rule rule;
  final BooleanSupplier applies;
  private final Evaluator evaluator;
  private final Owner[] owners;

  /** For each new node, how many edges this rule gives it. */
  final int[] degrees;

  /** The ends of the edges: the index of a place, or {@code -1 - i} for the i-th of the finders. */
  private final int[] from;

  private final int[] to;
  private final List<IntSupplier> finders = new ArrayList<>();

  /** How many of the edges take the place of the old edge. */
  private final int inPlace;

  /** How many of the edges leave nodes that were there before. They come first. */
  private final int ofOldNodes;

  private final Numbers oldWeights;
  private final List<Supplier<BigInteger>> formulas = new ArrayList<>();

  /**
   * Most weights are {@link #COPIED}, or are small and the same in each use, and need no object.
   */
  private final long[] weights;

  Template(
      Rule rule, Evaluator evaluator, Numbers oldWeights, Function<Place, IntSupplier> finder) {
    this.rule = rule;
    List<Rule.Edge> edges = new ArrayList<>(rule.edges());
    edges.sort(Comparator.comparingInt(edge -> rank(edge.from())));
    this.evaluator = evaluator;
    applies = evaluator.test(rule.condition(), rule.line());
    owners = new Owner[rule.nodes().size()];
    Arrays.setAll(owners, i -> rule.nodes().get(i).owner());
    degrees = new int[owners.length];
    Arrays.setAll(degrees, i -> count(edge -> rank(edge.from()) == Place.FIRST_NEW + i));
    from = new int[edges.size()];
    to = new int[edges.size()];
    this.oldWeights = oldWeights;
    weights = new long[edges.size()];
    for (int i = 0; i < from.length; i++) {
      from[i] = code(edges.get(i).from(), finder);
      to[i] = code(edges.get(i).to(), finder);
      Expression weight = edges.get(i).weight();
      formulas.add(evaluator.number(weight, edges.get(i).line()));
      weights[i] =
          weight instanceof Expression.Weight
              ? COPIED
              : weight.varies() ? COMPUTED : NOT_YET_COMPUTED;
    }
    inPlace = rule.kind() == Rule.Kind.EDGE ? count(edge -> rank(edge.from()) == Place.SOURCE) : 0;
    ofOldNodes = count(edge -> rank(edge.from()) < Place.FIRST_NEW);
  }

  /** Orders the nodes that an edge of this rule can leave: its own new ones come last. */
  private int rank(Place place) {
    return switch (place.kind()) {
      case OF_SOURCE -> Place.SOURCE;
      case SHARED ->
          rule.kind() == Rule.Kind.ONCE
              ? Place.FIRST_NEW + rule.positionOf(place.member())
              : Place.START;
      default -> place.index();
    };
  }

  private int count(Predicate<Rule.Edge> test) {
    int count = 0;
    for (Rule.Edge edge : rule.edges()) {
      count += test.test(edge) ? 1 : 0;
    }
    return count;
  }

  private int code(Place place, Function<Place, IntSupplier> finder) {
    if (place.index() != Place.ELSEWHERE) {
      return place.index();
    }
    finders.add(finder.apply(place));
    return -finders.size();
  }

  /** Adds the rule's nodes and edges, at the pair that the evaluator is at. */
  void use(Construction output) {
    int firstNew = (int) output.nodeCount();
    boolean dry = output.isDryRun();
    int edge = 0;
    for (; edge < ofOldNodes; edge++) {
      int u = node(from[edge], firstNew);
      int v = node(to[edge], firstNew);
      int slot = edge < inPlace ? output.addEdge(u, v) : output.addLastEdge(u, v);
      if (!dry) {
        weigh(edge, slot, output);
      }
    }
    if (dry) {
      output.count(owners.length, from.length - edge);
      return;
    }
    Owner newOwner = rule.owner();
    if (newOwner != null) {
      output.setOwner(evaluator.at[Place.SOURCE], evaluator.isBob(newOwner));
    }
    for (int i = 0; i < owners.length; i++) {
      int slot = output.addNode(evaluator.isBob(owners[i]), degrees[i]);
      for (int end = edge + degrees[i]; edge < end; edge++, slot++) {
        output.redirect(slot, node(to[edge], firstNew));
        weigh(edge, slot, output);
      }
    }
  }

  private void weigh(int edge, int slot, Construction output) {
    if (weights[edge] == COPIED) {
      output.weigh(slot, oldWeights, evaluator.edge);
    } else if (weights[edge] <= NOT_YET_COMPUTED) {
      output.weigh(slot, compute(edge));
    } else if (weights[edge] != 0) {
      output.weigh(slot, weights[edge]);
    }
  }

  private int node(int place, int firstNew) {
    if (place < 0) {
      return finders.get(-1 - place).getAsInt();
    }
    return place < Place.FIRST_NEW ? evaluator.at[place] : firstNew + place - Place.FIRST_NEW;
  }

  private BigInteger compute(int edge) {
    BigInteger weight = formulas.get(edge).get();
    if (weights[edge] == NOT_YET_COMPUTED && Numbers.isNarrow(weight)) {
      weights[edge] = weight.longValue();
    }
    return weight;
  }
}
