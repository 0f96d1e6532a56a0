package io.ergon.model.flat;

import io.ergon.model.Objective;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** What a solution says of each node: always the winner, and at most one kind of value. */
public final class Values {
  public final boolean[] bobWins;

  /** The energies where Alice wins. The other entries mean nothing. */
  public final @Nullable Numbers energies;

  /** Mean payoffs with positive denominators. */
  public final BigFraction @Nullable [] meanPayoffs;

  public Values(
      boolean[] bobWins, @Nullable Numbers energies, BigFraction @Nullable [] meanPayoffs) {
    this.bobWins = bobWins;
    this.energies = energies;
    this.meanPayoffs = meanPayoffs;
  }

  public static Values ofWinners(boolean[] bobWins) {
    return new Values(bobWins, null, null);
  }

  public static Values ofMeanPayoffs(BigFraction[] meanPayoffs) {
    boolean[] bobWins = new boolean[meanPayoffs.length];
    for (int u = 0; u < bobWins.length; u++) {
      bobWins[u] = meanPayoffs[u].signum() < 0;
    }
    return new Values(bobWins, null, meanPayoffs);
  }

  public Objective objective() {
    if (energies != null) {
      return Objective.ENERGY;
    }
    return meanPayoffs != null ? Objective.MEAN_PAYOFF : Objective.WINNER;
  }

  /** Returns the values of the given nodes. */
  public Values select(int[] nodes) {
    boolean[] chosen = new boolean[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      chosen[i] = bobWins[nodes[i]];
    }
    BigFraction[] means = meanPayoffs;
    return new Values(
        chosen,
        energies == null ? null : energies.select(nodes),
        means == null
            ? null
            : Arrays.stream(nodes).mapToObj(u -> means[u]).toArray(BigFraction[]::new));
  }

  /** Returns the values of the first {@code count} nodes. */
  public Values prefix(int count) {
    if (count == bobWins.length) {
      return this;
    }
    return new Values(
        Arrays.copyOf(bobWins, count),
        energies == null ? null : energies.prefix(count),
        meanPayoffs == null ? null : Arrays.copyOf(meanPayoffs, count));
  }
}
