package io.ergon.reductions;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import io.ergon.model.flat.Kind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/**
 * Matches the steps of a pipeline by the kinds of games that they take and make. A structural step
 * has a second form for parity games, which stands in for it where the game is one.
 */
final class Kinds {
  private Kinds() {}

  static Kind takenBy(Step step) {
    if (step instanceof ChanceStep chance) {
      return chance.takes().flat();
    }
    return Step.settingsOf(step).spec().takesParityGames ? Kind.PARITY : Kind.ENERGY;
  }

  static Kind madeBy(Step step) {
    if (step instanceof ChanceStep chance) {
      return chance.makes().flat();
    }
    return Step.settingsOf(step).spec().makesParityGames ? Kind.PARITY : Kind.ENERGY;
  }

  /** Returns the steps in the forms in which each takes what the one before it makes. */
  static List<Step> joined(List<Step> steps) {
    boolean fromParity = steps.stream().anyMatch(step -> takenBy(step) == Kind.PARITY);
    List<Step> forms = fromParity ? startingWithParityGame(steps) : steps;
    for (int i = 1; i < forms.size(); i++) {
      Step step = forms.get(i);
      Kind given = madeBy(forms.get(i - 1));
      checkArgument(
          takenBy(step) != Kind.PARITY || given == Kind.PARITY,
          "%s takes a parity game, so it must come first, or after steps that keep one",
          step.name());
      checkCrossing(step.name(), takenBy(step), given);
    }
    return List.copyOf(forms);
  }

  /** Returns the forms of the steps for parity games, if each has one. */
  static Optional<List<Step>> onParityGames(List<Step> steps) {
    List<Step> forms = startingWithParityGame(steps);
    return forms.stream().allMatch(step -> takenBy(step) == Kind.PARITY)
        ? Optional.of(forms)
        : Optional.empty();
  }

  /** Refuses a game that the steps cannot take, and names the step at which that shows. */
  static void check(List<Step> steps, Kind given) {
    if (steps.isEmpty() || takenBy(steps.get(0)) == given) {
      return;
    }
    Step refusing =
        given != Kind.PARITY
            ? steps.get(0)
            : startingWithParityGame(steps).stream()
                .filter(step -> takenBy(step) != Kind.PARITY)
                .findFirst()
                .orElseThrow();
    checkArgument(
        given != Kind.PARITY || refusing instanceof ChanceStep,
        "%s needs weights, and this is a parity game; put parity-to-energy before it",
        refusing.name());
    checkArgument(
        given != Kind.ENERGY || takenBy(refusing) != Kind.PARITY,
        "%s needs a parity game, and this game has weights already",
        steps.stream()
            .filter(step -> madeBy(step) != Kind.PARITY)
            .findFirst()
            .orElse(refusing)
            .name());
    checkCrossing(refusing.name(), takenBy(refusing), given);
  }

  /** Refuses a step that gets the wrong kind of game, and names the steps that are missing. */
  private static void checkCrossing(String step, Kind needed, Kind given) {
    if (needed == given) {
      return;
    }
    String remedy =
        given.compareTo(needed) > 0
            ? "no step leads back"
            : EnumSet.range(given, needed).stream()
                .skip(1)
                .map(kind -> kind.step)
                .collect(joining(",", "put ", " before it"));
    throw new IllegalArgumentException(
        step + " needs " + needed + ", and gets " + given + "; " + remedy);
  }

  /** Gives each step its form for parity games, for as long as the game stays one. */
  private static List<Step> startingWithParityGame(List<Step> steps) {
    List<Step> forms = new ArrayList<>();
    boolean parity = true;
    for (Step step : steps) {
      Step form = parity ? step.formForParityGames().orElse(step) : step;
      forms.add(form);
      parity &= madeBy(form) == Kind.PARITY;
    }
    return forms;
  }
}
