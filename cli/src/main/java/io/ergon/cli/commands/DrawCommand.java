package io.ergon.cli.commands;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.ergon.certify.Verifier;
import io.ergon.cli.draw.ChanceFigure;
import io.ergon.cli.draw.Drawing;
import io.ergon.cli.draw.Figure;
import io.ergon.cli.draw.PictureFormat;
import io.ergon.cli.options.InputOptions;
import io.ergon.cli.options.OutputOptions;
import io.ergon.cli.options.PipelineOptions;
import io.ergon.cli.terminal.Failure;
import io.ergon.cli.terminal.Streams;
import io.ergon.model.AnyGame;
import io.ergon.model.Game;
import io.ergon.model.chance.ChanceGame;
import io.ergon.reductions.AnyReduced;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Step;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.solvers.ChanceSolvers;
import io.ergon.solvers.Solvers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ergon draw}. */
@Command(
    description = {
      "Draw a game as svg, tikz or dot, or a pipeline stage by stage as html.",
      "A gadget with no game shows its rules, before and after.",
      "Alice's nodes are round and Bob's square. A completed game is a matrix, and a large one a"
          + " summary."
    },
    footer = {
      "  ergon draw figure1.eg --solve -o figure1.svg",
      "  ergon draw -p win-everywhere --no-legend -o gadget.tex",
      "  ergon draw figure1.eg -p win-everywhere,bipartize -o stages.html"
    })
public final class DrawCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "GAME",
      description = "A game in any format, - for standard input, or a .gadget file.")
  private @Nullable String file;

  @Mixin private PipelineOptions steps;

  @Option(
      names = "--solve",
      description = "Show winning regions, energies or values, and optimal moves.")
  private boolean solve;

  @Option(
      names = "--max-nodes",
      paramLabel = "N",
      description = "Summarise a game with more nodes, or three times as many edges (80).")
  private int maxNodes = 80;

  @Option(names = "--no-legend", description = "Leave out the lines that explain the picture.")
  private boolean noLegend;

  @Mixin private OutputOptions output;
  @Mixin private InputOptions input;

  @Override
  public String headings() {
    return """
    Main options: --output --solve --pipeline
    Picture: --to --no-legend --max-nodes
    """;
  }

  @Override
  int run(Streams streams) throws IOException {
    PictureFormat format =
        output.format(PictureFormat.class, PictureFormat::forFile, PictureFormat.SVG);
    String picture =
        file == null || file.endsWith(".gadget") ? ofRules(format) : ofGame(file, format, streams);
    output.write(streams, out -> out.write(picture.getBytes(UTF_8)));
    return Failure.DONE;
  }

  private String ofRules(PictureFormat format) throws IOException {
    checkArgument(
        (file != null) != steps.isGiven(),
        "give a game, or one gadget: as a file, or with --pipeline");
    checkArgument(!solve, "--solve needs a game");
    List<Step> chosen =
        file == null
            ? steps.pipeline(input.limits()).steps()
            : Pipeline.parse(file, steps.plugins().steps(), false, input.limits()).steps();
    checkArgument(
        chosen.size() == 1,
        "the rules of one step are drawn at a time; give a game to draw a pipeline");
    Step step = chosen.get(0);
    Optional<Definition> rules =
        step instanceof Gadget gadget ? Definition.of(gadget) : Optional.empty();
    checkArgument(
        rules.isPresent(), "%s has no rule to draw; give a game to draw what it does", step.name());
    checkArgument(!rules.get().rules().isEmpty(), "%s has no rule to draw", step.name());
    return format.draw(rules.get(), !noLegend);
  }

  private String ofGame(String file, PictureFormat format, Streams streams) throws IOException {
    Pipeline pipeline = steps.isGiven() ? steps.pipeline(input.limits()) : Pipeline.of();
    AnyGame game = input.readAny(file, streams);
    input.noteReversal(game, streams);
    if (steps.isGiven()) {
      InputOptions.noteSteps(game, streams);
    }
    streams.progress().show("drawing");
    AnyReduced reduced =
        pipeline.withLimits(input.limits()).reduce(game, Verifier.checked(Solvers.fastest()));
    Function<AnyGame, Drawing> figure = shown -> drawing(shown, game.nodeCount(), solve);
    String picture =
        format.draw(
            String.valueOf(Path.of(file).getFileName()), pipeline, reduced, figure, !noLegend);
    if (drawing(reduced.game(), 0, false).isSummary()) {
      streams.say(
          "note: the game is too large to draw, so it is summarised; --max-nodes raises the limit");
    }
    return picture;
  }

  private Drawing drawing(AnyGame any, int originals, boolean solved) {
    if (any instanceof Game game) {
      return new Figure(game, originals, solved ? Solvers.fastest().solve(game) : null, maxNodes);
    }
    ChanceGame game = (ChanceGame) any;
    return new ChanceFigure(
        game, originals, solved ? ChanceSolvers.exact(input.limits()).solve(game) : null, maxNodes);
  }
}
