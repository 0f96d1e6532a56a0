package io.ergon.model.io.prism;

import io.ergon.model.flat.FlatGame;
import io.ergon.model.io.FormatException;
import io.ergon.model.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The start and the targets, from a {@code .lab} file or the same section of a combined one. */
final class Labels {
  static final String TARGET = "target";
  static final String SEVERAL_STARTS = "several states are initial, and the first is the start";

  /** No bit set, since the file says how high a state may be. */
  final SortedSet<Integer> targets = new TreeSet<>();

  int start = FlatGame.NO_START;

  private final Sections in;
  private final List<String> names = new ArrayList<>();
  private final Set<String> declared = new HashSet<>();

  /**
   * Reads the labels.
   *
   * @param wanted the label of the targets; by default {@code target}, or the model's only one
   */
  Labels(Sections in, int states, @Nullable String wanted) throws IOException {
    this.in = in;
    List<String> words = in.next();
    boolean storm = words.isEmpty() && in.section.equals(Sections.DECLARATION);
    if (storm) {
      for (words = in.next(); !words.isEmpty(); words = in.next()) {
        names.addAll(words);
      }
      declared.addAll(names);
    } else {
      readNames(words.isEmpty() && in.section.startsWith("# Labels") ? in.next() : words);
    }
    String target = wanted != null ? wanted : usualTarget();
    if (!names.contains(target)) {
      throw in.error("there is no label " + Words.quoted(target) + ", only " + listed(names));
    }
    long heading = in.number;
    for (List<String> row = in.next(); !row.isEmpty(); row = in.next()) {
      readRow(row, storm, states, target);
    }
    if (targets.isEmpty()) {
      throw in.input.error(heading, "no state has the label " + Words.quoted(target));
    }
  }

  private void readNames(List<String> words) throws FormatException {
    for (String word : words) {
      String opening = names.size() + "=\"";
      if (!word.startsWith(opening) || !word.substring(opening.length()).endsWith("\"")) {
        throw in.error("expected " + opening + "NAME\", but found " + Words.quoted(word));
      }
      names.add(word.substring(opening.length(), word.length() - 1));
    }
  }

  private String usualTarget() throws FormatException {
    List<String> own = new ArrayList<>(names);
    own.removeAll(List.of("init", "deadlock"));
    if (own.contains(TARGET) || own.size() == 1) {
      return own.size() == 1 ? own.get(0) : TARGET;
    }
    throw in.error(
        own.isEmpty()
            ? "no label marks the targets"
            : "any of the labels " + listed(own) + " may mark the targets; --target names one");
  }

  private void readRow(List<String> words, boolean storm, int states, String target)
      throws FormatException {
    String head = words.get(0);
    if (!storm && !head.endsWith(":")) {
      throw in.error("expected a state and ':', but found " + Words.quoted(head));
    }
    int state = in.index(storm ? head : head.substring(0, head.length() - 1), "a state", states);
    for (String word : words.subList(1, words.size())) {
      if (storm && !declared.contains(word)) {
        throw in.error("the label " + Words.quoted(word) + " is not declared");
      }
      String name = storm ? word : names.get(in.index(word, "a label", names.size()));
      if (name.equals(target)) {
        targets.add(state);
      }
      if (name.equals("init") && start >= 0) {
        in.input.warnOnce(SEVERAL_STARTS, in.number);
      } else if (name.equals("init")) {
        start = state;
      }
    }
  }

  private static String listed(List<String> labels) {
    return Words.shortened(Words.printable(labels.toString()), 200);
  }
}
