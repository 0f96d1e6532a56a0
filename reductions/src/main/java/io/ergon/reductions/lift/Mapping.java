package io.ergon.reductions.lift;

import io.ergon.model.Game;
import io.ergon.model.Objective;
import io.ergon.model.flat.Numbers;
import io.ergon.model.flat.Values;
import io.ergon.model.number.Exact;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * How a stage changes values and moves. It is plain data, so that a trace can hold it and no code
 * has to run again.
 *
 * <p>A mean payoff {@code v} became {@code (means.factor * v + summand) / means.divisor}, and the
 * energy {@code e} of node {@code u} became {@code (energies.factor * e - potential[u]) /
 * energies.divisor}.
 *
 * @param swapsWinners whether Alice wins the output where Bob won the input, and conversely
 */
public record Mapping(
    Moves moves,
    @Nullable Numbers potential,
    Scale means,
    BigInteger summand,
    Scale energies,
    boolean swapsWinners) {
  /** Makes a mapping under which the winners stay. */
  public Mapping(
      Moves moves, @Nullable Numbers potential, Scale means, BigInteger summand, Scale energies) {
    this(moves, potential, means, summand, energies, false);
  }

  /** Which moves of the output are right for the input, by their position. */
  public enum Moves {
    NONE,
    ALL,
    /** The winner's, as long as they use only edges of the input. */
    WINNING
  }

  /** What an answer is first multiplied by, and last divided by. */
  public record Scale(BigInteger factor, BigInteger divisor) {
    public static final Scale NONE = new Scale(BigInteger.ONE, BigInteger.ONE);

    public boolean changesNothing() {
      return factor.equals(BigInteger.ONE) && divisor.equals(BigInteger.ONE);
    }
  }

  /** Returns whether this can lead from the output of a stage to its input. */
  public boolean fits(Game input, Game output) {
    return means.factor.signum() != 0
        && means.divisor.signum() > 0
        && energies.factor.signum() > 0
        && energies.divisor.signum() > 0
        && (potential == null || potential.size() == input.nodeCount())
        && (moves != Moves.ALL
            || IntStream.range(0, input.nodeCount())
                .allMatch(u -> input.degree(u) == output.degree(u)));
  }

  /** Maps the values of the first {@code n} nodes back, whether or not the result is right. */
  public Values undo(Values output, int n) {
    Values values = output.prefix(n);
    Numbers reduced = values.energies;
    if (reduced != null && !keepsEnergies()) {
      return new Values(
          values.bobWins,
          Numbers.generate(
              n,
              u ->
                  values.bobWins[u] ? BigInteger.ZERO : scaled(reduced, u).divide(energies.factor)),
          null);
    }
    if (values.objective() == Objective.WINNER) {
      return winners(output, n);
    }
    if (values.meanPayoffs == null || keepsMeans()) {
      return values;
    }
    return Values.ofMeanPayoffs(
        Arrays.stream(values.meanPayoffs)
            .map(v -> v.multiply(means.divisor).subtract(summand).divide(means.factor))
            .map(Exact::normalized)
            .toArray(BigFraction[]::new));
  }

  /** Maps the winners of the first {@code n} nodes back. */
  public Values winners(Values output, int n) {
    boolean[] bobWins = Arrays.copyOf(output.bobWins, n);
    for (int u = 0; swapsWinners && u < n; u++) {
      bobWins[u] = !bobWins[u];
    }
    return Values.ofWinners(bobWins);
  }

  /** Returns whether an energy of the output would map back to a fraction, or to less than 0. */
  public boolean isImpossible(Values output, int node) {
    if (output.energies == null || output.bobWins[node] || keepsEnergies()) {
      return false;
    }
    BigInteger scaled = scaled(output.energies, node);
    return scaled.signum() < 0 || scaled.mod(energies.factor).signum() != 0;
  }

  /** Returns the source's energy, times the factor. */
  private BigInteger scaled(Numbers reduced, int node) {
    BigInteger whole = reduced.get(node).multiply(energies.divisor);
    return potential == null ? whole : whole.add(potential.get(node));
  }

  /** Returns whether the answers of the output are those of the input as they stand. */
  public boolean keepsValues() {
    return keepsEnergies() && keepsMeans() && !swapsWinners;
  }

  private boolean keepsEnergies() {
    return potential == null && energies.changesNothing();
  }

  private boolean keepsMeans() {
    return means.changesNothing() && summand.signum() == 0;
  }
}
