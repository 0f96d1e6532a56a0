package io.ergon.model.io.format;

import io.ergon.model.file.Input;
import io.ergon.model.io.FormatException;
import java.util.Iterator;
import java.util.Locale;
import java.util.regex.Pattern;

/** The comments above a table of edges, in which SNAP and KONECT say what kind of graph it is. */
public final class Banner {
  private static final Pattern UNDIRECTED =
      Pattern.compile(
          "%\\W*+sym(metric)?\\b|\\W*+((graph|type|network|format)\\W++){0,2}(undirected|directed\\W++(false|no))\\b");
  private static final Pattern TWO_SETS = Pattern.compile("%\\W*+bip\\b");

  private Banner() {}

  /** Refuses a graph whose rows are not the arcs of one digraph. */
  public static void check(Head head, Input input) throws FormatException {
    Iterator<String> comments =
        head.text().substring(0, head.at()).toLowerCase(Locale.ROOT).lines().iterator();
    for (long line = 1; comments.hasNext(); line++) {
      String comment = comments.next().strip();
      if (UNDIRECTED.matcher(comment).lookingAt()) {
        throw input.error(
            line,
            "the graph is undirected; a game is directed, so list each edge both ways, and remove"
                + " this line");
      }
      if (TWO_SETS.matcher(comment).lookingAt()) {
        throw input.error(
            line,
            "the graph is bipartite and undirected, and its two columns number different nodes; a"
                + " game is directed");
      }
      if (comment.contains("undirected")) {
        input.warnOnce(
            "this comment says 'undirected', but each row is read as an edge in one direction",
            line);
      }
    }
  }
}
