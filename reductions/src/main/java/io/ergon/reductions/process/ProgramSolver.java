package io.ergon.reductions.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.Meter;
import io.ergon.model.Objective;
import io.ergon.model.Player;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.FlatSolution;
import io.ergon.model.flat.Names;
import io.ergon.model.io.MismatchException;
import io.ergon.model.io.Results;
import io.ergon.model.number.Guards;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A solver that is an outside program. It reads a game whose nodes are numbered from 0, finds the
 * objective in {@code ERGON_OBJECTIVE}, and prints a result, with lines such as {@code # rounds 12}
 * and {@code # lifts 30} if it counts. A lone {@code alice} or {@code bob} is the winner at the
 * start. Nothing is verified here.
 */
public final class ProgramSolver implements Solver {
  private static final Pattern COUNT =
      Pattern.compile("(?m)^#[ \\t]*(rounds|lifts)[:= \\t]+([0-9]{1,18})[ \\t]*\\r?$");

  private static final Pattern DECISION =
      Pattern.compile("(?i)\\s*(?:(?<alice>alice|0)|bob|1)\\s*");

  private final String command;
  private final Map<Objective, Program> programs;

  /** Takes the time for each game, and whether one process is to handle all games. */
  public ProgramSolver(String command, Duration limit, boolean streaming) {
    this.command = command;
    programs =
        Maps.toMap(
            List.of(Objective.values()),
            objective ->
                new Program(
                    new Launch(command, Map.of("ERGON_OBJECTIVE", objective.toString())),
                    limit,
                    streaming));
  }

  /**
   * {@inheritDoc}
   *
   * @throws UncheckedIOException if the program fails or answers another question; with a {@link
   *     MismatchException} if it names a node or a move that the game does not have
   */
  @Override
  public Solution solve(Game game, Objective objective, Meter meter) {
    FlatSolution answer = FlatSolution.of(answer(game, objective, meter));
    if (answer.objective() == objective) {
      return answer;
    }
    if (objective != Objective.WINNER) {
      String remedy =
          answer.objective() == Objective.WINNER ? "; solve --via finds values from winners" : "";
      throw new UncheckedIOException(
          new IOException(
              command
                  + " answers the objective "
                  + answer.objective()
                  + ", not "
                  + objective
                  + remedy));
    }
    return answer.winners();
  }

  /** As {@link #solve}, but takes the answer to whichever objective the program prints. */
  public Solution answer(Game game, Objective objective, Meter meter) {
    FlatSolution.checkObjective(game, objective);
    meter.checkpoint();
    Game numbered = FlatGame.of(game).integral().withNames(Names.numbered(game.nodeCount()));
    return Deadline.under(meter, () -> run(numbered, objective, meter)).on(game);
  }

  private FlatSolution run(Game game, Objective objective, Meter meter) {
    Guards.checkEdges(game.edgeCount(), Limits.DEFAULT, "the input of " + command);
    try {
      return requireNonNull(programs.get(objective))
          .run(game, (output, name) -> FlatSolution.of(read(game, output, name, meter)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Solution read(Game game, InputStream output, String name, Meter meter)
      throws IOException {
    Matcher counts = COUNT.matcher(new String(output.readAllBytes(), ISO_8859_1));
    while (counts.find()) {
      long count = Long.parseLong(counts.group(2));
      boolean rounds = counts.group(1).equals("rounds");
      meter.count(rounds ? count : 0, rounds ? 0 : count);
    }
    String result = counts.replaceAll("");
    Matcher decision = DECISION.matcher(result);
    if (decision.matches()) {
      Player winner = decision.group("alice") != null ? Player.ALICE : Player.BOB;
      return Solution.builder(game, Objective.WINNER).winner(game.start(), winner).build();
    }
    return Results.read(
        game, new ByteArrayInputStream(result.getBytes(ISO_8859_1)), name, Limits.DEFAULT);
  }
}
