package io.ergon.model.io.edgelist;

import io.ergon.model.file.Input;
import io.ergon.model.io.FormatException;
import io.ergon.model.text.Numerals;

/** Watches whether the first column numbers the rows, where nothing says if it is an index. */
final class FirstColumn {
  private final Input input;
  private boolean mustRise;
  private boolean counts = true;
  private long rows;
  private long last = -1;

  FirstColumn(Input input) {
    this.input = input;
  }

  /** Says that it is left out as an index, which its numbers must then bear out. */
  void takeForIndex(long line) {
    mustRise = true;
    input.warnOnce(
        "the rows have one field more than the header, so the first is taken for an index", line);
  }

  void see(Row row, long line) throws FormatException {
    long number = Numerals.canonicalIndex(row.fields().get(0));
    if (mustRise && number <= last) {
      throw input.error(
          line,
          "the rows have one field more than the header, and their first does not number them; name"
              + " each column");
    }
    counts &= row.fields().size() > 3 && (number == last + 1 || (rows == 0 && number == 1));
    last = number;
    rows++;
  }

  /** Warns of a column of sources that looks like an index. */
  void doubtAsSource(long line) {
    if (counts && rows > 2) {
      input.warnOnce(
          "the first column counts the rows, as an index does, but is read as the source; remove"
              + " it, or confirm that with --from edge-list",
          line);
    }
  }
}
