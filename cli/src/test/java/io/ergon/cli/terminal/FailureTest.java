package io.ergon.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureTest {
  @ParameterizedTest
  @CsvSource({
    "unable to create native thread: possibly out of memory, Java cannot start a thread",
    "Metaspace, Java has no room for its classes",
    "Java heap space, out of memory at the heap limit"
  })
  void aShortageIsNamedForWhatItIs(String javas, String ours) {
    Failure failure = Failure.of(new IllegalStateException(new OutOfMemoryError(javas)));
    assertThat(failure.status()).isEqualTo(Failure.LIMIT);
    assertThat(failure.message()).startsWith(ours);
  }

  @Test
  void eachLimitOnDigitsNamesItsOwnFlag() {
    String game = "energy 1; 0 0 0 1e50,0 1e50;";
    assertThat(Cli.pipe(game, "solve", "-", "--max-total-digits", 90).err())
        .endsWith("more than 90 digits in all; raise the limit with --max-total-digits\n");
    assertThat(Cli.pipe(game, "solve", "-", "--max-digits", 50).err()).endsWith("--max-digits\n");
    Cli.pipe(game, "solve", "-", "--max-total-digits", 102, "--max-digits", 51).ok();
  }
}
