package io.ergon.reductions.gadget.syntax;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * A claim on the size of the output, such as {@code n' == n + 2*m}.
 *
 * @param relation {@code ==}, {@code <=} or {@code >=}
 * @param bound is made of parameters and of the source's {@code n}, {@code m} and {@code W}
 */
public record SizeClaim(Measure measure, Condition.Relation relation, Expression bound, long line) {
  /** What is measured of the output. */
  public enum Measure {
    NODES("n'"),
    EDGES("m'"),
    /** The largest absolute weight. */
    WEIGHT("W'");

    public final String symbol;

    Measure(String symbol) {
      this.symbol = symbol;
    }

    static Optional<Measure> named(String word) {
      return Stream.of(values()).filter(measure -> measure.symbol.equals(word)).findFirst();
    }
  }

  /** Returns the text that follows the word {@code claim}. */
  @Override
  public String toString() {
    return measure.symbol + " " + relation.symbol + " " + bound;
  }
}
