package io.ergon.cli.options;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import io.ergon.certify.Falsifier;
import io.ergon.certify.Shard;
import io.ergon.cli.files.NamedFiles;
import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.generate.GameFamily;
import io.ergon.model.generate.Generator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Which games a counterexample search tries. */
@Command(optionListHeading = "Games to try")
public final class SearchSpaceOptions {
  private static final int FAMILY_NODES = 32;
  private static final int FAMILY_SIZE = 8;
  private static final long FAMILY_GAMES = 10_000;

  /** Reads one game of a folder. */
  public interface Reader {
    Game read(String file) throws IOException;
  }

  @Option(
      names = {"-n", "--nodes"},
      paramLabel = "N",
      description = "The most nodes (300; in a family, 32).")
  private @Nullable Integer nodes;

  @Option(
      names = "--degree",
      paramLabel = "N",
      description = "The most edges at a node (about 300).")
  private @Nullable Integer degree;

  @Option(
      names = "--max-weight",
      paramLabel = "W",
      description = "The largest absolute weight, such as 1000 or 1e30 (200 bits).")
  private @Nullable BigInteger maxWeight;

  @Option(
      names = "--family",
      paramLabel = "FAMILY",
      description = "Try only games of this family; see ergon list.")
  private @Nullable String family;

  @Option(
      names = "--folder",
      paramLabel = "FOLDER",
      description = "Try only the games in this folder and below it.")
  private @Nullable Path folder;

  @Option(
      names = "--games",
      paramLabel = "N",
      description = "How many seeded games follow the small ones (100000; in a family, 10000).")
  private @Nullable Long games;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of those games (1).")
  private @Nullable Long seed;

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Try every Nth game, from the Kth on.")
  private Shard shard = Shard.WHOLE;

  public Shard shard() {
    return shard;
  }

  /** Returns whether a folder or a family stands in for the usual games. */
  public boolean givesGames() {
    return folder != null || family != null;
  }

  /** Returns the folder's files in order, but for hidden ones, or none without a folder. */
  public List<String> files() throws IOException {
    if (folder == null) {
      return List.of();
    }
    List<String> files = NamedFiles.inFolder(folder);
    checkArgument(!files.isEmpty(), "%s holds no game", folder);
    return files;
  }

  public Falsifier narrow(Falsifier whole, PluginOptions plugins, Limits limits, Reader reader)
      throws IOException {
    Falsifier search = whole.withShard(shard).withSeed(seed());
    search = games == null ? search : search.withRandomGames(games);
    search = nodes == null ? search : search.withNodes(nodes);
    search = degree == null ? search : search.withDegree(degree);
    search = maxWeight == null ? search : search.withMaxWeight(maxWeight);
    if (folder != null) {
      checkArgument(
          family == null && games == null && seed == null,
          "--folder gives the games, so it goes with no --family, --games or --seed");
      List<String> files = files();
      return search.withGames(
          "games in " + folder, files.size(), index -> read(reader, files.get((int) index)));
    }
    return family == null ? search : ofFamily(search, plugins.family(family), limits);
  }

  /** The sizes take turns, from the least that the family has. */
  private Falsifier ofFamily(Falsifier search, GameFamily chosen, Limits limits) {
    int most = chosen.isSizedByNodes() ? requireNonNullElse(nodes, FAMILY_NODES) : FAMILY_SIZE;
    int least = leastSize(chosen, most, limits);
    int sizes = most - least + 1;
    Generator probe = generator(chosen, Math.min(most, least + FAMILY_SIZE / 2), limits);
    boolean seeded =
        chosen.isSizedByNodes()
            || !probe.withSeed(1).generate().equals(probe.withSeed(2).generate());
    long count = requireNonNullElse(games, FAMILY_GAMES);
    return search.withGames(
        "games of the family " + family + (seeded ? " from seed " + seed() : ""),
        seeded ? count : Math.min(count, sizes),
        index ->
            generator(chosen, least + (int) (index % sizes), limits)
                .withSeed(seed() + index / sizes)
                .generate());
  }

  private int leastSize(GameFamily chosen, int most, Limits limits) {
    for (int size = 1; ; size++) {
      try {
        generator(chosen, size, limits).generate();
        return size;
      } catch (IllegalArgumentException tooSmall) {
        if (size >= most) {
          throw tooSmall;
        }
      }
    }
  }

  /** A bound that the family cannot aim at still holds: the search skips what exceeds it. */
  private Generator generator(GameFamily chosen, int size, Limits limits) {
    Generator generator = chosen.ofSize(size).withLimits(limits);
    generator = degree != null && chosen.takesDegree() ? generator.withDegree(degree) : generator;
    return maxWeight != null && chosen.takesMaxWeight()
        ? generator.withMaxWeight(maxWeight)
        : generator;
  }

  private long seed() {
    return requireNonNullElse(seed, 1L);
  }

  private static Game read(Reader reader, String file) {
    try {
      return reader.read(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
