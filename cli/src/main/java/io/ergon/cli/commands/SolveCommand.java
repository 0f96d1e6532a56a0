package io.ergon.cli.commands;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Longs;
import io.ergon.certify.Rejection;
import io.ergon.certify.Shard;
import io.ergon.cli.campaign.Campaign;
import io.ergon.cli.campaign.Instance;
import io.ergon.cli.campaign.SummaryRow;
import io.ergon.cli.options.ApproximationTable;
import io.ergon.cli.options.InputOptions;
import io.ergon.cli.options.NodeNames;
import io.ergon.cli.options.OutputOptions;
import io.ergon.cli.options.Rounding;
import io.ergon.cli.options.SolverOptions;
import io.ergon.cli.terminal.Failure;
import io.ergon.cli.terminal.Stopwatch;
import io.ergon.cli.terminal.Streams;
import io.ergon.model.AnyGame;
import io.ergon.model.AnySolution;
import io.ergon.model.Game;
import io.ergon.model.Meter;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.chance.ChanceGame;
import io.ergon.model.file.AtomicFile;
import io.ergon.model.file.SideFile;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.FlatSolution;
import io.ergon.model.flat.Kind;
import io.ergon.model.io.Games;
import io.ergon.model.io.ResultFormat;
import io.ergon.model.text.Options;
import io.ergon.reductions.Via;
import io.ergon.solvers.Solvers;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ergon solve}. */
@Command(
    description = {
      "Find energies, winners or mean payoffs, or the values of a game with chance, with optimal"
          + " moves.",
      "With several games, write one verified summary row for each; a run into the same CSV file"
          + " resumes."
    },
    footer = {
      "  ergon solve figure1.eg --via win-everywhere,bipartize,complete-bipartite",
      "  ergon solve figure1.eg --cycle --decimals 3",
      "  ergon solve *.eg --timeout 60 --shard 1/4 -o part1.csv"
    })
public final class SolveCommand extends Subcommand {
  @Parameters(paramLabel = "GAME", arity = "1..*", description = InputOptions.GAME)
  private List<String> files;

  @Mixin private SolverOptions solving;

  @Option(
      names = "--node",
      paramLabel = "NAME",
      description = "Answer for this node only, by name or else by id; may be repeated.")
  private List<String> nodes = new ArrayList<>();

  @Option(
      names = "--cycle",
      description =
          "Print the cycle in which optimal play ends; with one owner and no start, the best"
              + " cycle.")
  private boolean cycle;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Verify the answer, and write its proof here.")
  private @Nullable Path certificate;

  @Option(names = "--verify", description = "Verify the answer before it is written.")
  private boolean verify;

  @Option(
      names = "--stats",
      description = "Report the method, its questions, rounds and lifts, and times.")
  private boolean stats;

  @Option(names = "--summary", description = "Write a summary row, even for a single game.")
  private boolean summary;

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Take every Nth game, from the Kth on.")
  private @Nullable Shard shard;

  @Mixin private Rounding rounding;
  @Mixin private OutputOptions output;
  @Mixin private InputOptions input;

  @Override
  public String headings() {
    return """
    Main options: --objective --node --cycle --verify --output
    Solving: --solver --via --timeout --stats
    Many games: --summary --shard
    Output: --certificate
    """;
  }

  @Override
  int run(Streams streams) throws IOException {
    Optional<Options> approximation = solving.approximation();
    if (files.size() > 1 || summary || shard != null) {
      checkArgument(
          nodes.isEmpty()
              && !cycle
              && certificate == null
              && approximation.isEmpty()
              && !rounding.isGiven(),
          "--node, --cycle, --certificate, --decimals and the approximation need a single game,"
              + " with no summary");
      return solveMany(streams);
    }
    checkArgument(
        !isProven() || approximation.isEmpty(),
        "an approximation is not exact, so it cannot be verified");
    if (cycle) {
      Objective asked = solving.rules().asked();
      checkArgument(
          approximation.isEmpty() && (asked == null || asked == Objective.MEAN_PAYOFF),
          "--cycle follows the exact mean payoffs, and goes with no other objective");
      checkArgument(nodes.size() <= 1, "--cycle follows the play from one --node");
      checkArgument(certificate == null, "--cycle writes no certificate; --verify checks it");
    }
    try (SideFile proof = certificate == null ? null : new SideFile(certificate)) {
      return solveOne(approximation, proof, streams);
    }
  }

