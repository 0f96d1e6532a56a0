package io.ergon.model.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.model.Game;
import io.ergon.model.LimitException;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Shapes;
import java.math.BigInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorTest {
  @ParameterizedTest
  @EnumSource(Family.class)
  void theSeedAloneDecides(Family family) {
    Generator generator = Generator.of(family, 25).withSeed(7);
    assertThat(generator.generate())
        .isEqualTo(generator.generate())
        .isNotEqualTo(generator.withSeed(8).generate());
    assertThat(generator.generate().nodeCount()).isEqualTo(25);
  }

  @Test
  void aPublishedSeedKeepsItsGame() {
    assertThat(Generator.of(Family.SPARSE, 4).generate())
        .hasToString(
            "[0 (Alice) -> 3 -2, 1 -4; 1 (Bob) -> 0 1, 2 4; 2 (Alice) -> 1 0, 3 0; 3 (Bob) -> 2 -3,"
                + " 0 4; start 0]");
  }

  @ParameterizedTest
  @CsvSource({
    "SPARSE,2,400,true",
    "DENSE,80,400,true",
    "TORUS,2,400,false",
    "TIES,2,1,false",
    "COMPLETE_BIPARTITE,200,400,true"
  })
  void familiesHaveTheirShape(Family family, int degree, int maxWeight, boolean bipartite) {
    FlatGame game = FlatGame.of(Generator.of(family, 400).generate());
    assertThat(IntStream.range(0, 400).map(game::degree)).containsOnly(degree);
    assertThat(game.maxWeight().intValueExact()).isBetween(maxWeight * 19 / 20, maxWeight);
    assertThat(Shapes.isBipartite(game)).isEqualTo(bipartite);
    assertThat(Shapes.hasParallelEdges(game)).isFalse();
  }

  @Test
  void wideWeightsHaveABitForEachNode() {
    assertThat(Generator.of(Family.WIDE, 200).generate().maxWeight().bitLength()).isEqualTo(200);
  }

  @Test
  void hiddenCyclesAreTinyUnderLargeWeights() {
    Game game = Generator.of(Family.HIDDEN, 3).generate();
    FlatGame flat = FlatGame.of(game);
    assertThat(game.maxWeight()).isGreaterThan(BigInteger.valueOf(1_000_000));
    assertThat(game.weight(0, flat.bestEdge(0, 1)).add(game.weight(1, flat.bestEdge(1, 0))).abs())
        .isLessThanOrEqualTo(BigInteger.TEN);
  }

  @Test
  void refusesSizesThatCannotBe() {
    assertThatThrownBy(Generator.of(Family.SPARSE, 3)::generate)
        .hasMessageContaining("at least 4 nodes");
    assertThatThrownBy(Generator.of(Family.DENSE, 2_000_000_000)::generate)
        .isInstanceOf(LimitException.class);
    assertThatThrownBy(Generator.of(Family.WIDE, 1_000_000)::generate)
        .isInstanceOf(LimitException.class);
  }
}
