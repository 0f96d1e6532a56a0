package io.ergon.model.io.edgelist;

import com.google.common.base.CharMatcher;
import io.ergon.model.io.format.Head;
import io.ergon.model.syntax.CsvRows;
import java.util.List;
import java.util.Optional;

/**
 * What the first rows of a file say of it as an edge list.
 *
 * @param separator the one under which most of them are edges
 * @param hasHeader whether a row above the edges names the source and the target
 * @param fits whether the file begins as an edge list does
 * @param isSquare whether the file has as many rows as columns, as a matrix does
 */
record Layout(char separator, boolean hasHeader, boolean fits, boolean isSquare) {
  /** So many rows are looked at. */
  private static final int ROWS = 64;

  /**
   * Of two that do equally well the earlier is chosen, since a comma may also be a decimal mark.
   */
  private static final String SEPARATORS = ";|\t,";

  static Layout of(Head head) {
    List<String> rows =
        head.lines().filter(row -> !Row.isComment(row) && !isFiller(row)).limit(ROWS).toList();
    for (char separator : (SEPARATORS + Row.BLANKS).toCharArray()) {
      Optional<String> header =
          rows.stream()
              .takeWhile(row -> !Row.of(row, separator).isEdge())
              .filter(row -> Columns.areKnown(Row.of(row, separator)))
              .findFirst();
      if (header.isPresent()) {
        boolean tabsAlone = separator == '\t' && !header.get().contains(" ");
        return new Layout(tabsAlone ? blanksOrTabs(rows) : separator, true, true, false);
      }
    }
    List<String> below = rows.stream().dropWhile(row -> !Counts.in(row).isEmpty()).toList();
    char separator = bestSeparator(below);
    List<Row> body = below.stream().map(row -> Row.of(row, separator)).toList();
    long edges = body.stream().filter(Row::isEdge).count();
    // If most rows are edges, a fault in the first deserves the reader's message.
    boolean fits =
        edges > 0
            && rows.size() - body.size() <= 2
            && (body.get(0).isEdge() || 2 * edges >= body.size());
    return new Layout(separator, false, fits, fits && body.size() == body.get(0).fields().size());
  }

  private static char bestSeparator(List<String> rows) {
    char best = Row.BLANKS;
    long most = 0;
    for (char separator : (SEPARATORS + Row.BLANKS).toCharArray()) {
      long score = score(rows, separator);
      if (score > most) {
        best = separator;
        most = score;
      }
    }
    return best == '\t' ? blanksOrTabs(rows) : best;
  }

  /** Blanks include tabs, so they are the safer choice unless a name holds one. */
  private static char blanksOrTabs(List<String> rows) {
    return score(rows, '\t') > score(rows, Row.BLANKS) ? '\t' : Row.BLANKS;
  }

  /** Returns whether a row is one that spreadsheets add: only separators, or the name of one. */
  static boolean isFiller(String row) {
    return CharMatcher.anyOf(CsvRows.SEPARATORS + " ").matchesAllOf(row)
        || (row.length() <= "sep=;".length() && row.startsWith("sep="));
  }

  /** Counts the edges that are as wide as the first, and the plainest ones most. */
  private static long score(List<String> rows, char separator) {
    List<Row> edges =
        rows.stream().map(text -> Row.of(text, separator)).filter(Row::isEdge).toList();
    long score = 0;
    for (Row row : edges) {
      if (row.width() == edges.get(0).width()) {
        score +=
            1 + (row.width() == 3 ? 1 : 0) + (row.dictionary() != null || row.isNumber(2) ? 1 : 0);
      }
    }
    return score;
  }
}
