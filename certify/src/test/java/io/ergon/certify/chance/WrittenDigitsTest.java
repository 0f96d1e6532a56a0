package io.ergon.certify.chance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.certify.ChanceCertificates;
import io.ergon.certify.ChanceOracle;
import io.ergon.certify.Rejection;
import io.ergon.model.Limits;
import io.ergon.model.chance.ChanceGame;
import io.ergon.model.io.ChanceGames;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrittenDigitsTest {
  /** The columns are the true value of a coin, its written value, and those of its two ends. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          49/1000   | 0.000000             | 1.000000 | 0.000000 | no rounding
          49/1000   | 0.049                | 1.009    | 0        | 1.009 is no probability
          49/1000   | 0.049                | 1        | -0.001   | -0.001 is no probability
          49/1000   | 0.05                 | 1.00     | 0.00     |
          49/1000   | 0.04                 | 1.00     | 0.00     | no rounding
          49/1000   | 0.0                  | 1.0      | 0.0      |
          49/1000   | 0                    | 1.000    | 0        | no rounding
          49/1000   | 0e9                  | 1.0      | 0.00     | no rounding
          49/1000   | 0e-999999999         | 1        | 0        | no rounding
          49/1000   | 0.0                  | 0.9999999999999999 | 0.0 | no rounding
          96/100    | 1.0                  | 1.0      | 0.000    | no rounding
          2/3       | 0.66666612345678901  | 1.0      | 0.0      |
          2/3       | 0.66666412345678901  | 1.0      | 0.0      | 0.6666641 is no rounding
          2/3       | 0.666                | 1        | 0        |
          2/3       | "0,667"              | 1        | 0        |
          2/3       | 0.668                | 1        | 0        | no rounding
          2/3       | 0.6                  | 1        | 0        | no rounding
          2/3       | 0.6667               | 1.0000000000000002 | -1e-17 |
          2/3       | 0.6667               | 0.99999  | 0        | no rounding
          2/3       | 0.6667               | 1        | 0.000001 | no rounding
          1/8       | 0.12                 | 1        | 0        |
          1/8       | 0.13                 | 1        | 0        |
          1/3000000 | 3.33e-7              | 1        | 0        |
          1/3000000 | 9.123456789e-7       | 1        | 0        | no rounding
          1/3000000 | 0.000000             | 1        | 0        |
          """)
  void aProbabilityIsRightToItsDigits(
      String truth, String coin, String won, String lost, String verdict) throws IOException {
    String[] parts = truth.split("/", 2);
    String rest = (Long.parseLong(parts[1]) - Long.parseLong(parts[0])) + "/" + parts[1];
    String game =
        "source,target,owner,probability,is_target\ncoin,won,chance,%s,\ncoin,lost,,%s,\n"
                .formatted(truth, rest)
            + "won,won,alice,,true\nlost,lost,bob,,\n";
    assertVerdict(game, "coin," + coin + "\nwon," + won + "\nlost," + lost, verdict);
  }

  /** A loop of this weight and the discount 1/4 is worth 4/3 of the weight. */
  @ParameterizedTest
  @CsvSource({
    "-0.003, 0.004, no rounding",
    "-0.003, -0.00,",
    "-0.003, 0.01, no rounding",
    "1000000, 1.33333e+06,",
    "1000000, 1333330.0,",
    "1000000, 1333300.0, no rounding",
    "1000000, 1.3e6,",
    "1e-12, 1.3e-12,",
    "1e-12, -1.3e-12, no rounding",
    "0, 0.0001, no rounding"
  })
  void aDiscountedValueIsRightToItsDigits(String weight, String value, String verdict)
      throws IOException {
    assertVerdict(
        "source,target,owner,weight,discount\na,a,alice," + weight + ",1/4", "a," + value, verdict);
  }

  private static void assertVerdict(String text, String rows, String verdict) throws IOException {
    ChanceGame game = ChanceGames.parse(text);
    ByteArrayInputStream result = new ByteArrayInputStream(("node,value\n" + rows).getBytes(UTF_8));
    ResultCheck check =
        new ResultCheck(
            ChanceCertificates.readAny(game, result, "result", Limits.DEFAULT),
            false,
            new ChanceOracle(1));
    assertThat(check.rejection()).isEmpty();
    if (verdict == null) {
      assertThat(check.beyondRounding()).isEmpty();
    } else {
      assertThat(check.beyondRounding().map(Rejection::toString).orElse("")).contains(verdict);
    }
  }
}
