package io.ergon.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import io.ergon.cli.Cli;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class DrawCommandTest {
  private static final String HOSTILE =
      "energy 2; 0 0 1 -1,0 2 \"</text><script>&{{rows}}\"; 1 1 0 -3,1 -1 \"\\input{x}%$_^~#"
          + "\u00e9\u4e2d\";";

  private static Document svg(String text) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  private static List<String> texts(Document svg) {
    NodeList all = svg.getElementsByTagName("text");
    return IntStream.range(0, all.getLength()).mapToObj(i -> all.item(i).getTextContent()).toList();
  }

  @Test
  void aSolvedGameShowsShapesEnergiesAndMoves() throws Exception {
    String picture = Cli.run("draw", Cli.FIGURE_1, "--solve").ok();
    assertThat(svg(picture).getElementsByTagName("circle").getLength()).isEqualTo(1);
    assertThat(texts(svg(picture)))
        .containsSubsequence(
            "a", "e=0", "b", "e=4", "c", "e=8", "7", "2", "4", "\u22122", "3", "\u22128");
    assertThat(picture.lines().filter(line -> line.contains("stroke-width=\"1.6\""))).hasSize(3);
  }

  @Test
  void gadgetNodesAreSetApart() {
    assertThat(
            Cli.run("draw", Cli.FIGURE_1, "-p", "bipartize")
                .ok()
                .lines()
                .filter(line -> line.contains("dasharray")))
        .hasSize(2);
  }

  @Test
  void aCompletedGameIsAMatrixAndALargeOneASummary() throws Exception {
    String matrix = Cli.run("draw", Cli.FIGURE_1, "-p", Cli.HARD).ok();
    assertThat(matrix).doesNotContain("<path");
    assertThat(
            Collections.frequency(texts(svg(matrix)), "17496")
                + Collections.frequency(texts(svg(matrix)), "\u2212648"))
        .isEqualTo(354 - 42);
    assertThat(Cli.run("draw", Cli.FIGURE_1, "-p", Cli.HARD, "--to", "dot").ok())
        .contains("<table")
        .doesNotContain("->");
    Cli large = Cli.pipe(Cli.run("generate", "torus", "-n", "400").ok(), "draw", "-", "--solve");
    assertThat(texts(svg(large.ok())))
        .contains("This game is too large to draw.")
        .anyMatch(line -> line.startsWith("Alice wins at "));
    assertThat(large.err()).contains("--max-nodes");
  }

  @Test
  void namesStayText() throws Exception {
    assertThat(texts(svg(Cli.pipe(HOSTILE, "draw", "-").ok())))
        .contains("</text><script>&{{rows}}");
    assertThat(Cli.pipe(HOSTILE, "draw", "-", "--to", "html").ok())
        .containsOnlyOnce("<script>")
        .contains("&amp;{{rows}}");
    assertThat(Cli.pipe(HOSTILE, "draw", "-", "--to", "tikz").ok())
        .contains(
            "{\\char92}input{\\char123}x{\\char125}{\\char37}{\\char36}{\\char95}",
            "{\\char94}{\\char126}{\\char35}\\'{e}{\\tiny U+4E2D}");
    assertThat(Cli.pipe(HOSTILE, "draw", "-", "--to", "dot").ok())
        .contains("\"\\\\input{x}", "&amp;");
  }

  @Test
  void thePageHasEveryStageAndNeedsNoNetwork() {
    String page = Cli.run("draw", Cli.FIGURE_1, "-p", Cli.HARD, "--to", "html").ok();
    assertThat(page)
        .containsSubsequence(
            "<td>354</td>",
            "Stage 0: input",
            "Stage 1: win-everywhere",
            "the winner at the start",
            "Stage 3: complete-bipartite");
    assertThat(page.replace("http://www.w3.org/2000/svg", "")).doesNotContain("http", "src=");
  }

  @Test
  void theManualsPictureIsWhatDrawMakes() {
    assertThat(Cli.ROOT.resolve("docs/reference/win-everywhere.svg"))
        .content(UTF_8)
        .isEqualTo(Cli.run("draw", "-p", "win-everywhere", "--no-legend").ok());
  }

  @Test
  void aGadgetAloneShowsItsRuleWithSymbolicWeights(@TempDir Path folder) throws Exception {
    assertThat(texts(svg(Cli.run("draw", "-p", "win-everywhere", "--no-legend").ok())))
        .containsExactly("x", "y", "w", "x", "y", "u", "v", "s", "w", "0", "\u2212nW", "0", "nW");
    assertThat(Cli.run("draw", "-p", "complete-bipartite:bob=(n-1)*W", "--to", "tikz").ok())
        .containsSubsequence("[alice] (x)", "[bob] (y)", "{$-nW$}", "[bob] (x'')", "{$(n - 1)W$}");
    Path file =
        Files.writeString(
            folder.resolve("my.gadget"),
            """
            step my
            edge a -> b weight c if c < 0 and owner(a) != alice:
              opponent(a) s
              a -> s: c
              s -> start: 0
            """);
    assertThat(Cli.run("draw", file, "--to", "tikz").ok())
        .contains("{if $c < 0$}", "[bob] (a)", "[alice] (s)", "[neither] (start)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "draw @ give a game",
        "draw -p unary @ no rule",
        "draw -p bipartize,node-weights @ one step",
        "draw -p bipartize --solve @ needs a game",
        "draw -p bipartize --to html @ svg or tikz"
      })
  void whatIsNoSingleRuleNeedsAGame(String line, String cause) {
    Cli run = Cli.run(Splitter.on(' ').splitToList(line).toArray());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"svg", "tikz", "dot", "html"})
  void theLegendCanBeSwitchedOff(String format) {
    assertThat(Cli.run("draw", Cli.FIGURE_1, "--to", format).ok()).contains("Round: Alice");
    assertThat(Cli.run("draw", Cli.FIGURE_1, "--to", format, "--no-legend").ok())
        .doesNotContain("Round: Alice");
  }
}
