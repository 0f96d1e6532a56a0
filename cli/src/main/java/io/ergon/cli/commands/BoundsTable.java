package io.ergon.cli.commands;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.cli.options.Rounding;
import io.ergon.model.Energy;
import io.ergon.model.Objective;
import io.ergon.model.file.AtomicFile;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.io.ResultFormat;
import io.ergon.model.number.Rational;
import io.ergon.model.syntax.Table;
import io.ergon.model.text.Words;
import io.ergon.reductions.Bounds;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;

/** Lays lifted bounds out, in the file's units and in columns that no script takes for answers. */
record BoundsTable(Bounds bounds, Objective objective, Rounding rounding) {
  AtomicFile.Content content(ResultFormat format) {
    checkArgument(format != ResultFormat.PARITYSOL, "paritysol cannot hold bounds");
    FlatGame game = FlatGame.of(bounds.game());
    int[] nodes = IntStream.range(0, game.nodeCount()).filter(bounds::covers).toArray();
    Table table =
        new Table(
            List.of("node", "owner", "at_least", "at_most"),
            nodes.length,
            (row, column) ->
                switch (column) {
                  case 0 -> game.name(nodes[row]);
                  case 1 -> Words.of(game.owner(nodes[row]));
                  default -> end(nodes[row], column == 2);
                });
    return out -> table.write(format, "\"objective\": \"" + objective + "\"", out);
  }

  private String end(int node, boolean lower) {
    Rational amount;
    if (objective == Objective.ENERGY) {
      Energy energy = lower ? bounds.energyAtLeast(node) : bounds.energyAtMost(node);
      if (!energy.isFinite()) {
        return energy.toString();
      }
      amount = Rational.of(energy.value());
    } else {
      amount = Rational.of(lower ? bounds.meanPayoffAtLeast(node) : bounds.meanPayoffAtMost(node));
    }
    return rounding.spell(
        amount.dividedBy(Rational.of(FlatGame.of(bounds.game()).scale())),
        lower ? RoundingMode.FLOOR : RoundingMode.CEILING);
  }
}
