package io.ergon.prove.explain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.ergon.prove.core.Plan;
import io.ergon.prove.core.Theorem;
import io.ergon.prove.smt.Z3;
import io.ergon.reductions.Trait;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts together the LaTeX document, with only those general parts that the proof uses. */
final class Appendix {
  /** Ends a line of a resource that is only about mean payoffs. */
  private static final String ON_MEANS = " % means";

  private Appendix() {}

  static String of(Theorem theorem, Z3 z3) {
    Plan plan = theorem.plan;

    String steps =
        IntStream.range(0, plan.steps.size())
            .mapToObj(i -> new StepSection(theorem, i, z3).text())
            .collect(joining());
    boolean means = steps.contains("\\nu");
    int firstLemma = means ? 4 : 3;
    String traits = Traits.definitions(plan);
    return resource("preamble")
        + "{\\Large\\raggedright Correctness of the reduction "
        + plan.steps.stream().map(step -> Tex.text(step.gadget().name())).collect(joining(", "))
        + "\\par}\n\nSections 1 to 3 hold for all games. The result is "
        + (plan.steps.size() == 1
            ? "Lemma~" + firstLemma + " in Section~4"
            : "Theorem~1 in the last section, which rests on one lemma for each step")
        + ".\n\n"
        + resource("games")
        + (means ? resource("values") : "")
        + predicates(steps + traits)
        + traits
        + resource("potentials", means)
        + (traits.contains(Traits.name(AnyTrait.of(Trait.COMPLETE_BIPARTITE)))
            ? resource("complete")
            : "")
        + (means ? resource("means") : "")
        + resource("method", means)
        + steps
        + (plan.steps.size() == 1 ? "" : new PipelineSection(theorem, firstLemma).text())
        + "\\end{document}\n";
  }

  /** Defines those words of formulas that a text uses. */
  private static String predicates(String text) {
    return Stream.of(
            List.of("missing", "$\\mathrm{missing}(x,y)$ says that there is no edge $x\\to y$."),
            List.of(
                "repeated",
                "The edges have a fixed order, and $\\mathrm{repeated}$ says of an edge that an"
                    + " earlier one has the same two ends."),
            List.of(
                "mixed",
                "$\\mathrm{mixed}(x)$ says that the edges from $x$ do not all have the same"
                    + " weight."))
        .filter(entry -> text.contains("\\mathrm{" + entry.get(0)))
        .map(entry -> entry.get(1) + "\n")
        .collect(joining("", "\n", ""));
  }

  private static String resource(String name, boolean withMeans) {
    return resource(name)
        .lines()
        .filter(line -> withMeans || !line.endsWith(ON_MEANS))
        .map(line -> line.replace(ON_MEANS, "") + "\n")
        .collect(joining());
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Appendix.class.getResourceAsStream(name + ".tex"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
