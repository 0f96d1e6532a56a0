package io.ergon.reductions;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.Game;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A property of games that a step can need, establish or keep, beside the {@link Trait}s. Other
 * steps cannot know of it, so a need is tested on the very game that the step receives. Two are
 * equal if their names are.
 *
 * <pre>{@code
 * CustomTrait.of("binary", "has at most two edges a node", game -> ...)
 * }</pre>
 */
public final class CustomTrait {
  private final String name;
  final String phrase;
  private final Predicate<Game> test;

  private CustomTrait(String name, String phrase, Predicate<Game> test) {
    this.name = name;
    this.phrase = phrase;
    this.test = test;
  }

  /**
   * Defines a trait.
   *
   * @param name is made of lower-case letters, digits and hyphens
   * @param phrase completes "a game that ..."
   */
  public static CustomTrait of(String name, String phrase, Predicate<Game> test) {
    checkArgument(
        name.matches("[a-z0-9-]+"), "a trait's name is made of a-z, 0-9 and '-', unlike %s", name);
    checkArgument(
        Arrays.stream(Trait.values()).noneMatch(trait -> trait.toString().equals(name)),
        "the name %s is taken by one of Ergon's traits",
        name);
    return new CustomTrait(name, phrase, test);
  }

  /**
   * Returns whether a game has this trait.
   *
   * @throws IllegalStateException if it was read from a trace, which holds only its name
   */
  public boolean holds(Game game) {
    return test.test(game);
  }

  /**
   * Refuses steps of which one defines a trait, and another means something else by its name.
   * Contracts compose by names, so they would promise what no step ensures.
   */
  static void checkOneMeaning(List<Step> steps) {
    for (Step definer : steps) {
      for (CustomTrait own : mentionedBy(definer)) {
        for (Step other : Gadget.defines(definer, own) ? steps : List.<Step>of()) {
          checkArgument(
              mentionedBy(other).stream()
                  .allMatch(t -> !t.equals(own) || t.phrase.equals(own.phrase)),
              "%s and %s each have a trait %s; define it in the same words, or rename one",
              definer.name(),
              other.name(),
              own);
        }
      }
    }
  }

  private static List<CustomTrait> mentionedBy(Step step) {
    Contract contract = step.contract();
    return Stream.of(contract.customNeeds(), contract.customEstablishes(), contract.customKeeps())
        .flatMap(Set::stream)
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CustomTrait that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** Returns the name. */
  @Override
  public String toString() {
    return name;
  }
}
