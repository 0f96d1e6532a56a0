package io.ergon.model.io.pg;

import io.ergon.model.file.Input;
import io.ergon.model.flat.Numbers;
import io.ergon.model.io.Format;
import io.ergon.model.io.draft.Conventions;
import io.ergon.model.io.draft.RawGame;
import io.ergon.model.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the rows of {@code eg}, {@code pg} and {@code node-weights}. */
final class PgReader {
  private final Input input;
  private final Format format;
  private final PgScanner in;
  private final PgRows rows;
  private final PgScanner.@Nullable Spelled spelled;

  /** The fast value iteration tool's files may have no semicolons; then a line is a row. */
  private boolean rowsAreLines;

  private boolean sawWide;

  PgReader(Input input, Format format, Conventions conventions) {
    this.input = input;
    this.format = format;
    in = new PgScanner(input);
    rows = new PgRows(input, format, conventions);
    spelled = format == Format.PG ? null : rows::numerator;
  }

  RawGame read() throws IOException {
    while (in.peek() != PgScanner.END) {
      if (in.atWord()) {
        readKeywordLine();
      } else if (!in.take(';')) {
        readRow();
      }
    }
    return rows.assemble();
  }

  private void readKeywordLine() throws IOException {
    long line = in.line();
    String word = in.word();
    String keyword = word.toLowerCase(Locale.ROOT);
    // The verdict is the tool's answer, and no part of the game.
    if (format == Format.PG && PgFormat.isVerdict(keyword)) {
      return;
    }
    if (keyword.equals("start")) {
      rows.start(in.natural("the start node"), line);
      in.take(';');
      return;
    }
    if (!List.of("energy", "parity", "node-weights").contains(keyword)) {
      throw in.error("expected a node's id, but found " + Words.quoted(word));
    }
    boolean fits =
        switch (format) {
          case EG -> keyword.equals("energy");
          case PG -> keyword.equals("parity");
          default -> true;
        };
    if (!fits) {
      throw in.error(
          "the header " + Words.quoted(word) + " does not belong to the format " + format);
    }
    rows.header(in.peek() == ';' ? PgRows.NO_COUNT : in.natural("the number of nodes"), line);
    rowsAreLines = !in.take(';');
  }

  private void readRow() throws IOException {
    long line = in.line();
    long id = in.natural("a node's id");
    if (format != Format.EG) {
      readNodeValue();
    }
    int owner = readOwner();
    long lastLine = in.line();
    int next = in.peek();
    if (next == PgScanner.END && !rowsAreLines) {
      throw in.expected("a successor or ';'");
    }
    if (next != ';'
        && next != '"'
        && next != PgScanner.END
        && !(rowsAreLines && in.line() > lastLine)) {
      lastLine = readEdges();
    }
    rows.endRow(id, owner, line);
    if (in.peek() == '"') {
      rows.label(in.label());
      lastLine = in.line();
    }
    if (!in.take(';')) {
      endRowWithoutSemicolon(lastLine);
    }
  }

  /** Returns the line on which the edges end. */
  private long readEdges() throws IOException {
    long line;
    do {
      rows.successor(in.natural("a successor"));
      if (format == Format.EG) {
        readWeight();
      }
      line = in.line();
    } while (in.take(','));
    return line;
  }

  private void readWeight() throws IOException {
    byte[] text = sawWide ? in.longNumber() : null;
    if (text == null) {
      readInto(rows.numbers, "a weight");
    } else {
      rows.longNumbers.add(text, rows.numbers);
    }
  }

  private void readNodeValue() throws IOException {
    if (readInto(rows.numbers, format == Format.PG ? "a priority" : "a weight") < 0
        && format == Format.PG) {
      throw in.error("a priority is negative; if these are weights, use --from node-weights");
    }
    if (in.peek() == ',') {
      throw in.error(
          format == Format.PG
              ? "a node has several priorities, so this is a generalised parity game; Ergon solves"
                  + " games with one"
              : "a node has several weights, or a decimal comma");
    }
  }

  /** Returns a number with the sign of the one that was read. */
  private long readInto(Numbers.Builder numbers, String what) throws IOException {
    long value = in.number(what, spelled);
    if (value == PgScanner.WIDE) {
      sawWide = true;
      numbers.add(in.wide());
      return in.wide().signum();
    }
    numbers.add(value);
    return value;
  }

  private int readOwner() throws IOException {
    long owner = in.natural("an owner");
    if (owner > 1) {
      throw in.error("an owner must be 0 or 1, not " + owner);
    }
    return (int) owner;
  }

  private void endRowWithoutSemicolon(long lastLine) throws IOException {
    if (in.line() > lastLine) {
      return;
    }
    if (in.peek() != PgScanner.END) {
      throw in.expected("',' or ';'");
    }
    if (rows.areFewerThanDeclared()) {
      throw in.expected("';' and more nodes");
    }
    input.warn(
        "line "
            + lastLine
            + " ends without ';' or a line break; check that the file is not cut short");
  }
}
