package io.ergon.prove;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.Limits;
import io.ergon.model.Solver;
import io.ergon.prove.proof.Fit;
import io.ergon.prove.proof.Minimiser;
import io.ergon.prove.proof.PipelineProof;
import io.ergon.prove.proof.ProofReport;
import io.ergon.prove.proof.Tools;
import io.ergon.prove.smt.Undecided;
import io.ergon.prove.smt.Z3;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Reduction;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Proves what {@link Gadget}s promise, for all games or for all up to a size, or refutes it. The
 * settings are immutable. It runs on Z3, which this module brings along.
 *
 * <pre>{@code
 * Verdict verdict = Prover.using(Solvers.fastest()).prove(Steps.winEverywhere());
 * }</pre>
 */
public final class Prover {
  private static final Duration OPEN_ENDED = Duration.ofSeconds(10);
  private static final Duration TO_A_SIZE = Duration.ofMinutes(10);
  private static final Duration ROWS_TO_A_SIZE = Duration.ofMinutes(1);
  private static final Duration FOR_A_FORMULA = Duration.ofSeconds(20);

  private final Solver solver;
  private final int nodes;
  private final @Nullable Duration limit;
  private final @Nullable Claim claim;
  private final @Nullable Path folder;
  private final Limits limits;

  private Prover(
      Solver solver,
      int nodes,
      @Nullable Duration limit,
      @Nullable Claim claim,
      @Nullable Path folder,
      Limits limits) {
    this.solver = solver;
    this.nodes = nodes;
    this.limit = limit;
    this.claim = claim;
    this.folder = folder;
    this.limits = limits;
  }

  /**
   * Returns a prover of whole contracts, which goes as far as it gets in 10 seconds.
   *
   * @param solver confirms counterexamples; its answers are verified
   */
  public static Prover using(Solver solver) {
    return new Prover(solver, ProofReport.ALL, null, null, null, Limits.DEFAULT);
  }

  /**
   * Returns a prover that must get to this size if it finds no proof for all games. It has 10
   * minutes unless told otherwise, and a larger counterexample is only mentioned.
   */
  public Prover withNodes(int most) {
    checkArgument(
        most > 0 && most < ProofReport.ALL,
        "a game has at least 1 node, and there is no bound %s",
        most);
    return new Prover(solver, most, limit, claim, folder, limits);
  }

  /** Returns this prover with another time limit. */
  public Prover withTimeLimit(Duration other) {
    return new Prover(solver, nodes, other, claim, folder, limits);
  }

  /** Returns a prover of this one claim, whether or not the contract makes it. */
  public Prover withClaim(Claim only) {
    return new Prover(solver, nodes, limit, only, folder, limits);
  }

  /** Returns a prover that writes each query, with Z3's answer, as an SMT-LIB file in a folder. */
  public Prover withQueriesIn(Path other) {
    return new Prover(solver, nodes, limit, claim, other, limits);
  }

  /** Returns this prover with another limit on the digits of a rule's numbers. */
  public Prover withLimits(Limits others) {
    return new Prover(solver, nodes, limit, claim, folder, others);
  }

  /**
   * Proves a step or a pipeline with its options as they are set. A parameter without a value
   * stands for every integer that the gadget's assumptions allow, and a table for every table.
   *
   * @throws IllegalArgumentException if it promises nothing and no claim is set, or if nothing
   *     meets a gadget's assumptions
   */
  public Verdict prove(Reduction reduction) {
    Pipeline pipeline = Pipeline.of(reduction).withLimits(limits);
    try (Z3 z3 = start(nodes == ProofReport.ALL ? OPEN_ENDED : TO_A_SIZE)) {
      ProofReport report = new PipelineProof(pipeline, claim, nodes, tools(z3)).run();
      return new Verdict(pipeline, report, nodes == ProofReport.ALL);
    }
  }

  /**
   * Finds, for each size, the least value that a gadget's parameter can have. Then it fits a
   * formula to those, and tries to prove that for all games, which can take a few seconds more.
   * Unless told otherwise, the rows get 10 seconds, or a minute if a size is set.
   *
   * @param each is given each row as soon as it is proved
   * @throws IllegalArgumentException if this is not one gadget with that parameter
   */
  public LeastValues leastValues(
      Reduction gadget, String parameter, Consumer<LeastValues.Row> each) {
    Minimiser minimiser = new Minimiser(Pipeline.of(gadget), parameter, claim);
    String unit = minimiser.isWeight() ? "W" : "1";
    List<LeastValues.Row> rows = new ArrayList<>();
    List<Integer> multiples = new ArrayList<>();
    Optional<String> stop =
        minimise(
            minimiser,
            unit,
            ROWS_TO_A_SIZE,
            least -> {
              String value = least.multiple() + (unit.equals("1") ? "" : "*" + unit);
              multiples.add(least.multiple());
              rows.add(
                  new LeastValues.Row(
                      multiples.size(), value, least.coversParallelEdges(), least.below()));
              each.accept(rows.get(rows.size() - 1));
            });
    List<Fit> fits = Fit.exact(multiples);
    try (Z3 z3 = new Z3(FOR_A_FORMULA, folder)) {
      for (Fit fit : fits) {
        for (String formula : fit.formulas(unit)) {
          if (minimiser.isEnough(formula, fit.from(), tools(z3))) {
            return new LeastValues(rows, stop, Optional.of(formula), fit.from(), true);
          }
        }
      }
    }
    // Without a proof, a curve through just as many rows as it has coefficients says nothing.
    Optional<Fit> likely =
        fits.stream().filter(fit -> fit.spare() > 0 || rows.size() == 2).findFirst();
    return new LeastValues(
        rows, stop, likely.map(fit -> fit.times(unit)), likely.map(Fit::from).orElse(1), false);
  }

  /**
   * Finds, for each size, the least multiple of {@code W} that a gadget's parameter can be.
   *
   * @throws IllegalArgumentException if this is not one gadget with that parameter
   * @deprecated {@link #leastValues} takes any parameter, and finds a formula too
   */
  @Deprecated(since = "1.2.0")
  public Minima minimise(Reduction gadget, String parameter) {
    List<Minima.Row> rows = new ArrayList<>();
    Optional<String> stop =
        minimise(
            new Minimiser(Pipeline.of(gadget), parameter, claim),
            "W",
            TO_A_SIZE,
            least ->
                rows.add(
                    new Minima.Row(
                        rows.size() + 1,
                        least.multiple(),
                        least.coversParallelEdges(),
                        least.below())));
    return new Minima(rows, stop);
  }

  /** Returns why it stopped early, if it did. */
  private Optional<String> minimise(
      Minimiser minimiser, String unit, Duration toASize, Consumer<Minimiser.Least> each) {
    try (Z3 z3 = start(nodes == ProofReport.ALL ? OPEN_ENDED : toASize)) {
      for (int n = 1; n <= nodes; n++) {
        each.accept(minimiser.least(n, unit, tools(z3)));
      }
      return Optional.empty();
    } catch (Undecided e) {
      return Optional.of(e.reason());
    }
  }

  private Tools tools(Z3 z3) {
    return new Tools(z3, solver, limits);
  }

  private Z3 start(Duration usual) {
    return new Z3(limit != null ? limit : usual, folder);
  }
}
