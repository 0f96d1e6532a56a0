package io.ergon.model.io.csv;

import static java.util.Objects.requireNonNullElse;

import io.ergon.model.file.Input;
import io.ergon.model.file.Sink;
import io.ergon.model.flat.FlatChanceGame;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.io.draft.Conventions;
import io.ergon.model.io.draft.Unfinished;
import io.ergon.model.io.format.GameFormat;
import io.ergon.model.io.format.Head;
import io.ergon.model.syntax.CsvRows;
import io.ergon.model.syntax.CsvTable;
import java.io.IOException;
import java.util.List;

/** The edge list {@code source,target,weight,owner}. */
public final class CsvFormat implements GameFormat {

  @Override
  public String name() {
    return "csv";
  }

  @Override
  public Match match(Head head) {
    return CsvTable.findHeader(head.text(), CsvGameFile.KEY_COLUMNS)
            .filter(header -> !hasRowNames(head, header))
            .isPresent()
        ? Match.COLUMNS
        : Match.NO;
  }

  /** R's write.table gives the names of its rows no column. That is read as an edge list. */
  private static boolean hasRowNames(Head head, CsvTable.Header header) {
    List<Integer> widths =
        head.text()
            .substring(header.offset())
            .lines()
            .limit(2)
            .filter(line -> line.startsWith("\""))
            .map(
                line ->
                    requireNonNullElse(CsvRows.split(line, header.separator()), List.of()).size())
            .toList();
    return widths.size() == 2 && widths.get(1) == widths.get(0) + 1;
  }

  @Override
  public boolean hasAttributes() {
    return true;
  }

  @Override
  public Unfinished read(Input input, Conventions conventions) throws IOException {
    return CsvGameFile.read(input, conventions);
  }

  @Override
  public void write(FlatGame game, Sink out) throws IOException {
    CsvGameFile.write(game, out);
  }

  @Override
  public void writeChance(FlatChanceGame game, Sink out) throws IOException {
    ChanceCsvWriter.write(game, out);
  }
}
