package io.ergon.reductions.gadget.syntax;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.Limits;
import io.ergon.reductions.gadget.syntax.Condition.Comparison;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads what follows the word {@code claim}, and brings it into the form of an assertion. */
final class ClaimParser {
  private static final String WINS =
      "a claim on the winner is \"wins' iff wins\", \"wins' iff energy <= T\" or \"wins' iff value"
          + " >= T\"";

  private final Tokens tokens;
  private final Scope scope;
  private final ExpressionParser terms;
  private final Limits limits;
  private final long line;
  private Condition guard = new Condition.Always();
  boolean atStart;

  ClaimParser(Tokens tokens, Scope scope, Limits limits, long line) {
    this.tokens = tokens;
    this.scope = scope;
    this.limits = limits;
    this.line = line;
    terms = new ExpressionParser(tokens, scope, limits);
  }

  /**
   * Returns an assertion for each link of a chain such as {@code a <= b <= c}. It returns none for
   * {@code wins' iff wins}, which a contract says by itself.
   */
  List<GadgetClaim> read() {
    List<String> first = List.of(tokens.peek(0), tokens.peek(1), tokens.peek(2));
    if (first.containsAll(List.of("wins", "wins'")) && first.get(1).equals("iff")) {
      first.forEach(tokens::expect);
      readEnd();
      checkArgument(guard instanceof Condition.Always, "\"wins' iff wins\" takes no condition");
      return List.of();
    }
    boolean wins = tokens.accept("wins'");
    checkArgument(!wins || tokens.accept("iff"), WINS);
    Condition stated = terms.condition();
    readEnd();
    scope.usesStart |= atStart;
    return wins ? List.of(threshold(stated)) : links(stated).map(this::assertion).toList();
  }

  private void readEnd() {
    atStart = acceptAtStart();
    if (tokens.accept("if")) {
      guard = terms.condition();
      guard.comparisons().forEach(ClaimParser::checkInGuard);
      checkArgument(
          !tokens.peek(0).equals("at"),
          "the condition is about every node, so 'at start' comes before 'if'");
    }
    tokens.expectEnd();
  }

  private boolean acceptAtStart() {
    boolean found = tokens.accept("at");
    if (found) {
      tokens.expect("start");
    }
    return found;
  }

  private static void checkInGuard(Comparison comparison) {
    List<Expression> answers =
        Stream.concat(answers(comparison.left()), answers(comparison.right())).toList();
    checkArgument(
        answers.stream().noneMatch(Expression.Reduced.class::isInstance),
        "the condition of a claim is about the source, so it has no prime");
    checkArgument(
        answers.isEmpty()
            || (answers.size() == 1
                && (comparison.left() instanceof Expression.Answered
                    || comparison.right() instanceof Expression.Answered)),
        "in the condition of a claim, an answer stands alone and is compared with a number");
  }

  private static Stream<Comparison> links(Condition stated) {
    if (stated instanceof Condition.And) {
      return stated.operands().stream().flatMap(ClaimParser::links);
    }
    checkArgument(stated instanceof Comparison, "a claim compares two answers, as in a <= b");
    return Stream.of((Comparison) stated);
  }

  private GadgetClaim assertion(Comparison written) {
    Comparison claim =
        only(written.left()) instanceof Expression.Reduced ? written : written.turned();
    if (!(only(claim.left()) instanceof Expression.Reduced output
        && only(claim.right()) instanceof Expression.Answered source
        && output.answer() == source.answer())) {
      throw new IllegalArgumentException(
          "a claim compares energy' with energy, or value' with value");
    }
    checkArgument(
        List.of(Relation.EQUAL, Relation.AT_MOST, Relation.AT_LEAST).contains(claim.relation()),
        "a claim compares with ==, <= or >=, and not with %s",
        written.relation().symbol);
    return new GadgetClaim(
        output.answer(),
        side(claim.left()),
        claim.relation(),
        side(claim.right()),
        atStart,
        guard,
        line);
  }

  private GadgetClaim threshold(Condition stated) {
    checkArgument(stated instanceof Comparison, WINS);
    Comparison written = (Comparison) stated;
    Comparison test = hasAnswer(written.left()) ? written : written.turned();
    checkArgument(hasAnswer(test.left()) && !hasAnswer(test.right()), WINS);
    Side side = side(test.left());
    Side source = new Side(side.factor(), Side.minus(test.right(), side.summand()));
    GadgetClaim claim =
        new GadgetClaim(Answer.WINS, Side.PLAIN, test.relation(), source, atStart, guard, line);
    checkArgument(
        only(test.left()) instanceof Expression.Answered asked
            && asked.answer() == claim.sourceAnswer()
            && (test.relation() == Relation.AT_LEAST
                || (test.relation() == Relation.AT_MOST && side.factor().is(1))),
        WINS);
    return claim;
  }

  private Side side(Expression written) {
    only(written);
    Side side = Side.of(written, ClaimParser::isAnswer).orElseThrow(() -> notLinear(written));
    checkArgument(
        !side.factor().varies(), "the factor %s must be the same at every node", side.factor());
    constant(side.factor(), limits)
        .ifPresent(
            factor ->
                checkArgument(
                    factor.signum() > 0, "the factor %s of an answer must be positive", factor));
    return side;
  }

  private static IllegalArgumentException notLinear(Expression written) {
    return new IllegalArgumentException(
        "each side of a claim is a positive factor times an answer, plus a number, unlike "
            + written);
  }

  private static Expression only(Expression side) {
    List<Expression> answers = answers(side).toList();
    checkArgument(
        answers.size() == 1,
        "each side of a claim names one answer, such as energy' or energy, unlike %s",
        side);
    return answers.get(0);
  }

  private static boolean hasAnswer(Expression number) {
    return answers(number).findAny().isPresent();
  }

  private static Stream<Expression> answers(Expression number) {
    return number.parts().filter(ClaimParser::isAnswer);
  }

  private static boolean isAnswer(Expression part) {
    return part instanceof Expression.Answered || part instanceof Expression.Reduced;
  }

  /** Returns the value of an expression that is made of numbers alone. */
  private static Optional<BigInteger> constant(Expression expression, Limits limits) {
    try {
      return expression.value(variable -> Optional.empty(), limits);
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
