package io.ergon.cli.campaign;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.certify.Shard;
import io.ergon.cli.terminal.Failure;
import io.ergon.cli.terminal.Streams;
import io.ergon.model.file.Reservation;
import io.ergon.model.io.Games;
import io.ergon.model.io.ResultFormat;
import io.ergon.model.syntax.Table;
import io.ergon.model.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Runs solvers on many games, and verifies each answer. A run that fails stops nothing. */
public final class Campaign {
  private final List<SolverSetup> setups;
  private final RunSettings settings;
  private final Streams streams;
  private final Set<SolverSetup> warm = new HashSet<>();

  public Campaign(List<SolverSetup> setups, RunSettings settings, Streams streams) {
    this.setups = setups;
    this.settings = settings;
    this.streams = streams;
  }

  /** Returns the gravest status of any row: a wrong answer, then a bad file, then a limit. */
  public static int status(List<SummaryRow> rows) {
    return rows.stream()
        .mapToInt(SummaryRow::status)
        .filter(status -> status != Failure.DONE)
        .min()
        .orElse(Failure.DONE);
  }

  /** Writes and returns a row for each of the shard's games and each solver. */
  public List<SummaryRow> run(
      List<Instance> instances, Shard shard, Optional<Path> file, ResultFormat format)
      throws IOException {
    checkArgument(format != ResultFormat.PARITYSOL, "paritysol cannot hold a summary");
    Reservation reservation = file.isPresent() ? Reservation.of(file.get(), streams::warn) : null;
    try (reservation) {
      return runAll(instances, shard, file, format);
    }
  }

  private List<SummaryRow> runAll(
      List<Instance> instances, Shard shard, Optional<Path> file, ResultFormat format)
      throws IOException {
    boolean live = format == ResultFormat.CSV;
    SummaryFile summary =
        live ? SummaryFile.open(file, settings.columns(), streams) : SummaryFile.inMemory();
    List<SummaryRow> rows = new ArrayList<>();
    long count = shard.size(instances.size());
    for (int i = 0; i < count && summary.isWanted(); i++) {
      Instance instance = instances.get((int) shard.item(i));
      InstanceRuns runs = new InstanceRuns(instance, settings, streams);
      String digest = instance.digest().get();
      for (SolverSetup setup : setups) {
        SummaryRow blank = SummaryRow.blank(instance, digest, setup);
        Optional<SummaryRow> earlier =
            summary.find(blank).filter(row -> row.stands(blank, settings.timeout()));
        String who = settings.comparison() ? Words.shortened(setup.label(), 20) + " on " : "";
        String place =
            (rows.size() + 1) + "/" + count * setups.size() + " " + who + instance.name();
        SummaryRow row = earlier.orElseGet(() -> runs.run(warmed(setup), blank, place));
        if (earlier.isEmpty()) {
          summary.add(row);
        }
        rows.add(row);
      }
    }
    if (!live) {
      Table table = SummaryRow.table(settings.columns(), rows);
      streams.write(file, out -> table.write(format, "\"summary\": true", out));
    }
    streams.say(
        rows.stream().filter(row -> row.status() == Failure.DONE).count()
            + " of "
            + Words.count(rows.size(), settings.comparison() ? "run" : "game")
            + " solved and verified");
    return rows;
  }

  /** Keeps the loading of classes, or the start of a program, out of a solver's first time. */
  private SolverSetup warmed(SolverSetup setup) {
    if (settings.comparison() && warm.add(setup)) {
      Instance tiny =
          new Instance(
              "", Map.of(), () -> "", meter -> Games.parse("energy 2; 0 0 1 -1; 1 1 0 1,1 0;"));
      new InstanceRuns(tiny, settings, streams)
          .run(setup, new SummaryRow(Map.of()), "starting " + setup.label());
    }
    return setup;
  }
}
