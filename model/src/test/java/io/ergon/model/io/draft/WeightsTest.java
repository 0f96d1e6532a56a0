package io.ergon.model.io.draft;

import static io.ergon.model.Player.BOB;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.model.Game;
import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import io.ergon.model.io.Format;
import io.ergon.model.io.GameReader;
import io.ergon.model.io.Games;
import io.ergon.model.io.Texts;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WeightsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "digraph { a [player=0] a -> a [weight=-1.250] a -> a [weight=\".5\"] } @ a (Alice) -> a"
            + " -5/4, a 1/2; start a @",
        "digraph { a [player=0, weight=\"-2/6\"] a -> a -> a } @ a (Alice) -> a -1/3, a -1/3; start"
            + " a @",
        "digraph { a [player=0] a -> a [key=k, weight=0.1] a -> a [weight=1] a -> a [key=k,"
            + " weight=2] } @ a (Alice) -> a 2, a 1; start a @ repeats",
        "{\"nodes\":[{\"id\":0,\"owner\":0}],\"edges\":[{\"source\":0,\"target\":0,\"effect\":0.5},{\"source\":0,\"target\":0,\"effect\":1e-1}]}"
            + " @ 0 (Alice) -> 0 1/10; start 0 @ repeated",
        "energy 1; 0 0 0 1/3,0 -2.5 \"a\"; @ a (Alice) -> a 1/3, a -5/2; start a @",
        "node-weights 2; 1 3 1 0; 0 0.5 0 1; @ 0 (Alice) -> 1 1/2; 1 (Bob) -> 0 3; start 0 @",
        "source;target;weight;owner|a;a;1,250;0|a;a;2,5;0 @ a (Alice) -> a 5/4, a 5/2; start a @",
        "source,target,weight,owner|a,a,1.250,0|a,a,2.000,0 @ a (Alice) -> a 5/4, a 2; start a @ is"
            + " read as decimal",
        "source,target,weight,owner|a,a,1.125,0|a,a,2,0 @ a (Alice) -> a 9/8, a 2; start a @ is"
            + " read as decimal",
        "source,target,weight,owner|a,a,0.333333,0|a,a,2,0 @ a (Alice) -> a 333333/1000000, a 2;"
            + " start a @ rounded",
        "source,target,weight,owner|a,a,0.30000000000000004,0|a,a,1e6,0 @ a (Alice) -> a"
            + " 7500000000000001/25000000000000000, a 1000000; start a @ rounded",
        "source,target,weight,owner|a,a,1e+06,0|a,a,1,0 @ a (Alice) -> a 1000000, a 1; start a @"
            + " rounded",
        "source,target,weight,owner|a,a,1.500000000000000000e+03,0|a,a,1,0 @ a (Alice) -> a 1500, a"
            + " 1; start a @"
      })
  void areReadExactly(String text, String game, String warning) throws IOException {
    Texts.assertReads(Games.reader().withFractions(), text, game, warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "source;target;weight;owner|a;a;1.000;0 @ 2 @ ambiguous",
        "source;target;weight;owner|a;a;2,5;0|a;a;1.125;0 @ 3 @ ambiguous",
        "source,target,weight,owner|a,a,\"1,000\",0 @ 2 @ ambiguous",
        "source,target,weight,owner|a,a,5,0|a,a,1.125,0|a,a,1.000,0 @ 4 @ ambiguous",
        "source;target;weight;owner|a;a;1.234,5;0 @ 2 @ '1.234,5'",
        "energy 1;|0 0 0 1.000; @ 2 @ ambiguous",
        "source,target,weight,owner|a,a,n/a,0 @ 2 @ 'n/a' is no decimal",
        "energy 1;|0 0 0 1/0; @ 2 @ divides by zero",
        "parity 1;|0 1.5 0 0; @ 2 @ not an integer"
      })
  void whatIsAmbiguousOrWrongIsRefused(String text, int line, String cause) {
    Texts.assertRefuses(Games.reader().withFractions(), text, line, cause);
  }

  @ParameterizedTest
  @EnumSource(Format.class)
  void aFormatHoldsThemOrSaysByWhatToScale(Format format) throws IOException {
    GameReader reader =
        Games.reader()
            .withFractions()
            .withWarnings(
                warning -> {
                  throw new AssertionError(warning);
                });
    for (String weight : List.of("9/8", "-1/3")) {
      Game game = Texts.read(reader, Texts.lines("energy 2; 0 0 1 " + weight + "; 1 1 0 2;"));
      assertThat(Games.scale(game)).hasToString(weight.substring(weight.length() - 1));
      assertThat(Games.integral(game)).isNotEqualTo(game);
      if (format.holdsFractions()) {
        assertThat(Texts.read(reader, Texts.write(game, format))).isEqualTo(game);
      } else {
        assertThatThrownBy(() -> Texts.write(game, format))
            .hasMessageEndingWith("times " + Games.scale(game));
      }
    }
  }

  @Test
  void aCommonDenominatorMeetsTheLimits() {
    byte[] text =
        Texts.lines(IntStream.range(1, 400).mapToObj(q -> "0 0 1/" + q).collect(joining("|")));
    GameReader reader = Games.reader().withOwner(BOB).withFractions();
    for (Limits limits :
        List.of(Limits.DEFAULT.withDigits(100), Limits.DEFAULT.withTotalDigits(20_000))) {
      assertThatThrownBy(() -> Texts.read(reader.withLimits(limits), text))
          .isInstanceOf(LimitException.class)
          .hasMessageContaining("common denominator");
    }
  }
}
