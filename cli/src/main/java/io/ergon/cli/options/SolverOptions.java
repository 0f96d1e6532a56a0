package io.ergon.cli.options;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.cli.campaign.RunSettings;
import io.ergon.cli.campaign.SolverSetup;
import io.ergon.cli.outside.AnswerCheck;
import io.ergon.cli.terminal.Streams;
import io.ergon.model.Limits;
import io.ergon.model.Objective;
import io.ergon.model.Solver;
import io.ergon.model.chance.ChanceSolver;
import io.ergon.model.flat.Kind;
import io.ergon.model.text.Options;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Via;
import io.ergon.solvers.ChanceSolvers;
import io.ergon.solvers.Solvers;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What is asked of each game, and of which solver. */
@Command(optionListHeading = "Solving")
public final class SolverOptions {
  private static final String USUAL = PluginOptions.DEFAULT_SOLVER;

  @Option(
      names = "--objective",
      paramLabel = "OBJECTIVE",
      description = "energy (for a parity game: winner), winner or mean-payoff.")
  private @Nullable Objective objective;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "A solver with its options; see ergon list (auto).")
  private String solver = USUAL;

  @Option(
      names = "--via",
      paramLabel = "STEPS",
      description =
          "Solve only what this pipeline makes of the game, and map back. If only winners come"
              + " back, the value search finds the rest.")
  private @Nullable String via;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up on a game after this long.")
  private @Nullable Duration timeout;

  @Mixin private PluginOptions plugins;

  private final Questions questions = new Questions();

  /** Parsed once, since a step may read standard input. */
  private @Nullable Pipeline parsed;

  /** Returns the lines of the statistics on what was asked through a pipeline, if there is one. */
  public Optional<String> questionsAsked() {
    return via == null ? Optional.empty() : Optional.of(questions.report());
  }

  public RunSettings rules() {
    return new RunSettings(objective, Optional.ofNullable(timeout), false);
  }

  /** Says in which units the options of a solver or a step count, if not in the file's. */
  public void noteScale(BigInteger scale, Streams streams) {
    if (!scale.equals(BigInteger.ONE)
        && approximation().isEmpty()
        && (solver + via).contains(":")) {
      streams.say(
          "note: solvers and steps get the weights times "
              + scale
              + ", and their options count in those units; the answers are in the file's");
    }
  }

  /** Returns the options of the approximation, which is no solver, if that is what was chosen. */
  public Optional<Options> approximation() {
    Optional<Options> chosen =
        solver.startsWith(ApproximationTable.NAME)
            ? Optional.of(Options.parse(solver))
                .filter(o -> o.name().equals(ApproximationTable.NAME))
            : Optional.empty();
    checkArgument(
        chosen.isEmpty() || (via == null && (objective == null || objective == Objective.ENERGY)),
        "the approximation bounds energies, and goes with no other objective and no --via");
    return chosen;
  }

  public Solver solver(Limits limits) throws IOException {
    return via == null ? plugins.solver(solver) : via(pipeline(limits), limits);
  }

  /** Returns the solver for a game with chance, which refuses the options that do not apply. */
  public ChanceSolver chanceSolver(Limits limits) throws IOException {
    Pipeline pipeline = pipeline(limits);
    return (game, meter) -> {
      checkArgument(
          objective == null,
          "%s has just its values, so --objective does not apply",
          Kind.of(game));
      return Via.of(pipeline, Solvers.fastest(), questions.countingChance(exact(limits)))
          .solve(game, meter);
    };
  }

  private Via via(Pipeline pipeline, Limits limits) throws IOException {
    if (pipeline.makesChanceGame()) {
      return Via.of(pipeline, Solvers.fastest(), questions.countingChance(exact(limits)));
    }
    Solver inner = plugins.suspect(solver);
    return Via.of(
        pipeline,
        questions.counting(
            plugins.isOutside(solver) ? AnswerCheck.verifiedAsFarAsGiven(inner) : inner));
  }

  private Pipeline pipeline(Limits limits) throws IOException {
    if (parsed == null) {
      parsed = via == null ? Pipeline.of() : Pipeline.parse(via, plugins.steps(), false, limits);
    }
    return parsed;
  }

  private ChanceSolver exact(Limits limits) {
    checkArgument(
        solver.equals(USUAL) || solver.equals("potential"),
        "--solver %s is for energy games; discounted and stochastic games have one solver",
        solver);
    ChanceSolver exact = ChanceSolvers.exact(limits);
    return (game, meter) -> {
      meter.ran("strategy-iteration");
      return exact.solve(game, meter);
    };
  }

  /** Returns the solver for a campaign, which does the verifying, and the options of its input. */
  public SolverSetup setup(InputOptions input) throws IOException {
    String label =
        solver
            + (via == null ? "" : " via " + via)
            + (objective == null ? "" : " for " + objective)
            + input.settings();
    return SolverSetup.of(
            label,
            () -> via == null ? plugins.suspect(solver) : solver(input.limits()),
            plugins.jars(),
            via == null ? List.of(solver) : List.of(solver, via))
        .withChance(chanceSolver(input.limits()));
  }
}
