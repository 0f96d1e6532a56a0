import io.ergon.model.Game;
import io.ergon.model.Objective;
import io.ergon.model.io.Games;
import io.ergon.prove.Prover;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Reduced;
import io.ergon.reductions.Traces;
import io.ergon.solvers.Solvers;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A user's program for release 1.2.0 that takes many gadgets through one start of Java. It is run
 * as {@code Gallery prove|reduce|lift FILE...}, and prints a line for each result.
 */
final class Gallery {
  private static final List<Game> GAMES =
      List.of(
          Games.parse("energy 3; 0 0 1 7,2 2; 1 1 2 4,0 -2; 2 1 1 3,0 -8;"),
          Games.parse("energy 3; start 1; 0 0 0 -1,1 -3,1 2; 1 1 0 1,2 -5; 2 0 2 0,0 3;"),
          Games.parse("energy 2; 0 0 1 -4; 1 1 0 3;"));

  private Gallery() {}

  public static void main(String[] args) throws IOException {
    for (String name : Arrays.copyOfRange(args, 1, args.length)) {
      Path file = Path.of(name);
      switch (args[0]) {
        case "prove" -> prove(file);
        case "reduce" -> reduce(file);
        default -> lift(file);
      }
    }
  }

  private static void prove(Path file) throws IOException {
    Prover prover = Prover.using(Solvers.fastest()).withTimeLimit(Duration.ofSeconds(60));
    // Without a size, a bounded proof would go on until the time is up.
    boolean bounded = Files.readString(file).startsWith("# Verdict: proved up to");
    System.out.println((bounded ? prover.withNodes(3) : prover).prove(Gadget.read(file)).kind());
  }

  /** Writes a trace into the working folder for each game that the gadget takes. */
  private static void reduce(Path file) throws IOException {
    Gadget gadget = Gadget.read(file);
    for (String unknown : gadget.unknowns()) {
      gadget =
          Files.readAllLines(file).contains("table " + unknown)
              ? gadget.withTable(unknown, Map.of("1", BigInteger.ONE))
              : gadget.withParameter(unknown, "3");
    }
    for (int i = 0; i < GAMES.size(); i++) {
      String trace = file.getFileName() + "." + i + ".json";
      try {
        Reduced reduced = gadget.apply(GAMES.get(i));
        Traces.write(reduced, Path.of(trace));
        System.out.println(trace + " " + reduced.game());
      } catch (IllegalArgumentException e) {
        System.out.println(trace + " is refused");
      }
    }
  }

  private static void lift(Path trace) throws IOException {
    Reduced reduced = Traces.read(trace);
    for (Objective objective : Objective.values()) {
      String lifted;
      try {
        lifted = reduced.lift(Solvers.fastest().solve(reduced.game(), objective)).toString();
      } catch (IllegalArgumentException e) {
        lifted = "is refused";
      }
      System.out.println(trace + " " + objective + " " + lifted);
    }
  }
}
