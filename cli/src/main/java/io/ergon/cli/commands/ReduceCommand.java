package io.ergon.cli.commands;

import static java.util.stream.Collectors.joining;

import io.ergon.certify.ChanceVerifier;
import io.ergon.certify.Verifier;
import io.ergon.certify.carry.CarryingSolver;
import io.ergon.certify.chance.ChainCheck;
import io.ergon.cli.draw.StageTable;
import io.ergon.cli.options.InputOptions;
import io.ergon.cli.options.OutputOptions;
import io.ergon.cli.options.PipelineOptions;
import io.ergon.cli.terminal.Failure;
import io.ergon.cli.terminal.Streams;
import io.ergon.model.AnyGame;
import io.ergon.model.Game;
import io.ergon.model.Solver;
import io.ergon.model.chance.ChanceGame;
import io.ergon.model.file.SideFile;
import io.ergon.model.flat.Kind;
import io.ergon.model.io.Format;
import io.ergon.model.number.Guards;
import io.ergon.reductions.AnyReduced;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Reduced;
import io.ergon.reductions.Traces;
import io.ergon.reductions.Violation;
import io.ergon.solvers.ChanceSolvers;
import io.ergon.solvers.Solvers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ergon reduce}. */
@Command(
    description = "Push a game through a pipeline, write the result, and say what it preserves.",
    footer = "  ergon reduce figure1.eg --pipeline win-everywhere,bipartize --check")
public final class ReduceCommand extends Subcommand {
  @Parameters(paramLabel = "GAME", description = InputOptions.GAME)
  private String file;

  @Mixin private PipelineOptions steps;

  @Option(
      names = "--check",
      description = "Solve both ends, and test the contract. If it fails, nothing is written.")
  private boolean check;

  @Option(
      names = "--claim",
      paramLabel = "CLAIM",
      description = "Check this instead: energy, winner, start-winner or mean-payoff.")
  private @Nullable Claim claim;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Write the way back here, for ergon lift.")
  private @Nullable Path trace;

  @Mixin private OutputOptions output;
  @Mixin private InputOptions input;

  @Override
  public String headings() {
    return """
    Main options: --pipeline --check --trace --output
    Pipelines and plugins: --claim
    """;
  }

  @Override
  boolean worksInPlace() {
    return trace == null;
  }

  @Override
  int run(Streams streams) throws IOException {
    Pipeline pipeline = steps.pipeline(input.limits());
    output.checkGameFormat();
    AnyGame game = input.readAny(file, streams);
    InputOptions.noteSteps(game, streams);
    streams.progress().show("reducing");
    if (Kind.of(game) == Kind.PARITY) {
      pipeline = pipeline.forParityGames().orElse(pipeline);
    }
    Solver solver = Verifier.checked(Solvers.fastest());
    AnyReduced reduced = pipeline.reduce(game, solver);
    if (reduced instanceof Reduced plain) {
      Format format = formatFor(plain.game());
      Pipeline fitting = Pipeline.fittingResult(plain, format);
      if (!fitting.steps().isEmpty()) {
        OutputOptions.noteFitting(fitting, format, streams);
        // They are part of the way back, so they join the pipeline.
        pipeline = pipeline.then(fitting);
        reduced = pipeline.reduce(game, solver);
      }
    }
    streams.say(StageTable.of(reduced) + summary(reduced));
    Guards.checkEdges(reduced.game().edgeCount(), input.limits(), "the output");
    streams.progress().show("checking");
    if ((check || claim != null) && !holds(pipeline, reduced, streams)) {
      return Failure.CLAIM_FAILS;
    }
    try (SideFile side = trace == null ? null : new SideFile(trace)) {
      if (side != null) {
        Traces.write(reduced, side.draft());
      }
      if (reduced.game() instanceof Game result) {
        output.writeGame(result, formatFor(result), input.limits(), streams);
      } else {
        output.writeChanceGame((ChanceGame) reduced.game(), input.limits(), streams);
      }
      if (side != null) {
        side.commit();
      }
    }
    return Failure.DONE;
  }

  private Format formatFor(Game result) {
    return output.gameFormat(result.isParity() ? Format.PG : Format.EG);
  }

  private String summary(AnyReduced reduced) {
    return steps.isForced()
        ? "preserves: nothing is promised, since the pipeline is forced"
        : reduced
            .contract()
            .toString()
            .lines()
            .filter(line -> !line.startsWith("keeps:"))
            .collect(joining("\n"));
  }

  private boolean holds(Pipeline pipeline, AnyReduced reduced, Streams streams) {
    boolean promises = ChainCheck.hasPromise(pipeline) || !reduced.contract().preserves().isEmpty();
    if (claim == null && !promises) {
      streams.warn(
          "nothing was checked, since the pipeline promises nothing; --claim names what to test");
      return true;
    }
    ChainCheck chain =
        new ChainCheck(
            reduced,
            new CarryingSolver(reduced, Solvers.fastest()),
            ChanceVerifier.checked(ChanceSolvers.exact(input.limits())));
    Optional<Violation> violation = claim == null ? chain.check(pipeline) : chain.check(claim);
    List<String> untested =
        claim == null && violation.isEmpty() ? chain.untested(pipeline) : List.of();
    if (!untested.isEmpty()) {
      untested.forEach(streams::say);
      streams.say("check incomplete: no other promise fails on this game, by verified solutions");
      return true;
    }
    boolean endToEnd =
        claim != null
            || !pipeline.intendedClaims().isEmpty()
            || !reduced.contract().preserves().isEmpty()
            || reduced.source() instanceof ChanceGame;
    String tested = reduced.contract().claims().isEmpty() ? "traits" : "claims and traits";
    String passed =
        (endToEnd
                ? "it holds on this game, by verified solutions"
                : "the " + tested + " hold on this game, but no answer is preserved")
            + (claim == null && !reduced.contract().remarks().isEmpty()
                ? "; notes are not checked"
                : "");
    streams.say(violation.map(why -> "check failed: " + why).orElse("check passed: " + passed));
    return violation.isEmpty();
  }
}
