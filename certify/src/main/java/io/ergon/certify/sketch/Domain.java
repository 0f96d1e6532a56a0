package io.ergon.certify.sketch;

import io.ergon.model.Solver;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The games that a claim is about, and the ways to make them. A seed and an index fix a game.
 *
 * @param solver finds the winning regions, where one winner is needed
 */
public record Domain(boolean parity, Bounds bounds, Needs needs, Solver solver) {
  /** As weights, the priorities of a larger game would have thousands of bits. */
  private static final int MOST_PARITY_NODES = 48;

  /** How often a game is drawn again for lack of a user's trait, before it is skipped. */
  private static final int MOST_DRAWS = 30;

  /** How many of those draws leave the game as it comes. */
  private static final int PLAIN_DRAWS = 10;

  /** Returns a chain, cycle, star or clique. */
  public Sketch extreme(long seed, long index) {
    // The complement keeps these choices apart from those of the random game with the same index.
    return draw(
        new RandomSource(seed, ~index),
        random -> new ExtremeGames(random, reach(), random.scale(bounds)).draw());
  }

  public Sketch random(long seed, long index) {
    return draw(
        new RandomSource(seed, index),
        random -> new RandomGames(random, reach(), random.scale(bounds)).draw());
  }

  /** Returns a game at or next to the hinted numbers. */
  public Sketch aimed(Hints hints, long seed, long index) {
    return draw(
        new RandomSource(~seed, index), random -> new AimedGames(random, reach(), hints).draw());
  }

  /** Returns one of a class of small games. */
  public Sketch small(SizeClass games, long index) {
    return needs.name(needs.settle(games.get(index), solver));
  }

  private Bounds reach() {
    return parity ? bounds.withNodes(bounds.nodesOr(MOST_PARITY_NODES)) : bounds;
  }

  private Sketch draw(RandomSource random, Function<RandomSource, Sketch> generator) {
    for (int left = MOST_DRAWS; ; left--) {
      Sketch drawn = generator.apply(random);
      Sketch any = left > MOST_DRAWS - PLAIN_DRAWS ? drawn : needs.normalised(drawn, random);
      Sketch game = needs.settle(needs.shape(parity ? withPriorities(any, random) : any), solver);
      if (left == 1 || needs.accept(game)) {
        return needs.name(game);
      }
    }
  }

  private Sketch withPriorities(Sketch game, RandomSource random) {
    int n = game.size();
    int count = random.pick(List.of(2, 3, n + 1, 2 * n));
    boolean rising = random.oneIn(4);
    Sketch unweighted =
        game.withNumbers(game.numbers().stream().map(weight -> BigInteger.ZERO).toList());
    return new Sketch(unweighted.nodes(), true, game.start())
        .withNumbers(
            IntStream.range(0, n)
                .mapToObj(u -> bounds.capped(BigInteger.valueOf(rising ? u : random.below(count))))
                .toList());
  }
}
