package io.ergon.cli.draw.rule;

import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.cli.draw.render.Tex;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.gadget.syntax.Definition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleMathsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "n^2*W @ $n^{2}W$",
        "-less*W @ $-(n - 1)W$",
        "w - less @ $w - (n - 1)$",
        "w - -less @ $w - (-(n - 1))$",
        "2*3*w @ $2\\cdot 3w$",
        "w*(-2) @ $w(-2)$",
        "(-w)^less @ $(-w)^{n - 1}$",
        "(n^2)^3 @ $(n^{2})^{3}$",
        "2^n^2 @ $2\\uparrow (n^{2})$",
        "w/(2*n) @ $\\lfloor w/(2n)\\rfloor $",
        "n*(w%2) @ $n(w$ mod $2)$",
        "n*free*W @ $n\\cdot \\mathit{free}\\cdot W$"
      })
  void aWeightKeepsItsMeaning(String weight, String tex) {
    String text =
        "step s\nparameter less = n-1\nparameter free\nedge x -> y weight w:\n  x -> y: "
            + weight
            + "\n";
    Definition gadget = Definition.of(Gadget.parse(text)).orElseThrow();
    assertThat(Tex.of(new RuleMaths(gadget).of(gadget.rules().get(0).edges().get(0).weight())))
        .isEqualTo(tex);
  }
}
