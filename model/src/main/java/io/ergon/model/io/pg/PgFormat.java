package io.ergon.model.io.pg;

import io.ergon.model.file.Input;
import io.ergon.model.file.Sink;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.io.Format;
import io.ergon.model.io.FormatException;
import io.ergon.model.io.draft.Conventions;
import io.ergon.model.io.draft.RawGame;
import io.ergon.model.io.format.GameFormat;
import io.ergon.model.io.format.Head;
import io.ergon.model.syntax.Lines;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One of {@code eg}, {@code pg} and {@code node-weights}, which their headers tell apart. */
public record PgFormat(Format dialect) implements GameFormat {

  /** Returns the word that begins a header. */
  static String keyword(Format dialect) {
    return dialect == Format.EG ? "energy" : dialect == Format.PG ? "parity" : "node-weights";
  }

  @Override
  public String name() {
    return dialect.toString();
  }

  @Override
  public Match match(Head head) {
    return matchGame(pastVerdict(head));
  }

  /** Strix prints whether the specification is realizable above its game. */
  static boolean isVerdict(String word) {
    return word.equals("realizable") || word.equals("unrealizable");
  }

  private static Head pastVerdict(Head head) {
    return isVerdict(head.word())
        ? Head.of(head.text().substring(head.at() + head.word().length()))
        : head;
  }

  private Match matchGame(Head head) {
    String word = head.word();
    boolean numbered = Character.isDigit(head.next()) || head.next() == '+';
    if (word.isEmpty()) {
      return numbered && dialect == Format.PG && looksLikeRows(head) ? Match.LIKELY : Match.NO;
    }
    if (!word.equals(keyword(dialect)) && !(word.equals("start") && dialect == Format.PG)) {
      return Match.NO;
    }
    if (numbered && isHeaderLine(head)) {
      return Match.CERTAIN;
    }
    return numbered || head.next() == ';' ? Match.LIKELY : Match.NO;
  }

  @Override
  public RawGame read(Input input, Conventions conventions) throws IOException {
    return new PgReader(input, dialect, conventions).read();
  }

  @Override
  public void write(FlatGame game, Sink out) throws IOException {
    PgWriter.write(game, dialect, out);
  }

  /** Rows of weights often read as rows of priorities too, and then give other winners. */
  @Override
  public void confirm(Head whole, Input input) throws FormatException {
    Head head = pastVerdict(whole);
    if (dialect != Format.PG) {
      return;
    }
    String name = input.name().toLowerCase(Locale.ROOT);
    for (String compression : List.of("", ".gz", ".bz2", ".xz")) {
      boolean weights = name.endsWith(".nw" + compression);
      String advice = "--from " + (weights ? Format.NODE_WEIGHTS : Format.EG) + " or --from pg";
      if (!head.word().equals("parity") && (weights || name.endsWith(".eg" + compression))) {
        throw input.error(
            1,
            "with no header this reads as a parity game, but its extension says otherwise; give "
                + advice);
      }
      if (weights) {
        input.warn(
            "the header says parity, so this is read as a parity game; to be sure, give " + advice);
      }
    }
    if (head.word().isEmpty()
        && !hasSemicolons(head)
        && head.lines().noneMatch(row -> row.contains(",") || row.contains("\""))) {
      input.warn(
          "with no header and no semicolon, this is read as a parity game, but may be an edge list;"
              + " give --from pg or --from edge-list");
    }
  }

  /**
   * Without a header, rows begin with three numbers. They end in semicolons, or fit in every way.
   */
  private static boolean looksLikeRows(Head head) {
    String start = head.lines().limit(3).collect(Collectors.joining(" "));
    if (!Pattern.compile("\\+?\\d++\\s++[^\\s;]++\\s++\\d")
        .matcher(start.replace('\u00a0', ' '))
        .lookingAt()) {
      return false;
    }
    if (hasSemicolons(head)) {
      return true;
    }
    List<String> rows = head.lines().limit(20).toList();
    Pattern whole = Pattern.compile("\\d++\\s++\\d++\\s++[01](\\s[\\d,\\s]*+)?(\".*)?");
    // The last row may be cut.
    return Lines.words(rows.get(0)).size() > 3
        && rows.stream().limit(Math.max(1, rows.size() - 1)).allMatch(whole.asMatchPredicate())
        && rows.stream()
            .limit(Math.max(1, rows.size() - 1))
            .map(row -> Lines.words(row).get(0))
            .allMatch(new HashSet<String>()::add);
  }

  private static boolean hasSemicolons(Head head) {
    return head.lines()
        .limit(20)
        .anyMatch(
            row ->
                row.indexOf(';') >= 0
                    && (row.indexOf('#') < 0 || row.indexOf(';') < row.indexOf('#')));
  }

  private static boolean isHeaderLine(Head head) {
    String text = head.text();
    int end = head.at() + head.word().length();
    while (end < text.length() && " \t0123456789".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return text.startsWith(";", end) && !text.startsWith(";;", end);
  }
}
