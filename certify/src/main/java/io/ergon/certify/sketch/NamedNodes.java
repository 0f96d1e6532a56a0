package io.ergon.certify.sketch;

import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Names;
import io.ergon.model.text.Numerals;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Step;
import io.ergon.reductions.StepOption;
import io.ergon.reductions.gadget.syntax.Definition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The nodes that a pipeline's options name: its starts, and the rows of its tables.
 *
 * @param byStep for each step, the names that its input must have
 */
public record NamedNodes(List<List<String>> byStep) {

  public static NamedNodes of(Pipeline pipeline) {
    return new NamedNodes(pipeline.steps().stream().map(NamedNodes::namedBy).toList());
  }

  /**
   * Returns the node that a step's option {@code start} names, if it has that option and it is set.
   */
  public static Optional<String> startOf(Step step) {
    try {
      return step.option(StepOption.START);
    } catch (IllegalArgumentException undeclared) {
      return Optional.empty();
    }
  }

  /**
   * Returns the names that a generated game is given. A number in a later step is not among them:
   * it may be a node that an earlier step adds, and that case must be tried too.
   */
  public List<String> ofSource() {
    return IntStream.range(0, byStep.size())
        .boxed()
        .flatMap(
            i -> byStep.get(i).stream().filter(name -> i == 0 || Numerals.canonicalIndex(name) < 0))
        .distinct()
        .toList();
  }

  /** Returns a name that a step asks for in vain, when the pipeline runs on this game. */
  public Optional<String> missing(Pipeline pipeline, Game game) {
    for (int i = 0; i < byStep.size(); i++) {
      if (!byStep.get(i).isEmpty()) {
        Names names =
            FlatGame.of(inputOf(pipeline.steps().subList(0, i), pipeline.limits(), game)).names;
        Optional<String> absent =
            byStep.get(i).stream().filter(name -> names.find(name) < 0).findFirst();
        if (absent.isPresent()) {
          return absent;
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the game that the step after these receives. */
  static Game inputOf(List<Step> earlier, Limits limits, Game source) {
    return Pipeline.forced(earlier.toArray(Step[]::new)).withLimits(limits).apply(source).game();
  }

  /** Returns how many nodes are sure to be enough, if that is more than most games have. */
  LongStream sizes() {
    List<String> given = ofSource();
    Set<String> placed = Set.copyOf(given);
    long highest =
        byStep.stream()
            .flatMap(List::stream)
            .filter(name -> !placed.contains(name))
            .mapToLong(Numerals::canonicalIndex)
            .max()
            .orElse(0);
    return LongStream.of(given.size(), highest + 1).filter(size -> size > 4);
  }

  private static List<String> namedBy(Step step) {
    List<String> names = new ArrayList<>();
    if (step instanceof Gadget gadget) {
      Definition.of(gadget).stream()
          .flatMap(definition -> definition.tables().stream())
          .flatMap(table -> gadget.tableEntries(table).stream())
          .forEach(entries -> names.addAll(entries.keySet()));
    }
    startOf(step).ifPresent(names::add);
    return names;
  }
}
