package io.ergon.prove.explain;

import io.ergon.prove.smt.Formula;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Splits a check into cases, by those conditions that the facts do not decide. */
record Cases(
    Function<Context, Optional<Formula>> open,
    CoreNotation notation,
    Reasons reasons,
    BiConsumer<Context, String> leaf) {
  /**
   * Goes through the cases.
   *
   * @param open gives the next condition that matters in a case
   * @param leaf is given each case, and the sentences that introduce it
   */
  static void split(
      Context context,
      Function<Context, Optional<Formula>> open,
      CoreNotation notation,
      Reasons reasons,
      BiConsumer<Context, String> leaf) {
    new Cases(open, notation, reasons, leaf).split(context, List.of(), "");
  }

  private void split(Context context, List<String> supposed, String derived) {
    Optional<Formula> next = open.apply(context);
    if (next.isEmpty()) {
      leaf.accept(
          context, (supposed.isEmpty() ? "" : "Let " + Tex.listed(supposed) + ". ") + derived);
      return;
    }
    List<Formula> sides = List.of(next.get(), next.get().not());
    for (Formula side : sides) {
      Optional<Reasons.Support> forced = reasons.linear(context, List.of(side));
      if (forced.isPresent()) {
        String sentence = "Then " + notation.formula(side) + forced.get().since() + ". ";
        split(context.with(side), supposed, derived + sentence);
        return;
      }
    }
    for (Formula side : sides) {
      split(
          context.with(side),
          Stream.concat(supposed.stream(), Stream.of(notation.formula(side))).toList(),
          derived);
    }
  }
}
