package io.ergon.prove.proof;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Sets;
import io.ergon.prove.core.Plan;
import io.ergon.prove.core.PlannedStep;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Contract;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.SizeClaim;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Says exactly what a proof is about: the promises, and all that they are conditional on. */
final class Statement {
  private final Plan plan;
  private final List<String> lines = new ArrayList<>();

  private Statement(Plan plan) {
    this.plan = plan;
  }

  /** Takes the bounds on the sizes of the last output, as far as they are proved. */
  static List<String> of(Plan plan, Map<SizeClaim.Measure, Term> sizes) {
    Statement statement = new Statement(plan);
    Contract contract = plan.pipeline.contract();
    Set<AnyTrait> established = AnyTrait.establishes(contract);
    statement.add("preserves", plan.preserved.stream().map(statement::phrase));
    statement.addForSteps(
        "claims",
        "; ",
        step -> plan.provesLines(step) ? step.gadget().claims().stream() : Stream.of());
    statement.addForSteps(
        "sizes",
        "; ",
        step ->
            plan.provesLines(step)
                    && (plan.steps.size() == 1 || sizes.size() < SizeClaim.Measure.values().length)
                ? step.gadget().sizes().stream()
                : Stream.of());
    statement.add(
        "sizes",
        "; ",
        sizes.entrySet().stream().map(size -> size.getKey().symbol + " <= " + size.getValue()));
    statement.add("establishes", Sets.intersection(plan.traits(), established).stream());
    statement.add("keeps", Sets.difference(plan.traits(), established).stream());
    statement.add("needs", statement.needs().stream());
    statement.addForSteps("parameters", ", ", step -> values(step.gadget()));
    statement.addForSteps("assumes", "; ", step -> step.gadget().assumptions().stream());
    if (plan.whole
        && plan.steps.stream().anyMatch(s -> !s.gadget().contract().remarks().isEmpty())) {
      statement.lines.add("the notes of a contract are not proved");
    }
    if (plan.pipeline.forParityGames().isPresent() && !plan.pipeline.takesParityGame()) {
      statement.lines.add("this is about energy games; on parity games the steps are only tested");
    }
    return statement.lines;
  }

  private String phrase(Claim claim) {
    return claim.phrase() + (plan.isMapped(claim) ? " (mapped by a claim)" : "");
  }

  private Set<String> needs() {
    Set<String> needs = new LinkedHashSet<>();
    plan.pipeline.contract().needs().forEach(trait -> needs.add(trait.toString()));
    for (int i = 0; i < plan.steps.size(); i++) {
      // A need of the user's own is assumed of the step's input, whatever the steps before make.
      PlannedStep step = plan.steps.get(i);
      String where = i == 0 ? "" : " (of the game that " + step.written() + " receives)";
      step.needs().stream()
          .filter(trait -> trait.custom().isPresent())
          .forEach(trait -> needs.add(trait + where));
    }
    return needs;
  }

  private static Stream<String> values(Definition gadget) {
    return Stream.of(
            gadget.parameters().stream()
                .map(
                    p ->
                        p.value() == null
                            ? "every integer " + p.name()
                            : p.name() + " = " + p.value()),
            gadget.tables().stream().map(table -> "every table " + table),
            gadget.edgeTables().stream().map(table -> "every table " + table + " on the edges"),
            gadget.start().stream().map(node -> "start = " + node))
        .flatMap(values -> values);
  }

  private void addForSteps(
      String heading, String separator, Function<PlannedStep, Stream<?>> parts) {
    for (PlannedStep step : plan.steps) {
      String whose = plan.steps.size() == 1 ? heading : heading + " (" + step.gadget().name() + ")";
      add(whose, separator, parts.apply(step));
    }
  }

  private void add(String heading, Stream<?> parts) {
    add(heading, ", ", parts);
  }

  private void add(String heading, String separator, Stream<?> parts) {
    String text = parts.map(Object::toString).collect(joining(separator));
    if (!text.isEmpty()) {
      lines.add(heading + ": " + text);
    }
  }
}