  private int solveMany(Streams streams) throws IOException {
    List<Instance> games = input.instances(files, streams);
    List<SummaryRow> rows =
        new Campaign(List.of(solving.setup(input)), solving.rules(), streams)
            .run(
                games,
                shard != null ? shard : Shard.WHOLE,
                output.file(),
                output.resultFormat(ResultFormat.CSV));
    if (stats) {
      for (String column : List.of("rounds", "lifts")) {
        streams.say(
            column
                + ": "
                + rows.stream()
                    .map(row -> Longs.tryParse(row.get(column)))
                    .filter(Objects::nonNull)
                    .mapToLong(Long::longValue)
                    .sum());
      }
      solving.questionsAsked().ifPresent(streams::say);
    }
    return Campaign.status(rows);
  }

  private boolean isProven() {
    return verify || certificate != null;
  }

  private int solveOne(Optional<Options> approximation, @Nullable SideFile proof, Streams streams)
      throws IOException {
    ResultFormat format = output.resultFormat(ResultFormat.TABLE);
    Solver solver = approximation.isPresent() ? Solvers.fastest() : solving.solver(input.limits());
    Meter meter = solving.rules().startMeter();
    Stopwatch clock = new Stopwatch();
    AnyGame any = input.readAny(files.get(0), streams, meter);
    rounding.check(input.limits());
    // A mistyped name should not wait for the solver.
    int[] asked = askedNodes(any, streams);
    clock.lap("reading");
    streams.progress().show("solving", meter);
    AtomicFile.Content result;
    AnySolution solution = null;
    if (cycle) {
      checkArgument(
          any instanceof Game, "%s has no mean payoffs, so --cycle does not apply", Kind.of(any));
      OptionalInt from = nodes.isEmpty() ? OptionalInt.empty() : OptionalInt.of(asked[0]);
      solving.noteScale(Games.scale((Game) any), streams);
      CycleReport report = new CycleReport((FlatGame) any, from, solver, meter, rounding);
      solution = report.solution();
      result = report.content(format, streams);
    } else if (approximation.isPresent() && any instanceof Game game) {
      result =
          ApproximationTable.compute(
              game, asked, approximation.get(), format, rounding, meter, streams);
    } else {
      solution = solve(any, solver, asked, meter, streams);
      result = rounding.content(nodes.isEmpty() ? solution : solution.restrictedTo(asked), format);
    }
    clock.lap("solving");
    // A step's contract is taken on trust, so what rests on one is never printed unchecked.
    if (solution != null && (isProven() || solver instanceof Via)) {
      streams.progress().show("verifying");
      Optional<Rejection> rejection =
          Solutions.certify(solution, proof == null ? null : proof.draft());
      clock.lap(proof == null ? "verifying" : "certifying");
      if (rejection.isPresent()) {
        streams.say("ergon: the answer is rejected: " + rejection.get());
        return Failure.CLAIM_FAILS;
      }
    }
    output.write(streams, result);
    if (proof != null) {
      proof.commit();
    }
    if (stats) {
      String methods =
          meter.methods().isEmpty() ? "" : "method: " + String.join(", ", meter.methods()) + "\n";
      streams.say(
          methods
              + solving.questionsAsked().map(lines -> lines + "\n").orElse("")
              + "rounds: "
              + meter.rounds()
              + "\nlifts: "
              + meter.lifts()
              + clock.lap("writing"));
    }
    return Failure.DONE;
  }

  private AnySolution solve(AnyGame any, Solver solver, int[] asked, Meter meter, Streams streams)
      throws IOException {
    if (!(any instanceof Game scaled)) {
      return solving.chanceSolver(input.limits()).solve((ChanceGame) any, meter);
    }
    BigInteger scale = Games.scale(scaled);
    Game game = Games.integral(scaled);
    solving.noteScale(scale, streams);
    // A proof needs all nodes; otherwise a pipeline is asked about the named ones only.
    Solution found =
        solver instanceof Via via && !isProven()
            ? via.solve(game, solving.rules().objective(game), meter, asked)
            : solver.solve(game, solving.rules().objective(game), meter);
    return FlatSolution.of(found).withScale(scale);
  }

  private int[] askedNodes(AnyGame game, Streams streams) {
    return nodes.isEmpty()
        ? IntStream.range(0, game.nodeCount()).toArray()
        : nodes.stream()
            .mapToInt(name -> NodeNames.find(game, name, streams))
            .sorted()
            .distinct()
            .toArray();
  }
}
