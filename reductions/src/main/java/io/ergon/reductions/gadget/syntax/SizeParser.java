package io.ergon.reductions.gadget.syntax;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.Limits;
import io.ergon.reductions.gadget.syntax.Condition.Comparison;
import io.ergon.reductions.gadget.syntax.SizeClaim.Measure;
import java.util.List;
import java.util.Optional;

/**
 * Reads what follows the word {@code claim}, if it is about the size of the output. While it is
 * read, a measure stands as a parameter of its name.
 */
final class SizeParser extends ExpressionParser {
  private static final String FORM =
      "a claim on sizes compares n', m' or W' alone, by ==, <= or >=, with an expression in n, m, W"
          + " and parameters";

  private SizeParser(Tokens tokens, Scope scope, Limits limits) {
    super(tokens, scope, limits);
  }

  /** Returns whether a claim names the output's size, and no shared node of such a name. */
  static boolean takes(Tokens tokens) {
    for (int i = 0; !tokens.peek(i).isEmpty(); i++) {
      if (Measure.named(tokens.peek(i)).isPresent()
          && (i == 0 || !tokens.peek(i - 1).equals("at"))) {
        return true;
      }
    }
    return false;
  }

  /** Returns a claim for each part that {@code and} joins, as in the chain {@code a <= b <= c}. */
  static List<SizeClaim> read(Tokens tokens, Scope scope, Limits limits, long line) {
    Condition all = new SizeParser(tokens, scope, limits).condition();
    checkArgument(
        !tokens.peek(0).matches("if|where|at"), "a claim on sizes takes no '%s'", tokens.peek(0));
    tokens.expectEnd();
    return all.parts()
        .filter(part -> !(part instanceof Condition.And))
        .map(part -> claim(part, line))
        .toList();
  }

  @Override
  protected Object named(String name) {
    checkArgument(scope.isTaken(name) || !name.matches("(energy|value|wins)'?"), FORM);
    return Measure.named(name).isPresent() ? new Expression.Parameter(name) : super.named(name);
  }

  private static SizeClaim claim(Condition part, long line) {
    checkArgument(part instanceof Comparison, FORM);
    Comparison written = (Comparison) part;
    Comparison test = measure(written.left()).isPresent() ? written : written.turned();
    checkArgument(
        measure(test.left()).isPresent()
            && test.relation().holds(0)
            && !test.right().varies()
            && test.right().count(number -> measure(number).isPresent()) == 0,
        FORM);
    return new SizeClaim(measure(test.left()).orElseThrow(), test.relation(), test.right(), line);
  }

  private static Optional<Measure> measure(Expression number) {
    return number instanceof Expression.Parameter named
        ? Measure.named(named.name())
        : Optional.empty();
  }
}
