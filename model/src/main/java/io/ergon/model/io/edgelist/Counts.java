package io.ergon.model.io.edgelist;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import io.ergon.model.file.Input;
import io.ergon.model.io.FormatException;
import io.ergon.model.io.draft.Draft;
import io.ergon.model.syntax.CsvRows;
import io.ergon.model.text.Numerals;
import io.ergon.model.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * The numbers of nodes and edges that may stand above an edge list, on one line or two. Each may
 * have a word, as in "V 3", "edges: 4" or "3 nodes".
 */
final class Counts {
  /** One number, and its word or the empty text. */
  record Count(String word, long number) {
    boolean isOf(Set<String> words) {
      return words.contains(word.toLowerCase(Locale.ROOT));
    }

    boolean isKnown() {
      return isOf(NODES) || isOf(EDGES);
    }
  }

  private static final Splitter FIELDS =
      Splitter.on(CharMatcher.anyOf(CsvRows.SEPARATORS + " :=")).omitEmptyStrings();
  private static final ImmutableSet<String> NODES =
      ImmutableSet.of("v", "n", "nodes", "vertices", "states");
  private static final ImmutableSet<String> EDGES =
      ImmutableSet.of("e", "m", "edges", "arcs", "links", "transitions");

  private final Input input;
  private final Draft draft;
  private final List<Count> declared = new ArrayList<>();
  private long line;

  Counts(Input input, Draft draft) {
    this.input = input;
    this.draft = draft;
  }

  /** Returns the one or two counts that are all of a row, or else none. */
  static List<Count> in(String row) {
    List<String> fields =
        FIELDS
            .splitToStream(row.replaceFirst("(?i)^number of ", ""))
            .takeWhile(field -> !field.startsWith("#"))
            .limit(5)
            .toList();
    if (fields.size() <= 2
        && fields.stream().allMatch(field -> Numerals.canonicalIndex(field) >= 0)) {
      // Numbers that a colon parts are no counts.
      return row.replaceFirst("#.*", "").contains(":")
          ? List.of()
          : fields.stream().map(field -> new Count("", Numerals.canonicalIndex(field))).toList();
    }
    if (fields.size() == 2) {
      return worded(fields.get(0), fields.get(1)).stream().toList();
    }
    List<Count> both = new ArrayList<>();
    for (int at = 0; fields.size() == 4 && at < 4; at += 2) {
      worded(fields.get(at), fields.get(at + 1)).filter(Count::isKnown).ifPresent(both::add);
    }
    return both.size() == 2 ? both : List.of();
  }

  private static Optional<Count> worded(String left, String right) {
    boolean wordFirst = Numerals.canonicalIndex(left) < 0;
    Count count =
        new Count(wordFirst ? left : right, Numerals.canonicalIndex(wordFirst ? right : left));
    return Optional.of(count)
        .filter(
            each ->
                each.number >= 0 && (each.isKnown() || (wordFirst && left.matches("[\\p{L}_]++"))));
  }

  /** Takes a row if it holds counts that are still missing. */
  boolean take(String row, long at) {
    List<Count> counts = in(row);
    if (counts.isEmpty() || declared.size() + counts.size() > 2) {
      return false;
    }
    declared.addAll(counts);
    line = at;
    return true;
  }

  boolean areGiven() {
    return !declared.isEmpty();
  }

  /** Holds the graph to the counts. A single one without a known word may count either. */
  void check() throws FormatException {
    for (Count count : declared) {
      // A row that has lost its weight looks the same.
      if (draft.nodes.has(count.word) && (declared.size() == 1 || !count.isKnown())) {
        throw input.error(line, "the edge from " + Words.quoted(count.word) + " has no weight");
      }
      if (!count.word.isEmpty() && !count.isKnown()) {
        input.warnOnce(
            "the number after a word above the edges is taken for a count of nodes or edges", line);
      }
    }
    if (declared.size() == 2) {
      boolean swapped = declared.get(0).isOf(EDGES) || declared.get(1).isOf(NODES);
      checkEdges(declared.get(swapped ? 0 : 1).number);
      checkNodes(declared.get(swapped ? 1 : 0).number);
    } else if (declared.size() == 1) {
      Count count = declared.get(0);
      if (count.isOf(EDGES)) {
        checkEdges(count.number);
      } else if (count.number != draft.edgeCount()) {
        checkNodes(count.number);
      }
    }
  }

  private void checkEdges(long stated) throws FormatException {
    if (stated != draft.edgeCount()) {
      throw input.error(
          line,
          (stated > draft.edgeCount() ? "the file is cut short: " : "")
              + "the header counts "
              + Words.count(stated, "edge")
              + ", but there are "
              + draft.edgeCount());
    }
  }

  private void checkNodes(long stated) throws FormatException {
    if (stated < draft.nodes.count()) {
      throw input.error(
          line,
          "the header counts "
              + Words.count(stated, "node")
              + ", but there are "
              + draft.nodes.count());
    }
    draft.nodes.addLonely(stated);
  }

  /**
   * Objects to a first edge that also counts the rest of the file: its nodes, its edges and perhaps
   * a start, or the rows, columns and entries of a sparse matrix.
   *
   * @param meant whether the user has said that every row is an edge
   */
  void doubt(List<String> first, long at, boolean meant) throws FormatException {
    List<Long> numbers = first.stream().map(Numerals::canonicalIndex).toList();
    long rest = draft.edgeCount() - 1L;
    if (numbers.size() == 3 && numbers.get(0) < 0 && rest > 1 && numbers.get(2) == rest) {
      doubtWorded(first, at, meant);
    }
    if (numbers.size() != 3 || numbers.contains(-1L) || rest == 0) {
      return;
    }
    long nodes = numbers.get(0);
    boolean loop = nodes == numbers.get(1);
    if (numbers.get(1) != rest && !(loop && numbers.get(2) == rest)) {
      return;
    }
    int source = draft.nodes.mention(first.get(0), at);
    int target = draft.nodes.mention(first.get(1), at);
    long leaving = draft.outDegree(source) - 1;
    long entering = draft.inDegree(source) - (loop ? 1 : 0);
    boolean ownTarget = !loop && draft.outDegree(target) + draft.inDegree(target) == 1;
    if (nodes < draft.nodes.count() - (leaving + entering == 0 ? 1 : 0) - (ownTarget ? 1 : 0)) {
      return;
    }
    // Without the row its source would be a dead end, which speaks for an edge.
    object(first, at, meant || rest == 1 || (leaving == 0 && entering > 0 && !loop));
  }

  /** Objects to a row such as "graph 3 4", whose word is no node of any other row. */
  private void doubtWorded(List<String> first, long at, boolean meant) throws FormatException {
    int word = draft.nodes.mention(first.get(0), at);
    if (draft.outDegree(word) + draft.inDegree(word) == 1
        && Numerals.canonicalIndex(first.get(1)) >= draft.nodes.count() - 2) {
      object(first, at, meant);
    }
  }

  private void object(List<String> first, long at, boolean isEdge) throws FormatException {
    String doubt =
        "the first row, "
            + Words.quoted(String.join(" ", first))
            + ", may count the nodes and the edges";
    if (!isEdge) {
      throw input.error(
          at, doubt + "; if so, remove it, and if it is an edge, give --from edge-list");
    }
    input.warnOnce(doubt + ", but is read as an edge", at);
  }
}
