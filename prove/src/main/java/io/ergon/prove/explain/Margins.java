package io.ergon.prove.explain;

import io.ergon.model.Player;
import io.ergon.prove.core.AnyGame;
import io.ergon.prove.core.Case;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.PlannedStep;
import io.ergon.prove.core.Promise;
import io.ergon.prove.core.Site;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Substitution;
import io.ergon.prove.smt.Term;
import io.ergon.prove.smt.Undecided;
import io.ergon.prove.smt.Z3;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Operator;
import io.ergon.reductions.gadget.syntax.Rule;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds bounds on a gadget's numbers under which a witness works. Each number in turn is left open,
 * and gets the first of the usual bounds under which the core accepts the very same witness. The
 * numbers before it stay open meanwhile, so the bounds are proved together.
 */
final class Margins {
  private static final Expression N = new Expression.NodeCount();
  private static final Expression W = new Expression.MaxWeight();
  private static final Expression ONE = number(1);
  private static final Expression PATH = times(new Expression.Operation(Operator.MINUS, N, ONE), W);

  /** The weakest come first. */
  private static final List<Expression> SIZES =
      Stream.concat(
              Stream.of(number(0), ONE),
              Stream.of(
                      N,
                      W,
                      PATH,
                      times(N, W),
                      times(times(number(2), N), W),
                      times(new Expression.Operation(Operator.POWER, N, number(2)), W))
                  .flatMap(
                      size -> Stream.of(size, new Expression.Operation(Operator.PLUS, size, ONE))))
          .toList();

  private final Lemma lemma;
  private final Symbols symbols;
  private final Z3 z3;
  private final List<Text> found = new ArrayList<>();
  private Definition freed;

  private Margins(Lemma lemma, Symbols symbols, Z3 z3) {
    this.lemma = lemma;
    this.symbols = symbols;
    this.z3 = z3;
    freed = lemma.subject.promise.gadget();
  }

  /** Returns the bounds. A number without one either does not matter, or must stay as it is. */
  static List<Text> of(Lemma lemma, Symbols symbols, Z3 z3) {
    Margins margins = new Margins(lemma, symbols, z3);
    Definition gadget = margins.freed;
    for (Definition.Parameter parameter : gadget.parameters()) {
      String name = parameter.name();
      if (parameter.value() != null) {
        Definition open = margins.freed.with(Collections.singletonMap(name, null));
        margins.bound(open, name, symbols.parameter(name), parameter.value());
      }
    }
    for (int rule = 0; rule < gadget.rules().size(); rule++) {
      for (int edge = 0; edge < gadget.rules().get(rule).edges().size(); edge++) {
        margins.boundWeight(rule, edge);
      }
    }
    return margins.found;
  }

  /** Bounds a weight that is written out in {@code n} and {@code W}. */
  private void boundWeight(int ruleIndex, int edgeIndex) {
    Rule rule = freed.rules().get(ruleIndex);
    Rule.Edge edge = rule.edges().get(edgeIndex);
    Expression weight = edge.weight();
    if (weight.varies() || weight.parts().noneMatch(part -> part.equals(N) || part.equals(W))) {
      return;
    }
    // No gadget can have a parameter of this name.
    String name = "w" + ruleIndex + "." + edgeIndex;
    List<Rule.Edge> edges = new ArrayList<>(rule.edges());
    edges.set(
        edgeIndex,
        new Rule.Edge(edge.from(), edge.to(), new Expression.Parameter(name), edge.line()));
    List<Rule> rules = new ArrayList<>(freed.rules());
    rules.set(
        ruleIndex,
        new Rule(
            rule.kind(),
            rule.source(),
            rule.target(),
            rule.weight(),
            rule.condition(),
            rule.owner(),
            rule.nodes(),
            edges,
            rule.line()));
    List<Definition.Parameter> parameters = new ArrayList<>(freed.parameters());
    parameters.add(new Definition.Parameter(name, null, 0));
    String plain = "w(" + edge.from() + ", " + edge.to() + ")";
    String tex =
        "w("
            + symbols.place(edge.from(), rule.kind())
            + ","
            + symbols.place(edge.to(), rule.kind())
            + ")";
    boolean ambiguous =
        freed.rules().stream()
                .flatMap(each -> each.edges().stream())
                .filter(
                    e ->
                        e.from().name().equals(edge.from().name())
                            && e.to().name().equals(edge.to().name()))
                .count()
            > 1;
    Text which = Text.of(ambiguous ? " in rule " + (ruleIndex + 1) : "");
    bound(freed.with(parameters, rules), name, weight)
        .ifPresent(bound -> found.add(text(plain, tex, bound).plus(which)));
  }

