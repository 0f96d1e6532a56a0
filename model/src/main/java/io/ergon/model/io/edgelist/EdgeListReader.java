package io.ergon.model.io.edgelist;

import static java.util.Objects.requireNonNull;

import io.ergon.model.file.Input;
import io.ergon.model.io.FormatException;
import io.ergon.model.io.draft.Conventions;
import io.ergon.model.io.draft.DecimalMarks;
import io.ergon.model.io.draft.Draft;
import io.ergon.model.io.draft.DraftNode;
import io.ergon.model.io.draft.Unfinished;
import io.ergon.model.io.format.Banner;
import io.ergon.model.io.format.Head;
import io.ergon.model.syntax.CsvRows;
import io.ergon.model.syntax.Escapes;
import io.ergon.model.syntax.Lines;
import io.ergon.model.text.Numerals;
import io.ergon.model.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads an edge list, and objects to each row that may mean something else. */
final class EdgeListReader {
  private final Input input;
  private final Conventions conventions;
  private final Layout layout;
  private final Draft draft;
  private final Counts counts;
  private final CommentRows comments;
  private final FirstColumn firstColumn;
  private final boolean beginsWithTab;
  private final boolean hasBanner;
  private char separator;
  private @Nullable Columns columns;

  /** A first row that waits for the second, which shows what it is. */
  private @Nullable Heading heading;

  /** A first row 0,1,2, which is left out unless the graph turns out to need it. */
  private @Nullable Located defaultHeader;

  /** The first edge, unless a header stands above it. */
  private @Nullable Located first;

  /** A first row without a number, if that is all that makes it a header. */
  private @Nullable Located unknownHeader;

  EdgeListReader(Input input, Conventions conventions) throws IOException {
    this.input = input;
    this.conventions = conventions;
    Head head = Head.past(input);
    Banner.check(head, input);
    layout = Layout.of(head);
    beginsWithTab = head.text().startsWith("\t");
    hasBanner = Row.isComment(head.text().stripLeading());
    separator = layout.separator();
    // Semicolons are for countries in which a point may set off thousands.
    boolean abroad = separator == ';' || separator == '|';
    draft =
        new Draft(input, conventions, abroad ? DecimalMarks.Style.OPEN : DecimalMarks.Style.CUSTOM);
    comments = new CommentRows(input);
    counts = new Counts(input, draft);
    firstColumn = new FirstColumn(input);
  }

  Unfinished read() throws IOException {
    Lines lines = new Lines(input);
    long[] plain = new long[3];
    for (String text = lines.next(); text != null; text = lines.next()) {
      readLine(text, lines.line());
      if (draft.edgeCount() > 0 && requireNonNull(columns).areJust(conventions.weightKey())) {
        while (lines.takeIntegers('\0', separator, plain)) {
          draft.edge(plain[0], plain[1], plain[2], lines.line());
        }
      }
    }
    if (columns == null && heading != null) {
      settleHeading(heading, heading.row(), heading.text());
    }
    settleComments();
    settleDefaultHeader();
    if (unknownHeader != null
        && requireNonNull(columns).index() == 0
        && unknownHeader.row().fields().stream().limit(2).anyMatch(draft.nodes::has)) {
      throw input.error(
          unknownHeader.line(),
          "expected a weight, but found " + Words.quoted(unknownHeader.row().fields().get(2)));
    }
    counts.check();
    if (first != null) {
      doubt(first);
    }
    doubtIndex();
    return draft.finishAny("owner", "");
  }

  private void readLine(String text, long line) throws FormatException {
    if (Row.isComment(text)) {
      comments.add(text, separator, line);
      return;
    }
    if (Layout.isFiller(text) || (columns == null && heading == null && counts.take(text, line))) {
      return;
    }
    Row row = Row.of(text, separator);
    // A title may stand above a header, as in CSV.
    if (columns == null
        && heading == null
        && layout.hasHeader()
        && !Columns.areKnown(row)
        && !row.isEdge()) {
      return;
    }
    if (columns == null && heading == null && Heading.fits(row)) {
      heading = new Heading(row, text, line);
      return;
    }
    if (columns == null && heading != null) {
      settleHeading(heading, row, text);
    } else if (columns == null) {
      startWithoutHeader(row, line);
    }
    readEdge(row, text, line, requireNonNull(columns));
  }

  private void startWithoutHeader(Row row, long line) throws FormatException {
    columns = Columns.numbered(row, 0, layout, conventions, input, line);
    first = new Located(row, line);
  }

  private void settleHeading(Heading top, Row below, String text) throws FormatException {
    top.refuseMatrix(below, input);
    List<String> names = top.names(below);
    // R puts the names of its rows in quotes, and pandas leaves the corner of its table empty.
    if (top.omitsIndex(below) && !text.startsWith("\"") && !beginsWithTab) {
      firstColumn.takeForIndex(top.line());
    }
    if (!top.isPandasDefault()) {
      unknownHeader = Columns.areKnown(top.row()) ? null : new Located(top.row(), top.line());
      columns = Columns.named(names, draft, conventions, input, top.line());
    } else if (Columns.indexOf(names) > 0) {
      columns =
          Columns.numbered(below, Columns.indexOf(names), layout, conventions, input, top.line());
    } else {
      settleNumbers(top, below);
    }
  }

