package io.ergon.model.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.model.Energy;
import io.ergon.model.Game;
import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever is done to a file, reading it ends in a sound game or in an error that says where. */
class MutatedFilesTest {
  private static final Game ENERGY =
      Games.parse("energy 3; start 1; 0 0 1 7,2 7 \"a\"; 1 1 2 -4 \"b b\"; 2 1 1 3,0 3 \"c\";");
  private static final Game PARITY = Games.parse("parity 9; 9 1 0 2,9 \"x\"; 2 4 1 9;");
  private static final List<String> SNIPPETS =
      List.of(
          "\"",
          ";",
          ",",
          "\n",
          "\r",
          "#",
          "-",
          "{",
          "}",
          "[",
          "]",
          "<",
          ">",
          "\\",
          "/*",
          "->",
          "=",
          "0",
          "99999999999999999999",
          "2147483648",
          "1e999999",
          "start",
          "subgraph",
          "null",
          "\0",
          "\u00a0",
          "&",
          ":");

  @ParameterizedTest
  @EnumSource(Format.class)
  void games(Format format) throws IOException {
    Random random = new Random(format.name().hashCode());
    int accepted = 0;
    for (int trial = 0; trial < 4000; trial++) {
      boolean parity = format == Format.PG || (format.holdsParityGames() && trial % 4 == 0);
      byte[] bytes = mutated(Texts.write(parity ? PARITY : ENERGY, format), random);
      GameReader reader = Games.reader().withWarnings(warning -> {});
      try {
        Game game = Texts.read(trial % 2 == 0 ? reader : reader.withFormat(format), bytes);
        assertThat(Texts.read(Texts.write(game, Format.DOT))).isEqualTo(game);
        accepted++;
      } catch (FormatException | LimitException e) {
        assertThat(e.getMessage()).matches("game:[1-9][0-9]*: .+");
      } catch (RuntimeException | IOException e) {
        throw new AssertionError(new String(bytes, UTF_8), e);
      }
    }
    assertThat(accepted).isBetween(20, 3000);
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "JSON", "PARITYSOL"})
  void results(ResultFormat format) throws IOException {
    ByteArrayOutputStream clean = new ByteArrayOutputStream();
    Results.write(
        Solution.builder(ENERGY, Objective.ENERGY)
            .energy(0, Energy.of(3))
            .move(0, 1)
            .energy(2, Energy.INFINITE)
            .build(),
        format,
        clean);
    Random random = new Random(1);
    for (int trial = 0; trial < 3000; trial++) {
      try {
        assertThat(
                Results.read(
                        ENERGY,
                        new ByteArrayInputStream(mutated(clean.toByteArray(), random)),
                        "result",
                        Limits.DEFAULT)
                    .game())
            .isEqualTo(ENERGY);
      } catch (FormatException | LimitException e) {
        assertThat(e.getMessage()).matches("result:[1-9][0-9]*: .+");
      }
    }
  }

  private static byte[] mutated(byte[] clean, Random random) {
    StringBuilder text = new StringBuilder(new String(clean, ISO_8859_1));
    for (int left = 1 + random.nextInt(3); left > 0 && !text.isEmpty(); left--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(12));
      switch (random.nextInt(6)) {
        case 0 -> text.setCharAt(at, (char) random.nextInt(256));
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
        case 3 -> text.setLength(at);
        default -> text.insert(at, SNIPPETS.get(random.nextInt(SNIPPETS.size())));
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }
}
