package io.ergon.cli.options;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.cli.files.Extensions;
import io.ergon.cli.terminal.Streams;
import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.chance.ChanceGame;
import io.ergon.model.file.AtomicFile;
import io.ergon.model.file.Compression;
import io.ergon.model.flat.FlatChanceGame;
import io.ergon.model.io.ChanceGames;
import io.ergon.model.io.Format;
import io.ergon.model.io.Games;
import io.ergon.model.io.ResultFormat;
import io.ergon.model.number.Guards;
import io.ergon.model.text.Words;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Pipeline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Where the result goes, and in which format. */
@Command(optionListHeading = "Output")
public final class OutputOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Write here instead of to standard output. The endings gz, bz2 and xz compress.")
  private @Nullable Path file;

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description = "The output's format, if not the one that its extension shows.")
  private @Nullable String format;

  /** The format that was last chosen, if neither the flag nor the extension named it. */
  private @Nullable String fallback;

  /** Returns the file, or nothing for standard output. */
  public Optional<Path> file() {
    return Optional.ofNullable(file).filter(path -> !path.toString().equals("-"));
  }

  public <E extends Enum<E>> E format(
      Class<E> type, Function<Path, Optional<E>> byExtension, E usual) {
    if (format != null) {
      return Words.parse(type, "output format", format);
    }
    Optional<E> named = file().flatMap(byExtension);
    fallback = named.isEmpty() ? Words.of(usual) : null;
    return named.orElse(usual);
  }

  /** Refuses a mistyped format early, when the kind of the game is not yet known. */
  public void checkGameFormat() {
    if (!isPrism()) {
      gameFormat(Format.EG);
    }
  }

  private boolean isPrism() {
    return chanceFormat().equalsIgnoreCase("prism");
  }

  private String chanceFormat() {
    return format != null
        ? format
        : file().map(ChanceGames::formatFor).orElse(Format.DOT.toString());
  }

  public Format gameFormat(Format usual) {
    checkArgument(
        !isPrism(),
        "prism holds simple stochastic games; reduce makes one with to-discounted,to-stochastic");
    String asked = format != null ? format : file().map(Compression::innerExtension).orElse("");
    checkArgument(
        !List.of("hoa", "ehoa", "dimacs", "edge-list").contains(asked.toLowerCase(Locale.ROOT)),
        "%s is read, but not written; --to names another format",
        asked);
    return format(Format.class, Format::forFile, usual);
  }

  public ResultFormat resultFormat(ResultFormat usual) {
    return format(ResultFormat.class, ResultFormat::forFile, usual);
  }

  public void write(Streams streams, AtomicFile.Content content) throws IOException {
    warnOfExtension(streams);
    streams.write(file(), content);
  }

  private void warnOfExtension(Streams streams) {
    String written = fallback;
    if (written != null) {
      file().flatMap(path -> Extensions.doubt(path, written)).ifPresent(streams::warn);
    }
  }

  /** Writes a game, after the steps that its format may call for. */
  public void writeGame(Game game, Format chosen, Limits limits, Streams streams)
      throws IOException {
    Guards.checkEdges(game.edgeCount(), limits, "the output");
    Game held =
        chosen.holdsFractions() ? game : InputOptions.integral(game, chosen + " needs", streams);
    Pipeline fitting = Pipeline.fitting(held, chosen);
    noteFitting(fitting, chosen, streams);
    Game fitted = fitting.withLimits(limits).apply(held).game();
    write(streams, out -> Games.write(fitted, chosen, out));
  }

  public void writeChanceGame(ChanceGame game, Limits limits, Streams streams) throws IOException {
    Guards.checkEdges(game.edgeCount(), limits, "the output");
    if (file().isPresent()) {
      boolean named = format != null || isPrism() || Format.forFile(file().get()).isPresent();
      fallback = named ? null : chanceFormat();
      warnOfExtension(streams);
      streams.progress().show("writing " + file);
      ChanceGames.write(game, chanceFormat(), file().get());
    } else {
      write(streams, out -> ChanceGames.writeTo(game, chanceFormat(), out));
    }
    if (isPrism()
        && Arrays.stream(FlatChanceGame.of(game).factor)
            .anyMatch(p -> p.decimalIfExact().contains("/"))) {
      streams.say(
          "note: some probabilities are written as p/q, which PRISM cannot read as floating point;"
              + " after fair-coins all are 0.5");
    }
  }

  /** Tells the user of the steps after which a format can hold a game. */
  public static void noteFitting(Pipeline steps, Format format, Streams streams) {
    if (steps.steps().isEmpty()) {
      return;
    }
    String preserved =
        steps.takesParityGame()
            ? "winners"
            : steps.contract().preserves().contains(Claim.MEAN_PAYOFF)
                ? "winners, energies and mean payoffs"
                : "winners and energies, but not mean payoffs";
    streams.say(
        "note: %s cannot hold this game as it is, so %s is applied, which preserves %s"
            .formatted(format, steps, preserved));
  }
}
