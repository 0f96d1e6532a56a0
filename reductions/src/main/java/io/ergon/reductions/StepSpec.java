package io.ergon.reductions;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;

/**
 * All that a {@link Step} declares of itself. Its usage, the parsing of its options with their
 * errors, and its text in pipelines and traces follow from this. Immutable.
 *
 * <pre>{@code
 * StepSpec.of("scale", Contract.NOTHING.preserving(Claim.WINNER))
 *     .withSummary("Multiplies each weight by K.")
 *     .withOptions(FACTOR)
 * }</pre>
 */
public final class StepSpec {
  private final String name;
  final Contract contract;
  final String summary;
  final List<StepOption<?>> options;
  final boolean takesParityGames;
  final boolean makesParityGames;

  private StepSpec(
      String name,
      Contract contract,
      String summary,
      List<StepOption<?>> options,
      boolean takesParityGames,
      boolean makesParityGames) {
    this.name = name;
    this.contract = contract;
    this.summary = summary;
    this.options = options;
    this.takesParityGames = takesParityGames;
    this.makesParityGames = makesParityGames;
  }

  /** Declares a step whose name, of lower-case letters, digits and hyphens, stands in pipelines. */
  public static StepSpec of(String name, Contract contract) {
    checkArgument(
        !name.isEmpty()
            && name.chars()
                .allMatch(c -> c == '-' || (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')),
        "a step's name is made of a-z, 0-9 and '-', unlike %s",
        name);
    return new StepSpec(name, contract, "", List.of(), false, false);
  }

  /** Returns the name in a pipeline. */
  public String name() {
    return name;
  }

  /** Returns this with a sentence on the construction and the size of its output. */
  public StepSpec withSummary(String sentence) {
    return new StepSpec(name, contract, sentence, options, takesParityGames, makesParityGames);
  }

  /** Returns this with more options. */
  public StepSpec withOptions(StepOption<?>... more) {
    List<StepOption<?>> all = new ArrayList<>(options);
    for (StepOption<?> option : more) {
      checkArgument(
          all.stream().noneMatch(known -> known.key.equals(option.key)),
          "%s has two options named %s",
          name,
          option.key);
      all.add(option);
    }
    return new StepSpec(
        name, contract, summary, List.copyOf(all), takesParityGames, makesParityGames);
  }

  /** Returns this for a step that takes a parity game, and returns an energy game. */
  public StepSpec takingParityGames() {
    return new StepSpec(name, contract, summary, options, true, false);
  }

  /** Returns this for a step that takes a parity game, and returns one. */
  public StepSpec keepingParityGames() {
    return new StepSpec(name, contract, summary, options, true, true);
  }
}
