package io.ergon.cli.commands;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Sets;
import io.ergon.certify.lift.LiftCheck;
import io.ergon.cli.options.LimitOptions;
import io.ergon.cli.options.OutputOptions;
import io.ergon.cli.options.Rounding;
import io.ergon.cli.terminal.Failure;
import io.ergon.cli.terminal.Streams;
import io.ergon.model.AnySolution;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.file.AtomicFile;
import io.ergon.model.flat.Kind;
import io.ergon.model.io.ResultFormat;
import io.ergon.model.text.Words;
import io.ergon.reductions.AnyReduced;
import io.ergon.reductions.Bounds;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Contract;
import io.ergon.reductions.Traces;
import io.ergon.reductions.bound.ContradictionException;
import io.ergon.solvers.ChanceSolvers;
import io.ergon.solvers.Solvers;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ergon lift}. */
@Command(
    description =
        "Map any solver's result for a reduced game back to the original, and verify it there.",
    footer = {
      "  ergon reduce figure1.eg -p bipartize -o hard.eg --trace trace.json",
      "  ergon solve hard.eg -o hard.csv",
      "  ergon lift trace.json hard.csv"
    })
public final class LiftCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "TRACE", description = "What ergon reduce --trace wrote.")
  private String traceFile;

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description = "A result or certificate for the reduced game, or -.")
  private String solutionFile;

  @Option(
      names = "--objective",
      paramLabel = "OBJECTIVE",
      description = "Fail unless this can be lifted. By default, lift all that can be.")
  private @Nullable Objective objective;

  @Option(
      names = "--bounds",
      description =
          "Give bounds, as the columns at_least and at_most. This is the default where no answer is"
              + " preserved.")
  private boolean bounds;

  @Option(
      names = "--no-verify",
      description = "Trust the result and the steps, and find no missing moves.")
  private boolean trust;

  @Option(
      names = "--partial",
      description = "The result is meant to lack nodes, so do not warn of that.")
  private boolean partial;

  @Mixin private Rounding rounding;
  @Mixin private OutputOptions output;
  @Mixin private LimitOptions limits;

  @Override
  public String headings() {
    return """
    Main options: --objective --bounds --output
    Checks: --partial --no-verify
    """;
  }

  @Override
  int run(Streams streams) throws IOException {
    ResultFormat format = output.resultFormat(ResultFormat.TABLE);
    AnyReduced reduced =
        streams.read(traceFile, (in, name) -> Traces.readAny(in, name, limits.limits()));
    rounding.check(limits.limits());
    AnySolution given = Solutions.read(reduced.game(), solutionFile, limits.limits(), streams);
    if (!partial && Solutions.covered(given) < reduced.game().nodeCount()) {
      streams.warn(
          solutionFile
              + " lacks some nodes, and may be cut short; --partial says that this is meant");
    }
    boolean onlyBounds = hasClaims(reduced) && !liftsExactly(reduced.contract(), given);
    checkArgument(
        bounds || !onlyBounds || objective == null,
        "the pipeline does not preserve the %s; --bounds gives bounds instead",
        objective);
    AnySolution lifted = bounds || onlyBounds ? null : reduced.lift(given);
    LiftCheck check =
        new LiftCheck(reduced, Solvers.fastest(), ChanceSolvers.exact(limits.limits()));
    Optional<String> fault = trust ? Optional.empty() : check.fault(given);
    if (fault.isPresent()) {
      streams.say(
          "ergon: the result for the reduced game is rejected: "
              + fault.get()
              + " (--no-verify lifts it anyway)");
      return Failure.CLAIM_FAILS;
    }
    if (lifted == null) {
      return writeBounds(check, given, format, streams);
    }
    checkExtent(given, lifted, hasClaims(reduced), streams);
    if (!trust) {
      streams.progress().show("verifying on the original game");
      LiftCheck.Verdict verdict = check.verify(lifted);
      if (verdict.breach().isPresent()) {
        streams.say("ergon: " + verdict.breach().get());
        return Failure.CLAIM_FAILS;
      }
      lifted = verdict.withMoves();
    }
    output.write(streams, rounding.content(lifted, format));
    return Failure.DONE;
  }

  private static boolean hasClaims(AnyReduced reduced) {
    return Kind.of(reduced.source()) == Kind.ENERGY && !reduced.contract().claims().isEmpty();
  }

  private static boolean liftsExactly(Contract contract, AnySolution given) {
    Objective held = given instanceof Solution plain ? plain.objective() : Objective.MEAN_PAYOFF;
    return Sets.union(contract.preserves(), contract.conditions().keySet()).stream()
        .anyMatch(claim -> claim == Claim.START_WINNER || claim.objective() == held);
  }

  private int writeBounds(LiftCheck check, AnySolution given, ResultFormat format, Streams streams)
      throws IOException {
    checkArgument(objective != Objective.WINNER, "--bounds are on energies or on mean payoffs");
    streams.progress().show("bounding on the original game");
    Bounds found;
    try {
      found =
          trust
              ? check.reduced().bounds(given, Solvers.fastest())
              : check.verifiedBounds(given, objective);
    } catch (ContradictionException e) {
      streams.say("ergon: " + e.getMessage());
      return Failure.CLAIM_FAILS;
    }
    int n = found.game().nodeCount();
    long covered = IntStream.range(0, n).filter(found::covers).count();
    checkArgument(
        covered > 0,
        "this result cannot be lifted: it gives no answer and no bound for the original game");
    Objective shown = objective != null ? objective : found.objective();
    AtomicFile.Content table = new BoundsTable(found, shown, rounding).content(format);
    streams.say(
        "note: these are bounds on the "
            + (shown == Objective.ENERGY ? "energy" : "mean payoff")
            + (covered < n ? " at " + covered + " of " + Words.count(n, "node") : ""));
    output.write(streams, table);
    return Failure.DONE;
  }

  /** Refuses less than was asked for, and otherwise says what is lost. */
  private void checkExtent(AnySolution given, AnySolution any, boolean claims, Streams streams) {
    long covered = Solutions.covered(any);
    if (!(any instanceof Solution lifted)) {
      checkArgument(
          objective == null, "the original game has values, so --objective does not apply");
      checkArgument(covered > 0, "the result tells nothing about the original game");
      return;
    }
    int n = lifted.game().nodeCount();
    String why = lifted.limitation().map(reason -> ": " + reason).orElse("");
    checkArgument(covered > 0, "the result tells nothing about the original game%s", why);
    checkArgument(
        objective == null || objective == Objective.WINNER || objective == lifted.objective(),
        "this result gives no %s for the original game%s",
        objective,
        why);
    Objective held = given instanceof Solution plain ? plain.objective() : Objective.MEAN_PAYOFF;
    if (lifted.objective() != held || covered < n) {
      streams.say(
          "note: only the "
              + lifted.objective()
              + " at "
              + covered
              + " of "
              + Words.count(n, "node")
              + " is lifted"
              + why
              + (claims ? "; --bounds may tell more" : ""));
    }
  }
}
