package io.ergon.model.io.csv;

import com.google.common.collect.ImmutableList;
import io.ergon.model.file.Input;
import io.ergon.model.file.Sink;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.io.DeadEnds;
import io.ergon.model.io.FormatException;
import io.ergon.model.io.draft.Conventions;
import io.ergon.model.io.draft.DecimalMarks;
import io.ergon.model.io.draft.Draft;
import io.ergon.model.io.draft.DraftNode;
import io.ergon.model.io.draft.OtherAttributes;
import io.ergon.model.io.draft.Unfinished;
import io.ergon.model.io.format.Banner;
import io.ergon.model.io.format.Head;
import io.ergon.model.syntax.CsvTable;
import io.ergon.model.syntax.Escapes;
import io.ergon.model.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Reads and writes the edge list {@code source,target,weight,owner}. */
final class CsvGameFile {
  /** The columns by which the header is found. */
  static final ImmutableList<String> KEY_COLUMNS = ImmutableList.of("source", "target");

  private CsvGameFile() {}

  /** Reads the rows. One without target and weight declares a dead end. */
  static Unfinished read(Input input, Conventions conventions) throws IOException {
    Banner.check(Head.past(input), input);
    CsvTable table = CsvTable.open(input, KEY_COLUMNS);
    boolean chance = Stream.of("discount", "probability", "is_target").anyMatch(table::has);
    if (!chance || conventions.weight() != null) {
      requireWeight(table, conventions.weightKey(), input);
    }
    Draft draft =
        new Draft(
            input,
            conventions,
            table.separator() == ',' ? DecimalMarks.Style.CUSTOM : DecimalMarks.Style.OPEN);
    String ownerColumn = table.has("owner") ? "owner" : "player";
    table.forEach(
        new CsvEdges(table, ownerColumn, conventions.weightKey(), chance, draft, input)::read);
    // Where Alice loses at a dead end, its owner is of no account.
    boolean anyOwner =
        table.has(ownerColumn)
            && !chance
            && conventions.deadEnds() == DeadEnds.ALICE_LOSES
            && !conventions.owners().areGiven();
    for (DraftNode node : draft.nodes.all()) {
      if (anyOwner && !node.isDeclared()) {
        draft.attribute(node, "owner", "alice", 1);
      }
    }
    return draft.finishAny(
        "owner",
        table.has(ownerColumn) ? " (a dead end needs a row with an empty target and weight)" : "");
  }

  private static void requireWeight(CsvTable table, String column, Input input)
      throws FormatException {
    List<String> others = CsvEdges.attributeColumns(table);
    if (!table.has(column) && !others.isEmpty()) {
      throw input.error(
          table.headerLine(),
          "the column "
              + Words.printable(column)
              + " is missing; the edges have "
              + OtherAttributes.listed(others)
              + ", and --weight NAME picks one");
    }
    table.require(column);
  }

  static void write(FlatGame game, Sink out) throws IOException {
    boolean startColumn = game.start() > 0;
    out.text(startColumn ? "source,target,weight,owner,start\n" : "source,target,weight,owner\n");
    for (int u = 0; u < game.nodeCount(); u++) {
      String source = Escapes.csv(game.name(u));
      String end =
          ","
              + Words.of(game.owner(u))
              + (!startColumn ? "" : u == game.start() ? ",true" : ",")
              + "\n";
      for (int edge = 0; edge < game.degree(u); edge++) {
        out.text(source).put(',').text(Escapes.csv(game.name(game.target(u, edge))));
        out.put(',').weight(game, u, edge).text(end);
      }
    }
  }
}
