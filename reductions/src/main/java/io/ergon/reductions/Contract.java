package io.ergon.reductions;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.collect.Sets;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;

/**
 * What a reduction needs of its input, and what it promises of its output. Immutable: start from
 * {@link #NOTHING} and add to it.
 *
 * <pre>{@code
 * Contract.NOTHING.preserving(Claim.ENERGY).establishing(Trait.BIPARTITE)
 * }</pre>
 */
public final class Contract {
  /** Takes any energy game, and promises nothing. */
  public static final Contract NOTHING = new Contract();

  /** The contract of the empty pipeline. */
  static final Contract EVERYTHING =
      NOTHING
          .keeping(Trait.values())
          .preserving(Claim.values())
          .with(all -> all.keepsEveryCustomTrait = true);

  /** The contract of a step between games with chance. What led to its input still lifts. */
  static final Contract VALUES = NOTHING.with(exact -> exact.values = true);

  private final Set<AnyTrait> needs = new LinkedHashSet<>();
  private final Set<AnyTrait> establishes = new LinkedHashSet<>();
  private final Set<AnyTrait> keeps = new LinkedHashSet<>();
  private final EnumSet<Claim> preserves = EnumSet.noneOf(Claim.class);
  private final Map<Claim, String> conditions = new EnumMap<>(Claim.class);
  private final List<String> claims = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private boolean keepsEveryCustomTrait;
  private boolean values;

  private Contract() {}

  /** Returns this contract with more that the input must have. */
  public Contract needing(Trait... traits) {
    return with(next -> List.of(traits).forEach(trait -> next.needs.add(AnyTrait.of(trait))));
  }

  /** Returns this contract with a trait of your own that the input must have. */
  public Contract needing(CustomTrait trait) {
    return with(next -> next.needs.add(AnyTrait.of(trait)));
  }

  /** Returns this contract with more that the output always has. */
  public Contract establishing(Trait... traits) {
    return with(next -> List.of(traits).forEach(trait -> next.establishes.add(AnyTrait.of(trait))));
  }

  /** Returns this contract with a trait of your own that the output always has. */
  public Contract establishing(CustomTrait trait) {
    return with(next -> next.establishes.add(AnyTrait.of(trait)));
  }

  /** Returns this contract with more that the output has whenever the input does. */
  public Contract keeping(Trait... traits) {
    return with(next -> List.of(traits).forEach(trait -> next.keeps.add(AnyTrait.of(trait))));
  }

  /** Returns this contract with a trait of your own that the output has whenever the input does. */
  public Contract keeping(CustomTrait trait) {
    return with(next -> next.keeps.add(AnyTrait.of(trait)));
  }

  /** Returns this contract with more that is preserved. */
  public Contract preserving(Claim... claims) {
    return with(next -> next.preserves.addAll(List.of(claims)));
  }

  /** Returns this contract with a remark for the reader, such as how the two games relate. */
  public Contract remarking(String remark) {
    return with(next -> next.remarks.add(remark));
  }

  /** Returns what the input must have. */
  public Set<Trait> needs() {
    return builtIn(needs);
  }

  /** Returns the custom traits that the input must have. */
  public Set<CustomTrait> customNeeds() {
    return custom(needs);
  }

  /** Returns what the output always has. */
  public Set<Trait> establishes() {
    return builtIn(establishes);
  }

  /** Returns the custom traits that the output always has. */
  public Set<CustomTrait> customEstablishes() {
    return custom(establishes);
  }

  /** Returns what the output has whenever the input does. */
  public Set<Trait> keeps() {
    return builtIn(keeps);
  }

  /** Returns the custom traits that the output has whenever the input does. */
  public Set<CustomTrait> customKeeps() {
    return custom(keeps);
  }

  /** Returns what is preserved without any condition, with all that it implies. */
  public Set<Claim> preserves() {
    return Collections.unmodifiableSet(preserves);
  }

  /** Returns whether the values and the optimal moves of a game with chance are preserved. */
  public boolean preservesValues() {
    return values;
  }

  /** Returns what is preserved only on a condition, which a lift checks, with that condition. */
  public Map<Claim, String> conditions() {
    return Collections.unmodifiableMap(conditions);
  }

  /**
   * Returns how the answers of the two games relate, as the {@code claim} lines of gadgets say it,
   * such as {@code 2*energy' <= energy}. In a pipeline each names the step that it is about. Unlike
   * remarks, claims are tested and proved.
   */
  public List<String> claims() {
    return Collections.unmodifiableList(claims);
  }

  /** Returns what else there is to know, such as bounds and how values are mapped. */
  public List<String> remarks() {
    return Collections.unmodifiableList(remarks);
  }

  /**
   * Returns this contract for a step whose {@link WayBack#potential} gives sufficient energies,
   * which are the right ones only on a condition. A lift checks that they are minimal, and
   * otherwise gives the winners.
   */
  public Contract preservingEnergiesIf(String condition) {
    return with(next -> next.conditions.put(Claim.ENERGY, condition));
  }

