package io.ergon.model.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.model.AnyGame;
import io.ergon.model.LimitException;
import io.ergon.model.LimitException.Kind;
import io.ergon.model.Limits;
import io.ergon.model.Meter;
import io.ergon.model.Player;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Reading stops at each limit, and says that it is one. */
class ReadingLimitsTest {
  private static final GameReader READER =
      Games.reader().withFractions().withOwner(Player.BOB).withWarnings(warning -> {});

  /** The meter is cancelled once the file has begun, so each reader must look at it again. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "energy 1; 0 0 0 1 @ ,0 1",
        "p sp 1 1| @ a 1 1 1|",
        "1 1 1| @ 1 1 1|",
        "source,target,weight| @ a,a,1|",
        "digraph { @ a -> a [weight=1];",
        "{\"edges\": [ @ {\"source\": 0, \"target\": 0},",
        "<graphml><graph> @ <edge source='a' target='a'/>",
        "# Transitions (DTMC)|1 1| @ 0 0 1|",
        "HOA: v1 Start: 0 Acceptance: 0 t --BODY-- State: 0 @ [t] 0"
      })
  void everyFormatStopsWithItsMeter(String start, String row) {
    Meter meter = new Meter();
    InputStream file =
        new ByteArrayInputStream(Texts.lines(start + row.repeat(300_000 / row.length()))) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            if (pos > 100_000) {
              meter.cancel();
            }
            return super.read(into, offset, length);
          }
        };
    assertLimit(() -> READER.withMeter(meter).readAny(file, "game"), Kind.TIME, "while reading");
  }

  @Test
  void aSmallAutomatonWithAHugeDiagramStopsToo() {
    String any = IntStream.range(0, 52).mapToObj(Integer::toString).collect(joining("|"));
    String pairs = IntStream.range(0, 26).mapToObj(i -> i + "&" + (i + 26)).collect(joining("|"));
    String text =
        "HOA: v1 Start: 0 AP: 52"
            + " \"p\"".repeat(52)
            + " Acceptance: 1 Inf(0) --BODY-- State: 0 [("
            + any
            + ")&("
            + pairs
            + ")] 0 {0} --END--";
    GameReader timed = READER.withMeter(new Meter(Duration.ofMillis(300)));
    assertLimit(() -> Texts.read(timed, text.getBytes(UTF_8)), Kind.TIME, "0.3 s was reached");
  }

  /** N stands for a number, and three of them are within the limit. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "energy 1; 0 0 0 1 @ ,0 N @ ;",
        "~~ @ a a N| @ ~~",
        "source,target,weight| @ a,a,N| @ ~~",
        "digraph { a [player=0] @ a -> a [weight=\"N\"]; @ }",
        "digraph { a [player=0] @ a -> a [weight=1, discount=\"1/N\"]; @ }",
        "{\"nodes\": [{\"id\": 0}], \"multigraph\": true, \"edges\": [ @ {\"source\": 0,"
            + " \"target\": 0, \"weight\": N}, @ {\"source\": 0, \"target\": 0, \"weight\": 1}]}"
      })
  void theDigitsOfAllNumbersAreLimitedHoweverTheyAreSpelled(String start, String row, String end)
      throws IOException {
    for (int digits : new int[] {100, 1000}) {
      GameReader small = READER.withLimits(Limits.DEFAULT.withTotalDigits(digits * 7L / 2));
      for (String number : List.of("1e" + (digits - 1), "7".repeat(digits))) {
        String edge = row.replace("N", number);
        assertThat(readAny(small, start + edge.repeat(3) + end).edgeCount()).isBetween(3L, 4L);
        assertLimit(
            () -> readAny(small, start + edge.repeat(4) + end), Kind.DIGITS, "digits in all");
      }
    }
  }

  @Test
  void aCommonDenominatorLengthensEveryWeightAndShortNumbersAreFree() throws IOException {
    GameReader small = READER.withLimits(Limits.DEFAULT.withTotalDigits(1000));
    String rows = "a a 123456789012|".repeat(100);
    assertThat(readAny(small, rows).edgeCount()).isEqualTo(100);
    assertLimit(() -> readAny(small, rows + "a a 1e-50"), Kind.DIGITS, "common denominator");
  }

  @Test
  void anXzHeaderCannotAskForAHugeDictionary() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new XZOutputStream(packed, new LZMA2Options(0))) {
      out.write(Texts.lines("a a 1"));
    }
    // The block's header has the code of the dictionary's size, and ends in a checksum.
    ByteBuffer bytes = ByteBuffer.wrap(packed.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    CRC32 checksum = new CRC32();
    checksum.update(bytes.put(16, (byte) 36).array(), 12, 8);
    bytes.putInt(20, (int) checksum.getValue());
    assertLimit(() -> Texts.read(READER, bytes.array()), Kind.CAPACITY, "unpack the file");
  }

  @Test
  void aLibrarysLimitIsLiftedOrCalledALimit() throws IOException {
    String name = "x".repeat(60_000);
    String json = "{\"" + name + "\": \"\", \"nodes\": [{\"id\": 0}], \"edges\": []}";
    assertThat(Texts.read(READER, Texts.lines(json)).nodeCount()).isOne();
    String csv = "source,target,weight|a,a,1" + ",".repeat(20_000);
    assertThat(Texts.read(READER, Texts.lines(csv)).nodeCount()).isOne();
    assertLimit(
        () -> Texts.read(READER, Texts.lines("<graphml><" + name + "/></graphml>")),
        Kind.CAPACITY,
        "a limit of Java's XML parser");
  }

  private static AnyGame readAny(GameReader reader, String text) throws IOException {
    return reader.readAny(new ByteArrayInputStream(Texts.lines(text)), "game");
  }

  private static void assertLimit(ThrowingCallable reading, Kind kind, String words) {
    assertThatThrownBy(reading)
        .isInstanceOfSatisfying(LimitException.class, e -> assertThat(e.kind()).isEqualTo(kind))
        .hasMessageStartingWith("game:")
        .hasMessageContaining(words);
  }
}
