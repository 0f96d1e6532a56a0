package io.ergon.prove;

import io.ergon.certify.Findings;
import java.util.List;
import java.util.Optional;

/** How small a parameter can be for each number of nodes from 1 on, and a formula for all. */
public final class LeastValues {
  /**
   * The least value, from 0 on, that is proved for all games of one size.
   *
   * @param nodes the exact number of their nodes
   * @param value a multiple of {@code W} such as {@code 3*W}, or an integer if the parameter is no
   *     weight; each smaller one has been refuted, or breaks an assumption
   * @param coversParallelEdges whether the proof includes games that have them
   * @param below a confirmed game of this size that refutes the next smaller value
   */
  public record Row(
      int nodes,
      String value,
      boolean coversParallelEdges,
      Optional<Findings.Counterexample> below) {}

  private final List<Row> rows;
  private final Optional<String> stop;
  private final Optional<String> formula;
  private final int from;
  private final boolean proved;

  LeastValues(
      List<Row> rows, Optional<String> stop, Optional<String> formula, int from, boolean proved) {
    this.from = from;
    this.rows = List.copyOf(rows);
    this.stop = stop;
    this.formula = formula;
    this.proved = proved;
  }

  /** Returns a row for each size that was finished. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns why there are no more rows, unless all that were asked for are there. */
  public Optional<String> stop() {
    return stop;
  }

  /**
   * Returns an expression in {@code n} and {@code W} that fits the rows, if a line or a parabola
   * does. It can lie between two multiples of {@code W}, as {@code (n-1)*W+1} does.
   */
  public Optional<String> formula() {
    return formula;
  }

  /**
   * Returns the size from which on the formula fits the rows: 1, or 2 if it leaves out the games of
   * one node. The gadget's assumptions may then refuse those.
   */
  public int fitsFrom() {
    return from;
  }

  /** Returns whether the formula is proved to be enough for all games. */
  public boolean isProved() {
    return proved;
  }
}
