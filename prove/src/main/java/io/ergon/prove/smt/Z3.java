package io.ergon.prove.smt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ergon.model.LimitException;
import io.ergon.model.file.AtomicFile;
import io.ergon.model.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Decides queries within one time limit. Z3 gets the very text that is written for others to check.
 *
 * <p>A query can have a budget of solver steps. Z3 counts those in the same way on every run, so
 * the machine's load cannot change what is decided within them.
 */
public final class Z3 implements AutoCloseable {
  /** A budget that leaves a query only the time limit. */
  public static final int UNLIMITED = 0;

  private final long started = System.nanoTime();
  private final Duration limit;
  private final @Nullable Path folder;
  private final Z3Call call = new Z3Call();

  /** The file of each query that was found to have no solution. */
  private final Map<String, String> files = new HashMap<>();

  /**
   * Writes each query that it decides into the folder, if there is one and the query has a name.
   */
  public Z3(Duration limit, @Nullable Path folder) {
    this.limit = limit;
    this.folder = folder;
  }

  /** Returns the time that is left, which may be negative. */
  public Duration left() {
    return limit.minusNanos(System.nanoTime() - started);
  }

  /**
   * Returns if there is time left.
   *
   * @throws LimitException if this thread has been interrupted
   */
  public void checkTime() {
    if (Thread.currentThread().isInterrupted()) {
      throw new LimitException(LimitException.Kind.TIME, "the proof was cancelled");
    }
    if (left().compareTo(Duration.ZERO) <= 0) {
      throw Undecided.late(limit);
    }
  }

  /**
   * Returns the solver's steps so far, and the characters that it has read. That is the same on
   * every machine, and about a million for each second.
   */
  public long work() {
    return call.work();
  }

  /**
   * Returns a solution over the integers, or nothing if there is none.
   *
   * @throws Undecided if that is not known in time
   */
  public Optional<Assignment> solve(Query query) {
    return solve(query, UNLIMITED);
  }

  /** As {@link #solve(Query)}, but gives up after so many steps of the solver. */
  public Optional<Assignment> solve(Query query, int budget) {
    checkTime();
    Script script = new Script(query);
    if (!script.needsIntegers()) {
      Optional<Assignment> real = check(query, script, false, budget);
      if (real.isEmpty() || (script.isLinear() && isIntegral(real.get(), script))) {
        return real;
      }
    }
    return check(query, script, true, budget);
  }

  /** Returns a solution in which an integer need not be one, or nothing if there is none. */
  Optional<Assignment> solveOverReals(Query query, int budget) {
    checkTime();
    return check(query, new Script(query), false, budget);
  }

  /**
   * Returns some of the optional constraints that have no solution together with the others, of
   * which none can be spared; or nothing if all together have one. Each product is an unknown of
   * its own here, and no facts of {@link Arithmetic} are added.
   */
  public Optional<List<Formula>> unsatisfiableCore(
      List<Formula> constraints, List<Formula> optional, int budget) {
    List<String> switches = IntStream.range(0, optional.size()).mapToObj(i -> "use." + i).toList();
    List<Formula> all = new ArrayList<>(constraints);
    for (int i = 0; i < optional.size(); i++) {
      all.add(Formula.variable(switches.get(i)).implies(optional.get(i)));
    }
    checkTime();
    Optional<Set<String>> core = call.core(new Script(all).text(true), switches, budget, left());
    checkTime();
    return core.map(
        used ->
            IntStream.range(0, optional.size())
                .filter(i -> used.contains(switches.get(i)))
                .mapToObj(optional::get)
                .toList());
  }

  /** Lists the files of the queries that make a proof, each with what it shows. */
  public void writeIndex(List<Query> proof) {
    StringBuilder index =
        new StringBuilder(
            """
            These queries make the proof. Each has the answer unsat, which means no.
            Any other file here is an attempt or a side check, on which nothing rests.
            """);
    proof.forEach(q -> index.append("\n" + files.get(q.name()) + "\n  " + q.question() + "\n"));
    write("index-of-queries.txt", index.toString());
  }

  private Optional<Assignment> check(Query query, Script script, boolean integral, int budget) {
    String text = script.text(integral);
    Z3Call.Answer answer = call.check(text, script.isLinear(), budget, left());
    if (!query.name().isEmpty()) {
      String file = query.name() + (integral ? "-integers" : "") + ".smt2";
      files.put(query.name(), file);
      write(
          file,
          "; %s\n; unsat means no.\n(set-logic %s)\n(set-info :status %s)\n%s(check-sat)\n"
              .formatted(
                  Words.printable(query.question()),
                  script.logic(integral),
                  answer.status(),
                  text));
    }
    if (answer.status().equals("unknown")) {
      checkTime();
      throw new Undecided("the solver gave up on " + query.name());
    }
    return answer.solution();
  }

  private static boolean isIntegral(Assignment solution, Script script) {
    return script.integers.stream()
        .map(name -> Term.of(solution.numbers().getOrDefault(name, BigFraction.ZERO)))
        .allMatch(Term::isInteger);
  }

  private void write(String file, String text) {
    if (folder == null) {
      return;
    }
    try {
      Files.createDirectories(folder);
      AtomicFile.write(folder.resolve(file), out -> out.write(text.getBytes(UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(
          new IOException("cannot write queries to " + folder + ": " + e.getMessage(), e));
    }
  }

  @Override
  public void close() {
    call.close();
  }
}
