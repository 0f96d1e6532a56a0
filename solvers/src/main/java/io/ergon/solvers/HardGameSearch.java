package io.ergon.solvers;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Longs;
import io.ergon.model.Game;
import io.ergon.model.LimitException;
import io.ergon.model.Meter;
import io.ergon.model.Objective;
import io.ergon.model.Solver;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Numbers;
import java.util.Random;
import java.util.function.Consumer;

/**
 * Looks for games that take a solver many rounds, by simulated annealing on owners, targets and
 * weights. The same settings and seed give the same result.
 */
public final class HardGameSearch {
  /** A change that loses this share of the rounds is kept about one time in three, at first. */
  private static final double WARMTH = 0.02;

  /**
   * A game and what it costs.
   *
   * @param game the game
   * @param rounds the solver's rounds on it
   * @param step how many changes had been tried when it was found
   */
  public record Find(Game game, long rounds, long step) {}

  private final Solver solver;
  private final Meter meter;
  private final Random random;
  private final long maxWeight;

  private HardGameSearch(Solver solver, Meter meter, long seed, long maxWeight) {
    this.solver = solver;
    this.meter = meter;
    this.maxWeight = maxWeight;
    random = new Random(seed);
  }

  /**
   * Changes a game step by step, within its degrees and its largest weight, which must fit 61 bits.
   *
   * @param meter stops the search early; the best game so far is then returned
   * @param progress is told of the first game and of each better one
   */
  public static Find run(
      Solver solver, Game first, long steps, long seed, Meter meter, Consumer<Find> progress) {
    checkArgument(
        Numbers.isNarrow(first.maxWeight()), "the search takes weights of at most 61 bits");
    return new HardGameSearch(solver, meter, seed, first.maxWeight().longValue())
        .anneal(FlatGame.of(first).arena(), steps, progress);
  }

  private Find anneal(Arena first, long steps, Consumer<Find> progress) {
    Arena current = first;
    long rounds = rounds(current);
    Find best = new Find(FlatGame.of(current), rounds, 0);
    progress.accept(best);
    try {
      for (long step = 1; step <= steps; step++) {
        Arena next = changed(current);
        long found = rounds(next);
        double temperature =
            (0.2 + WARMTH * (double) rounds) * (1 - (double) step / (double) steps);
        if (found >= rounds
            || random.nextDouble() < StrictMath.exp((double) (found - rounds) / temperature)) {
          current = next;
          rounds = found;
        }
        if (found > best.rounds()) {
          best = new Find(FlatGame.of(next), found, step);
          progress.accept(best);
        }
      }
    } catch (LimitException e) {
      if (e.kind() != LimitException.Kind.TIME) {
        throw e;
      }
    }
    return best;
  }

  private long rounds(Arena arena) {
    Meter own = meter.fork();
    solver.solve(FlatGame.of(arena), Objective.ENERGY, own);
    return own.rounds();
  }

  private Arena changed(Arena arena) {
    boolean[] bob = arena.bob.clone();
    int[] target = arena.target.clone();
    long[] weights = arena.weights.longs().clone();
    do {
      int edge = random.nextInt(target.length);
      switch (random.nextInt(5)) {
        case 0 -> bob[random.nextInt(bob.length)] ^= true;
        case 1, 2 -> target[edge] = random.nextInt(bob.length);
        case 3 -> weights[edge] = anyScale();
        default ->
            weights[edge] =
                Longs.constrainToRange(weights[edge] + anyScale(), -maxWeight, maxWeight);
      }
    } while (random.nextBoolean());
    return new Arena(bob, arena.first, target, Numbers.wrap(weights));
  }

  /** Hard games mix tiny weights with huge ones, so every magnitude is equally likely. */
  private long anyScale() {
    long bound = maxWeight >> random.nextInt(Long.SIZE - Long.numberOfLeadingZeros(maxWeight | 1));
    return Math.floorMod(random.nextLong(), 2 * bound + 1) - bound;
  }
}
