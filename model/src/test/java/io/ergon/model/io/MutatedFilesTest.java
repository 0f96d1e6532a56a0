package io.ergon.model.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.model.Energy;
import io.ergon.model.Game;
import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import io.ergon.model.Objective;
import io.ergon.model.Player;
import io.ergon.model.Solution;
import io.ergon.model.file.Input;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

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
    byte[] usual = Texts.write(format == Format.PG ? PARITY : ENERGY, format);
    byte[] parity = format.holdsParityGames() ? Texts.write(PARITY, format) : usual;
    mutate(format.toString(), Games.reader(), trial -> trial % 4 == 0 ? parity : usual);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '^',
      value = {
        "edge-list ~ a b 1.5|b a -2/3|b c 1e2|c c {'weight': 4}|",
        "edge-list ~ 3 4|from;to;cost|1;2;0,5|\"2\";#3;4|#3;1;-1|1;1;7|",
        "edge-list ~ (0, 1) b {'weight': np.int64(4), 'c': 'x'}|b b {'weight': 1}|b b 2|",
        "edge-list ~ ,0,1,2|0,1,2,4|1,2,1,-1|2,2,2,7|",
        "edge-list ~ # Directed graph|V 2|E 3|0\t1\t2|1\t0\t4|0\t0\t1|",
        "dimacs ~ c-|t x|p sp 3 3|n 2|a 1 2 4|a 2 3 -0.5 1|a 3 1 7|",
        "eg ~ energy 2; /* c */ 0 0 1 0.25,0 -1/3;|1 1 0 2.5; // d",
        "hoa ~ HOA: v1|States: 2|Start: 1|AP: 2 \"i\" \"o\"|controllable-AP: 1|Alias: @a 0&!1|name:"
            + " \"some words to lose\"|Acceptance: 2 Fin(1) & (Inf(!0))|--BODY--|State: 0 \"q\""
            + " {0}|[@a] 1|[!(@a)] 0 {1}|State: 1 0 1 1 0 {1}|--END--"
      })
  void plainGraphsFractionsAndAutomata(String format, String text) throws IOException {
    mutate(
        format, Games.reader().withFractions().withOwner(Player.BOB), trial -> Texts.lines(text));
  }

  private static void mutate(String format, GameReader settings, IntFunction<byte[]> clean) {
    Random random = new Random(format.hashCode());
    GameReader reader = settings.withWarnings(warning -> {});
    int accepted = 0;
    for (int trial = 0; trial < 4000; trial++) {
      byte[] bytes = mutated(clean.apply(trial), random);
      try {
        Game game = Texts.read(trial % 2 == 0 ? reader : reader.withFormatNamed(format), bytes);
        assertThat(Texts.read(reader, Texts.write(game, Format.DOT))).isEqualTo(game);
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
    mutateResult(clean.toByteArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 0 1;|1 1;|2 0;",
        "Player 0 wins from nodes:|{0, 2}|with strategy|[0->1]|Player 1 wins from nodes:|{1}|with"
            + " strategy|[]",
        "{\"win\": {\"0\": 3, \"1\": -1}, \"opt\": {\"0\": 1}}",
        "[ 0.00] solved|[ 0.00] won by even: a b b|[ 0.00] won by odd: 2/3",
        "node,energy,move|0,3,1|2,inf,"
      })
  void resultsOfOtherTools(String text) throws IOException {
    mutateResult(Texts.lines(text));
  }

  private static void mutateResult(byte[] clean) throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 3000; trial++) {
      try {
        Input input =
            Input.open(
                new ByteArrayInputStream(mutated(clean, random)),
                "result",
                Limits.DEFAULT,
                warning -> {});
        assertThat(Results.read(ENERGY, input, "result", Limits.DEFAULT).game()).isEqualTo(ENERGY);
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
