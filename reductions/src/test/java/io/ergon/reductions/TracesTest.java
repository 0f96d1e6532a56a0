package io.ergon.reductions;

import static io.ergon.model.Player.ALICE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.model.Energy;
import io.ergon.model.Limits;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.io.FormatException;
import io.ergon.model.io.Games;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TracesTest {
  @TempDir Path folder;

  /** This file is as version 1 wrote it. It must never change, and must always open. */
  private static String version1() throws IOException {
    try (InputStream in = TracesTest.class.getResourceAsStream("trace-v1.json")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static Reduced read(String text) throws IOException {
    return Traces.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "trace", Limits.DEFAULT);
  }

  @Test
  void version1StillOpensWhole() throws IOException {
    Reduced reduced = read(version1());
    assertThat(reduced.source()).isEqualTo(StepsTest.FIGURE_1);
    assertThat(reduced.game())
        .isEqualTo(
            Pipeline.of(
                    Steps.potential(Map.of("b", BigInteger.TWO)),
                    Pipeline.parse("win-everywhere:start=b,bipartize,complete-bipartite"))
                .apply(StepsTest.FIGURE_1)
                .game());
    assertThat(reduced.stages().get(0).contract().conditions()).containsOnlyKeys(Claim.ENERGY);
    assertThat(
            reduced.lift(
                Solution.builder(reduced.game(), Objective.WINNER).winner(26, ALICE).build()))
        .hasToString("winner {b=alice}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "energy 2; start 1; 0 0 1 -9e30 \"a\"; 1 1 0 2,1 3 \"4\"; @"
            + " shift:by=7/3,dual,remove-self-loops",
        "9 2 0 5; 5 1 1 9,5; @ parity-to-energy,win-everywhere,bipartize,complete-bipartite",
        "1 2 0 2 \"x\"; 2 1 1 1; @ parity-to-energy"
      })
  void allOfAReductionComesBack(String game, String pipeline) throws IOException {
    Reduced reduced = Pipeline.parse(pipeline).apply(Games.parse(game));
    Traces.write(reduced, folder.resolve("trace.json.gz"));
    Reduced back = Traces.read(folder.resolve("trace.json.gz"));
    assertThat(back.source()).isEqualTo(reduced.source());
    assertThat(FlatGame.of(back.source()).names.id(1))
        .isEqualTo(FlatGame.of(reduced.source()).names.id(1));
    assertThat(back.contract()).hasToString(reduced.contract().toString());
    for (int i = 0; i < reduced.stages().size(); i++) {
      Stage stage = reduced.stages().get(i);
      assertThat(back.stages().get(i).game()).isEqualTo(stage.game());
      assertThat(back.stages().get(i).mapping).isEqualTo(stage.mapping);
      assertThat(back.stages().get(i).contract()).hasToString(stage.contract().toString());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      value = {
        "\"version\": 1 @ \"version\": 5 @ unknown version '5'",
        "ergon-trace @ ergon-certificate @ not an Ergon trace",
        "\"source\": @ \"stages\": @ source must come before",
        "\"owners\": [0,1,1] @ \"owners\": [0,1,2] @ \"owners\"",
        "\"owners\": [0,1,1] @ \"owners\": [] @ \"owners\"",
        "\"degrees\": [2,2,2] @ \"degrees\": [2,2,1] @ \"degrees\"",
        "\"degrees\": [2,2,2] @ \"degrees\": [0,4,2] @ \"degrees\"",
        "\"degrees\": [2,2,2] @ \"degrees\": [2,3,1] @ does not fit its games",
        "\"targets\": [1, @ \"targets\": [3, @ \"targets\"",
        "\"targets\": [1, @ \"targets\": [1e30, @ \"targets\"",
        "\"weights\": [7, @ \"weights\": [ @ \"weights\"",
        "\"weights\": [7,2,4, @ \"priorities\": [ @ does not fit its games",
        "\"weights\": [7, @ \"start\": 3, \"weights\": [7, @ \"owners\"",
        "\"weights\": [7, @ \"ids\": [4,4,5], \"weights\": [7, @ \"ids\"",
        "\"names\": [\"a\" @ \"names\": [\"b\" @ \"names\"",
        "\"names\": [\"a\" @ \"names\": [\"\" @ \"names\"",
        "\"names\": @ \"labels\": @ unknown here",
        "\"factor\": 1 @ \"factor\": 0 @ does not fit its games",
        "\"potential\": [0, @ \"potential\": [ @ does not fit its games",
        "\"moves\": \"all\" @ \"moves\": \"some\" @ unknown word",
        "\"summand\": 0 @ \"offset\": 0 @ unknown here"
      })
  void aDamagedTraceGetsALocatedError(String from, String to, String cause) throws IOException {
    String damaged = version1().replaceFirst(Pattern.quote(from), to);
    assertThatThrownBy(() -> read(damaged))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(cause);
  }

  /** This file is as version 2 wrote it. It must never change, and must always open. */
  @Test
  void aUsersRuleAndTraitStillOpenWhole() throws IOException {
    try (InputStream in = TracesTest.class.getResourceAsStream("trace-v2-rule.json")) {
      Reduced reduced = Traces.read(in, "trace", Limits.DEFAULT);
      Gadget rule = Gadget.parse(reduced.stages().get(0).rule().orElseThrow());
      assertThat(reduced.game())
          .isEqualTo(Pipeline.of(rule, Steps.binaryChoices()).apply(reduced.source()).game());
      assertThat(reduced.contract().preserves()).contains(Claim.ENERGY);
      assertThat(reduced.contract().customEstablishes()).containsExactly(Steps.BINARY);
    }
  }

  /** This file is as version 4 wrote it. It must never change, and must always open. */
  @Test
  void aTraceWithTheTableOfAnInequalityStillOpensWhole() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("trace-v4-tables.json")) {
      Reduced reduced = Traces.read(in, "trace", Limits.DEFAULT);
      Solution energies =
          Solution.builder(reduced.game(), Objective.ENERGY).energy(1, Energy.of(1)).build();
      Solver unused =
          (game, objective, meter) -> {
            throw new AssertionError("the claim gives the upper bound");
          };
      assertThat(reduced.bounds(energies, unused)).hasToString("energy {b=0..4}");
    }
  }
}
