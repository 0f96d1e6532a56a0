package io.ergon.cli.commands;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.certify.Rejection;
import io.ergon.certify.Verifier;
import io.ergon.certify.chance.ResultCheck;
import io.ergon.cli.options.InputOptions;
import io.ergon.cli.terminal.Failure;
import io.ergon.cli.terminal.Streams;
import io.ergon.model.AnyGame;
import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.Solution;
import io.ergon.model.chance.ChanceGame;
import io.ergon.model.chance.ChanceSolution;
import io.ergon.model.number.Rational;
import io.ergon.model.text.Numerals;
import io.ergon.model.text.Words;
import io.ergon.solvers.ChanceSolvers;
import io.ergon.solvers.Solvers;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ergon verify}. */
@Command(
    description =
        "Check a certificate, or any solver's result: CSV, JSON, paritysol, or the output of"
            + " PGSolver, Oink or egsolver.",
    footer = {
      "  ergon solve figure1.eg --certificate proof.json",
      "  ergon verify figure1.eg proof.json"
    })
public final class VerifyCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "GAME", description = InputOptions.GAME)
  private String file;

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description = "The certificate or result, or - for standard input.")
  private String solutionFile;

  @Option(
      names = "--partial",
      description = "Verify the nodes that the result has, and let it lack others.")
  private boolean partial;

  @Option(
      names = "--tolerance",
      paramLabel = "EPS",
      description = "Reject rounded values of a game with chance that are further off.")
  private @Nullable String tolerance;

  @Mixin private InputOptions input;

  @Override
  public String headings() {
    return "Main options: --partial --tolerance";
  }

  @Override
  int run(Streams streams) throws IOException {
    checkArgument(
        !(file.equals("-") && solutionFile.equals("-")), "only one file can be standard input");
    AnyGame any = input.readAny(file, streams);
    streams.progress().show("verifying");
    return any instanceof Game game
        ? verify(game, streams)
        : verifyValues((ChanceGame) any, streams);
  }

  private int verifyValues(ChanceGame game, Streams streams) throws IOException {
    Limits limits = input.limits();
    Rational most = tolerance == null ? null : Numerals.rational(tolerance, limits);
    checkArgument(most == null || most.signum() >= 0, "--tolerance cannot be negative");
    ChanceSolution result = (ChanceSolution) Solutions.read(game, solutionFile, limits, streams);
    ResultCheck check = new ResultCheck(result, partial, ChanceSolvers.exact(limits));
    streams.progress().close();
    return ValueVerdict.tell(check, game.nodeCount(), most, streams);
  }

  private int verify(Game game, Streams streams) throws IOException {
    checkArgument(tolerance == null, "--tolerance is for discounted and stochastic games");
    Solution solution = (Solution) Solutions.read(game, solutionFile, input.limits(), streams);
    int n = game.nodeCount();
    long covered = Solutions.covered(solution);
    Optional<Rejection> rejection =
        partial && covered > 0
            ? Verifier.verifyCovered(solution, Solvers.fastest())
            : Verifier.verify(solution, Solvers.fastest());
    streams.progress().close();
    if (rejection.isPresent()) {
      streams.say(
          "ergon: rejected: "
              + rejection.get()
              + (!partial && covered > 0 && covered < n
                  ? "; --partial verifies the nodes that it has"
                  : ""));
      return Failure.CLAIM_FAILS;
    }
    streams.print(
        "verified: the "
            + solution.objective()
            + " is right at "
            + (covered < n
                ? Words.count(covered, "node") + " of " + n
                : n == 1 ? "the 1 node" : "all " + n + " nodes")
            + "\n");
    return Failure.DONE;
  }
}
