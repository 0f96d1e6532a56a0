package io.ergon.model.io.catalog;

import io.ergon.model.io.format.Head;
import io.ergon.model.syntax.Lines;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Files that people take for games, and what to tell them. */
final class Foreign {
  private Foreign() {}

  static Optional<String> complaint(Head head) {
    String line = head.firstLine();
    String complaint = null;
    if (line.startsWith("version https://git-lfs")) {
      complaint = "this is a Git LFS pointer, not the file itself; run 'git lfs pull'";
    } else if (has(head, "\\A\\s*(Creator\\b.*\\s+)?(Version\\b.*\\s+)?graph\\s*\\[")) {
      complaint = "this is GML, which Ergon does not read; save the graph as GraphML";
    } else if (has(head, "\\A\\s*(smg|csg|tsg|mdp|pomdp|dtmc|ctmc|pta)\\s*$|^\\s*endmodule\\b")) {
      complaint =
          "this is a PRISM model, which describes a stochastic system by guarded commands; Ergon"
              + " reads graphs, so export its .tra and .lab files";
    } else if (has(head, "\\A\\s*generali[sz]ed[- _]?parity\\b")) {
      complaint =
          "this is a generalised parity game, with several priorities on a node; Ergon solves games"
              + " with one";
    } else if (has(head, "\\A@type\\b")) {
      complaint =
          "this is Storm's DRN, which Ergon does not read; PRISM can export the model as a .tra and"
              + " a .lab file";
    } else if (has(head, "\\A@(nodes|arcs|edges|attributes|red_nodes)\\b")) {
      complaint =
          "this is LEMON's LGF, which Ergon does not read; write its arcs as rows of source, target"
              + " and weight";
    } else if (has(head, "(?i)\\A\\*(vertices|network)\\b")) {
      complaint = "this is a Pajek network, which Ergon does not read; save the graph as GraphML";
    } else if (head.text().regionMatches(true, 0, "%%MatrixMarket", 0, 14)) {
      complaint =
          "this is a Matrix Market file, which Ergon does not read; if it lists the edges of a"
              + " digraph, remove its comments and its row of sizes";
    } else if (List.of("srew", "trew", "rew", "rews", "rewt").contains(head.extension())
        || Stream.of("# Reward structure", "# State rewards", "# Transition rewards")
            .anyMatch(head.text()::startsWith)) {
      complaint =
          "these are rewards of PRISM or Storm, which Ergon does not read; it computes only the"
              + " probability of reaching a target, from the .tra file";
    } else if (head.text().startsWith("#DECLARATION") || line.startsWith("0=\"")) {
      complaint =
          "these are the labels of a model; name its .tra file, and they are found beside it";
    } else if (has(head, "\\A\\w++ ?= ?sparse\\(")) {
      complaint =
          "this is PRISM's export for Matlab, which Ergon does not read; export the model as plain"
              + " text";
    } else if (has(head, "\\A(\\w++\\()?\\[\\s*+\\(")) {
      complaint =
          "this is Python's print of a list; write the graph with write_weighted_edgelist, or as"
              + " rows of source, target and weight";
    } else if (has(head, "\\A(UN)?REALIZABLE\\s*+(\\z|HOA:|aag |aig )")) {
      complaint =
          "this is the answer of a synthesis tool, not its game; Strix prints the game with -o pg";
    } else if (head.word().equals("paritysol")
        || line.startsWith("Player 0 wins from")
        || has(head, "^(\\[[ 0-9.]++\\] )?won by (even|odd):")) {
      complaint = "this is a solution, not a game";
    }
    return Optional.ofNullable(complaint);
  }

  /** Names a file whose rows could pass for edges. The user may overrule this with a format. */
  static Optional<String> lookalike(Head head) {
    String complaint = null;
    // NetworkX puts the time above an adjacency list, and nothing above an edge list.
    if (List.of("adjlist", "multiline_adjlist").contains(head.extension())
        || Pattern.compile("(?m)^# GMT \\w{3} \\w{3} ")
            .matcher(head.text())
            .region(0, head.at())
            .find()) {
      complaint =
          "this is an adjacency list, whose rows have successors and no weights, or its form on"
              + " several lines; write the graph with write_weighted_edgelist";
    } else if (head.extension().equals("lgl") || isLgl(head)) {
      complaint =
          "this is an LGL file, which Ergon does not read; save the graph as NCOL or GraphML";
    } else if (has(head, "\\ASTATES\\s++\\d++\\s++TRANSITIONS\\b")) {
      complaint =
          "this is a Markov chain in MRMC's form, which Ergon does not read; PRISM can export it as"
              + " a .tra and a .lab file";
    }
    return Optional.ofNullable(complaint)
        .map(
            text -> text + " (--from edge-list reads each row as a source, a target and a weight)");
  }

  /** LGL has a line "# NODE" above each node's successors, which stand alone or with a weight. */
  private static boolean isLgl(Head head) {
    List<String> lines = head.text().lines().filter(line -> !line.isBlank()).limit(20).toList();
    return lines.stream().allMatch(line -> Lines.words(line).size() <= 2)
        && head.text().startsWith("# ")
        && lines.stream()
            .dropWhile(line -> line.startsWith("# "))
            .anyMatch(line -> line.startsWith("# "));
  }

  private static boolean has(Head head, String pattern) {
    // The telling words come early, and a long run of blanks would take quadratic time.
    String start =
        head.text().substring(head.at(), Math.min(head.text().length(), head.at() + 2048));
    return Pattern.compile(pattern, Pattern.MULTILINE).matcher(start).find();
  }
}
