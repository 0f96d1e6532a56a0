package io.ergon.prove.witness;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.Limits;
import io.ergon.model.Player;
import io.ergon.prove.core.Amount;
import io.ergon.prove.core.Arena;
import io.ergon.prove.core.NodeKind;
import io.ergon.prove.core.Potential;
import io.ergon.prove.core.Witness;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.ExpressionParser;
import io.ergon.reductions.gadget.syntax.Operator;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code hint} lines, such as {@code hint for alice: p'(x) = 2*potential(x) if wins(x), else
 * K}. Their terms are those of a rule, with the words of {@link Vocabulary}.
 *
 * <p>While a line is read, each such word stands in the tree as a parameter with a made-up name.
 */
public final class HintParser extends ExpressionParser {
  private static final Pattern LINE =
      Pattern.compile(
          "(?:for\\s+(alice|bob)\\s*:)?\\s*(?:threshold|p'_*\\s*\\(\\s*(\\S+?)\\s*\\))\\s*=(.*)");

  private final Vocabulary words;
  private final boolean isOfANewNode;
  private final Map<Expression, Amount> amounts = new HashMap<>();
  private final Map<Expression, Potential> potentials = new HashMap<>();

  private HintParser(
      String text, Definition gadget, Place source, @Nullable Rule rule, Limits limits) {
    super(
        text, gadget, source, rule, Map.of(new Vocabulary(gadget).focus(), Witness.FOCUS), limits);
    words = new Vocabulary(gadget);
    isOfANewNode = rule != null;
  }

