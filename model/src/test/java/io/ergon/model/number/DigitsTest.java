package io.ergon.model.number;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DigitsTest {
  @Test
  void carriesRunThroughEveryLimb() {
    for (int exponent = 0; exponent < 1100; exponent++) {
      for (BigInteger power : new BigInteger[] {ONE.shiftLeft(exponent), TEN.pow(exponent)}) {
        assertBothWays(power.subtract(ONE));
        assertBothWays(power);
        assertBothWays(power.add(ONE));
      }
    }
  }

  @Test
  void randomNumbersOfAnyLengthAgreeWithBigInteger() {
    Random random = new Random(1);
    for (int bits = 1; bits < 300_000; bits += 1 + bits / 8) {
      assertBothWays(new BigInteger(bits, random));
    }
  }

  private static void assertBothWays(BigInteger value) {
    String text = value.toString();
    assertThat(Digits.format(value)).isEqualTo(text);
    assertThat(Digits.format(value.negate())).isEqualTo(value.signum() == 0 ? "0" : "-" + text);
    byte[] padded = ("-00" + text + ";").getBytes(US_ASCII);
    assertThat(Digits.parse(padded, 3, padded.length - 1)).isEqualTo(value);
    assertThat(Digits.parse(padded, 1, padded.length - 1)).isEqualTo(value);
  }

  @Test
  void powersOfTenAreExactAroundThoseThatAreKept() {
    for (int exponent : new int[] {0, 511, 512, 513, 4608, 9999}) {
      assertThat(Digits.powerOfTen(exponent)).isEqualTo(BigInteger.TEN.pow(exponent));
    }
  }
}
