package io.ergon.certify.sketch;

import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.ergon.model.Game;
import io.ergon.model.LimitException;
import io.ergon.model.Solver;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Step;
import io.ergon.reductions.gadget.meaning.Instance;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The parameters and tables to which a pipeline gives no value, and how a search gives them one.
 */
public final class Unknowns {
  /** How often values are drawn again for breaking an assumption, before the game is skipped. */
  private static final int MOST_DRAWS = 20;

  /**
   * A gadget with unknowns.
   *
   * @param suffix follows a name in a message, if more than one step has unknowns
   */
  private record Open(
      Gadget gadget,
      Definition definition,
      List<String> parameters,
      List<String> tables,
      List<String> edgeTables,
      String suffix) {
    Gadget bind(Valuation values) {
      Gadget bound = gadget;
      for (String name : parameters) {
        bound = bound.withParameter(name, String.valueOf(values.parameters().get(name + suffix)));
      }
      for (String name : tables) {
        List<BigInteger> entries = requireNonNull(values.tables().get(name + suffix));
        bound =
            bound.withTable(
                name,
                game ->
                    IntStream.range(0, game.nodeCount())
                        .mapToObj(u -> u < entries.size() ? entries.get(u) : ZERO)
                        .toList());
      }
      for (String name : edgeTables) {
        List<List<BigInteger>> rows = requireNonNull(values.edgeTables().get(name + suffix));
        bound = bound.withTable(name, game -> byEdge(rows, game));
      }
      return bound;
    }

    private static List<BigInteger> byEdge(List<List<BigInteger>> rows, Game game) {
      List<BigInteger> entries = new ArrayList<>();
      for (int u = 0; u < game.nodeCount(); u++) {
        List<BigInteger> row = u < rows.size() ? rows.get(u) : List.of();
        for (int i = 0; i < game.degree(u); i++) {
          entries.add(i < row.size() ? row.get(i) : ZERO);
        }
      }
      return entries;
    }
  }

  private final Pipeline pipeline;
  private final Map<Integer, Open> open = new TreeMap<>();

  /**
   * Finds the unknowns.
   *
   * @throws IllegalArgumentException if a gadget has some beside a parameter that Java computes
   */
  public Unknowns(Pipeline pipeline) {
    this.pipeline = pipeline;
    List<Step> steps = pipeline.steps();
    List<Integer> places =
        IntStream.range(0, steps.size())
            .filter(i -> steps.get(i) instanceof Gadget gadget && !gadget.unknowns().isEmpty())
            .boxed()
            .toList();
    for (int i : places) {
      Gadget gadget = (Gadget) steps.get(i);
      Definition definition =
          Definition.of(gadget)
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          gadget.name()
                              + " has a parameter that Java computes, so give "
                              + String.join(", ", gadget.unknowns())
                              + " a value too"));
      List<String> names = List.copyOf(gadget.unknowns());
      open.put(
          i,
          new Open(
              gadget,
              definition,
              names.stream().filter(name -> !definition.allTables().contains(name)).toList(),
              names.stream().filter(definition.tables()::contains).toList(),
              names.stream().filter(definition.edgeTables()::contains).toList(),
              places.size() > 1 ? " of step " + (i + 1) : ""));
    }
  }

  public boolean areNone() {
    return open.isEmpty();
  }

  /** Returns the pipeline with these values. */
  public Pipeline bind(Valuation values) {
    if (areNone()) {
      return pipeline;
    }
    List<Step> steps = new ArrayList<>(pipeline.steps());
    open.forEach((i, step) -> steps.set(i, step.bind(values)));
    return withSteps(pipeline, steps);
  }

  /** Returns a pipeline of other steps, which has the same limits and is forced if this is. */
  public static Pipeline withSteps(Pipeline pipeline, List<Step> steps) {
    Step[] all = steps.toArray(Step[]::new);
    return (pipeline.isForced() ? Pipeline.forced(all) : Pipeline.of(all))
        .withLimits(pipeline.limits());
  }

  /** Draws values for one game, which meet the assumptions if a few tries find such. */
  public TestCase draw(Game game, Hints hints, Solver solver, long seed, long index) {
    if (areNone()) {
      return new TestCase(game);
    }
    RandomSource random = new RandomSource(seed ^ game.edgeCount() << Integer.SIZE, index);
    List<Step> steps = new ArrayList<>(pipeline.steps());
    ImmutableMap.Builder<String, BigInteger> parameters = ImmutableMap.builder();
    ImmutableMap.Builder<String, List<BigInteger>> tables = ImmutableMap.builder();
    ImmutableMap.Builder<String, List<List<BigInteger>>> edgeTables = ImmutableMap.builder();
    open.forEach(
        (i, step) -> {
          Game input = inputOf(steps.subList(0, i), game);
          Valuation own = draw(step, input, new RandomValues(random, input, hints, solver));
          parameters.putAll(own.parameters());
          tables.putAll(own.tables());
          edgeTables.putAll(own.edgeTables());
          try {
            steps.set(i, step.bind(own));
          } catch (IllegalArgumentException refused) {
            // The test of this case meets the same refusal, and reports it.
          }
        });
    return new TestCase(
        game,
        new Valuation(parameters.buildOrThrow(), tables.buildOrThrow(), edgeTables.buildOrThrow()));
  }

  private Valuation draw(Open step, Game input, RandomValues random) {
    Map<String, List<BigInteger>> tables = new LinkedHashMap<>();
    step.tables().forEach(name -> tables.put(name, random.table()));
    Map<String, BigInteger> drawn = random.parameters(step.definition(), step.parameters());
    for (int tries = 1;
        tries < MOST_DRAWS && !isAssumed(step.definition(), drawn, input);
        tries++) {
      drawn = random.parameters(step.definition(), step.parameters());
    }
    RandomEntries entries = random.entries(step.definition(), drawn);
    return new Valuation(
        labelled(step, drawn),
        labelled(step, entries.mended(tables)),
        labelled(step, entries.onEdges(step.edgeTables(), input)));
  }

  private static <T> ImmutableMap<String, T> labelled(Open step, Map<String, T> byName) {
    ImmutableMap.Builder<String, T> labelled = ImmutableMap.builder();
    byName.forEach((name, value) -> labelled.put(name + step.suffix(), value));
    return labelled.buildOrThrow();
  }

  private static boolean isAssumed(Definition gadget, Map<String, BigInteger> values, Game input) {
    Definition set = gadget.with(Maps.transformValues(values, Expression::of));
    try {
      return set.assumptions().stream()
          .filter(assumed -> assumed.numbers().noneMatch(Expression::varies))
          .allMatch(assumed -> Instance.holds(set, assumed, input));
    } catch (IllegalArgumentException | LimitException noResult) {
      // That is for the test to report.
      return true;
    }
  }

  /** If the earlier steps fail, so will the test, whatever is drawn. */
  private Game inputOf(List<Step> earlier, Game source) {
    try {
      return NamedNodes.inputOf(earlier, pipeline.limits(), source);
    } catch (RuntimeException e) {
      return source;
    }
  }
}
