package io.ergon.prove.witness;

import static io.ergon.prove.core.Amount.Operator.MINUS;
import static io.ergon.prove.core.Amount.Operator.OVER;
import static io.ergon.prove.core.Amount.Operator.PLUS;
import static io.ergon.prove.core.Amount.Operator.TIMES;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import io.ergon.prove.core.Amount;
import io.ergon.prove.smt.Undecided;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Operator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Amount} that is multiplied out, with its summands in a fixed order. Amounts that differ
 * only in their phrasing, such as {@code 2*w} and {@code w + w}, are equal in this form.
 */
public final class Polynomial {
  public static final Polynomial ZERO = new Polynomial(new TreeMap<>());
  public static final Polynomial ONE = of(1);

  private static final int MOST_SUMMANDS = 2000;
  private static final int HIGHEST_POWER = 8;

  /**
   * A coefficient times some factors.
   *
   * @param factors are no sums or products themselves
   */
  public record Summand(BigFraction coefficient, List<Amount> factors) {}

  /** By a text that tells their factors. */
  private final SortedMap<String, Summand> summands;

  private Polynomial(SortedMap<String, Summand> summands) {
    this.summands = summands;
  }

  public static Polynomial of(long number) {
    return of(BigFraction.of(number));
  }

  public static Polynomial of(BigFraction number) {
    return of(new Summand(number, List.of()));
  }

  public static Polynomial of(Summand summand) {
    SortedMap<String, Summand> one = new TreeMap<>();
    add(one, summand);
    return new Polynomial(one);
  }

  /** Multiplies out an amount. */
  public static Polynomial of(Amount amount) {
    if (amount instanceof Amount.Operation both) {
      Polynomial a = of(both.left());
      Polynomial b = of(both.right());
      return switch (both.operator()) {
        case PLUS -> a.plus(b);
        case MINUS -> a.minus(b);
        case TIMES -> a.times(b);
        case OVER -> a.over(b);
      };
    }
    return amount instanceof Amount.Plain plain ? of(plain.expression()) : factor(amount);
  }

