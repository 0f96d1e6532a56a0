package io.ergon.reductions;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ergon.model.Game;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What follows from a step's declaration. */
class StepSpecTest {
  private static final Game GAME = StepsTest.FIGURE_1;
  private static final List<Step> OWN =
      List.of(new Scale(), new ByHand(1), Steps.binaryChoices(), Steps.winEverywhere());

  private static Pipeline parse(String text) {
    return Pipeline.parse(text, OWN, false);
  }

  @Test
  void aStepOfYourOwnGetsItsExpressionComputedForEachGame() {
    Pipeline pipeline = parse("scale:k=W/3,scale:k=W");
    assertThat(pipeline).hasToString("scale:k=W/3,scale:k=W");
    assertThat(pipeline.apply(GAME).game()).isEqualTo(parse("scale:k=32").apply(GAME).game());
    assertThatThrownBy(() -> parse("scale:k=n-W").apply(GAME))
        .hasMessage("scale: the k must be positive, unlike '-5'");
  }

  static final class Scale extends Step {
    static final StepOption<BigInteger> K =
        StepOption.integer("k", "K").orElse(TWO).requiring(k -> k.signum() > 0, "must be positive");

    Scale() {
      super(
          StepSpec.of("scale", Contract.NOTHING.preserving(Claim.MEAN_PAYOFF))
              .withOptions(K, StepOption.START));
    }

    @Override
    protected Game transform(Game game) {
      return Rewrites.affine(game, option(K), BigInteger.ZERO);
    }

    @Override
    protected WayBack wayBackTo(Game input) {
      return WayBack.affine(option(K), BigInteger.ZERO);
    }
  }

  /** Reads its option as steps had to in 1.0.0. */
  static final class ByHand extends Step {
    private final int k;

    ByHand(int k) {
      super("by-hand", Contract.NOTHING);
      this.k = k;
    }

    @Override
    protected Game transform(Game game) {
      return Rewrites.affine(game, BigInteger.valueOf(k), BigInteger.ZERO);
    }

    @Override
    protected Step withOptions(Map<String, String> options) {
      return new ByHand(Integer.parseInt(options.getOrDefault("k", "1")));
    }
  }

  @Test
  void usageTextAndValuesFollowFromIt() {
    Reduced reduced = parse("scale:start=b:k=3").apply(GAME);
    assertThat(new Scale().usage()).isEqualTo("scale[:k=K][:start=NODE]");
    assertThat(reduced.stages().get(0).step()).isEqualTo("scale:k=3:start=b");
    assertThat(reduced.game().weight(0, 0)).isEqualTo(21);
    assertThat(reduced.game().start()).isEqualTo(1);
    assertThat(parse("scale").apply(GAME).game().weight(0, 0)).isEqualTo(14);
    assertThat(new Scale().with(Scale.K, ONE)).hasToString("scale:k=1");
    assertThat(parse("scale:start=b:k=3").forAnyGame()).hasToString("scale:k=3");
  }

  @Test
  void aUsersWayBackLiftsValuesAndMoves() {
    Reduced reduced = parse("scale:k=3").apply(GAME);
    Solution lifted =
        reduced.lift(
            Solution.builder(reduced.game(), Objective.MEAN_PAYOFF)
                .meanPayoff(0, BigFraction.ONE)
                .move(0, 1)
                .build());
    assertThat(lifted.meanPayoff(0)).isEqualTo(BigFraction.of(1, 3));
    assertThat(lifted.move(0)).hasValue(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "scale:K=3 @ unknown option of scale 'K'; did you mean k?",
        "scale:k=0 @ the k must be positive",
        "scale:k=x @ scale:k: 'x' is not an integer",
        "by-hand:K=3 @ unknown option of by-hand 'K'; did you mean k?"
      })
  void aWrongOptionIsRefused(String text, String cause) {
    assertThatThrownBy(() -> parse(text)).hasMessageContaining(cause);
  }

  @Test
  void optionsThatAStepReadsByHandStandInItsText() {
    Reduced reduced = parse("by-hand:k=3").apply(GAME);
    assertThat(reduced.stages().get(0).step()).isEqualTo("by-hand:k=3");
    assertThat(reduced.game().weight(0, 0)).isEqualTo(21);
  }

  public static final class OwnUnary extends Step {
    public OwnUnary() {
      super("unary", Contract.NOTHING);
    }

    @Override
    protected Game transform(Game game) {
      return game;
    }
  }

  @Test
  void aPluginKeepsANameThatErgonTookLater(@TempDir Path folder) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Step.class.getName()), OwnUnary.class.getName());
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      assertThat(Steps.available(loader))
          .filteredOn(step -> step.name().equals("unary"))
          .singleElement()
          .isInstanceOf(OwnUnary.class);
    }
  }

  /** A hook that only Ergon could reach would be a gap in the API. */
  @Test
  void ergonsStepsTouchNoInternalsOfGamesOrPipelines() throws IOException {
    try (Stream<Path> files =
        Files.list(Path.of("../reductions/src/main/java/io/ergon/reductions/steps"))) {
      assertThat(files)
          .hasSizeGreaterThan(15)
          .allSatisfy(
              file ->
                  assertThat(file)
                      .content(UTF_8)
                      .doesNotContainPattern(
                          "io\\.ergon\\.(model\\.flat|reductions\\.(gadget|lift|trace))"));
    }
  }
}
