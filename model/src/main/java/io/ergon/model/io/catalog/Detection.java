package io.ergon.model.io.catalog;

import io.ergon.model.file.Input;
import io.ergon.model.io.FormatException;
import io.ergon.model.io.dimacs.DimacsFormat;
import io.ergon.model.io.format.GameFormat;
import io.ergon.model.io.format.GameFormat.Match;
import io.ergon.model.io.format.Head;
import io.ergon.model.text.Words;
import java.io.IOException;
import java.util.Optional;

/**
 * The format in which a file is read.
 *
 * @param match how well the file's beginning fits it
 */
public record Detection(GameFormat format, Match match) {
  private static final int HEAD = 1 << 12;

  /** Asks each format how well the file's beginning fits. */
  public static Detection of(Input input) throws IOException {
    for (int size = HEAD; ; size *= 4) {
      Head head = Head.of(input, size);
      boolean whole = head.text().length() < size;
      if (whole || head.at() + 256 < size) {
        Detection best = best(head);
        if (best.match != Match.CERTAIN && DimacsFormat.isFormatOf(input)) {
          return new Detection(new DimacsFormat(), Match.CERTAIN);
        }
        best.refuseForeign(head, input);
        best.refuseLookalike(head, input);
        if (best.match != Match.NO) {
          best.format.confirm(head, input);
          return best;
        }
      }
      if (whole || size - head.at() > 1 << 16) {
        throw input.error(head.lineNumber(), complaint(head));
      }
    }
  }

  /** Takes the user's word for the format, unless the file is known to be something else. */
  public static Detection named(GameFormat format, Input input) throws IOException {
    Head head = Head.of(input, HEAD);
    new Detection(format, format.match(head)).refuseForeign(head, input);
    return new Detection(format, Match.CERTAIN);
  }

  /** Returns a reader's error, with a word of doubt if the format was only guessed. */
  public FormatException explained(FormatException error, Input input) {
    // A message that names --from has said it all.
    if (isSure() || String.valueOf(error.getMessage()).contains("--from edge-list")) {
      return error;
    }
    String place = input.name() + ":" + error.line() + ": ";
    return input.error(
        error.line(),
        String.valueOf(error.getMessage()).substring(place.length())
            + " (the format "
            + format.name()
            + " was only guessed; --from names another)");
  }

  private boolean isSure() {
    return match.compareTo(Match.COLUMNS) >= 0;
  }

  private void refuseForeign(Head head, Input input) throws FormatException {
    Optional<String> complaint = isSure() ? Optional.empty() : Foreign.complaint(head);
    if (complaint.isPresent()) {
      // A banner in a comment is about the whole file.
      throw input.error(head.text().startsWith("%%") ? 1 : head.lineNumber(), complaint.get());
    }
  }

  private void refuseLookalike(Head head, Input input) throws FormatException {
    Optional<String> complaint = isSure() ? Optional.empty() : Foreign.lookalike(head);
    if (complaint.isPresent()) {
      throw input.error(head.lineNumber(), complaint.get());
    }
  }

  private static Detection best(Head head) {
    Detection best = new Detection(Formats.ALL.get(0), Match.NO);
    for (GameFormat format : Formats.ALL) {
      Match match = best.match == Match.CERTAIN ? Match.NO : format.match(head);
      best = match.compareTo(best.match) > 0 ? new Detection(format, match) : best;
    }
    return best;
  }

  private static String complaint(Head head) {
    if (head.at() >= head.text().length()) {
      return "the file holds no game";
    }
    if (head.lines().limit(3).allMatch(row -> row.matches("[0-9]++[\\s,;]++[0-9]++"))) {
      return "the rows have two numbers each; an edge list needs a source, a target and a weight";
    }
    return "no known format begins with "
        + Words.quoted(head.firstLine())
        + "; expected 'energy N;', 'parity N;', DOT, JSON, GraphML, HOA, DIMACS, CSV with the"
        + " columns source,target,weight,owner, or rows of source, target and weight";
  }
}
