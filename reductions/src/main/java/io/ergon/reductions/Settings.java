package io.ergon.reductions;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import io.ergon.model.Game;
import io.ergon.model.text.Options;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The values that a step's options have been given.
 *
 * @param expressions stand for the values that depend on the game, until {@link #on} computes them
 * @param head stands before the options in the step's text: its name, or the path of its file
 * @param tail the options that a step parses by itself, as they were written
 */
record Settings(
    StepSpec spec,
    Map<String, Given<?>> given,
    Map<String, StepOption.Open> expressions,
    Contract contract,
    String head,
    String tail) {
  /** One option with its value. */
  record Given<T>(StepOption<T> option, T value) {
    String text() {
      String text = option.writer.apply(value);
      return text.isEmpty() ? "" : ":" + option.key + "=" + text;
    }

    Contract amend(Contract contract) {
      return option.amendment == null ? contract : option.amendment.apply(contract, value);
    }
  }

  Settings(StepSpec spec) {
    this(spec, Map.of(), Map.of(), spec.contract, spec.name(), "");
  }

  @SuppressWarnings("unchecked") // Only with() fills the map, under the option's own key.
  <T> T get(StepOption<T> option) {
    checkDeclared(option);
    checkArgument(
        !expressions.containsKey(option.key),
        "%s: the %s depends on the game; Step.computedFor gives it a value",
        head,
        option.key);
    Given<?> set = given.get(option.key);
    T value = set != null ? (T) set.value() : option.usual;
    if (value == null) {
      throw missing(option);
    }
    return value;
  }

  <T> Settings with(StepOption<T> option, T value) {
    checkDeclared(option);
    option.check(value, spec.name());
    Map<String, Given<?>> all = new HashMap<>(given);
    all.put(option.key, new Given<>(option, value));
    return withAll(all, others(expressions, option));
  }

  Settings without(StepOption<?> option) {
    return given.containsKey(option.key) || expressions.containsKey(option.key)
        ? withAll(others(given, option), others(expressions, option))
        : this;
  }

  /** Returns these settings with the value that each expression has on a game. */
  Settings on(Game game) {
    Settings computed = this;
    for (StepOption<?> option : spec.options) {
      StepOption.Open expression = expressions.get(option.key);
      if (expression != null) {
        String value = expression.valueOn(game);
        computed = computed.parse(option, new Options(spec.name(), Map.of(option.key, value)));
      }
    }
    return computed;
  }

  private static <V> Map<String, V> others(Map<String, V> byKey, StepOption<?> option) {
    Map<String, V> rest = new HashMap<>(byKey);
    rest.remove(option.key);
    return rest;
  }

  private Settings withAll(Map<String, Given<?>> all, Map<String, StepOption.Open> open) {
    Contract amended = spec.contract;
    for (StepOption<?> each : spec.options) {
      Given<?> set = all.get(each.key);
      amended = set == null ? amended : set.amend(amended);
    }
    for (StepOption<?> each : spec.options) {
      if (each.amendment != null && open.containsKey(each.key)) {
        amended =
            Contract.NOTHING.remarking(
                "the contract depends on the " + each.key + ", and so on the game");
      }
    }
    return new Settings(spec, all, open, amended, head, tail);
  }

  /** Reads the options of a pipeline's text, which must give all that have no default. */
  Settings parse(Map<String, String> texts) {
    Settings parsed = parseGiven(texts);
    for (StepOption<?> option : spec.options) {
      if (option.usual == null && !texts.containsKey(option.key)) {
        throw missing(option);
      }
    }
    return parsed;
  }

  /** As {@link #parse}, but an option that has no default and is not in the text is left unset. */
  Settings parseGiven(Map<String, String> texts) {
    Options options =
        new Options(spec.name(), texts)
            .allow(spec.options.stream().map(option -> option.key).toArray(String[]::new));
    Settings parsed = this;
    for (StepOption<?> option : spec.options) {
      parsed = (option.usual == null ? parsed.without(option) : parsed).parse(option, options);
    }
    return parsed;
  }

  <T> Settings parse(StepOption<T> option, Options options) {
    Optional<StepOption.Open> expression =
        options.parsed(option.key, option::expression).flatMap(found -> found);
    if (expression.isPresent()) {
      Map<String, StepOption.Open> open = new HashMap<>(expressions);
      open.put(option.key, expression.get());
      return withAll(others(given, option), open);
    }
    return options.parsed(option.key, option::read).map(value -> with(option, value)).orElse(this);
  }

  Settings written(String otherHead, String otherTail) {
    return new Settings(spec, given, expressions, contract, otherHead, otherTail);
  }

  String usage() {
    return spec.options.stream()
        .map(option -> option.usual == null ? ":" + option : "[:" + option + "]")
        .collect(joining("", spec.name(), ""));
  }

  String text() {
    return spec.options.stream().map(this::text).collect(joining("", head, tail));
  }

  private String text(StepOption<?> option) {
    StepOption.Open expression = expressions.get(option.key);
    Given<?> set = given.get(option.key);
    return expression != null
        ? ":" + option.key + "=" + expression.text()
        : set != null ? set.text() : "";
  }

  private void checkDeclared(StepOption<?> option) {
    checkArgument(
        spec.options.contains(option), "%s does not declare the option %s", head, option.key);
  }

  private IllegalArgumentException missing(StepOption<?> option) {
    return new Options(head, Map.of()).missing(option.toString()).get();
  }
}