  /**
   * Returns a gadget's hints. One for a name that several rules give to a node is for each of them
   * in which it can be read.
   *
   * @throws IllegalArgumentException with the file, the line and the cause of a mistake
   */
  public static List<Hint> read(Definition gadget, Limits limits) {
    List<Hint> hints = new ArrayList<>();
    for (Definition.Hint line : gadget.hints()) {
      try {
        hints.addAll(read(line.text(), gadget, limits));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            gadget.file() + ":" + line.line() + ": " + e.getMessage(), e);
      }
    }
    return hints;
  }

  private static List<Hint> read(String text, Definition gadget, Limits limits) {
    Matcher line = LINE.matcher(text.strip());
    checkArgument(
        line.matches(),
        "a hint is p'(NODE) = POTENTIAL or threshold = NUMBER, perhaps after 'for alice:' or 'for"
            + " bob:'");
    Set<Player> players =
        line.group(1) == null
            ? EnumSet.allOf(Player.class)
            : EnumSet.of(line.group(1).equals("bob") ? Player.BOB : Player.ALICE);
    String name = line.group(2);
    if (name == null) {
      HintParser parser = new HintParser(line.group(3), gadget, Place.THE_START, null, limits);
      return List.of(new Hint.OfThreshold(players, parser.amount(parser.all()).amount()));
    }
    List<Hint> hints = new ArrayList<>();
    IllegalArgumentException mistake = null;
    for (int i = 0; i < gadget.rules().size(); i++) {
      Rule rule = gadget.rules().get(i);
      boolean old = rule.kind() != Rule.Kind.ONCE && rule.source().name().equals(name);
      if (old || rule.positionOf(name) >= 0) {
        try {
          HintParser parser =
              new HintParser(line.group(3), gadget, rule.source(), old ? null : rule, limits);
          NodeKind kind = old ? NodeKind.OLD : new NodeKind(i, rule.positionOf(name));
          hints.add(new Hint.OfNode(players, kind, parser.potential(parser.all())));
        } catch (IllegalArgumentException e) {
          mistake = e;
        }
      }
    }
    if (hints.isEmpty()) {
      throw mistake != null
          ? mistake
          : new IllegalArgumentException(
              "no rule makes a node '" + name + "', or calls its source so");
    }
    return hints.stream().distinct().toList();
  }

  private Expression all() {
    Object term = whole();
    expectEnd();
    return number(term);
  }

  /** Reads {@code A if CONDITION, else B} too. */
  @Override
  protected Object whole() {
    Object first = super.whole();
    if (!accept("if")) {
      return first;
    }
    Condition test = condition();
    accept(",");
    expect("else");
    return standIn(choice(test, potential(number(first)), potential(number(whole()))));
  }

  @Override
  protected Object named(String name) {
    for (Arena.Datum datum : Arena.Datum.values()) {
      if (name.equals(words.of(datum))) {
        Place node = argument();
        checkArgument(
            node.isOld() || node.equals(Witness.FOCUS), "%s is no node of the source", node);
        return standIn(new Amount.Read(datum, node));
      }
    }
    if (name.equals(words.result())) {
      checkArgument(
          isOfANewNode,
          "only the potential of a new node can use that of another, not that of an old node");
      return standIn(new Potential.Of(argument()));
    } else if (name.equals(words.infinity())) {
      return standIn(Potential.OUTSIDE);
    } else if (name.equals(words.large()) || name.equals(words.small())) {
      return new Expression.Parameter(name);
    } else if (name.equals(words.ratio())) {
      expect("(");
      Polynomial dividend = amount(expression());
      expect(",");
      Polynomial divisor = amount(expression());
      expect(")");
      return standIn(dividend.over(divisor).amount());
    }
    return super.named(name);
  }

  private Place argument() {
    expect("(");
    Place node = placeOrMember();
    expect(")");
    return node;
  }

  private Potential potential(Expression term) {
    Potential known = potentials.get(term);
    if (known != null) {
      return known;
    } else if (term instanceof Expression.Negation minus
        && Potential.OUTSIDE.equals(potentials.get(minus.operand()))) {
      return Potential.OUTSIDE;
    } else if (term instanceof Expression.Operation both && isCompound(term)) {
      if (both.operator() == Operator.MIN || both.operator() == Operator.MAX) {
        return new Potential.Extreme(
            both.operator() == Operator.MAX, potential(both.left()), potential(both.right()));
      } else if (both.operator() == Operator.PLUS && !isCompound(both.left())) {
        return Potentials.plus(potential(both.right()), finite(both.left()));
      } else if (both.operator() == Operator.PLUS || both.operator() == Operator.MINUS) {
        Expression offset =
            both.operator() == Operator.PLUS ? both.right() : new Expression.Negation(both.right());
        return Potentials.plus(potential(both.left()), finite(offset));
      }
    }
    return finite(term);
  }

  /** Returns whether a term holds a choice, another potential, or an extreme of the new words. */
  private boolean isCompound(Expression term) {
    return term.parts()
        .anyMatch(
            part ->
                potentials.containsKey(part)
                    || (part instanceof Expression.Operation both
                        && (both.operator() == Operator.MIN || both.operator() == Operator.MAX)
                        && part.parts().anyMatch(this::isNew)));
  }

  private Potential.Finite finite(Expression term) {
    Polynomial all = polynomial(term);
    Amount large = new Amount.Plain(new Expression.Parameter(words.large()));
    Amount small = new Amount.Plain(new Expression.Parameter(words.small()));
    checkArgument(
        all.summands().stream()
            .allMatch(
                s ->
                    s.factors().stream().filter(f -> f.equals(large) || f.equals(small)).count()
                        < 2),
        "%s and %s cannot be multiplied by each other, or by themselves",
        words.large(),
        words.small());
    return Potentials.finite(
        all.coefficientOf(large),
        all.filter(s -> !s.factors().contains(large) && !s.factors().contains(small)),
        all.coefficientOf(small));
  }

  private Polynomial amount(Expression term) {
    Potential.Finite parts = finite(term);
    checkArgument(
        parts.large().equals(Amount.ZERO) && parts.small().equals(Amount.ZERO),
        "%s and %s belong in a potential, and not here",
        words.large(),
        words.small());
    return Polynomial.of(parts.amount());
  }

  private Polynomial polynomial(Expression term) {
    return Polynomial.of(term)
        .substitute(
            factor -> {
              Expression part = ((Amount.Plain) factor).expression();
              checkArgument(
                  !potentials.containsKey(part),
                  "a potential can only be compared by min and max, or have a number added");
              checkArgument(
                  part.operands().stream().flatMap(Expression::parts).noneMatch(this::isNew),
                  "a certificate's numbers can only be added, multiplied, and divided by %s(a, b)",
                  words.ratio());
              return Optional.ofNullable(amounts.get(part))
                  .map(Polynomial::of)
                  .orElse(Polynomial.factor(factor));
            });
  }

  private Potential choice(Condition test, Potential then, Potential otherwise) {
    if (test.numbers().noneMatch(this::isNew)) {
      return new Potential.When(test, then, otherwise);
    } else if (test instanceof Condition.Comparison both) {
      Polynomial a = amount(both.left());
      Polynomial b = amount(both.right());
      Potential less = both.relation().holds(-1) ? then : otherwise;
      Potential equal = both.relation().holds(0) ? then : otherwise;
      Potential greater = both.relation().holds(1) ? then : otherwise;
      return equal.equals(greater)
          ? Potentials.whenAtMost(b, a, equal, less)
          : Potentials.whenAtMost(a, b, Potentials.whenAtMost(b, a, equal, less), greater);
    }
    Condition first = test.operands().get(0);
    if (test instanceof Condition.Not) {
      return choice(first, /* then= */ otherwise, /* otherwise= */ then);
    }
    Condition second = test.operands().get(1);
    Potential bySecond = choice(second, then, otherwise);
    return test instanceof Condition.And
        ? choice(first, bySecond, otherwise)
        : test instanceof Condition.Or
            ? choice(first, then, bySecond)
            : choice(first, bySecond, choice(new Condition.Not(second), then, otherwise));
  }

  private boolean isNew(Expression part) {
    return amounts.containsKey(part)
        || potentials.containsKey(part)
        || (part instanceof Expression.Parameter named
            && List.of(words.large(), words.small()).contains(named.name()));
  }

  private Expression standIn(Amount amount) {
    Expression name = new Expression.Parameter("number " + amounts.size());
    amounts.put(name, amount);
    return name;
  }

  private Expression standIn(Potential potential) {
    Expression name = new Expression.Parameter("potential " + potentials.size());
    potentials.put(name, potential);
    return name;
  }
}
