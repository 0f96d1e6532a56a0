package io.ergon.cli.files;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import io.ergon.model.file.Compression;
import io.ergon.model.text.Words;
import java.nio.file.Path;
import java.util.Optional;

/** Notices an output whose name promises another format than the one that it gets by default. */
public final class Extensions {
  private static final ImmutableList<String> OURS =
      ImmutableList.copyOf(
          "eg pg gm nw dot gv json csv graphml tra pexp sol paritysol svg tex tikz html"
              .split(" "));

  private static final ImmutableSet<String> OTHERS =
      ImmutableSet.copyOf(
          ("gml gexf net pajek lgf mtx gr xml xgmml graphmlz ncol lgl adjlist edgelist edges tgf"
                  + " tsv xls xlsx ods parquet yaml yml drn jani prism lab hoa ehoa png pdf md")
              .split(" "));

  /** These promise nothing, though each is one letter from an extension of ours. */
  private static final ImmutableSet<String> NEUTRAL = ImmutableSet.of("dat", "text", "tmp");

  private Extensions() {}

  /** Returns the warning for a file whose extension has not chosen the format that it gets. */
  public static Optional<String> doubt(Path file, String written) {
    String extension = Compression.innerExtension(file);
    String fact = file + " is written as " + written + ", since ";
    String advice = "; --to names the format";
    if (OURS.contains(extension) || OTHERS.contains(extension)) {
      return Optional.of(fact + "this output cannot be written as ." + extension + advice);
    }
    return OURS.stream()
        .filter(ours -> ours.length() > 2 && extension.length() > 2 && !NEUTRAL.contains(extension))
        .filter(ours -> Words.areClose(extension, ours))
        .findFirst()
        .map(ours -> fact + "its extension is not ." + ours + advice);
  }
}
