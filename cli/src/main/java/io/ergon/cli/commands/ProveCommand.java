package io.ergon.cli.commands;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.ergon.cli.options.LimitOptions;
import io.ergon.cli.options.OutputOptions;
import io.ergon.cli.options.PipelineOptions;
import io.ergon.cli.terminal.Failure;
import io.ergon.cli.terminal.Streams;
import io.ergon.model.Game;
import io.ergon.model.io.Format;
import io.ergon.model.io.Games;
import io.ergon.model.io.ResultFormat;
import io.ergon.model.syntax.Escapes;
import io.ergon.model.syntax.Table;
import io.ergon.model.text.Words;
import io.ergon.prove.LeastValues;
import io.ergon.prove.Prover;
import io.ergon.prove.Verdict;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Pipeline;
import io.ergon.solvers.Solvers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ergon prove}. */
@Command(
    description = {
      "Prove a pipeline of gadgets for all games, or for all up to a size; or refute it.",
      "Exit codes: 0 proved, 1 refuted by the game that is written, 3 not proved."
    },
    footer = {
      "  ergon prove --pipeline win-everywhere --explain",
      "  ergon prove --pipeline win-everywhere --minimise up --nodes 2"
    })
public final class ProveCommand extends Subcommand {
  private static final List<String> COLUMNS =
      List.of("size", "least", "parallel_edges", "refutes_one_less");

  @Mixin private PipelineOptions steps;

  @Option(
      names = "--claim",
      paramLabel = "CLAIM",
      description = "energy, winner, start-winner or mean-payoff (the pipeline's contract).")
  private @Nullable Claim claim;

  @Option(
      names = {"-n", "--nodes"},
      paramLabel = "K",
      description = "Without a proof for all games, prove up to this size (as far as time allows).")
  private @Nullable Integer nodes;

  @Option(
      names = {"--minimise", "--minimize"},
      paramLabel = "PARAMETER",
      description =
          "For each size, find the least multiple of W (or integer) that this can be; then a"
              + " formula for all sizes.")
  private @Nullable String parameter;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "Stop after this long, and say how far it got (10; with --nodes 600, or 60 for"
              + " --minimise).")
  private @Nullable Duration timeout;

  @Option(
      names = "--smtlib",
      paramLabel = "DIR",
      description = "Write the queries here, for another SMT solver to confirm.")
  private @Nullable Path folder;

  @Option(names = "--explain", description = "Print the proof in short.")
  private boolean explain;

  @Option(names = "--latex", paramLabel = "FILE", description = "Write the whole proof as LaTeX.")
  private @Nullable Path latex;

  @Option(
      names = "--lean",
      paramLabel = "DIR",
      description = "Write the proof as a Lean 4 project, for lake build to check.")
  private @Nullable Path lean;

  @Mixin private OutputOptions output;
  @Mixin private LimitOptions limits;

  @Override
  public String headings() {
    return """
    Main options: --pipeline --explain --output --timeout
    Proofs: --claim --nodes --minimise --latex --lean --smtlib
    """;
  }

  @Override
  int run(Streams streams) throws IOException {
    // The search sets the parameter, so it needs no default, and can have no other value.
    Pipeline pipeline =
        steps.pipeline(parameter == null ? "" : ":" + parameter + "=0", limits.limits());
    streams.progress().show("proving");
    return parameter == null ? prove(pipeline, streams) : minimise(pipeline, parameter, streams);
  }

  private Prover prover() {
    Prover prover = Prover.using(Solvers.fastest()).withLimits(limits.limits());
    prover = claim == null ? prover : prover.withClaim(claim);
    prover = nodes == null ? prover : prover.withNodes(nodes);
    prover = timeout == null ? prover : prover.withTimeLimit(timeout);
    return folder == null ? prover : prover.withQueriesIn(folder);
  }

  private int prove(Pipeline pipeline, Streams streams) throws IOException {
    output.checkGameFormat();
    Verdict verdict = prover().prove(pipeline);
    if (verdict.counterexample().isPresent()) {
      return CounterexampleReport.print(
          verdict.counterexample().get(), "confirmed by verified solutions", output, streams);
    }
    streams.progress().close();
    boolean proved = verdict.kind() == Verdict.Kind.PROVED_FOR_ALL_GAMES;
    streams.print((explain && proved ? verdict.explanation() : verdict) + "\n");
    if (latex != null && proved) {
      streams.write(Optional.of(latex), out -> out.write(verdict.latex().getBytes(UTF_8)));
    } else if ((explain || latex != null) && !proved) {
      streams.warn("only a proof for all games can be explained");
    }
    if (lean != null && proved) {
      writeLean(verdict, lean, streams);
    } else if (lean != null) {
      streams.warn("only a proof for all games can be written for Lean");
    }
    return verdict.kind() == Verdict.Kind.NOT_PROVED ? Failure.LIMIT : Failure.DONE;
  }

  private static void writeLean(Verdict verdict, Path project, Streams streams) throws IOException {
    verdict.writeLean(project).forEach(promise -> streams.warn("not exported to Lean: " + promise));
    streams.say("Lean has not checked " + project + " yet; run lake build there");
  }

  private int minimise(Pipeline pipeline, String name, Streams streams) throws IOException {
    ResultFormat format = output.resultFormat(ResultFormat.TABLE);
    checkArgument(format != ResultFormat.PARITYSOL, "--minimise writes table, csv or json");
    checkArgument(
        !explain && latex == null && lean == null,
        "--minimise has no proof to explain; prove its formula for that");
    // Any other table is written at the end, so its rows are shown as messages meanwhile.
    boolean live = format == ResultFormat.TABLE && output.file().isEmpty();
    List<List<String>> rows = new ArrayList<>();
    LeastValues least =
        prover()
            .leastValues(
                pipeline,
                name,
                row -> {
                  try {
                    rows.add(cells(row));
                    if (live) {
                      streams.progress().close();
                      streams.print(
                          (rows.size() == 1 ? aligned(COLUMNS) : "") + aligned(cells(row)));
                    } else {
                      streams.say(Words.count(row.nodes(), "node") + ": " + row.value());
                    }
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                });
    if (!live || rows.isEmpty()) {
      Table table = Table.of(COLUMNS, rows);
      output.write(
          streams, out -> table.write(format, "\"parameter\": " + Escapes.json(name), out));
    }
    least
        .stop()
        .ifPresent(
            why -> streams.say("stopped at " + Words.count(rows.size() + 1, "node") + ": " + why));
    String verdict = least.isProved() ? "is proved for all games" : "is not proved for all games";
    String range = least.fitsFrom() > 1 ? " from " + least.fitsFrom() + " nodes on" : "";
    least
        .formula()
        .ifPresent(
            formula ->
                streams.say(
                    name + " = " + formula + " fits these rows" + range + ", and " + verdict));
    return least.stop().isEmpty() || (nodes == null && !rows.isEmpty())
        ? Failure.DONE
        : Failure.LIMIT;
  }

  private static List<String> cells(LeastValues.Row row) throws IOException {
    return List.of(
        Integer.toString(row.nodes()),
        row.value(),
        row.coversParallelEdges() ? "covered" : "left out",
        row.below().isPresent() ? inOneLine(row.below().get().game()) : "");
  }

  private static String aligned(List<String> cells) {
    return "%-4s  %-5s  %-14s  %s".formatted(cells.toArray()).stripTrailing() + "\n";
  }

  private static String inOneLine(Game game) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    Games.write(game, Format.EG, text);
    return text.toString(UTF_8).lines().collect(joining(" "));
  }
}
