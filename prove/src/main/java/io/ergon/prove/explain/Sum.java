package io.ergon.prove.explain;

import static java.util.Objects.requireNonNull;

import io.ergon.prove.smt.Fold;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A polynomial on its way into LaTeX.
 *
 * @param summands the coefficient of each product, whose factors are in the order of print
 */
record Sum(Map<List<Factor>, BigFraction> summands) {
  /** What a factor is, in the order of print. */
  enum Sort {
    NODES,
    EDGES,
    WEIGHT,
    PARAMETER,
    OTHER,
    LARGE,
    SMALL
  }

  /** A number that is not looked into. */
  record Factor(Typeset symbol, Sort sort) {}

  static Sum of(Typeset symbol, Sort sort) {
    return new Sum(Map.of(List.of(new Factor(symbol, sort)), BigFraction.ONE));
  }

  /** Takes summands whose factors each come from {@link #of(Typeset, Sort)}. */
  static Sum of(List<Fold.Summand<Sum>> summands) {
    Map<List<Factor>, BigFraction> all = new LinkedHashMap<>();
    for (Fold.Summand<Sum> summand : summands) {
      List<Factor> factors =
          summand.factors().stream()
              .flatMap(factor -> factor.summands.keySet().stream().flatMap(List::stream))
              .sorted(Comparator.comparing(Factor::sort).thenComparing(f -> f.symbol.tex()))
              .toList();
      all.merge(factors, summand.coefficient(), BigFraction::add);
    }
    return new Sum(all);
  }

  Sum minus(Sum other) {
    Map<List<Factor>, BigFraction> all = new LinkedHashMap<>(summands);
    other.summands.forEach((factors, by) -> all.merge(factors, by.negate(), BigFraction::add));
    all.values().removeIf(coefficient -> coefficient.signum() == 0);
    return new Sum(all);
  }

  Sum negated() {
    return new Sum(Map.of()).minus(this);
  }

  /** Returns how this stands to 0, with the summands shared out so that few have a minus sign. */
  Typeset against0(Relation relation) {
    Sum sizes = part(Sum::isOfSizes);
    Sum rest = minus(sizes);
    if (rest.summands.isEmpty()) {
      sizes = part(List::isEmpty);
      rest = minus(sizes);
    }
    Sum others = rest;
    Sum left = others.part(factors -> others.signOf(factors) > 0);
    Sum right = left.minus(others);
    if (left.summands.isEmpty()) {
      return right.typeset().related(relation.turned(), sizes.typeset());
    }
    // The sizes stay together, so that a bound such as nW - W can be recognised.
    boolean adds = !right.summands.isEmpty() && sizes.order().limit(1).anyMatch(f -> signOf(f) > 0);
    return adds
        ? left.minus(sizes.negated()).typeset().related(relation, right.typeset())
        : left.typeset().related(relation, right.minus(sizes).typeset());
  }

  Typeset typeset() {
    return order().map(this::summand).reduce(Typeset.atom("0"), Typeset::plus);
  }

  private Stream<List<Factor>> order() {
    return summands.keySet().stream()
        .sorted(
            Comparator.comparingInt(Sum::position)
                .thenComparingInt(f -> isOfSizes(f) ? -f.size() : 0));
  }

  private static int position(List<Factor> factors) {
    Sort last = factors.isEmpty() ? Sort.NODES : factors.get(factors.size() - 1).sort;
    return switch (last) {
      case LARGE -> 0;
      case OTHER -> 1;
      case NODES, EDGES, WEIGHT, PARAMETER -> 2;
      case SMALL -> 3;
    };
  }

  private static boolean isOfSizes(List<Factor> factors) {
    return position(factors) == 2;
  }

  private int signOf(List<Factor> factors) {
    return summands.getOrDefault(factors, BigFraction.ZERO).signum();
  }

  private Sum part(Predicate<List<Factor>> test) {
    Map<List<Factor>, BigFraction> some = new LinkedHashMap<>(summands);
    some.keySet().removeIf(test.negate());
    return new Sum(some);
  }

  private Typeset summand(List<Factor> factors) {
    BigFraction coefficient = requireNonNull(summands.get(factors));
    Typeset product = number(coefficient.getNumerator());
    for (Factor factor : new LinkedHashSet<>(factors)) {
      int times = Collections.frequency(factors, factor);
      product =
          product.times(
              times == 1 ? factor.symbol : factor.symbol.power(number(BigInteger.valueOf(times))));
    }
    if (!coefficient.getDenominator().abs().equals(BigInteger.ONE)) {
      product = new Typeset(product.over(number(coefficient.getDenominator())).tex(), Typeset.SUM);
      return coefficient.signum() < 0 ? new Typeset("-" + product.tex(), Typeset.SUM) : product;
    }
    return coefficient.signum() < 0 ? product.negated() : product;
  }

  private static Typeset number(BigInteger value) {
    return Typeset.atom(Tex.number(value.abs()));
  }
}
