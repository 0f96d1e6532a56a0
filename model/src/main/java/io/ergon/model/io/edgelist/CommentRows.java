package io.ergon.model.io.edgelist;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import io.ergon.model.file.Input;
import io.ergon.model.text.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The comments that read as edges too, such as {@code #x a 5}. One is an edge if another edge leads
 * to its source.
 */
final class CommentRows {
  private final Input input;
  private final Map<String, List<Located>> bySource = new LinkedHashMap<>();

  CommentRows(Input input) {
    this.input = input;
  }

  void add(String text, char separator, long line) {
    Row row = Row.of(text, separator);
    // A mark that stands alone, as in "# Nodes: 5", begins prose.
    if (row.isEdge()
        && (separator != Row.BLANKS
            || !CharMatcher.anyOf("#%/").matchesAllOf(row.fields().get(0)))) {
      bySource
          .computeIfAbsent(row.fields().get(0), source -> new ArrayList<>())
          .add(new Located(row, line));
    }
  }

  /** Returns the rows that are edges, once all other edges are known, and warns of both kinds. */
  List<Located> edges(Predicate<Row> fits, Predicate<String> isNode) {
    bySource.values().forEach(rows -> rows.removeIf(each -> !fits.test(each.row())));
    Deque<String> reached = new ArrayDeque<>(bySource.keySet().stream().filter(isNode).toList());
    List<Located> taken = new ArrayList<>();
    while (!reached.isEmpty()) {
      for (Located each : requireNonNullElse(bySource.remove(reached.pop()), List.<Located>of())) {
        taken.add(each);
        reached.add(each.row().fields().get(1));
      }
    }
    warnOf(taken, "is read as an edge, since another edge leads to its source");
    warnOf(
        bySource.values().stream().flatMap(List::stream).toList(),
        "is left out as a comment, but may be an edge; quote its source if it is");
    return taken;
  }

  private void warnOf(List<Located> rows, String fate) {
    rows.stream()
        .min(Comparator.comparingLong(Located::line))
        .ifPresent(
            each ->
                input.warnOnce(
                    "the row that begins with "
                        + Words.quoted(each.row().fields().get(0))
                        + (rows.size() > 1 ? ", like " + (rows.size() - 1) + " more, " : " ")
                        + fate,
                    each.line()));
  }
}
