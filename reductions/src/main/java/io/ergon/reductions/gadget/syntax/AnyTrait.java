package io.ergon.reductions.gadget.syntax;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import io.ergon.model.Game;
import io.ergon.model.Solver;
import io.ergon.model.text.Words;
import io.ergon.reductions.Contract;
import io.ergon.reductions.CustomTrait;
import io.ergon.reductions.Trait;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link Trait} or a {@link CustomTrait}. Two are equal if their names are. */
public final class AnyTrait {
  private final Object trait;

  private AnyTrait(Object trait) {
    this.trait = trait;
  }

  public static AnyTrait of(Trait trait) {
    return new AnyTrait(trait);
  }

  public static AnyTrait of(CustomTrait trait) {
    return new AnyTrait(trait);
  }

  /** Finds a trait, among the six and these, by the name that {@code ergon list} shows. */
  public static AnyTrait named(String name, List<AnyTrait> others) {
    List<AnyTrait> all =
        Stream.concat(Arrays.stream(Trait.values()).map(AnyTrait::of), others.stream())
            .distinct()
            .toList();
    return all.stream()
        .filter(trait -> trait.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> Words.unknown("trait", name, all.stream().map(AnyTrait::name).toList()));
  }

  public static Set<AnyTrait> needs(Contract contract) {
    return both(contract.needs(), contract.customNeeds());
  }

  public static Set<AnyTrait> establishes(Contract contract) {
    return both(contract.establishes(), contract.customEstablishes());
  }

  public static Set<AnyTrait> keeps(Contract contract) {
    return both(contract.keeps(), contract.customKeeps());
  }

  /** Returns the custom traits that a contract mentions. */
  public static List<AnyTrait> customIn(Contract contract) {
    return Stream.of(contract.customNeeds(), contract.customEstablishes(), contract.customKeeps())
        .flatMap(Set::stream)
        .map(AnyTrait::of)
        .toList();
  }

  private static Set<AnyTrait> both(Set<Trait> builtIn, Set<CustomTrait> custom) {
    return ImmutableSet.copyOf(
        Iterables.concat(
            Iterables.transform(builtIn, AnyTrait::of), Iterables.transform(custom, AnyTrait::of)));
  }

  public String name() {
    return trait.toString();
  }

  public Optional<Trait> builtIn() {
    return trait instanceof Trait builtIn ? Optional.of(builtIn) : Optional.empty();
  }

  public Optional<CustomTrait> custom() {
    return trait instanceof CustomTrait custom ? Optional.of(custom) : Optional.empty();
  }

  public boolean holds(Game game, Solver solver) {
    return trait instanceof Trait own ? own.holds(game, solver) : ((CustomTrait) trait).holds(game);
  }

  /** Returns the contract that also needs, establishes or keeps this trait. */
  public Contract addTo(Contract to, String verb) {
    return switch (verb) {
      case "needs" -> trait instanceof Trait t ? to.needing(t) : to.needing((CustomTrait) trait);
      case "keeps" -> trait instanceof Trait t ? to.keeping(t) : to.keeping((CustomTrait) trait);
      default ->
          trait instanceof Trait t ? to.establishing(t) : to.establishing((CustomTrait) trait);
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AnyTrait that && trait.equals(that.trait);
  }

  @Override
  public int hashCode() {
    return trait.hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
