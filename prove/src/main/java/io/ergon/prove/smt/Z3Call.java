package io.ergon.prove.smt;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Throwables;
import com.microsoft.z3.AlgebraicNum;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.FuncDecl;
import com.microsoft.z3.IntNum;
import com.microsoft.z3.Model;
import com.microsoft.z3.Params;
import com.microsoft.z3.RatNum;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Statistics;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Exception;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.BiFunction;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Hands SMT-LIB text to the native Z3 library, and stops it at a deadline or an interrupt.
 *
 * <p>Each text gets a context of its own, so that its answer depends on nothing that came before.
 */
final class Z3Call implements AutoCloseable {
  /**
   * What Z3 says.
   *
   * @param status {@code sat}, {@code unsat} or {@code unknown}
   */
  record Answer(String status, Optional<Assignment> solution) {}

  private static final int POLL_MILLIS = 20;
  private static final int DIGITS_OF_A_ROOT = 30;

  /** A step on products takes about as long as so many others. */
  private static final int NONLINEAR_STEP = 8;

  /** Native code does not see an interrupt, so another thread looks out for one. */
  private final ScheduledExecutorService watch =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "ergon-z3-watch");
            thread.setDaemon(true);
            return thread;
          });

  /** The context that is at work. This object's lock keeps it from closing while it is stopped. */
  private @Nullable Context running;

  private long work;

  long work() {
    return work;
  }

  Answer check(String text, boolean linear, int budget, Duration time) {
    Answer unknown = new Answer("unknown", Optional.empty());
    return ask(
            text,
            linear,
            budget,
            time,
            (context, solver) ->
                switch (solver.check()) {
                  case SATISFIABLE -> new Answer("sat", Optional.of(read(solver.getModel())));
                  case UNSATISFIABLE -> new Answer("unsat", Optional.empty());
                  case UNKNOWN -> unknown;
                })
        .orElse(unknown);
  }

  /** Returns a minimal set of the named variables that cannot all be true, if there is one. */
  Optional<Set<String>> core(String text, List<String> switches, int budget, Duration time) {
    return ask(
            text,
            true,
            budget,
            time,
            (context, solver) -> {
              Params settings = context.mkParams();
              settings.add("core.minimize", true);
              solver.setParameters(settings);
              BoolExpr[] all = switches.stream().map(context::mkBoolConst).toArray(BoolExpr[]::new);
              return solver.check(all) != Status.UNSATISFIABLE
                  ? Optional.<Set<String>>empty()
                  : Optional.of(
                      Arrays.stream(solver.getUnsatCore())
                          .map(used -> used.getFuncDecl().getName().toString())
                          .collect(toSet()));
            })
        .flatMap(core -> core);
  }

  /** Returns nothing if Z3 was stopped outside its search, which it reports as an error. */
  private <T> Optional<T> ask(
      String text,
      boolean linear,
      int budget,
      Duration time,
      BiFunction<Context, Solver, T> question) {
    long started = System.nanoTime();
    Thread caller = Thread.currentThread();
    try (Context context = open()) {
      Solver solver = linear ? context.mkSimpleSolver() : context.mkSolver();
      Params settings = context.mkParams();
      // Z3 would otherwise take over the host's SIGINT.
      settings.add("ctrl_c", false);
      settings.add("rlimit", budget);
      solver.setParameters(settings);
      solver.fromString(text);
      setRunning(context);
      Future<?> watching =
          watch.scheduleWithFixedDelay(
              () -> stopIf(mustStop(caller, started, time)),
              POLL_MILLIS,
              POLL_MILLIS,
              MILLISECONDS);
      try {
        return Optional.of(question.apply(context, solver));
      } catch (Z3Exception e) {
        if (mustStop(caller, started, time)) {
          return Optional.empty();
        }
        throw e;
      } finally {
        watching.cancel(false);
        setRunning(null);
        Statistics.Entry count = solver.getStatistics().get("rlimit count");
        work += text.length();
        long steps = count == null ? 0 : (long) Double.parseDouble(count.getValueString());
        work += linear ? steps : NONLINEAR_STEP * steps;
      }
    }
  }

  private static boolean mustStop(Thread caller, long started, Duration time) {
    return caller.isInterrupted() || time.minusNanos(System.nanoTime() - started).isNegative();
  }

  private synchronized void setRunning(@Nullable Context context) {
    running = context;
  }

  private synchronized void stopIf(boolean due) {
    if (due && running != null) {
      running.interrupt();
    }
  }

  private static Context open() {
    try {
      return new Context();
    } catch (LinkageError e) {
      throw new Undecided(
          Platform.current().whyZ3Fails(String.valueOf(Throwables.getRootCause(e).getMessage())));
    }
  }

  private static Assignment read(Model model) {
    Map<String, BigFraction> numbers = new HashMap<>();
    Set<String> truths = new HashSet<>();
    for (FuncDecl<?> unknown : model.getConstDecls()) {
      String name = unknown.getName().toString();
      Expr<?> value = model.getConstInterp(unknown);
      if (value instanceof IntNum integer) {
        numbers.put(
            name.substring(0, name.length() - Script.INTEGRAL.length()),
            BigFraction.of(integer.getBigInteger()));
      } else if (value instanceof RatNum || value instanceof AlgebraicNum) {
        RatNum ratio =
            value instanceof AlgebraicNum root ? root.toUpper(DIGITS_OF_A_ROOT) : (RatNum) value;
        numbers.put(name, BigFraction.of(ratio.getBigIntNumerator(), ratio.getBigIntDenominator()));
      } else if (value.isTrue()) {
        truths.add(name);
      }
    }
    return new Assignment(numbers, truths);
  }

  @Override
  public void close() {
    watch.shutdownNow();
  }
}