  /** Returns this contract with these claims in place of its own. */
  Contract claiming(List<String> stated) {
    return with(
        next -> {
          next.claims.clear();
          next.claims.addAll(stated);
        });
  }

  Contract without(Claim claim) {
    return with(next -> next.preserves.remove(claim));
  }

  boolean mayPreserve(Claim claim) {
    return preserves.contains(claim) || conditions.containsKey(claim);
  }

  /** Returns what the next step needs, and this neither establishes nor keeps. */
  Set<Trait> lacking(Contract next) {
    return builtIn(Sets.difference(next.needs, Sets.union(establishes, keeps)));
  }

  /** Returns the contract of this reduction followed by the step of the given name. */
  Contract then(Contract next, String name) {
    return NOTHING.with(
        both -> {
          // A custom trait that this may lose is tested on the game that the step receives.
          both.needs.addAll(needs);
          both.needs.addAll(
              Sets.filter(
                  Sets.difference(next.needs, establishes),
                  trait -> trait.builtIn().isPresent() || isKept(trait)));
          both.establishes.addAll(
              Sets.union(next.establishes, Sets.intersection(establishes, next.keeps)));
          both.keeps.addAll(Sets.filter(next.keeps, this::isKept));
          both.preserves.addAll(
              next.values ? preserves : Sets.intersection(preserves, next.preserves));
          both.values = values && next.values;
          for (Claim claim : Claim.values()) {
            if (mayPreserve(claim) && next.mayPreserve(claim) && !both.preserves.contains(claim)) {
              both.conditions.put(
                  claim,
                  requireNonNull(conditions.getOrDefault(claim, next.conditions.get(claim))));
            }
          }
          // A claim's n, W and tables are those of its step's game, so it stays with that step.
          both.claims.addAll(claims);
          next.claims.forEach(claim -> both.claims.add("across " + name + " alone, " + claim));
          both.remarks.addAll(remarks);
          next.remarks.forEach(remark -> both.remarks.add("across " + name + " alone, " + remark));
        });
  }

  private boolean isKept(AnyTrait trait) {
    return keepsEveryCustomTrait || keeps.contains(trait);
  }

  private static Set<Trait> builtIn(Set<AnyTrait> traits) {
    Set<Trait> found = EnumSet.noneOf(Trait.class);
    traits.forEach(trait -> trait.builtIn().ifPresent(found::add));
    return Collections.unmodifiableSet(found);
  }

  private static Set<CustomTrait> custom(Set<AnyTrait> traits) {
    Set<CustomTrait> found = new LinkedHashSet<>();
    traits.forEach(trait -> trait.custom().ifPresent(found::add));
    return Collections.unmodifiableSet(found);
  }

  /** Returns what is preserved, in words. */
  String preservedInWords() {
    List<String> parts = new ArrayList<>(values ? List.of("values") : List.of());
    for (Claim claim : preserves) {
      if (claim != Claim.START_WINNER || !preserves.contains(Claim.WINNER)) {
        parts.add(claim.phrase());
      }
    }
    conditions.forEach((claim, condition) -> parts.add(claim.phrase() + " only if " + condition));
    return parts.isEmpty() ? "nothing" : String.join(", ", parts);
  }

  /** Returns the contract in words, a line for each part that says something. */
  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n");
    addTraits(lines, "needs", AnyTrait.needs(this));
    lines.add("preserves: " + preservedInWords());
    claims.forEach(claim -> lines.add("claim: " + claim));
    addTraits(lines, "establishes", AnyTrait.establishes(this));
    addTraits(lines, "keeps", Sets.difference(AnyTrait.keeps(this), establishes));
    remarks.forEach(remark -> lines.add("note: " + remark));
    return lines.toString();
  }

  private static void addTraits(StringJoiner lines, String heading, Set<AnyTrait> traits) {
    if (!traits.isEmpty()) {
      lines.add(heading + ": " + Joiner.on(", ").join(traits));
    }
  }

  private Contract with(Consumer<Contract> change) {
    Contract next = new Contract();
    next.needs.addAll(needs);
    next.establishes.addAll(establishes);
    next.keeps.addAll(keeps);
    next.preserves.addAll(preserves);
    next.conditions.putAll(conditions);
    next.claims.addAll(claims);
    next.remarks.addAll(remarks);
    next.values = values;
    change.accept(next);
    imply(next.preserves, Claim.ENERGY, Claim.WINNER);
    imply(next.preserves, Claim.WINNER, Claim.START_WINNER);
    next.implyEstablished(Trait.COMPLETE_BIPARTITE, Trait.BIPARTITE);
    next.implyEstablished(Trait.COMPLETE_BIPARTITE, Trait.ONE_WINNER);
    next.implyEstablished(Trait.BIPARTITE, Trait.NO_SELF_LOOPS);
    return next;
  }

  private void implyEstablished(Trait premise, Trait conclusion) {
    imply(establishes, AnyTrait.of(premise), AnyTrait.of(conclusion));
  }

  private static <T> void imply(Set<T> set, T premise, T conclusion) {
    if (set.contains(premise)) {
      set.add(conclusion);
    }
  }
}
