package io.ergon.bench;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs Ergon and any peers in turn on each game, and prints medians, ratios and peak memory. */
@Command(
    name = "compare",
    description =
        "Time shell commands side by side. In each, {} is the game's path and {name} its file"
            + " name.")
public final class Compare implements Callable<Integer> {
  @Parameters(paramLabel = "GAME", arity = "1..*")
  private List<Path> games;

  @Option(names = "--ours", paramLabel = "COMMAND", description = "Default: ${DEFAULT-VALUE}")
  private String ours = "./ergon solve {} --to csv --stats";

  @Option(
      names = "--peer",
      paramLabel = "NAME=COMMAND",
      required = true,
      description = "May be repeated; the fastest on each game sets the ratio.")
  private Map<String, String> peers = new LinkedHashMap<>();

  @Option(names = "--runs", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}")
  private int runs = 3;

  private Compare() {}

  public static void main(String[] args) {
    System.exit(new CommandLine(new Compare()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    checkArgument(runs > 0, "--runs must be at least 1");
    // The launcher may have to build, which is no part of a run.
    Run.of(fill(ours, games.get(0)));
    System.out.println("game | command | whole s | solving s | peak MiB");
    double logSum = 0;
    for (Path game : games) {
      logSum += Math.log(compare(game));
    }
    System.out.printf(
        Locale.ROOT,
        "geometric mean of the whole-process ratios: %.1f%n",
        Math.exp(logSum / games.size()));
    return 0;
  }

  /** Returns how many times longer the fastest peer takes. */
  private double compare(Path game) throws IOException, InterruptedException {
    List<Run> own = new ArrayList<>();
    Map<String, List<Run>> others = new LinkedHashMap<>();
    for (int run = 0; run < runs; run++) {
      own.add(Run.of(fill(ours, game)));
      for (Map.Entry<String, String> peer : peers.entrySet()) {
        others
            .computeIfAbsent(peer.getKey(), name -> new ArrayList<>())
            .add(Run.of(fill(peer.getValue(), game)));
      }
    }
    Run mine = Run.median(own);
    print(game, "ergon", mine);
    others.forEach((name, all) -> print(game, name, Run.median(all)));
    Run best =
        others.values().stream()
            .map(Run::median)
            .min(Comparator.comparingDouble(Run::seconds))
            .orElseThrow();
    Run ratio =
        new Run(
            best.seconds() / mine.seconds(),
            best.solving() / mine.solving(),
            best.megabytes() / mine.megabytes());
    print(game, "best peer / ergon", ratio);
    return ratio.seconds();
  }

  private static String fill(String command, Path game) {
    return command.replace("{}", quoted(game)).replace("{name}", quoted(game.getFileName()));
  }

  private static String quoted(Path path) {
    return "'" + path.toString().replace("'", "'\\''") + "'";
  }

  private static void print(Path game, String what, Run run) {
    System.out.printf(
        Locale.ROOT,
        "%s | %s | %.2f | %.2f | %.1f%n",
        game.getFileName(),
        what,
        run.seconds(),
        run.solving(),
        run.megabytes());
  }
}
