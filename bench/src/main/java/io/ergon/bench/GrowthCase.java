package io.ergon.bench;

import com.google.common.collect.Lists;
import io.ergon.model.Game;
import io.ergon.model.GameBuilder;
import io.ergon.model.Objective;
import io.ergon.model.Player;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A kind of game that can be made in any size.
 *
 * @param isLong whether the numbers have over 64 bits, as decimals from floating point do
 */
record GrowthCase(Question question, Shape shape, Trend trend, boolean isLong, boolean shuffled) {
  enum Question {
    PARITY(Objective.WINNER),
    ENERGY(Objective.ENERGY),
    MEAN_PAYOFF(Objective.MEAN_PAYOFF),
    /** Bob owns every node. */
    CYCLE_MEAN(Objective.MEAN_PAYOFF);

    final Objective objective;

    Question(Objective objective) {
      this.objective = objective;
    }
  }

  /** How weights and priorities go along the shape. Owners are random too, or else alternate. */
  enum Trend {
    RANDOM,
    RISING,
    FALLING
  }

  private static final int EXTRA_BITS = 56;

  static List<GrowthCase> all() {
    List<GrowthCase> cases = new ArrayList<>();
    for (Question question : Question.values()) {
      for (Shape shape : Shape.values()) {
        for (Trend trend : Trend.values()) {
          for (List<Boolean> flags :
              Lists.cartesianProduct(List.of(false, true), List.of(false, true))) {
            cases.add(new GrowthCase(question, shape, trend, flags.get(0), flags.get(1)));
          }
        }
      }
    }
    return cases;
  }

  Game game(int n, long seed) {
    Random random = new Random(seed);
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    if (shuffled) {
      Collections.shuffle(order, random);
    }
    GameBuilder game = Game.builder();
    for (int u : order) {
      if (question == Question.PARITY) {
        game.node("v" + u, owner(u, random), priority(u, n, random));
      } else {
        game.node("v" + u, owner(u, random));
      }
    }
    for (int u : order) {
      for (int v : shape.successors(u, n)) {
        if (question == Question.PARITY) {
          game.edge("v" + u, "v" + v);
        } else {
          game.edge("v" + u, "v" + v, weight(u, n, random));
        }
      }
    }
    return game.build();
  }

  /** With a trend, a small priority is good for its node's owner, and a long one is bad. */
  private Player owner(int u, Random random) {
    boolean bob = trend == Trend.RANDOM ? random.nextBoolean() : (u % 2 == 1) != isLong;
    return bob || question == Question.CYCLE_MEAN ? Player.BOB : Player.ALICE;
  }

  private BigInteger priority(int u, int n, Random random) {
    BigInteger level = BigInteger.valueOf(level(u, n, random));
    return isLong ? level.shiftLeft(EXTRA_BITS).add(level) : level;
  }

  private BigInteger weight(int u, int n, Random random) {
    BigInteger small = BigInteger.valueOf(level(u, n, random) - n / 2 + random.nextInt(-2, 3));
    return isLong ? small.shiftLeft(EXTRA_BITS).add(new BigInteger(EXTRA_BITS, random)) : small;
  }

  private int level(int u, int n, Random random) {
    return switch (trend) {
      case RANDOM -> random.nextInt(n);
      case RISING -> u;
      case FALLING -> n - u;
    };
  }

  @Override
  public String toString() {
    String numbers = isLong ? "long" : "small";
    String name = question + " " + shape + " " + trend + " " + numbers;
    return (name + (shuffled ? " shuffled" : " ordered"))
        .toLowerCase(Locale.ROOT)
        .replace('_', '-');
  }
}
