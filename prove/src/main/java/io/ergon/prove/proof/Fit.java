package io.ergon.prove.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A polynomial {@code a*n^2 + b*n + c} that is exactly a parameter's least value at each size.
 *
 * @param from the first size of which that is true
 * @param spare how many more sizes it fits than any polynomial of its degree would
 */
public record Fit(int a, int b, int c, int from, int spare) {
  /**
   * Returns those with integer coefficients that fit, the simplest first. A game of one node is a
   * special case for most gadgets, so a fit may leave it out.
   *
   * @param least for each size from 1 on, how many units are needed
   */
  public static List<Fit> exact(List<Integer> least) {
    List<Fit> fits = new ArrayList<>();
    for (int degree = 1; degree <= 2; degree++) {
      for (int from = 1; from <= 2 && from + degree <= least.size(); from++) {
        int step = least.get(from) - least.get(from - 1);
        int a = degree == 1 ? 0 : (least.get(from + 1) - least.get(from) - step) / 2;
        int b = step - a * (2 * from + 1);
        Fit fit =
            new Fit(
                a,
                b,
                least.get(from - 1) - (a * from + b) * from,
                from,
                least.size() - from - degree);
        if (IntStream.rangeClosed(from, least.size()).allMatch(n -> fit.at(n) == least.get(n - 1))
            && fits.stream().noneMatch(other -> other.times("1").equals(fit.times("1")))) {
          fits.add(fit);
        }
      }
    }
    return fits;
  }

  /**
   * Returns the formulas that are worth a proof, the smaller first. A cycle of weight zero is
   * Alice's, so the least weight is often just 1 above a multiple of {@code W}.
   */
  public List<String> formulas(String unit) {
    if (unit.equals("1") || times(unit).equals("0")) {
      return List.of(times(unit));
    }
    String lower = new Fit(a, b, c - 1, from, spare).times(unit);
    return List.of(lower.equals("0") ? "1" : lower + "+1", times(unit));
  }

  /** Returns the expression for this many units, such as {@code (n-1)*W}. */
  public String times(String unit) {
    String sum = summand(a, "n^2") + summand(b, "n") + summand(c, "");
    String text = sum.isEmpty() ? "0" : sum.startsWith("+") ? sum.substring(1) : sum;
    if (unit.equals("1") || text.equals("0")) {
      return text;
    }
    return text.equals("1")
        ? unit
        : (text.matches("[^+-]*") ? text : "(" + text + ")") + "*" + unit;
  }

  private int at(int n) {
    return (a * n + b) * n + c;
  }

  private static String summand(int coefficient, String power) {
    int size = Math.abs(coefficient);
    String text = power.isEmpty() ? Integer.toString(size) : size == 1 ? power : size + "*" + power;
    return coefficient == 0 ? "" : (coefficient < 0 ? "-" : "+") + text;
  }
}
