package io.ergon.prove.explain;

import io.ergon.prove.core.AnyGame;
import io.ergon.prove.core.Fact;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.Output;
import io.ergon.prove.core.Site;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Condition.Relation;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Rule;
import io.ergon.reductions.gadget.syntax.SizeClaim;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Writes the proof of a claim on sizes by plain counting, if that is enough: from how often each
 * rule can be used, or from each weight that a rule makes.
 */
record SizeProof(Construction construction, CoreNotation notation, Reasons reasons) {
  /** Finds the core's facts on nodes and counts that this text does not introduce. */
  private static final Pattern FOREIGN =
      Pattern.compile("heavy|\\bV\\b|\\bv[0-9]|uses[0-9]|pairs|loops|W'");

  Optional<String> of(Lemma lemma, SizeClaim claim) {
    Definition gadget = lemma.subject.promise.gadget();
    AnyGame game = new AnyGame();
    Site whole = Site.of(gadget, game, 0, lemma.subject.promise.step.limits());
    Context context =
        Context.of(
            lemma.scenes.stream()
                .flatMap(scene -> scene.facts().stream())
                .flatMap(
                    fact -> fact.formula().conjuncts().map(piece -> new Fact(fact.reason(), piece)))
                .filter(fact -> !FOREIGN.matcher(fact.formula().toString()).find())
                .toList());
    Term bound = whole.number(claim.bound(), claim.line());
    if (claim.measure() != SizeClaim.Measure.WEIGHT) {
      return counted(gadget, game, claim, bound, context);
    }
    Output output = new Output(gadget, whole);
    int x = game.node("light");
    List<Output.Use> uses = new ArrayList<>(output.once());
    uses.addAll(output.atNode(x));
    uses.addAll(output.atEdge(game.edge(x, "light2")));
    int y = game.node("light2'");
    uses.addAll(output.uses(Rule.Kind.MISSING, whole.atPair(x, y), game.missing(x, y)));
    if (claim.relation() != Relation.AT_MOST) {
      return Optional.empty();
    }
    Optional<String> loops =
        output.drops()
            ? reasons
                .of(context, List.of(Term.ONE.atMost(bound)))
                .map(
                    why ->
                        "The loop of a dead end has an absolute weight of $1$ or that of another"
                            + " edge, and the bound is at least $1$"
                            + why.since()
                            + ".\n")
            : Optional.of("");
    return loops.flatMap(
        last -> weighed(output.edges(uses), bound, context).map(text -> text + last));
  }

  private Optional<String> counted(
      Definition gadget, AnyGame game, SizeClaim claim, Term bound, Context given) {
    boolean nodes = claim.measure() == SizeClaim.Measure.NODES;

    Term n = game.nodeCount();
    Term size = nodes ? n : game.edgeCount();
    Context context = given;
    List<String> limits = new ArrayList<>();
    for (Rule.Kind kind : Rule.Kind.values()) {
      Term all = Term.ZERO;
      for (Rule rule : gadget.rules(kind)) {
        Term uses = uses(gadget.rules().indexOf(rule));
        int each =
            nodes ? rule.nodes().size() : rule.edges().size() - (kind == Rule.Kind.EDGE ? 1 : 0);
        size = size.plus(uses.times(Term.of(each)));
        all = all.plus(uses);
        context = context.knowing("a count", Term.ZERO.atMost(uses));
      }
      Term places =
          switch (kind) {
            case ONCE -> Term.ONE;
            case NODE -> n;
            case EDGE -> game.edgeCount();
            case MISSING -> n.times(n);
          };
      boolean everywhere =
          kind != Rule.Kind.MISSING
              && gadget.rules(kind).stream()
                  .anyMatch(rule -> rule.condition() instanceof Condition.Always);
      Formula limit = everywhere ? all.is(places) : all.atMost(places);
      context = context.knowing("a count", limit);
      if (!all.equals(Term.ZERO)) {
        limits.add(
            "Each place has "
                + (everywhere ? "one use" : "at most one use")
                + ", so "
                + notation.formula(limit)
                + ". ");
      }
    }
    Term drops =
        IntStream.range(0, gadget.rules().size())
            .filter(i -> gadget.rules().get(i).drops())
            .mapToObj(SizeProof::uses)
            .reduce(Term.ZERO, Term::plus);
    if (!nodes && !drops.equals(Term.ZERO)) {
      int family =
          1
              + gadget.rules(Rule.Kind.NODE).stream()
                  .mapToInt(rule -> rule.nodes().size())
                  .max()
                  .orElse(0);
      Formula limit = uses(-1).isBetween(Term.ZERO, drops.times(Term.of(family)));
      size = size.plus(uses(-1));
      context = context.knowing("a count", limit);
      limits.add(
          "Here $N_0$ counts the dead ends. Each is the source of a removed edge, or was added for"
              + " that source, so "
              + notation.formula(limit)
              + ". ");
    }
    Formula goal =
        claim.relation() == Relation.EQUAL
            ? size.is(bound)
            : claim.relation() == Relation.AT_MOST ? size.atMost(bound) : bound.atMost(size);
    String sum = construction.symbols.output(claim.measure()) + "=" + notation.term(size).tex();
    return reasons
        .of(context, List.of(goal))
        .map(
            why ->
                "Let rule $j$ be used $N_j$ times. Then $"
                    + sum
                    + "$. "
                    + String.join("", limits)
                    + "The claim follows"
                    + why.since()
                    + ".\n");
  }

  /** Returns how often a rule is used, by its position. */
  private static Term uses(int rule) {
    return Term.integer("N" + (rule + 1));
  }

  private Optional<String> weighed(List<Output.Edge> edges, Term bound, Context context) {
    Set<String> checks = new LinkedHashSet<>();
    for (Output.Edge edge : edges) {
      Formula goal = edge.weight().abs().atMost(bound);
      Optional<Reasons.Support> anywhere = reasons.of(context, List.of(goal));
      Optional<Reasons.Support> why =
          anywhere.or(() -> reasons.of(context.with(edge.exists()), List.of(goal)));
      if (why.isEmpty()) {
        return Optional.empty();
      }
      checks.add(
          "The weight $"
              + notation.term(edge.weight()).tex()
              + "$ of an edge"
              + construction.reference(edge.use().index())
              + (anywhere.isPresent()
                  ? ""
                  : ", where " + notation.formula(Context.tidied(edge.exists())) + ",")
              + " is within the bound"
              + why.get().since()
              + ".");
    }
    return Optional.of(
        "The bound on the absolute weights is $"
            + notation.term(bound).tex()
            + "$.\n"
            + Tex.points(List.copyOf(checks)));
  }
}