  private void bound(Definition open, String name, String tex, Expression value) {
    boolean isPlayer =
        Stream.of(Player.values()).map(Player::name).anyMatch(name::equalsIgnoreCase);
    bound(open, name, value)
        .ifPresent(bound -> found.add(text(isPlayer ? "the parameter " + name : name, tex, bound)));
  }

  private Optional<Condition.Comparison> bound(Definition open, String name, Expression value) {
    Expression unknown = new Expression.Parameter(name);
    List<Condition.Comparison> bounds =
        SIZES.stream()
            .flatMap(
                size ->
                    Stream.of(
                        new Condition.Comparison(unknown, Relation.AT_LEAST, size),
                        new Condition.Comparison(unknown, Relation.AT_MOST, negated(size))))
            .filter(bound -> seemsToMeet(value, bound))
            .toList();
    if (bounds.isEmpty() || isAccepted(open)) {
      return Optional.empty();
    }
    for (Condition.Comparison bound : bounds) {
      Definition bounded = assuming(open, bound);
      if (isAccepted(bounded)) {
        freed = bounded;
        return Optional.of(bound);
      }
    }
    return Optional.empty();
  }

  /**
   * A bound is of interest only if the gadget's own number meets it. Nothing rests on this test.
   */
  private boolean seemsToMeet(Expression value, Condition.Comparison bound) {
    Site site =
        Site.of(
            lemma.subject.promise.gadget(), new AnyGame(), 0, lemma.subject.promise.step.limits());
    Formula meets = site.truth(new Condition.Comparison(value, bound.relation(), bound.right()), 0);
    for (int n : List.of(1, 2, 50)) {
      for (int weight : List.of(1, 1000)) {
        Map<String, Term> sizes = Map.of("n", Term.of(n), "m", Term.of(n), "W", Term.of(weight));
        if (!new Substitution(sizes::getOrDefault, Formula::variable).of(meets).isTrue()) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isAccepted(Definition gadget) {
    Promise promise = lemma.subject.promise;
    PlannedStep step = promise.step;
    Promise other =
        new Promise(
            new PlannedStep(step.written(), gadget, step.label(), step.forced(), step.limits()),
            promise.goal,
            "margin");
    try {
      Case subject = other.cases().get(promise.cases().indexOf(lemma.subject));
      return Lemma.check(subject, lemma.witness.orElseThrow(), z3) instanceof Lemma.Accepted;
    } catch (Undecided e) {
      z3.checkTime();
      return false;
    }
  }

  private Text text(String plain, String tex, Condition.Comparison bound) {
    String size = bound.right().toString().replaceAll("([+-])1$", " $1 1");
    return Text.formula(
        plain + " " + bound.relation().symbol + " " + size,
        Typeset.atom(tex)
            .related(bound.relation(), Notation.inRule(symbols, Rule.Kind.ONCE).of(bound.right()))
            .tex());
  }

  private static Definition assuming(Definition gadget, Condition bound) {
    List<Definition.Assumption> assumed = new ArrayList<>(gadget.assumed());
    assumed.add(new Definition.Assumption(bound, 0));
    return new Definition(
        gadget.file(),
        gadget.name(),
        gadget.summary(),
        gadget.contract(),
        gadget.parameters(),
        gadget.tables(),
        gadget.edgeTables(),
        gadget.traits(),
        assumed,
        gadget.claims(),
        gadget.sizes(),
        gadget.rules(),
        gadget.hints(),
        gadget.usesStart(),
        gadget.start());
  }

  private static Expression negated(Expression size) {
    if (size instanceof Expression.Operation both && both.operator() == Operator.PLUS) {
      return new Expression.Operation(Operator.MINUS, negated(both.left()), both.right());
    } else if (size instanceof Expression.Operation both && both.operator() == Operator.TIMES) {
      return times(negated(both.left()), both.right());
    }
    return size.is(0) ? size : new Expression.Negation(size);
  }

  private static Expression number(int value) {
    return Expression.of(BigInteger.valueOf(value));
  }

  private static Expression times(Expression a, Expression b) {
    return new Expression.Operation(Operator.TIMES, a, b);
  }
}
