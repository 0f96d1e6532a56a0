package io.ergon.cli.draw;

import io.ergon.cli.draw.render.Svg;
import io.ergon.cli.draw.render.Tikz;
import io.ergon.cli.draw.rule.RuleFigure;
import io.ergon.model.AnyGame;
import io.ergon.model.file.Compression;
import io.ergon.model.text.Words;
import io.ergon.reductions.AnyReduced;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.gadget.syntax.Definition;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/** The formats of pictures. */
public enum PictureFormat {
  SVG,
  TIKZ,
  DOT,
  /** One page that shows every stage; the others show the last. */
  HTML;

  public static Optional<PictureFormat> forFile(Path file) {
    return switch (Compression.innerExtension(file)) {
      case "svg" -> Optional.of(SVG);
      case "tex", "tikz" -> Optional.of(TIKZ);
      case "dot", "gv" -> Optional.of(DOT);
      case "html", "htm" -> Optional.of(HTML);
      case "png", "pdf", "jpg", "jpeg", "gif", "eps", "ps" ->
          throw new IllegalArgumentException(
              file + ": draw writes svg, tikz, dot or html; convert one of those");
      default -> Optional.empty();
    };
  }

  public String draw(
      String title,
      Pipeline pipeline,
      AnyReduced reduced,
      Function<AnyGame, Drawing> figure,
      boolean legend)
      throws IOException {
    return switch (this) {
      case SVG -> Svg.render(figure.apply(reduced.game()).picture(legend));
      case TIKZ -> Tikz.render(figure.apply(reduced.game()).picture(legend));
      case DOT -> DotPicture.render(figure.apply(reduced.game()), legend);
      case HTML -> HtmlReport.render(title, pipeline, reduced, figure, legend);
    };
  }

  /** Draws a gadget's rules, before and after. */
  public String draw(Definition gadget, boolean legend) {
    RuleFigure rules = new RuleFigure(gadget);
    return switch (this) {
      case SVG -> Svg.render(rules.picture(legend));
      case TIKZ -> Tikz.render(rules.picture(legend));
      case DOT, HTML ->
          throw new IllegalArgumentException(
              "a rule is drawn as svg or tikz; " + this + " needs a game");
    };
  }

  @Override
  public String toString() {
    return Words.of(this);
  }
}
