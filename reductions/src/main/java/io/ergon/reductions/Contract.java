package io.ergon.reductions;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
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
  static final Contract EVERYTHING = NOTHING.keeping(Trait.values()).preserving(Claim.values());

  private final EnumSet<Trait> needs = EnumSet.noneOf(Trait.class);
  private final EnumSet<Trait> establishes = EnumSet.noneOf(Trait.class);
  private final EnumSet<Trait> keeps = EnumSet.noneOf(Trait.class);
  private final EnumSet<Claim> preserves = EnumSet.noneOf(Claim.class);
  private final Map<Claim, String> conditions = new EnumMap<>(Claim.class);
  private final List<String> remarks = new ArrayList<>();

  private Contract() {}

  /** Returns this contract with more that the input must have. */
  public Contract needing(Trait... traits) {
    return with(next -> next.needs.addAll(List.of(traits)));
  }

  /** Returns this contract with more that the output always has. */
  public Contract establishing(Trait... traits) {
    return with(next -> next.establishes.addAll(List.of(traits)));
  }

  /** Returns this contract with more that the output has whenever the input does. */
  public Contract keeping(Trait... traits) {
    return with(next -> next.keeps.addAll(List.of(traits)));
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
    return Collections.unmodifiableSet(needs);
  }

  /** Returns what the output always has. */
  public Set<Trait> establishes() {
    return Collections.unmodifiableSet(establishes);
  }

  /** Returns what the output has whenever the input does. */
  public Set<Trait> keeps() {
    return Collections.unmodifiableSet(keeps);
  }

  /** Returns what is preserved without any condition, with all that it implies. */
  public Set<Claim> preserves() {
    return Collections.unmodifiableSet(preserves);
  }

  /** Returns what is preserved only on a condition, which a lift checks, with that condition. */
  public Map<Claim, String> conditions() {
    return Collections.unmodifiableMap(conditions);
  }

  /** Returns what else there is to know, such as bounds and how values are mapped. */
  public List<String> remarks() {
    return Collections.unmodifiableList(remarks);
  }

  /**
   * Only {@code potential} may promise on a condition, since the lift must know how to check it.
   */
  Contract preservingIf(Claim claim, String condition) {
    return with(next -> next.conditions.put(claim, condition));
  }

  Contract without(Claim claim) {
    return with(next -> next.preserves.remove(claim));
  }

  boolean mayPreserve(Claim claim) {
    return preserves.contains(claim) || conditions.containsKey(claim);
  }

  /** Returns what the next step needs, and this neither establishes nor keeps. */
  Set<Trait> lacking(Contract next) {
    return Sets.difference(next.needs, Sets.union(establishes, keeps));
  }

  /** Returns the contract of this reduction followed by the step of the given name. */
  Contract then(Contract next, String name) {
    return NOTHING.with(
        both -> {
          both.needs.addAll(Sets.union(needs, Sets.difference(next.needs, establishes)));
          both.establishes.addAll(
              Sets.union(next.establishes, Sets.intersection(establishes, next.keeps)));
          both.keeps.addAll(Sets.intersection(keeps, next.keeps));
          both.preserves.addAll(Sets.intersection(preserves, next.preserves));
          for (Claim claim : Claim.values()) {
            if (mayPreserve(claim) && next.mayPreserve(claim) && !both.preserves.contains(claim)) {
              both.conditions.put(
                  claim,
                  requireNonNull(conditions.getOrDefault(claim, next.conditions.get(claim))));
            }
          }
          both.remarks.addAll(remarks);
          next.remarks.forEach(remark -> both.remarks.add("across " + name + " alone, " + remark));
        });
  }

  /** Returns what is preserved, in words. */
  String preservedInWords() {
    List<String> parts = new ArrayList<>();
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
    addTraits(lines, "needs", needs);
    lines.add("preserves: " + preservedInWords());
    addTraits(lines, "establishes", establishes);
    addTraits(lines, "keeps", Sets.difference(keeps, establishes));
    remarks.forEach(remark -> lines.add("note: " + remark));
    return lines.toString();
  }

  private static void addTraits(StringJoiner lines, String heading, Set<Trait> traits) {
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
    next.remarks.addAll(remarks);
    change.accept(next);
    imply(next.preserves, Claim.ENERGY, Claim.WINNER);
    imply(next.preserves, Claim.WINNER, Claim.START_WINNER);
    imply(next.establishes, Trait.COMPLETE_BIPARTITE, Trait.BIPARTITE);
    imply(next.establishes, Trait.COMPLETE_BIPARTITE, Trait.ONE_WINNER);
    imply(next.establishes, Trait.BIPARTITE, Trait.NO_SELF_LOOPS);
    return next;
  }

  private static <T> void imply(Set<T> set, T premise, T conclusion) {
    if (set.contains(premise)) {
      set.add(conclusion);
    }
  }
}
