package io.ergon.bench;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import io.ergon.model.LimitException;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Looks for cliffs: tasks whose time or memory grows more than twice as fast as the game. */
@Command(
    name = "growth",
    description =
        "Run solve, verify, reduce and lift on games of many shapes, at two sizes ten times apart."
            + " Exits with 1 if a task's time or memory grows more than twenty times.")
public final class Growth implements Callable<Integer> {
  private static final int STEP = 10;
  private static final int STEEP = 2 * STEP;
  private static final int MOST_RUNS = 2;

  /** A cost below this, for each node, is too small to measure or to matter. */
  private static final Cost NEGLIGIBLE = new Cost(1e-6, 1000);

  @Option(
      names = "--nodes",
      paramLabel = "N",
      description = "The smaller size, a multiple of 4. Default: ${DEFAULT-VALUE}")
  private int nodes = 10_000;

  @Option(names = "--only", paramLabel = "REGEX", description = "Run the cases that contain this.")
  private Pattern only = Pattern.compile("");

  @Option(names = "--seed", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}")
  private long seed = 1;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "For one game. Default: ${DEFAULT-VALUE}")
  private int timeout = 20;

  @Option(names = "--all", description = "Print every task, and not only the steep ones.")
  private boolean printsAll;

  private Growth() {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Growth()).execute(args));
  }

  @Override
  public Integer call() {
    checkArgument(nodes > 0 && nodes % 4 == 0, "--nodes must be a positive multiple of 4");
    List<GrowthCase> cases =
        GrowthCase.all().stream().filter(each -> only.matcher(each.toString()).find()).toList();
    checkArgument(!cases.isEmpty(), "no case contains %s", only);
    System.out.println("case | task | larger ms | growth | larger MB allocated | growth");
    long steep = cases.stream().filter(this::isSteep).count();
    System.out.println(steep + " of " + cases.size() + " cases are steep");
    return steep == 0 ? 0 : 1;
  }

  /** Compilers and other processes only ever add time, so a steep case is measured again. */
  private boolean isSteep(GrowthCase kind) {
    Map<String, Cost> small = new LinkedHashMap<>();
    Map<String, Cost> large = new HashMap<>();
    boolean steep = true;
    try {
      for (int run = 0; steep && run < MOST_RUNS; run++) {
        measure(kind, nodes, small);
        measure(kind, STEP * nodes, large);
        steep = small.keySet().stream().anyMatch(task -> isSteep(small, large, task));
      }
    } catch (LimitException e) {
      System.out.println(kind + " | " + e.getMessage());
      return true;
    }
    for (String task : small.keySet()) {
      if (printsAll || isSteep(small, large, task)) {
        print(
            kind + " | " + task, requireNonNull(small.get(task)), requireNonNull(large.get(task)));
      }
    }
    return steep;
  }

  private boolean isSteep(Map<String, Cost> small, Map<String, Cost> large, String task) {
    Cost before = requireNonNull(small.get(task));
    Cost after = requireNonNull(large.get(task));
    return after.seconds() > Math.max(STEEP * before.seconds(), STEP * nodes * NEGLIGIBLE.seconds())
        || after.bytes() > Math.max(STEEP * before.bytes(), STEP * nodes * NEGLIGIBLE.bytes());
  }

  private void measure(GrowthCase kind, int size, Map<String, Cost> least) {
    Tasks.costs(kind.game(size, seed), kind.question().objective, Duration.ofSeconds(timeout))
        .forEach((task, cost) -> least.merge(task, cost, Cost::min));
  }

  private static void print(String task, Cost small, Cost large) {
    System.out.printf(
        Locale.ROOT,
        "%s | %.0f | %.1f | %.0f | %.1f%n",
        task,
        large.seconds() * 1e3,
        large.seconds() / small.seconds(),
        large.bytes() / 1e6,
        large.bytes() / small.bytes());
  }
}