  /**
   * Takes a first row 0,1,2 for a header if pandas would write it so: on top, and without blanks.
   */
  private void settleNumbers(Heading top, Row below) throws FormatException {
    boolean open = !conventions.formatNamed() && !counts.areGiven();
    if (open && !hasBanner && !top.text().contains(" ")) {
      columns = Columns.numbered(below, 0, layout, conventions, input, top.line());
      defaultHeader = new Located(top.row(), top.line());
      return;
    }
    startWithoutHeader(top.row(), top.line());
    addEdge(top.row(), top.line());
    if (open) {
      warnOfDefaultHeader(top.line(), /* kept= */ true);
    }
  }

  /** Without the row, node 0 may be a dead end, which speaks for an edge. */
  private void settleDefaultHeader() throws FormatException {
    if (defaultHeader != null) {
      boolean needed =
          draft.edgeCount() == 0
              || (draft.nodes.has("0") && draft.outDegree(draft.nodes.mention(0, 1)) == 0);
      if (needed) {
        addEdge(defaultHeader.row(), defaultHeader.line());
      }
      warnOfDefaultHeader(defaultHeader.line(), needed);
    }
  }

  private void warnOfDefaultHeader(long line, boolean kept) {
    input.warnOnce(
        "the first row may be an edge from 0 to 1, or the header that pandas writes for unnamed"
            + " columns; it is "
            + (kept ? "read as an edge" : "left out as a header")
            + ". Remove it if it is a header, and give --from edge-list if it is an edge",
        line);
  }

  private void readEdge(Row split, String text, long line, Columns known) throws FormatException {
    Row row = split;
    // A name with a blank may come late, and shows that only tabs separate.
    if (!known.fit(row, separator)
        && separator == Row.BLANKS
        && known.fit(Row.of(text, '\t'), '\t')) {
      separator = '\t';
      row = Row.of(text, separator);
    }
    if (!known.fit(row, separator)) {
      throw input.error(
          line,
          CsvRows.split(text, separator) == null
              ? "a quote in this row is not closed"
              : "expected " + known.expected() + ", but found " + Words.quoted(text));
    }
    firstColumn.see(row, line);
    addEdge(row, line);
  }

  private void doubtIndex() {
    if (columns == null || (heading != null && Columns.areKnown(heading.row()))) {
      return;
    }
    if (columns.index() == 0 && !conventions.formatNamed()) {
      firstColumn.doubtAsSource(heading != null ? heading.line() : requireNonNull(first).line());
    }
    if (heading != null
        && columns.index() > 0
        && !heading.text().toLowerCase(Locale.ROOT).contains("weight")) {
      doubtSquare(columns.names().size() - columns.index(), heading.line());
    }
  }

  private void addEdge(Row row, long line) throws FormatException {
    Columns known = requireNonNull(columns);
    int source = draft.nodes.mention(name(row, known.source()), line);
    int target = draft.nodes.mention(name(row, known.target()), line);
    Map<String, String> attributes = known.attributes(row);
    // Gephi has this column.
    if ("undirected".equalsIgnoreCase(attributes.get("type"))) {
      throw input.error(line, "the edge is undirected; a game is directed");
    }
    // As in CSV, these columns are about the source.
    for (String key :
        row.dictionary() == null && first == null ? Draft.OF_SOURCE : List.<String>of()) {
      String value = attributes.remove(key);
      if (value != null) {
        draft.attribute(draft.nodes.all().get(source), key, value, line);
      }
    }
    draft.edge(source, target, attributes, line);
  }

  private String name(Row row, int column) {
    String field = row.fields().get(row.dictionary() == null ? column : Math.min(column, 1));
    return separator == Row.BLANKS ? field : Escapes.csvName(field);
  }

  private void settleComments() throws FormatException {
    Columns known = columns;
    if (known != null) {
      for (Located each : comments.edges(row -> known.fit(row, separator), draft.nodes::has)) {
        addEdge(each.row(), each.line());
      }
    }
  }

  private void doubt(Located row) throws FormatException {
    if (!counts.areGiven()) {
      counts.doubt(row.row().fields(), row.line(), conventions.formatNamed());
    }
    if (row.row().dictionary() == null) {
      doubtSquare(row.row().fields().size(), row.line());
    }
  }

  private void doubtSquare(int width, long line) {
    if (draft.edgeCount() == width
        && draft.nodes.all().stream().map(DraftNode::id).allMatch(Numerals::looksNumeric)
        && !conventions.formatNamed()) {
      input.warnOnce(
          "this square of numbers may be a matrix, but each row is read as a source, a target and a"
              + " weight; --from edge-list confirms that",
          line);
    }
  }
}
