package io.ergon.cli.commands;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import io.ergon.cli.draw.PictureFormat;
import io.ergon.cli.options.ApproximationTable;
import io.ergon.cli.options.PluginOptions;
import io.ergon.cli.terminal.Failure;
import io.ergon.cli.terminal.Streams;
import io.ergon.cli.terminal.Wrap;
import io.ergon.model.generate.GameFamily;
import io.ergon.model.io.ResultFormat;
import io.ergon.model.io.catalog.Formats;
import io.ergon.model.text.Words;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Step;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.SizeClaim;
import io.ergon.solvers.catalog.SolverNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ergon list}. */
@Command(
    description = "List the steps with their contracts, the solvers, the formats and the families.",
    footer = {"  ergon list steps", "  ergon list win-everywhere > mine.gadget"})
public final class ListCommand extends Subcommand {
  private enum Topic {
    STEPS,
    SOLVERS,
    FORMATS,
    FAMILIES
  }

  private static final int WIDTH = 76;

  private static final String SEARCH = "value-search";
  private static final String SEARCH_USAGE = SEARCH + " (run by solve --via STEPS)";
  private static final String SEARCH_SUMMARY =
      "Finds energies or mean payoffs from winners, by binary search over credit-test or shift,"
          + " with O(log(nW)) questions for each node. Each question passes the pipeline, and the"
          + " solver need only tell who wins at its start.";

  @Parameters(
      paramLabel = "TOPIC",
      arity = "0..1",
      description = "steps, solvers, formats or families (all); or a gadget, to print its rule.")
  private @Nullable String topic;

  @Mixin private PluginOptions plugins;

  private final StringBuilder text = new StringBuilder();

  @Override
  public String headings() {
    return "Main options: --plugin";
  }

  @Override
  int run(Streams streams) throws IOException {
    if (SEARCH.equalsIgnoreCase(topic)) {
      entry(SEARCH_USAGE, SEARCH_SUMMARY);
      streams.print(text.toString());
      return Failure.DONE;
    }
    if (topic != null
        && Arrays.stream(Topic.values()).noneMatch(known -> known.name().equalsIgnoreCase(topic))) {
      streams.print(rule(topic));
      return Failure.DONE;
    }
    for (Topic shown :
        topic == null
            ? List.of(Topic.values())
            : List.of(Words.parse(Topic.class, "topic", topic))) {
      text.append(text.isEmpty() ? "" : "\n").append(shown).append('\n');
      switch (shown) {
        case STEPS -> {
          plugins.steps().forEach(this::step);
          entry(SEARCH_USAGE, SEARCH_SUMMARY);
        }
        case SOLVERS -> {
          SolverNames.usages(plugins.solvers()).forEach(this::entry);
          entry(ApproximationTable.USAGE, ApproximationTable.SUMMARY);
        }
        case FORMATS -> {
          Formats.ALL.forEach(format -> row(format.name(), format.summary()));
          row("for results", Joiner.on(", ").join(ResultFormat.values()));
          row("for pictures", Joiner.on(", ").join(PictureFormat.values()));
        }
        case FAMILIES -> {
          plugins.families().forEach(this::family);
          row("discounted", "a discounted game on the graph of --graph");
          row("", "[:discount=D][:chance=SHARE]");
          row("stochastic", "a simple stochastic game on the graph of --graph");
          row("", "[:chance=SHARE]");
        }
      }
    }
    streams.print(text.toString());
    return Failure.DONE;
  }

  private String rule(String name) throws IOException {
    List<String> known = new ArrayList<>(Lists.transform(List.of(Topic.values()), Words::of));
    for (Step step : plugins.steps()) {
      Optional<String> rule =
          step instanceof Gadget gadget ? bare(gadget).rule() : Optional.empty();
      if (step.name().equalsIgnoreCase(name)) {
        return rule.orElseThrow(
            () ->
                new IllegalArgumentException(
                    name + " is written in Java, and has no rule; see ergon list steps"));
      }
      rule.ifPresent(found -> known.add(step.name()));
    }
    throw Words.unknown("topic", name, known);
  }

  /** Drops the placeholders of a listed gadget, by naming it as a pipeline does. */
  private static Gadget bare(Gadget listed) {
    try {
      Step named = Pipeline.parse(listed.name(), List.of(listed), true).steps().get(0);
      return named instanceof Gadget gadget ? gadget : listed;
    } catch (IllegalArgumentException e) {
      // A plugin may insist on its options.
      return listed;
    }
  }

  private void step(Step step) {
    Pipeline alone = Pipeline.forced(step);
    boolean structural = !alone.takesParityGame() && alone.forParityGames().isPresent();
    entry(
        step.usage(),
        step.summary()
            + "\n"
            + step.contract()
            + sizes(step)
            + (structural ? "\non a parity game: returns one, and its winners lift" : "")
            + (step instanceof Gadget ? "\nrule: ergon list " + step.name() : ""));
  }

  /** Returns a line with a gadget's claims on sizes, which a contract leaves out. */
  private static String sizes(Step step) {
    List<SizeClaim> sizes =
        step instanceof Gadget gadget
            ? Definition.of(gadget).map(Definition::sizes).orElse(List.of())
            : List.of();
    return sizes.isEmpty()
        ? ""
        : sizes.stream().map(SizeClaim::toString).collect(joining(", ", "\nsize: ", ""));
  }

  private void family(GameFamily family) {
    row(family.id(), family.summary());
    family.options().forEach(option -> row("", "[:" + option + "]"));
  }

  private void row(Object name, String summary) {
    text.append(String.format("  %-23s %s\n", name, summary));
  }

  private void entry(String usage, String description) {
    text.append("  ").append(usage).append('\n');
    description
        .lines()
        .flatMap(line -> Wrap.lines(line, WIDTH).stream())
        .forEach(line -> text.append("    ").append(line).append('\n'));
  }
}
