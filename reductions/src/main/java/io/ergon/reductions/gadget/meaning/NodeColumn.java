package io.ergon.reductions.gadget.meaning;

import io.ergon.model.file.Input;
import io.ergon.model.io.FormatException;
import io.ergon.model.syntax.CsvTable;
import io.ergon.model.syntax.JsonIn;
import io.ergon.model.syntax.Lines;
import io.ergon.model.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads one column of numbers by node: from a CSV file, or from a result in any of the layouts in
 * which {@code solve} prints energies. No game is needed, since the nodes go by name.
 */
final class NodeColumn {
  private static final Pattern ALIGNED_HEADER =
      Pattern.compile("node  +owner  +winner  +energy  +move");
  private static final Pattern ALIGNED_ROW =
      Pattern.compile("(.+?)  +(?:alice|bob)  +(?:alice|bob)  +(\\S+)(?:  .*)?");

  /** Takes one row, and whether its number is from the energies of a result. */
  interface Action {
    void accept(String node, String number, boolean energy, long line) throws FormatException;
  }

  private NodeColumn() {}

  /** Reads the wanted column, or else that of potentials, or of energies. */
  static void read(Input input, String wanted, Action action) throws IOException {
    String head = input.peek(1 << 10).stripLeading();
    if (head.startsWith("{")) {
      JsonIn.read(input, in -> readJson(in, wanted, action));
    } else if (ALIGNED_HEADER.matcher(head).lookingAt()) {
      readAligned(input, action);
    } else {
      CsvTable table = CsvTable.open(input, List.of("node"));
      String column = column(wanted, table::has);
      table.require(column);
      table.forEach(
          row ->
              action.accept(
                  row.name("node"), row.get(column), column.equals("energy"), row.line()));
    }
  }

  private static String column(String wanted, Predicate<String> exists) {
    return Stream.of(wanted, "potential", "energy").filter(exists).findFirst().orElse(wanted);
  }

  private static JsonIn readJson(JsonIn in, String wanted, Action action) throws IOException {
    in.object(
        List.of("nodes"),
        key -> {
          if (!key.equals("nodes")) {
            in.skip();
            return;
          }
          in.array(
              () -> {
                long line = in.line();
                Map<String, String> cells = in.scalars();
                String node = cells.get("node");
                String column = column(wanted, cells::containsKey);
                String number = cells.get(column);
                if (node == null || number == null) {
                  throw in.error("each row needs \"node\", and \"" + wanted + "\" or \"energy\"");
                }
                action.accept(node, number, column.equals("energy"), line);
              });
        });
    return in;
  }

  private static void readAligned(Input input, Action action) throws IOException {
    Lines lines = new Lines(input);
    lines.next();
    for (String text = lines.next(); text != null; text = lines.next()) {
      Matcher row = ALIGNED_ROW.matcher(text);
      if (!row.matches()) {
        throw input.error(lines.line(), "this is no row of energies: " + Words.quoted(text));
      }
      action.accept(row.group(1), row.group(2), /* energy= */ true, lines.line());
    }
  }
}
