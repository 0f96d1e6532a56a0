package io.ergon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErgonTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "reduce ESCAPE -p bipartize,complete-bipartite @ 2 @ put win-everywhere before it",
        "reduce GAME -p win-everywere @ 2 @ did you mean win-everywhere?",
        "reduce GAME -p win-everywhere:start=z @ 2 @ no node named 'z'",
        "reduce GAME @ 2 @ --pipeline is missing",
        "reduce GAME -p dual --plugin GAME @ 2 @ is no plugin",
        "solve GAME --solver penalti @ 2 @ did you mean penalty?",
        "solve GAME --via round:multiple=2 @ 2 @ preserves nothing",
        "solve GAME --objective enrgy @ 2 @ did you mean energy?",
        "solve GAME --tiemout 3 @ 2 @ Unknown option",
        "solve --tiemout --help @ 2 @ Unknown option",
        "solve GAME --timeout 0 @ 2 @ positive number",
        "solve GAME --node z @ 2 @ no node named",
        "solve GAME --to eg @ 2 @ choose from table, csv, json, paritysol",
        "solve GAME --solver approximation:error=9 --verify @ 2 @ not exact",
        "solve missing.eg @ 2 @ missing.eg: no such file",
        "solve . @ 2 @ is a folder",
        "sovle GAME @ 2 @ did you mean solve?",
        "convert GAME --to pg @ 2 @ pg holds priorities",
        "convert GAME -o no/such/folder.eg @ 2 @ cannot write",
        "convert GAME --max-edges 5 @ 3 @ --max-edges",
        "generate dense -n 1000000 @ 3 @ --max-edges",
        "falsify -p dual --solver penalty @ 2 @ give either",
        "falsify -p dual --shard 3/2 @ 2 @ 1 <= K <= N"
      })
  void aMistakeGetsOneMessageAndItsExitCode(String line, int status, String cause) {
    Cli run =
        Cli.run(
            Splitter.on(' ')
                .splitToStream(line)
                .map(word -> word.equals("GAME") ? Cli.FIGURE_1 : word)
                .map(word -> word.equals("ESCAPE") ? Cli.example("escape.eg") : word)
                .toArray());
    assertThat(run.err()).startsWith("ergon: ").contains(cause).hasLineCount(1);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void theListNamesStepsSolversFormatsAndFamilies() {
    assertThat(Cli.run("list").ok())
        .contains(
            "complete-bipartite",
            "needs: bipartite, one-winner",
            "approximation",
            "graphml",
            "high-penalty");
  }
}
