package io.ergon.model.io.draft;

import static java.math.BigInteger.ONE;

import io.ergon.model.LimitException;
import io.ergon.model.file.Input;
import io.ergon.model.flat.Numbers;
import io.ergon.model.io.FormatException;
import io.ergon.model.number.DigitTotal;
import io.ergon.model.number.Rational;
import io.ergon.model.text.Numerals;
import io.ergon.model.text.Words;
import java.math.BigInteger;

/** Reads a file's weights exactly, and makes integers of them by their least common denominator. */
public final class Weights {
  private final Input input;
  private final boolean fractions;
  final DecimalMarks marks;

  /** By the index of the weight; a missing entry and a zero stand for 1. */
  private final Numbers.Builder denominators = new Numbers.Builder();

  private BigInteger scale = ONE;

  public Weights(Input input, Conventions conventions, DecimalMarks.Style style) {
    this.input = input;
    fractions = conventions.fractions();
    marks = new DecimalMarks(input, style);
  }

  /** Reads the weight of this index, in place of any earlier one, and sets its numerator. */
  void read(String text, int index, long line, Numbers.Builder numerators) throws FormatException {
    int sign = text.startsWith("-") ? 1 : 0;
    long magnitude = Numerals.canonicalIndex(text, sign);
    if (magnitude >= 0 && text.length() - sign <= input.limits().digits()) {
      marks.sawInteger();
      forget(index);
      numerators.set(index, sign == 0 ? magnitude : -magnitude);
    } else {
      numerators.set(index, numerator(text, index, line));
    }
  }

  void sawInteger() {
    marks.sawInteger();
  }

  /** As {@link #read}, but returns the numerator. */
  public BigInteger numerator(String text, int index, long line) throws FormatException {
    Rational value = input.rational(marks.withPoint(text, line), "a weight", line);
    if (value.denominator.equals(ONE)) {
      forget(index);
    } else if (fractions) {
      setDenominator(index, value.denominator);
    } else {
      throw input.error(
          line,
          "expected a weight, but "
              + Words.quoted(text)
              + " is not an integer; GameReader.withFractions() reads it, and scales the weights");
    }
    return value.numerator;
  }

  /** Lets one weight take the place of another, and leaves an integer behind. */
  void move(int from, int to) {
    setDenominator(to, from < denominators.size() ? denominators.get(from) : ONE);
    forget(from);
  }

  /** Returns the integers, given all numerators. */
  public Numbers scaled(Numbers numerators) throws FormatException {
    marks.check();
    if (denominators.size() == 0) {
      return numerators;
    }
    Numbers all = denominators.build();
    for (int i = 0; i < all.size(); i++) {
      input.progress();
      if (all.signum(i) > 0 && scale.mod(all.get(i)).signum() != 0) {
        scale = scale.multiply(all.get(i).divide(scale.gcd(all.get(i))));
        checkScale(numerators.size());
        input.checkTime();
      }
    }
    return Numbers.generate(
        numerators.size(),
        i ->
            numerators
                .get(i)
                .multiply(i < all.size() && all.signum(i) > 0 ? scale.divide(all.get(i)) : scale));
  }

  /** Returns what {@link #scaled} multiplied by. */
  public BigInteger scale() {
    return scale;
  }

  /** A few long denominators lengthen every weight, which the size of the file does not show. */
  private void checkScale(int count) {
    String what = input.name() + ": the common denominator of the weights ";
    if (scale.bitLength() * 3L / 10 > input.limits().digits()) {
      throw new LimitException(
          LimitException.Kind.DIGITS,
          what + "has more than " + input.limits().digits() + " digits");
    }
    new DigitTotal(input.limits(), input.name() + ": over their common denominator, the weights")
        .add(scale, count);
  }

  private void forget(int index) {
    if (index < denominators.size()) {
      denominators.set(index, 0);
    }
  }

  private void setDenominator(int index, BigInteger denominator) {
    while (denominators.size() <= index) {
      denominators.add(0);
    }
    denominators.set(index, denominator);
  }
}
