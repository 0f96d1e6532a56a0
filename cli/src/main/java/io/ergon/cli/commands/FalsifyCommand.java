package io.ergon.cli.commands;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import io.ergon.certify.Falsifier;
import io.ergon.certify.Findings;
import io.ergon.certify.Shard;
import io.ergon.certify.chance.ChainTrial;
import io.ergon.cli.options.InputOptions;
import io.ergon.cli.options.OutputOptions;
import io.ergon.cli.options.PipelineOptions;
import io.ergon.cli.options.SearchSpaceOptions;
import io.ergon.cli.terminal.Failure;
import io.ergon.cli.terminal.Stopwatch;
import io.ergon.cli.terminal.Streams;
import io.ergon.model.Limits;
import io.ergon.model.Meter;
import io.ergon.model.Objective;
import io.ergon.model.Solver;
import io.ergon.model.io.Format;
import io.ergon.model.text.Words;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Pipeline;
import io.ergon.solvers.ChanceSolvers;
import io.ergon.solvers.Solvers;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ergon falsify}. */
@Command(
    description =
        "Search for a smallest game that breaks a pipeline's claim, or that a solver gets wrong.",
    footer = {
      "  ergon falsify --pipeline halves.gadget -o counterexample.eg",
      "  ergon falsify --solver exec:command=./hasty-solver.sh --objective winner"
    })
public final class FalsifyCommand extends Subcommand {
  @Mixin private PipelineOptions steps;

  @Option(
      names = "--claim",
      paramLabel = "CLAIM",
      description = "energy, winner, start-winner or mean-payoff (the pipeline's contract).")
  private @Nullable Claim claim;

  @Option(
      names = "--max-output",
      paramLabel = "EDGES",
      description =
          "Skip a game of which a step would make more edges (50000, or 20 times its own).")
  private @Nullable Long maxOutput;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "Test this solver: Ergon's, a plugin's, or exec:command=PROGRAM.")
  private @Nullable String solver;

  @Option(
      names = "--objective",
      paramLabel = "OBJECTIVE",
      description = "Ask it for energy (for a parity game: winner), winner or mean-payoff.")
  private @Nullable Objective objective;

  // These two are an older spelling of --solver exec:command=PROGRAM:timeout=SECONDS.
  @Option(names = "--solver-command", hidden = true)
  private @Nullable String command;

  @Option(names = "--solver-timeout", hidden = true)
  private @Nullable Duration commandLimit;

  @Option(names = "--parity", description = "Try parity games, and test their winners.")
  private boolean parity;

  @Mixin private SearchSpaceOptions space;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Stop after this long, shrinking included, and say what was covered (9).")
  private @Nullable Duration timeout;

  @Mixin private OutputOptions output;
  @Mixin private InputOptions input;

  @Override
  public String headings() {
    return """
    Main options: --pipeline --claim --timeout --output
    Testing a solver: --solver --objective
    Games to try: --parity --nodes --max-output
    """;
  }

  @Override
  int run(Streams streams) throws IOException {
    checkOptions();
    output.gameFormat(Format.EG);
    List<String> files = space.files();
    streams.progress().show("searching");
    long started = System.nanoTime();
    Findings findings = search(streams);
    String effort =
        Words.count(findings.tried(), "game")
            + " tried in "
            + Stopwatch.seconds(System.nanoTime() - started)
            + " s";
    Shard shard = space.shard();
    if (findings.counterexample().isPresent()) {
      String origin =
          files.isEmpty()
              ? ""
              : "; from " + files.get((int) (shard.item(findings.tried() - 1) % files.size()));
      return CounterexampleReport.print(findings, effort + origin, input, output, streams);
    }
    if (!findings.passed()) {
      streams.say("ergon: no game was tested" + coverage(findings));
      return Failure.LIMIT;
    }
    streams.say(
        "no counterexample: "
            + effort
            + (findings.skipped() > 0 ? ", " + findings.skipped() + " of them skipped" : "")
            + (shard.count() > 1 ? ", in shard " + shard : "")
            + coverage(findings)
            + "\nThis is no proof.");
    return Failure.DONE;
  }

  private void checkOptions() {
    checkArgument(
        Stream.of(steps.isGiven(), solver != null, command != null).filter(given -> given).count()
            == 1,
        "give either --pipeline, --solver or --solver-command");
    checkArgument(
        (claim == null || steps.isGiven()) && (objective == null || solver != null),
        "--claim goes with --pipeline, and --objective goes with --solver");
    checkArgument(
        !parity || objective == null || objective == Objective.WINNER,
        "a parity game has winners only, so --parity goes with no other --objective");
    checkArgument(maxOutput == null || steps.isGiven(), "--max-output goes with --pipeline");
    checkArgument(
        commandLimit == null || solver == null,
        "--solver-timeout goes with --solver-command; exec takes :timeout=SECONDS");
  }

  private Findings search(Streams streams) throws IOException {

    Falsifier falsifier =
        space.narrow(
            Falsifier.using(Solvers.fastest())
                .withChanceSolver(ChanceSolvers.exact(input.limits())),
            steps.plugins(),
            input.limits(),
            file -> input.read(file, streams, timeout == null ? new Meter() : new Meter(timeout)));
    falsifier = timeout == null ? falsifier : falsifier.withTimeLimit(timeout);
    if (command != null) {
      return falsifier.searchProgram(
          command, requireNonNullElse(commandLimit, Duration.ofSeconds(10)), parity);
    }
    if (solver != null) {
      Solver suspect = steps.plugins().suspect(solver);
      if (parity) {
        return falsifier.searchParitySolver(suspect);
      }
      return objective == null
          ? falsifier.searchSolver(suspect)
          : falsifier.searchSolver(suspect, objective);
    }
    Limits limits = input.limits();
    Pipeline pipeline =
        forKindOfGames(steps.pipeline(limits), streams)
            .withLimits(
                maxOutput == null ? limits : limits.withEdges(Math.min(maxOutput, limits.edges())));
    ChainTrial.entryKind(pipeline)
        .ifPresent(
            kind ->
                streams.say(
                    "note: each game below is the graph of "
                        + kind
                        + ", with random chance nodes"));
    return claim == null ? falsifier.search(pipeline) : falsifier.search(pipeline, claim);
  }

  private Pipeline forKindOfGames(Pipeline written, Streams streams) {
    Optional<Pipeline> onParityGames = written.forParityGames();
    if (parity) {
      checkArgument(
          claim == null || claim.objective() == Objective.WINNER,
          "a parity game has winners only, so --parity goes with no other --claim");
      return onParityGames.orElseThrow(
          () ->
              new IllegalArgumentException(
                  written + " takes no parity game, so --parity does not apply"));
    }
    if (onParityGames.isPresent() && !written.takesParityGame() && !space.givesGames()) {
      streams.say("note: this tries energy games; --parity tries the pipeline on parity games");
    }
    return written;
  }

  private static String coverage(Findings findings) {
    StringBuilder lines = new StringBuilder();
    for (Findings.Coverage part : findings.coverage()) {
      String share =
          part.tried() == part.total()
              ? "all " + part.total()
              : (part.tried() == 0 ? "none" : "the first " + part.tried()) + " of " + part.total();
      lines.append("\n  ").append(share).append(' ').append(part.games().replace("\n", "\n    "));
    }
    if (findings.coverage().stream().anyMatch(part -> part.tried() < part.total())) {
      lines.append("\nTime ran out; --timeout gives the search more.");
    }
    return lines.toString();
  }
}
