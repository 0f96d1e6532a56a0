package io.ergon.model.io.prism;

import com.google.common.collect.ImmutableSet;
import io.ergon.model.file.Compression;
import io.ergon.model.file.Input;
import io.ergon.model.file.Sink;
import io.ergon.model.flat.FlatChanceGame;
import io.ergon.model.io.draft.Conventions;
import io.ergon.model.io.draft.Unfinished;
import io.ergon.model.io.format.GameFormat;
import io.ergon.model.io.format.Head;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A {@code .tra} file with the {@code .lab} file beside it, or both as sections of one file. */
public final class PrismFormat implements GameFormat {
  public static final String NAME = "prism";

  private static final ImmutableSet<String> EXTENSIONS = ImmutableSet.of("tra", "pexp");
  private static final Pattern TRANSITIONS = Pattern.compile("(?i)\\.tra(\\.(gz|bz2|xz))?$");

  public static boolean isNamedBy(Path file) {
    return EXTENSIONS.contains(Compression.innerExtension(file));
  }

  /** Returns the file that holds the labels, if this is the name of a {@code .tra} file. */
  public static Optional<Path> labelsOf(String file) {
    Matcher extension = TRANSITIONS.matcher(file);
    return extension.find()
        ? Optional.of(Path.of(extension.replaceFirst(".lab")))
        : Optional.empty();
  }

  /**
   * Returns those files of labels that exist beside a {@code .tra} file. The plain one is first.
   */
  public static List<Path> labelsBeside(String file) {
    return labelsOf(file).stream()
        .flatMap(
            plain -> Stream.of("", ".gz", ".bz2", ".xz").map(ending -> Path.of(plain + ending)))
        .filter(Files::exists)
        .toList();
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String summary() {
    return "the .tra and .lab of PRISM and Storm: stochastic games, MDPs and chains";
  }

  @Override
  public Match match(Head head) {
    List<String> rows = head.lines().limit(2).toList();
    String first = head.firstLine();
    boolean storm =
        rows.size() == 2
            && first.matches("(?i)[dc]tmc|(ct|po)?mdp|ma|smg")
            && rows.get(1).matches("\\d++\\s++\\d.*");
    // Without a heading, a chain differs from an edge list only by its name or its labels.
    boolean counts =
        first.matches("\\d++(\\s++\\d++){1,3}")
            && (EXTENSIONS.contains(head.extension()) || head.text().contains("\n# Labels"));
    return storm
            || counts
            || head.text().startsWith(Sections.TRANSITIONS)
            || first.matches("\\d+:\\d+ +\\d+ +\\d+\\s*")
        ? Match.CERTAIN
        : Match.NO;
  }

  @Override
  public Unfinished read(Input input, Conventions conventions) throws IOException {
    return PrismReader.read(input, conventions);
  }

  @Override
  public void writeChance(FlatChanceGame game, Sink out) throws IOException {
    PrismWriter.transitions(game, out);
    PrismWriter.labels(game, out.put('\n'));
  }
}
