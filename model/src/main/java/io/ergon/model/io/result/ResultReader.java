package io.ergon.model.io.result;

import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.file.Input;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Names;
import io.ergon.model.io.FormatException;
import io.ergon.model.io.format.Head;
import io.ergon.model.text.Numerals;
import io.ergon.model.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Reads a result in any format. Its rows may call nodes by name, by the id in the game's file, or
 * by number, but all in one way.
 */
public final class ResultReader {
  private final FlatGame game;
  private final Input input;
  private final Answers answers;

  /** The ways that fit every row so far, the likeliest first. */
  private List<Names> namings;

  /** Rows wait here while more than one way fits. */
  private final List<Row> waiting = new ArrayList<>();

  private ResultReader(FlatGame game, Input input, Names... namings) {
    this.game = game;
    this.input = input;
    answers = new Answers(game, input);
    this.namings =
        game.names.areNumbers() && game.names.inFile().areNumbers()
            ? List.of(game.names)
            : Arrays.stream(namings).distinct().toList();
  }

  public static Solution read(FlatGame game, Input input) throws IOException {
    Head head = Head.of(input.peek(1 << 12));
    if (head.text().isBlank()) {
      throw input.error(1, "the file holds no result");
    }
    Names numbers = Names.numbered(game.nodeCount());
    ResultReader reader;
    if (PgSolverResults.isParitysol(head)) {
      reader = new ResultReader(game, input, game.names.ids());
      PgSolverResults.readParitysol(input, reader::accept);
    } else if (PgSolverResults.isReport(head)) {
      reader = new ResultReader(game, input, game.names.ids());
      PgSolverResults.readReport(input, reader::accept);
    } else if (OinkLog.matches(head)) {
      reader = new ResultReader(game, input, game.names, game.names.ids());
      OinkLog.read(game.names, input, reader::accept);
    } else if (EgsolverResult.matches(head)) {
      // Ergon's own JSON numbers the nodes from 0.
      reader =
          game.names.comeFromFile()
              ? new ResultReader(game, input, game.names.inFile(), numbers)
              : new ResultReader(game, input, numbers);
      EgsolverResult.read(input, reader::accept);
    } else {
      reader = new ResultReader(game, input, game.names, game.names.inFile(), numbers);
      ResultRows.read(input, head, reader::objectiveOf, reader::acceptCells);
    }
    return reader.finish(numbers);
  }

  private Objective objectiveOf(Predicate<String> hasColumn, long line) throws FormatException {
    if (hasColumn.test("energy") && hasColumn.test("value")) {
      throw input.error(line, "a result has the column energy or the column value, not both");
    }
    if (hasColumn.test("energy")) {
      return Objective.ENERGY;
    }
    if (hasColumn.test("value")) {
      return Objective.MEAN_PAYOFF;
    }
    if (hasColumn.test("winner")) {
      return Objective.WINNER;
    }
    throw input.error(line, "a result needs a column energy, winner or value");
  }

  private void acceptCells(
      Objective asked, UnaryOperator<String> name, UnaryOperator<String> cell, long line)
      throws FormatException {
    String answer = cell.apply(asked == Objective.MEAN_PAYOFF ? "value" : asked.toString());
    accept(
        new Row(
            asked,
            name.apply("node"),
            answer,
            name.apply("move"),
            cell.apply("owner"),
            cell.apply("winner"),
            line));
  }

  private void accept(Row row) throws FormatException {
    input.progress();
    waiting.add(row);
    if (namings.size() > 1) {
      List<Names> fitting = namings.stream().filter(names -> names.find(row.node()) >= 0).toList();
      namings = fitting.isEmpty() ? namings.subList(0, 1) : fitting;
    }
    if (namings.size() == 1 || waiting.size() > game.nodeCount()) {
      flush();
    }
  }

  private Solution finish(Names numbers) throws FormatException {
    Names chosen = namings.get(0);
    Names ids = game.names.inFile();
    for (Row row : namings.contains(ids) ? waiting : List.<Row>of()) {
      if (ids.find(row.node()) != chosen.find(row.node())) {
        input.warn(
            Words.quoted(row.node())
                + " is one node's label and another's id; the rows are taken to give labels");
        break;
      }
    }
    if (chosen.equals(numbers) && ids.find("0") < 0 && Numerals.canonicalIndex(ids.get(0)) >= 0) {
      input.warn("the rows are taken to number the nodes from 0, as the game's own ids do not");
    }
    flush();
    return answers.solution();
  }

  private void flush() throws FormatException {
    for (Row row : waiting) {
      answers.add(row, namings.get(0));
    }
    waiting.clear();
  }
}
