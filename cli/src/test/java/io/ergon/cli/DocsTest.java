package io.ergon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the manual. In a {@code console} block each {@code $} line is a command and the rest is what
 * it prints, where {@code ...} stands for anything. A {@code java} block must occur in the
 * examples. {@code -Dergon.page=NAME} runs only the pages whose path contains that name.
 */
class DocsTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```");

  static Stream<Path> pages() throws IOException {
    String wanted = System.getProperty("ergon.page", "");
    return Pages.under(Cli.ROOT).stream()
        .filter(page -> Cli.ROOT.relativize(page).toString().contains(wanted));
  }

  static Stream<Path> firstPages() throws IOException {
    return pages().filter(DocsTest::isReadFirst);
  }

  static Stream<Path> otherPages() throws IOException {
    return pages().filter(page -> !isReadFirst(page));
  }

  private static boolean isReadFirst(Path page) {
    return page.endsWith("README.md") || page.getParent().endsWith("guide");
  }

  @Tag("slow")
  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("otherPages")
  void soDoesEachPageForLookingUp(Path page, @TempDir Path folder)
      throws IOException, InterruptedException {
    aPageShowsWhatReallyHappens(page, folder);
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource("firstPages")
  void aPageShowsWhatReallyHappens(Path page, @TempDir Path folder)
      throws IOException, InterruptedException {
    Shell shell = new Shell(folder);
    String text = Files.readString(page);
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      if (block.group(1).equals("java")) {
        assertThat(squeezed(exampleSources())).contains(squeezed(block.group(2)));
      } else if (block.group(1).equals("console")) {
        for (String exchange :
            Splitter.on(Pattern.compile("(?m)^\\$ ")).omitEmptyStrings().split(block.group(2))) {
          check(shell, exchange);
        }
      }
    }
  }

  @Test
  void theManualsPictureIsWhatDrawMakes() {
    assertThat(Cli.ROOT.resolve("docs/reference/bipartize.svg"))
        .content(UTF_8)
        .isEqualTo(Cli.run("draw", Cli.FIGURE_1, "-p", "bipartize", "--solve").ok());
  }

  @Test
  void theConsumersProgramsPrintWhatTheyShould() throws IOException {
    PrintStream console = System.out;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out, true, UTF_8));
    try {
      example.BuildAndReduce.main(new String[0]);
      example.LiftAndVerify.main(new String[0]);
      example.SolveGraph.main(new String[0]);
      example.CheapestCycle.main(new String[0]);
      example.SevenTransformers.main(new String[0]);
      example.ReduceWithChance.main(new String[0]);
      example.FalsifyGadget.main(new String[0]);
      example.ProveGadget.main(new String[0]);
    } finally {
      System.setOut(console);
    }
    assertThat(out.toString(UTF_8))
        .isEqualToNormalizingNewlines(
            Files.readString(Path.of(Cli.example("consumer/expected.txt"))));
  }

  private static void check(Shell shell, String exchange) throws IOException, InterruptedException {
    List<String> parts =
        Splitter.on(Pattern.compile("(?<!\\\\)\\n")).limit(2).splitToList(exchange);
    Cli run = shell.run("exec 2>&1\n" + parts.get(0));
    String expected =
        Splitter.on("...").splitToStream(parts.get(1)).map(Pattern::quote).collect(joining(".*"));
    assertThat(run.out()).as(parts.get(0)).matches(Pattern.compile(expected, Pattern.DOTALL));
  }

  private static String exampleSources() throws IOException {
    StringBuilder sources = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of(Cli.example("consumer/src")))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        sources.append(Files.readString(file));
      }
    }
    return sources.toString();
  }

  private static String squeezed(String code) {
    return CharMatcher.whitespace().removeFrom(code);
  }
}
