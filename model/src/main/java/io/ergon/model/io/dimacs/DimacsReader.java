package io.ergon.model.io.dimacs;

import io.ergon.model.file.Input;
import io.ergon.model.io.FormatException;
import io.ergon.model.io.draft.Conventions;
import io.ergon.model.io.draft.DecimalMarks;
import io.ergon.model.io.draft.Draft;
import io.ergon.model.io.draft.RawGame;
import io.ergon.model.syntax.Lines;
import io.ergon.model.text.Words;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads the arcs, and holds them to the counts of the problem line. */
final class DimacsReader {
  private final Input input;
  private final Draft draft;
  private long nodeCount = -1;
  private long arcCount;

  private long lastLine = 1;

  /** The node of the first line {@code n NODE}, from which shortest paths are sought. */
  private String source = "";

  private long sourceLine;

  /** Has room for a transit time if the last arc had one. */
  private long[] plainArc = new long[3];

  DimacsReader(Input input, Conventions conventions) {
    this.input = input;
    draft = new Draft(input, conventions, DecimalMarks.Style.CUSTOM);
  }

  static boolean isComment(String line) {
    return line.isEmpty() || "cC#%".indexOf(line.charAt(0)) >= 0;
  }

  /** The name of the problem may be missing, or have several words. */
  static boolean isProblem(List<String> words) {
    return words.size() >= 3
        && words.get(0).equalsIgnoreCase("p")
        && isInteger(words.get(words.size() - 2))
        && isInteger(words.get(words.size() - 1));
  }

  static boolean isArc(List<String> words) {
    return words.size() >= 4
        && words.get(0).equalsIgnoreCase("a")
        && isInteger(words.get(1))
        && isInteger(words.get(2));
  }

  private static boolean isInteger(String word) {
    return word.matches("[+-]?[0-9]++(\\.0*+)?");
  }

  RawGame read() throws IOException {
    Lines lines = new Lines(input);
    for (String text = lines.next(); text != null; text = lines.next()) {
      readLine(text, lines.line());
      if (nodeCount >= 0) {
        readPlainArcs(lines);
      }
    }
    if (nodeCount < 0) {
      throw input.error(1, "there is no line 'p NAME NODES ARCS'");
    }
    long arcs = draft.edgeCount();
    if (arcs != arcCount) {
      throw input.error(
          lastLine,
          (arcs < arcCount ? "the file is cut short: " : "")
              + "the problem line says "
              + Words.count(arcCount, "arc")
              + ", but there are "
              + arcs);
    }
    draft.nodes.addLonely(nodeCount);
    startAtSource();
    return draft.finish("owner", "");
  }

  private void readPlainArcs(Lines lines) throws FormatException {
    while (lines.takeIntegers('a', ' ', plainArc)) {
      lastLine = lines.line();
      long tail = within(plainArc[0], "a node", nodeCount, lastLine);
      draft.edge(tail, within(plainArc[1], "a node", nodeCount, lastLine), plainArc[2], lastLine);
      if (plainArc.length > 3 && plainArc[3] != 1) {
        warnOfTransitTimes(lastLine);
      }
    }
  }

  private void readLine(String text, long line) throws FormatException {
    if (isComment(text)) {
      return;
    }
    List<String> words = Lines.words(text);
    String tag = words.get(0).toLowerCase(Locale.ROOT);
    lastLine = line;
    if (tag.equals("n") && words.size() > 1 && isInteger(words.get(1))) {
      readNode(words, line);
    } else if (nodeCount < 0 && isProblem(words)) {
      readProblem(words, line);
    } else if (nodeCount < 0) {
      // Generators write a title there, and people anything.
      if (isArc(words)) {
        throw input.error(line, "an arc comes before the line 'p NAME NODES ARCS'");
      }
    } else if (tag.equals("a") && (words.size() == 4 || words.size() == 5)) {
      readArc(words, line);
    } else if (!tag.equals("t")) {
      throw input.error(line, "expected 'a SOURCE TARGET WEIGHT', but found " + Words.quoted(text));
    }
  }

  private void readNode(List<String> words, long line) throws FormatException {
    if (words.size() == 2 && source.isEmpty()) {
      source = Long.toString(natural(words.get(1), "a node", Long.MAX_VALUE, line));
      sourceLine = line;
    } else {
      input.warnOnce(
          "this line about a node is ignored; only the first 'n NODE' counts, as the start", line);
    }
  }

  private void startAtSource() throws FormatException {
    if (draft.nodes.has(source)) {
      draft.graphAttribute("start", source, sourceLine);
    } else if (!source.isEmpty()) {
      input.warnOnce("the source " + source + " has no arc, so it is not the start", sourceLine);
    }
  }

  private void readProblem(List<String> words, long line) throws FormatException {
    String other =
        switch (words.get(1).toLowerCase(Locale.ROOT)) {
          case "cnf", "wcnf" -> "a formula";
          case "edge", "edges", "col", "tw" -> "an undirected graph";
          case "max", "min" -> "a flow problem";
          case "asn" -> "an assignment problem";
          default -> null;
        };
    if (other != null) {
      throw input.error(line, "this DIMACS file is " + other + ", not a weighted digraph");
    }
    nodeCount = natural(words.get(words.size() - 2), "the number of nodes", Long.MAX_VALUE, line);
    arcCount = natural(words.get(words.size() - 1), "the number of arcs", Long.MAX_VALUE, line);
  }

  private void readArc(List<String> words, long line) throws FormatException {
    if (words.size() == 5 && !words.get(4).equals("1")) {
      warnOfTransitTimes(line);
    }
    draft.edge(
        node(words.get(1), line), node(words.get(2), line), Map.of("weight", words.get(3)), line);
    plainArc = new long[words.size() - 1];
  }

  private void warnOfTransitTimes(long line) {
    input.warnOnce(
        "transit times are ignored: a mean is taken over edges, and is no cycle ratio", line);
  }

  private int node(String word, long line) throws FormatException {
    return draft.nodes.mention(natural(word, "a node", nodeCount, line), line);
  }

  private long natural(String word, String what, long most, long line) throws FormatException {
    BigInteger value = input.integer(word, what, line);
    if (value.bitLength() >= Long.SIZE) {
      throw outside(Words.brief(value), what, most, line);
    }
    return within(value.longValue(), what, most, line);
  }

  private long within(long value, String what, long most, long line) throws FormatException {
    if (value < 0 || value > most) {
      throw outside(Long.toString(value), what, most, line);
    }
    return value;
  }

  private FormatException outside(String value, String what, long most, long line) {
    return input.error(line, what + " must lie between 0 and " + most + ", not " + value);
  }
}
