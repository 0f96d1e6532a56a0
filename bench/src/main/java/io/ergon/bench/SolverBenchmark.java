package io.ergon.bench;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import io.ergon.certify.Rejection;
import io.ergon.certify.Verifier;
import io.ergon.model.Solution;
import io.ergon.model.generate.Family;
import io.ergon.model.generate.Generator;
import io.ergon.solvers.Solvers;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Solving a benchmark game, beside checking its answer. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init")
public class SolverBenchmark extends Kernel {
  private static final ImmutableMap<Family, Integer> NODES =
      ImmutableMap.of(
          Family.SPARSE,
          500_000,
          Family.DENSE,
          4000,
          Family.TORUS,
          490_000,
          Family.HIDDEN,
          1_000_000,
          Family.WIDE,
          10_000,
          Family.TIES,
          1_000_000);

  @Param({"SPARSE", "DENSE", "TORUS", "HIDDEN", "WIDE", "TIES"})
  public Family family;

  private Solution solution;

  @Setup
  public void prepare() {
    solution =
        Verifier.checked(Solvers.fastest())
            .solve(Generator.of(family, requireNonNull(NODES.get(family))).generate());
  }

  @Benchmark
  public Solution solve() {
    return Solvers.fastest().solve(solution.game());
  }

  @Benchmark
  public Optional<Rejection> verify() {
    return Verifier.verify(solution);
  }
}
