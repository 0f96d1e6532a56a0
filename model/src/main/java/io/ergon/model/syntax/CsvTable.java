package io.ergon.model.syntax;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import io.ergon.model.file.Input;
import io.ergon.model.io.FormatException;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A CSV file as spreadsheets save it: with commas, semicolons or tabs, columns in any order and
 * letter case, empty rows, and perhaps a title above the header.
 */
public final class CsvTable {
  private static final int HEAD = 1 << 16;
  private static final ImmutableSet<String> MEANINGFUL =
      ImmutableSet.of(
          "source",
          "target",
          "weight",
          "owner",
          "player",
          "discount",
          "probability",
          "start",
          "node",
          "winner",
          "energy",
          "value",
          "move",
          "potential");

  /** Where the header is, and what separates its columns. */
  public record Header(int offset, long line, char separator) {}

  /** Takes one row. */
  public interface RowAction {
    void accept(Row row) throws IOException;
  }

  private final Input input;
  private final Header header;
  private final CsvRows rows;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Set<String> repeated = new HashSet<>();
  private final int width;

  private CsvTable(Input input, Header header) throws IOException {
    this.input = input;
    this.header = header;

    input.skipNBytes(header.offset());
    rows = new CsvRows(input, header.separator(), header.line());
    List<String> names = requireNonNull(rows.next());
    width = names.size();
    for (int column = 0; column < width; column++) {
      String name = trim(names.get(column)).toLowerCase(Locale.ROOT);
      if (columns.put(name, column) != null) {
        repeated.add(name);
      }
      if (MEANINGFUL.contains(name)) {
        require(name);
      }
    }
  }

  /** Opens the table whose header has all the key columns. */
  public static CsvTable open(Input input, List<String> keys) throws IOException {
    Header header =
        findHeader(input.peek(HEAD), keys)
            .orElseThrow(
                () ->
                    input.error(
                        1,
                        "expected a CSV header with "
                            + String.join(" and ", keys)
                            + " among its columns"));
    CsvTable table = new CsvTable(input, header);
    for (String key : keys) {
      table.require(key);
    }
    return table;
  }

  /** Finds the first line that has all the key columns. The head is bytes, one character each. */
  public static Optional<Header> findHeader(String head, List<String> keys) {
    long line = 1;
    for (int from = 0, to;
        from < head.length();
        from = to + (head.startsWith("\r\n", to) ? 2 : 1), line++) {
      to = CharMatcher.anyOf("\r\n").indexIn(head, from);
      to = to < 0 ? head.length() : to;
      String text = head.substring(from, to).toLowerCase(Locale.ROOT).replace("\u00e2\u00a0", " ");
      for (char separator :
          text.contains(keys.get(0)) ? CsvRows.SEPARATORS.toCharArray() : new char[0]) {
        List<String> fields =
            Splitter.on(separator).trimResults(CharMatcher.anyOf(" \t\"")).splitToList(text);
        if (fields.size() > 1 && fields.containsAll(keys)) {
          return Optional.of(new Header(from, line, separator));
        }
      }
    }
    return Optional.empty();
  }

  static String trim(String field) {
    return CharMatcher.whitespace().trimFrom(field);
  }

  public long headerLine() {
    return header.line();
  }

  public char separator() {
    return header.separator();
  }

  /** Returns the names of the columns, in lower case. */
  public List<String> columns() {
    return List.copyOf(columns.keySet());
  }

  public boolean has(String column) {
    return columns.containsKey(column);
  }

  /** Returns where a column is, or a place that no row reaches. */
  public int column(String name) {
    return columns.getOrDefault(name, Integer.MAX_VALUE);
  }

  public void require(String column) throws FormatException {
    if (!has(column)) {
      throw input.error(header.line(), "the column " + column + " is missing");
    }
    if (repeated.contains(column)) {
      throw input.error(header.line(), "the column " + column + " is given twice");
    }
  }

  /** Passes on every row that is not empty. */
  public void forEach(RowAction action) throws IOException {
    for (List<String> fields = rows.next(); fields != null; fields = rows.next()) {
      long line = rows.line();
      int filled = fields.size();
      while (filled > 0 && fields.get(filled - 1).isEmpty()) {
        filled--;
      }
      if (filled > width) {
        throw input.error(
            line,
            "the row has "
                + filled
                + " fields, but the header has "
                + width
                + "; quote a value that holds '"
                + header.separator()
                + "'"
                + (filled == width + 1 && rows.beganQuoted()
                    ? ", or if R wrote this, give it row.names = FALSE"
                    : ""));
      }
      for (int column = 0; column < filled; column++) {
        if (holdsRow(fields.get(column))) {
          input.warnOnce(
              "a quoted field runs over what looks like another row; is a quote not closed?", line);
        }
      }
      if (filled > 1 && fields.get(0).startsWith("#")) {
        input.warnOnce("a row that begins with '#' and has several fields is read as data", line);
      }
      if (filled > 1 || (filled == 1 && !isComment(fields, line))) {
        action.accept(new Row(fields, line));
      }
    }
  }

  /** A lone field after '#' is a comment, unless it is one word in quotes, as a name would be. */
  private boolean isComment(List<String> fields, long line) {
    String field = fields.get(0);
    if (!field.startsWith("#")) {
      return false;
    }
    boolean word = field.length() > 1 && CharMatcher.whitespace().matchesNoneOf(field);
    if (word && !rows.beganQuoted() && fields.size() > 1) {
      input.warnOnce(
          "a row that holds only a word after '#' is left out as a comment; quote a name", line);
    }
    return !word || !rows.beganQuoted();
  }

  private boolean holdsRow(String field) {
    int lineEnd = Math.max(field.indexOf('\n'), field.indexOf('\r'));
    return lineEnd >= 0 && CharMatcher.is(header.separator()).countIn(field) >= width - 1;
  }

  /** One row, read by the names of its columns. */
  public final class Row {
    private final List<String> fields;
    private final long line;

    private Row(List<String> fields, long line) {
      this.fields = fields;
      this.line = line;
    }

    public long line() {
      return line;
    }

    public int size() {
      return fields.size();
    }

    /** Returns a field, which is empty if the row or the table has none. */
    public String get(String column) {
      return get(column(column));
    }

    /** As {@link #get(String)}, for a {@link #column} that was looked up once. */
    public String get(int column) {
      return column < fields.size() ? fields.get(column) : "";
    }

    /** Returns a field that holds the name of a node. */
    public String name(String column) {
      return name(column(column));
    }

    public String name(int column) {
      return Escapes.csvName(get(column));
    }
  }
}
