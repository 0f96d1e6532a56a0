package io.ergon.model.io.edgelist;

import com.google.common.collect.ImmutableList;
import io.ergon.model.file.Input;
import io.ergon.model.io.FormatException;
import io.ergon.model.text.Numerals;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A first row that may name the columns, as pandas and R write one. What it means shows only beside
 * the row below it.
 *
 * @param text the row as it was written
 */
record Heading(Row row, String text, long line) {

  /** Returns whether a first row is to be held back as a heading. */
  static boolean fits(Row row) {
    return row.isHeader() || isPandasDefault(row) || hasEmptyCorner(row);
  }

  /** pandas calls unnamed columns 0, 1, 2 and so on. */
  private static boolean isPandasDefault(Row row) {
    List<String> names = row.fields().subList(Columns.indexOf(row.fields()), row.fields().size());
    return row.dictionary() == null
        && names.size() > 2
        && IntStream.range(0, names.size())
            .allMatch(column -> Numerals.canonicalIndex(names.get(column)) == column);
  }

  private static boolean hasEmptyCorner(Row row) {
    return row.dictionary() == null && row.fields().size() > 3 && row.fields().get(0).isEmpty();
  }

  boolean isPandasDefault() {
    return isPandasDefault(row);
  }

  /** Returns whether the rows have one field more, which R and pandas then read as an index. */
  boolean omitsIndex(Row below) {
    return below.dictionary() == null
        && Columns.indexOf(row.fields()) == 0
        && below.fields().size() == row.fields().size() + 1;
  }

  /** Returns a name for each field of the rows. An index has the empty one. */
  List<String> names(Row below) {
    return omitsIndex(below)
        ? ImmutableList.<String>builder().add("").addAll(row.fields()).build()
        : row.fields();
  }

  /** Refuses a table whose rows are named as its columns are, or whose columns are numbers. */
  void refuseMatrix(Row below, Input input) throws FormatException {
    List<String> names = names(below);
    if (Columns.indexOf(names) > 0
        && !isPandasDefault()
        && (!row.isHeader() || below.fields().indexOf(names.get(1)) == 0)) {
      throw input.error(
          line,
          "this is an adjacency matrix, which Ergon does not read; write rows of source, target and"
              + " weight");
    }
  }
}
