package io.ergon.prove.explain;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import io.ergon.model.Player;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Undecided;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes out the check of one {@link Duty}: its inequality, its cases, and the facts for each. */
final class Derivation {
  /** Stands where the solver has accepted an obligation as a whole, but has not split it up. */
  static final String UNEXPLAINED =
      "\\textbf{This was checked by a solver, but no written derivation was found.}";

  private final Duty duty;
  private final Player player;
  private final CoreNotation notation;
  private final Reasons reasons;
  private final List<String> cases = new ArrayList<>();

  /** Whether the inequality stands before the cases, as it can if it is the same in all. */
  private boolean stated;

  private Derivation(Duty duty, Player player, CoreNotation notation, Reasons reasons) {
    this.duty = duty;
    this.player = player;
    this.notation = notation;
    this.reasons = reasons;
  }

  static String of(
      Duty duty, Context given, Player player, CoreNotation notation, Reasons reasons) {
    Formula premise = Context.tidied(duty.premise());
    String when = premise.isTrue() ? "" : " Here " + notation.formula(premise) + ".";
    return "\\emph{"
        + duty.title()
        + ".}"
        + when
        + " "
        + new Derivation(duty, player, notation, reasons).write(given);
  }

  private String write(Context given) {
    Context context = given.with(duty.premise());
    if (given.simplified(duty.premise()).isFalse()) {
      return "This cannot occur.";
    }
    List<Inequality> named = inequalities(context, Integer.MAX_VALUE);

    boolean certain =
        duty.options().stream().allMatch(option -> isDecided(context.decided(option.exists())));
    stated = certain;
    String need = named.isEmpty() || !certain ? "" : "We need " + either(named) + ".";
    int deepest =
        named.stream()
            .flatMap(i -> Stream.concat(i.left().names(), i.right().names()))
            .mapToInt(Level.Name::depth)
            .max()
            .orElse(0);
    String unfolded = "";
    for (int depth = deepest; certain && depth > 0; depth--) {
      List<Inequality> some = inequalities(context, depth);
      if (some.stream()
          .anyMatch(
              i ->
                  i.left().openCondition().or(i.right()::openCondition).isPresent()
                      || i.left() instanceof Level.Outside)) {
        break;
      }
      unfolded = " That is " + either(some);
      boolean trivial = holdsForAnyPotentials(some);
      if (trivial && isCoresToo(context, Formula.TRUE)) {
        return need
            + unfolded
            + ", which holds whatever the potentials in it are"
            + (player == Player.ALICE
                ? "."
                : ", unless $"
                    + duty.node().typeset(notation, player).tex()
                    + "=-\\infty$; and then the node is not inside.");
      }
      unfolded += ".";
    }
    Cases.split(context, this::openCondition, notation, reasons, this::addCase);
    return need + unfolded + (cases.size() == 1 ? " " + cases.get(0) : "\n" + Tex.points(cases));
  }

  private static boolean isDecided(Formula condition) {
    return condition.isTrue() || condition.isFalse();
  }

  /** Returns whether the core, which reads the witness on its own, sees the duty met by this. */
  private boolean isCoresToo(Context context, Formula derived) {
    List<Formula> failure = new ArrayList<>(context.supposed());
    failure.addAll(List.of(derived, duty.fails()));
    return reasons.excludes(failure);
  }

  /** Returns whether one of some inequalities holds with each name an unknown. */
  private boolean holdsForAnyPotentials(List<Inequality> alternatives) {
    Formula goal = Formula.any(alternatives.stream().map(Inequality::formula));
    return reasons.excludes(List.of(goal.not()));
  }

  private Optional<Formula> openCondition(Context context) {
    Level node = level(duty.node(), context, 0);
    if (node instanceof Level.Outside) {
      return Optional.empty();
    }
    return node.openCondition()
        .or(
            () ->
                duty.options().stream()
                    .map(option -> context.decided(option.exists()))
                    .filter(c -> !isDecided(c))
                    .findFirst())
        .or(
            () ->
                inequalities(context, 0).stream()
                    .flatMap(each -> each.right().openCondition().stream())
                    .findFirst());
  }

  private void addCase(Context context, String lead) {
    Level node = level(duty.node(), context, 0);
    String potential =
        "$"
            + duty.node()
                .typeset(notation, player)
                .related(Relation.EQUAL, node.typeset(notation, player))
                .tex()
            + "$";
    if (node instanceof Level.Outside != duty.options().isEmpty()) {
      cases.add(
          lead
              + "We have "
              + potential
              + (duty.options().isEmpty() ? "." : ", " + duty.ifOutside() + "."));
      return;
    }
    List<Inequality> alternatives = inequalities(context, 0);
    List<List<Inequality>> proved = new ArrayList<>();
    List<String> parts = new ArrayList<>();
    List<List<Inequality>> clauses;
    try {
      clauses = Inequality.clausesOfAny(alternatives);
    } catch (Undecided e) {
      cases.add(lead + UNEXPLAINED);
      return;
    }
    for (List<Inequality> clause : clauses) {
      if (proved.stream().anyMatch(clause::containsAll)) {
        continue;
      }
      Function<Inequality, Formula> formula = each -> context.simplified(each.formula());
      Optional<Reasons.Support> support =
          reasons.of(context, clause.stream().map(formula).toList());
      if (support.isEmpty() || support.get().alternatives().isEmpty()) {
        cases.add(
            lead + support.map(why -> "This cannot occur" + why.since() + ".").orElse(UNEXPLAINED));
        return;
      }
      List<Inequality> needed =
          support.get().alternatives().stream()
              .distinct()
              .flatMap(
                  one -> clause.stream().filter(each -> formula.apply(each).equals(one)).limit(1))
              .toList();
      for (int i = proved.size() - 1; i >= 0; i--) {
        if (proved.get(i).containsAll(needed)) {
          proved.remove(i);
          parts.remove(i);
        }
      }
      proved.add(needed);
      boolean whole = needed.equals(alternatives);
      parts.add(
          (whole ? "" : either(needed) + " ")
              + "holds"
              + (support.get().since().isEmpty() ? " as it stands" : support.get().since()));
    }
    Formula derived =
        Formula.all(
            proved.stream().map(clause -> Formula.any(clause.stream().map(Inequality::formula))));
    if (!isCoresToo(context, derived)) {
      cases.add(lead + UNEXPLAINED);
      return;
    }
    String edges =
        stated
            ? ""
            : "The edges that exist ask for "
                + either(inequalities(context, Integer.MAX_VALUE))
                + ". ";
    String reads = lead + edges + "So we need " + either(alternatives) + ". ";
    cases.add(
        reads
            + (parts.get(0).startsWith("holds")
                ? "This " + parts.get(0) + "."
                : parts.size() == 1
                    ? "Indeed " + parts.get(0) + "."
                    : "This is met, because\n"
                        + Tex.points(Lists.transform(parts, part -> part + "."))));
  }

  private List<Inequality> inequalities(Context context, int depth) {
    return duty.options().stream()
        .filter(option -> !context.decided(option.exists()).isFalse())
        .map(option -> option.inequality().map(side -> level(side, context, depth)))
        .distinct()
        .toList();
  }

  private Level level(Level level, Context context, int depth) {
    return level.unfolded(depth).simplified(context::decided, player);
  }

  private String either(List<Inequality> alternatives) {
    return alternatives.stream()
        .map(each -> "$" + each.typeset(notation, player).tex() + "$")
        .collect(joining(" or "));
  }
}
