package io.ergon.model.io.result;

import static io.ergon.model.Objective.WINNER;

import com.google.common.base.CharMatcher;
import io.ergon.model.file.Input;
import io.ergon.model.flat.Names;
import io.ergon.model.io.FormatException;
import io.ergon.model.io.format.Head;
import io.ergon.model.syntax.Lines;
import io.ergon.model.text.Words;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads the winning regions that Oink prints with {@code -p}. It calls a node by its label, which
 * may hold blanks, and one without a label by {@code ID/PRIORITY}. A bare id is taken too.
 */
final class OinkLog {
  private static final String TIME = "\\[\\s*+[0-9]++[.,][0-9]++\\]\\s*+";
  private static final Pattern REGION =
      Pattern.compile("(?:" + TIME + ")?won\\s++by\\s++(even|odd):", Pattern.CASE_INSENSITIVE);
  private static final Pattern WITH_PRIORITY = Pattern.compile("([0-9]++)/[0-9]++");

  /** A label of more words is not looked for, which keeps the time linear. */
  private static final int MOST_WORDS = 32;

  private final Names names;
  private final Input input;
  private final int labelWords;

  private OinkLog(Names names, Input input) {
    this.names = names;
    this.input = input;
    int blanks =
        IntStream.range(0, names.count())
            .map(node -> CharMatcher.is(' ').countIn(names.get(node)))
            .max()
            .orElse(0);
    labelWords = Math.min(MOST_WORDS, blanks + 1);
  }

  static boolean matches(Head head) {
    return Pattern.compile(TIME).matcher(head.firstLine()).lookingAt()
        || head.lines().anyMatch(line -> REGION.matcher(line).lookingAt());
  }

  static void read(Names names, Input input, Row.Action action) throws IOException {
    OinkLog log = new OinkLog(names, input);
    Set<String> winners = new HashSet<>();
    Lines.forEach(
        input,
        (text, line) -> {
          Matcher region = REGION.matcher(text);
          if (region.lookingAt()) {
            String winner = region.group(1).equalsIgnoreCase("even") ? "0" : "1";
            if (!winners.add(winner)) {
              throw input.error(line, "this player has a second region; is this a second run?");
            }
            log.readRegion(Lines.words(text.substring(region.end())), winner, line, action);
          }
        });
    if (winners.isEmpty()) {
      throw input.error(1, "this log of Oink's names no winner; run it with -p, or with -o FILE");
    }
  }

  private void readRegion(List<String> words, String winner, long line, Row.Action action)
      throws FormatException {
    for (int from = 0, to; from < words.size(); from = to) {
      to = Math.min(words.size(), from + labelWords);
      while (to > from + 1 && names.find(String.join(" ", words.subList(from, to))) < 0) {
        to--;
      }
      String node = known(String.join(" ", words.subList(from, to)), line);
      action.accept(Row.of(WINNER, node, winner, "", line));
    }
  }

  private String known(String printed, long line) throws FormatException {
    Matcher unlabelled = WITH_PRIORITY.matcher(printed);
    String node = names.find(printed) < 0 && unlabelled.matches() ? unlabelled.group(1) : printed;
    if (names.find(node) < 0 && !CharMatcher.inRange('0', '9').matchesAllOf(node)) {
      throw input.error(
          line,
          Words.quoted(printed)
              + " is not the label of exactly one node; Oink's -o FILE gives the nodes by their"
              + " ids");
    }
    return node;
  }
}