  /** Multiplies out an expression. What is no sum, product or small power stays as it is. */
  public static Polynomial of(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return of(BigFraction.of(literal.value()));
    } else if (expression instanceof Expression.Negation negation) {
      return of(negation.operand()).negated();
    } else if (expression instanceof Expression.Operation both) {
      Optional<Polynomial> result = apply(both.operator(), of(both.left()), of(both.right()));
      if (result.isPresent()) {
        return result.get();
      }
    }
    return factor(new Amount.Plain(expression));
  }

  /** Applies an operator of the gadget language, if its result is a polynomial. */
  public static Optional<Polynomial> apply(Operator operator, Polynomial a, Polynomial b) {
    return switch (operator) {
      case PLUS -> Optional.of(a.plus(b));
      case MINUS -> Optional.of(a.minus(b));
      case TIMES -> Optional.of(a.times(b));
      case POWER ->
          Stream.iterate(0, e -> e <= HIGHEST_POWER, e -> e + 1)
              .filter(e -> b.equals(of(e)))
              .findFirst()
              .map(e -> Stream.generate(() -> a).limit(e).reduce(ONE, Polynomial::times));
      case DIVIDE, REMAINDER, MIN, MAX -> Optional.empty();
    };
  }

  /** Returns an amount as one factor, without looking into it. */
  public static Polynomial factor(Amount amount) {
    return of(new Summand(BigFraction.ONE, List.of(amount)));
  }

  public List<Summand> summands() {
    return List.copyOf(summands.values());
  }

  public boolean isZero() {
    return summands.isEmpty();
  }

  /** Returns the value, if this is a plain number. */
  public Optional<BigFraction> constant() {
    Summand only = summands.get("");
    return summands.size() > (only == null ? 0 : 1)
        ? Optional.empty()
        : Optional.of(only == null ? BigFraction.ZERO : only.coefficient);
  }

  /** Returns whether this is not zero, and all its coefficients are negative. */
  public boolean looksNegative() {
    return !isZero() && summands.values().stream().allMatch(s -> s.coefficient.signum() < 0);
  }

  /** Returns this or its negation, whichever is the same for both. */
  public Polynomial upToSign() {
    return !isZero() && ordered().get(0).coefficient.signum() < 0 ? negated() : this;
  }

  public Polynomial plus(Polynomial other) {
    SortedMap<String, Summand> sum = new TreeMap<>(summands);
    other.summands.forEach((key, summand) -> add(sum, key, summand));
    return new Polynomial(sum);
  }

  public Polynomial minus(Polynomial other) {
    return plus(other.negated());
  }

  public Polynomial negated() {
    SortedMap<String, Summand> opposite = new TreeMap<>(summands);
    opposite.replaceAll((key, s) -> new Summand(s.coefficient.negate(), s.factors));
    return new Polynomial(opposite);
  }

  public Polynomial times(Polynomial other) {
    if ((long) summands.size() * other.summands.size() > MOST_SUMMANDS) {
      throw new Undecided("a product in a rule is too large to multiply out");
    }
    SortedMap<String, Summand> product = new TreeMap<>();
    for (Summand a : summands.values()) {
      for (Summand b : other.summands.values()) {
        List<Amount> factors = new ArrayList<>(a.factors);
        factors.addAll(b.factors);
        add(product, new Summand(a.coefficient.multiply(b.coefficient), factors));
      }
    }
    return new Polynomial(product);
  }

  /** Returns this with each divisor cancelled that is a factor of all that it divides. */
  public Polynomial cancelled() {
    Polynomial result = this;
    for (Amount factor :
        summands.values().stream().flatMap(s -> s.factors.stream()).distinct().toList()) {
      if (factor instanceof Amount.Operation reciprocal) {
        Polynomial dividend = result.coefficientOf(factor);
        Polynomial divisor = of(reciprocal.right());
        Polynomial quotient =
            dividend.equals(divisor) ? ONE : dividend.coefficientOf(reciprocal.right());
        if (!quotient.isZero() && quotient.times(divisor).equals(dividend)) {
          result = result.minus(dividend.times(factor(factor))).plus(quotient);
        }
      }
    }
    return result;
  }

  /** Divides exactly. */
  public Polynomial over(Polynomial divisor) {
    Optional<BigFraction> number = divisor.constant().filter(value -> value.signum() != 0);
    if (number.isPresent()) {
      return times(of(number.get().reciprocal()));
    }
    return equals(divisor)
        ? ONE
        : times(factor(new Amount.Operation(OVER, Amount.of(1), divisor.amount())));
  }

  /** Returns the sum of the summands that pass a test. */
  public Polynomial filter(Predicate<Summand> test) {
    SortedMap<String, Summand> kept = new TreeMap<>(summands);
    kept.values().removeIf(test.negate());
    return new Polynomial(kept);
  }

  /** Puts something in the place of each factor. */
  public Polynomial substitute(Function<Amount, Polynomial> each) {
    return summands.values().stream()
        .map(s -> s.factors.stream().map(each).reduce(of(s.coefficient), Polynomial::times))
        .reduce(ZERO, Polynomial::plus);
  }

  /** Returns what a factor is multiplied by, in the summands that have it once. */
  public Polynomial coefficientOf(Amount factor) {
    return filter(s -> s.factors.stream().filter(factor::equals).count() == 1)
        .substitute(each -> each.equals(factor) ? ONE : factor(each));
  }

  /** Returns this as a person would write it, with what is added before what is taken away. */
  public Amount amount() {
    Amount sum = null;
    List<Summand> all = new ArrayList<>(ordered());
    all.sort(comparing(summand -> summand.coefficient.signum() < 0));
    for (Summand summand : all) {
      boolean negative = summand.coefficient.signum() < 0;
      Amount size = size(summand);
      sum =
          sum == null && !negative
              ? size
              : new Amount.Operation(
                  negative ? MINUS : PLUS, sum == null ? Amount.ZERO : sum, size);
    }
    return sum == null ? Amount.ZERO : sum;
  }

  /** Orders simple ones before others, and those of one length by their text. */
  public static Comparator<Polynomial> simplestFirst() {
    return Comparator.<Polynomial>comparingInt(p -> p.summands.size())
        .thenComparing(Polynomial::toString);
  }

  private List<Summand> ordered() {
    return summands.values().stream()
        .sorted(
            Comparator.<Summand, Boolean>comparing(
                    s -> s.factors.stream().noneMatch(Amount.Read.class::isInstance))
                .thenComparingInt(s -> -s.factors.size()))
        .toList();
  }

  /** Returns a summand without its sign, as one product over another. */
  private static Amount size(Summand summand) {
    List<Amount> above = new ArrayList<>();
    List<Amount> below = new ArrayList<>();
    addUnlessOne(summand.coefficient.getNumerator().abs(), above);
    addUnlessOne(summand.coefficient.getDenominator().abs(), below);
    for (Amount factor : summand.factors) {
      if (factor instanceof Amount.Operation reciprocal) {
        below.add(reciprocal.right());
      } else {
        above.add(factor);
      }
    }
    return below.isEmpty()
        ? product(above)
        : new Amount.Operation(OVER, product(above), product(below));
  }

  private static void addUnlessOne(BigInteger number, List<Amount> factors) {
    if (!number.equals(BigInteger.ONE)) {
      factors.add(new Amount.Plain(Expression.of(number)));
    }
  }

  private static Amount product(List<Amount> factors) {
    return factors.stream()
        .reduce((a, b) -> new Amount.Operation(TIMES, a, b))
        .orElse(Amount.of(1));
  }

  private static void add(SortedMap<String, Summand> sum, Summand summand) {
    List<Amount> factors = summand.factors.stream().sorted(comparing(Polynomial::key)).toList();
    String key = factors.stream().map(Polynomial::key).collect(joining("*"));
    add(sum, key, new Summand(summand.coefficient, factors));
  }

  private static void add(SortedMap<String, Summand> sum, String key, Summand summand) {
    Summand earlier = sum.get(key);
    BigFraction total =
        earlier == null ? summand.coefficient : earlier.coefficient.add(summand.coefficient);
    if (total.signum() == 0) {
      sum.remove(key);
    } else {
      sum.put(key, new Summand(total, summand.factors));
    }
  }

  /** Puts parameters first, then {@code n} before {@code W}, and a node's numbers last. */
  private static String key(Amount factor) {
    if (factor instanceof Amount.Plain plain) {
      Expression number = plain.expression();
      String rank =
          number instanceof Expression.Parameter
              ? "a"
              : number instanceof Expression.MaxWeight ? "c" : number.varies() ? "d" : "b";
      return rank + "(" + number + ")";
    } else if (factor instanceof Amount.Read read) {
      return "e" + read.datum() + "(" + read.node().kind() + ")";
    }
    return "f(" + of(((Amount.Operation) factor).right()) + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return summands.keySet().hashCode();
  }

  /** Returns a text that tells this from every other polynomial. It is not for users. */
  @Override
  public String toString() {
    return summands.entrySet().stream()
        .map(each -> each.getValue().coefficient + " " + each.getKey())
        .collect(joining(" + "));
  }
}
