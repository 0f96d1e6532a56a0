package io.ergon.reductions;

import io.ergon.model.AnyGame;
import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.file.AtomicFile;
import io.ergon.model.file.Input;
import io.ergon.model.file.Sink;
import io.ergon.model.flat.FlatChanceGame;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Kind;
import io.ergon.model.io.FormatException;
import io.ergon.model.syntax.JsonIn;
import io.ergon.model.syntax.StoredFormat;
import io.ergon.reductions.chance.ChanceStage;
import io.ergon.reductions.lift.StageData;
import io.ergon.reductions.trace.ChanceGameJson;
import io.ergon.reductions.trace.ChanceStageJson;
import io.ergon.reductions.trace.GameJson;
import io.ergon.reductions.trace.StageJson;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Stores a {@link Reduced} as versioned JSON, so that another process can lift a solution.
 *
 * <p>A trace holds each stage's game and how its values map back. Reading one runs no step, so it
 * starts no program and needs no plugin.
 */
public final class Traces {
  private static final StoredFormat FORMAT = new StoredFormat("trace", 4);

  private Traces() {}

  /** Replaces a file atomically, compressed if its extension says so. */
  public static void write(AnyReduced reduced, Path file) throws IOException {
    AtomicFile.write(file, stream -> writeDocument(reduced, new Sink(stream)));
  }

  /** As {@link #write(AnyReduced, Path)}. */
  public static void write(Reduced reduced, Path file) throws IOException {
    write((AnyReduced) reduced, file);
  }

  /**
   * As {@link #write(AnyReduced, Path)}.
   *
   * @deprecated {@link #write(AnyReduced, Path)} takes every result.
   */
  @Deprecated(since = "1.2.0")
  @SuppressWarnings("InlineMeSuggester") // Its annotation would be one more dependency.
  public static void writeAny(AnyReduced reduced, Path file) throws IOException {
    write(reduced, file);
  }

  /**
   * Reads a trace.
   *
   * @throws FormatException if the file is no trace, is of an unknown version, or ends in a game
   *     with chance
   */
  public static Reduced read(Path file) throws IOException {
    return Input.parse(file, (in, name) -> read(in, name, Limits.DEFAULT));
  }

  /**
   * Reads a trace from a stream, and leaves it open.
   *
   * @param name stands for the file in messages
   */
  public static Reduced read(InputStream in, String name, Limits limits) throws IOException {
    AnyReduced any = readAny(in, name, limits);
    if (any instanceof Reduced reduced) {
      return reduced;
    }
    throw new FormatException(
        name, 1, "the trace ends in " + Kind.of(any.game()) + "; call Traces.readAny");
  }

  /** As {@link #read(InputStream, String, Limits)}, for a result of any kind. */
  public static AnyReduced readAny(InputStream in, String name, Limits limits) throws IOException {
    return JsonIn.read(Input.open(in, name, limits, warning -> {}), json -> new Parts(json).read());
  }

  private static void writeDocument(AnyReduced reduced, Sink out) throws IOException {
    FORMAT.writeHead(out, version(reduced));
    if (reduced instanceof Reduced plain) {
      writeEnergyPart(plain, out);
    } else {
      writeChance((ChanceReduced) reduced, out);
    }
    out.text("}\n").flush();
  }

  /** Returns the lowest version that will do, so that older copies of Ergon can read it. */
  private static int version(AnyReduced reduced) {
    int version = reduced.source() instanceof FlatGame game && !game.isScaled() ? 1 : 2;
    for (AnyStage stage : reduced.stages()) {
      version =
          Math.max(
              version,
              stage instanceof Stage plain
                  ? StageJson.version(plain.data())
                  : ChanceStageJson.version((ChanceStage) stage));
    }
    return version;
  }

  private static void writeEnergyPart(Reduced reduced, Sink out) throws IOException {
    out.text("\"source\": ");
    GameJson.write(FlatGame.of(reduced.source()), null, out);
    out.text(",\n\"stages\": [");
    Game input = reduced.source();
    for (int i = 0; i < reduced.stages().size(); i++) {
      StageData stage = reduced.stages().get(i).data();
      out.text(i == 0 ? "\n" : ",\n");
      StageJson.write(stage, input, out);
      input = stage.game();
    }
    out.text("\n]");
  }

  private static void writeChance(ChanceReduced reduced, Sink out) throws IOException {
    if (reduced.source() instanceof FlatChanceGame source) {
      out.text("\"chance-source\": ");
      ChanceGameJson.write(source, null, out);
    } else {
      writeEnergyPart(reduced.energyPart().orElseThrow(), out);
    }
    out.text(",\n\"chance-stages\": [");
    String separator = "\n";
    for (ChanceStage stage : ChanceStage.allOf(reduced)) {
      out.text(separator);
      ChanceStageJson.write(stage, out);
      separator = ",\n";
    }
    out.text("\n]");
  }

  /** A trace as far as it has been read. Each game is stored against the one before it. */
  private static final class Parts {
    private final JsonIn in;
    private final Set<String> keys = new HashSet<>();
    private final List<AnyGame> games = new ArrayList<>();
    private final List<Stage> stages = new ArrayList<>();
    private final List<ChanceStage> chanceStages = new ArrayList<>();

    Parts(JsonIn in) {
      this.in = in;
    }

    AnyReduced read() throws IOException {
      FORMAT.read(
          in,
          List.of(),
          List.of("source", "stages", "chance-source", "chance-stages"),
          this::member);
      if (!keys.containsAll(List.of("source", "stages"))
          && !keys.containsAll(List.of("chance-source", "chance-stages"))) {
        throw in.error("a trace needs both \"source\" and \"stages\"");
      }
      if (!(games.get(0) instanceof Game source)) {
        return new ChanceReduced(null, games.get(0), chanceStages);
      }
      Contract sum = Contract.EVERYTHING;
      for (Stage stage : stages) {
        sum = sum.then(stage.contract(), stage.step());
      }
      Reduced reduced = new Reduced(source, stages, sum);
      return chanceStages.isEmpty()
          ? reduced
          : new ChanceReduced(reduced, reduced.game(), chanceStages);
    }

    private void member(String key) throws IOException {
      keys.add(key);
      if (key.endsWith("source") != games.isEmpty()) {
        throw in.error("the source must come before the stages");
      }
      switch (key) {
        case "source" -> games.add(GameJson.read(in, null));
        case "chance-source" -> games.add(ChanceGameJson.read(in, null));
        case "stages" -> in.array(this::stage);
        default -> in.array(this::chanceStage);
      }
    }

    private void stage() throws IOException {
      if (!(games.get(games.size() - 1) instanceof Game input)) {
        throw in.error("no stage leads back from a game with chance");
      }
      stages.add(new Stage(input, StageJson.read(in, input)));
      games.add(stages.get(stages.size() - 1).game());
    }

    private void chanceStage() throws IOException {
      chanceStages.add(ChanceStageJson.read(in, games.get(games.size() - 1)));
      games.add(chanceStages.get(chanceStages.size() - 1).game());
    }
  }
}
