package io.ergon.model.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import io.ergon.model.text.Numerals;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class RationalTest {
  private final Random random = new Random(1);

  @Test
  void theGcdIsTheLibrarys() {
    for (int trial = 0; trial < 2000; trial++) {
      BigInteger common = integer();
      BigInteger a = integer().multiply(common);
      BigInteger b = trial % 5 == 0 ? a.add(common) : integer().multiply(common);
      assertThat(Gcd.of(a, b)).isEqualTo(a.gcd(b));
    }
  }

  @Test
  void arithmeticAgreesWithTheLibrarysFractions() {
    for (int trial = 0; trial < 500; trial++) {
      BigFraction a = fraction();
      BigFraction b = fraction();
      Rational x = Rational.of(a);
      Rational y = Rational.of(b);
      assertThat(x.plus(y)).hasToString(Exact.text(a.add(b)));
      assertThat(x.minus(x)).isEqualTo(Rational.ZERO);
      assertThat(x.times(y)).hasToString(Exact.text(a.multiply(b)));
      assertThat(x.compareTo(y)).isEqualTo(a.subtract(b).signum());
      assertThat(x.plus(y).isSumOf(List.of(x, y))).isTrue();
      assertThat(x.isSumOf(List.of(x, y))).isEqualTo(b.signum() == 0);
      if (b.signum() != 0) {
        assertThat(x.dividedBy(y)).hasToString(Exact.text(a.divide(b)));
      }
    }
  }

  @Test
  void fractionsOverOneDenominatorAreInLowestTerms() {
    BigInteger[] tops =
        List.of(0, 4, -9, 7, 36).stream().map(BigInteger::valueOf).toArray(BigInteger[]::new);
    assertThat(Rational.over(tops, BigInteger.valueOf(360)))
        .extracting(Rational::toString)
        .containsExactly("0", "1/90", "-1/40", "7/360", "1/10");
  }

  @Test
  void theLimitCountsDecimalDigits() {
    Limits three = Limits.DEFAULT.withDigits(3);
    assertThat(Rational.of(-999, 998).within(three)).hasToString("-999/998");
    assertThatThrownBy(() -> Rational.of(1, 1000).within(three)).isInstanceOf(LimitException.class);
    assertThatThrownBy(() -> Numerals.rational("1e-99999999999", three))
        .isInstanceOf(LimitException.class);
  }

  private BigInteger integer() {
    int[] sizes = {0, 1, 3, 31, 61, 62, 63, 64, 65, 130, 400};
    BigInteger magnitude = new BigInteger(sizes[random.nextInt(sizes.length)], random);
    return random.nextBoolean() ? magnitude : magnitude.negate();
  }

  private BigFraction fraction() {
    return BigFraction.of(integer(), integer().abs().add(BigInteger.ONE).negate());
  }

  @Test
  void roundingKeepsTheSign() {
    assertThat(Rational.of(-1, 1000).rounded(2)).isEqualTo("-0.00");
    assertThat(Rational.of(1, 1000).rounded(2)).isEqualTo("0.00");
    assertThat(Rational.ZERO.rounded(2)).isEqualTo("0.00");
    assertThat(Rational.of(-9, 1000).rounded(2)).isEqualTo("-0.01");
  }
}
