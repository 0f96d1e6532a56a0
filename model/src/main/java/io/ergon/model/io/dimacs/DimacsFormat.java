package io.ergon.model.io.dimacs;

import io.ergon.model.file.Input;
import io.ergon.model.io.draft.Conventions;
import io.ergon.model.io.draft.RawGame;
import io.ergon.model.io.format.GameFormat;
import io.ergon.model.io.format.Head;
import io.ergon.model.syntax.Lines;
import java.io.IOException;
import java.util.Iterator;

/** {@code p NAME NODES ARCS}, then rows of {@code a source target weight}. */
public final class DimacsFormat implements GameFormat {
  /** So many bytes of any text may come before the problem line. */
  private static final int PREAMBLE = 1 << 16;

  @Override
  public String name() {
    return "dimacs";
  }

  @Override
  public String summary() {
    return "a plain graph, as in shortest-path and cycle-mean benchmarks";
  }

  @Override
  public Match match(Head head) {
    return hasProblemLine(head.text()) ? Match.CERTAIN : Match.NO;
  }

  /**
   * Returns whether a file has a problem line, which a long preamble may put far beyond the head
   * that tells other formats. The search goes on for as long as comments do.
   */
  public static boolean isFormatOf(Input input) throws IOException {
    int most = input.limits().filler();
    for (long size = PREAMBLE; ; size *= 4) {
      String text = input.peek((int) Math.min(size, most));
      if (hasProblemLine(text)) {
        return true;
      }
      if (text.length() < size || !endsInComments(text)) {
        return false;
      }
    }
  }

  private static boolean endsInComments(String text) {
    return text.substring(text.length() - PREAMBLE / 16)
        .lines()
        .skip(1)
        .allMatch(line -> DimacsReader.isComment(line.strip()));
  }

  /**
   * An edge list with nodes named p and q can have a row like it. So an arc must follow, unless
   * only the lines of DIMACS come before.
   */
  private static boolean hasProblemLine(String text) {
    if (text.indexOf('p') < 0 && text.indexOf('P') < 0) {
      return false;
    }
    boolean onlyRemarks = true;
    boolean found = false;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      // The head is bytes, of which a no-break space has two.
      String line = lines.next().replace("\u00c2\u00a0", " ").strip();
      if (found && DimacsReader.isArc(Lines.words(line))) {
        return true;
      }
      if (line.regionMatches(true, 0, "p", 0, 1) && DimacsReader.isProblem(Lines.words(line))) {
        if (onlyRemarks && Lines.words(line).size() == 4) {
          return true;
        }
        found = true;
      }
      onlyRemarks = onlyRemarks && isRemark(line);
    }
    return false;
  }

  private static boolean isRemark(String line) {
    return line.isEmpty() || line.matches("[#%].*|[cC](\\W.*)?|[tT]\\s++\\S++");
  }

  @Override
  public RawGame read(Input input, Conventions conventions) throws IOException {
    return new DimacsReader(input, conventions).read();
  }
}
