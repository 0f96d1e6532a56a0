package io.ergon.prove.search;

import static io.ergon.model.Player.ALICE;
import static io.ergon.prove.core.Potential.OUTSIDE;
import static io.ergon.prove.witness.Polynomial.ONE;
import static io.ergon.prove.witness.Polynomial.ZERO;
import static io.ergon.prove.witness.Renaming.X;

import com.google.common.collect.ImmutableMap;
import io.ergon.prove.core.Amount;
import io.ergon.prove.core.Arena.Datum;
import io.ergon.prove.core.Case;
import io.ergon.prove.core.NodeKind;
import io.ergon.prove.core.Potential;
import io.ergon.prove.core.Witness;
import io.ergon.prove.witness.Polynomial;
import io.ergon.prove.witness.Potentials;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A family of witnesses: the one that a person would try first, and all that a few changes make of
 * it. The first keeps the giver's region, with each potential times the slope of the weights.
 *
 * <p>A change adds or takes away one {@link Ingredients ingredient}, moves a class of nodes by
 * {@code K}, or takes it into the region or out of it. Only nodes that get edges from several uses
 * of rules are searched for. The others follow by {@link Derivation}.
 */
final class Template {
  /** The numbers of a finite potential. */
  private record Parts(Polynomial large, Polynomial amount, Polynomial small) {}

  private static final Polynomial SIZE = Polynomial.of(new Expression.NodeCount());

  final Case subject;
  final Outline outline;
  final List<Split> splits;

  /** The nodes that keep a potential, if those are not the giver's region. */
  final Optional<Split> region;

  private final Ingredients ingredients;
  private final Definition gadget;
  private final Map<NodeKind, Potential> hinted;
  private final List<Polynomial> factors;
  private final List<Polynomial> ofAnyNode;
  private final List<Polynomial> ofOldNodes;

  /** Takes the tests that make classes of nodes, and the potentials that the user has fixed. */
  Template(
      Case subject,
      Ingredients ingredients,
      Outline outline,
      Optional<Split> region,
      List<Split> splits,
      Map<NodeKind, Potential> hinted) {
    this.subject = subject;
    this.ingredients = ingredients;
    this.outline = outline;
    this.region = region;
    this.splits = splits;
    this.hinted = hinted;
    gadget = ingredients.gadget;
    factors = factors();
    ofAnyNode = globalNumbers();
    ofOldNodes = localNumbers();
  }

  Witness witness(Choices choices) {
    Map<NodeKind, Potential> potentials = new LinkedHashMap<>();
    Potential given = hinted.get(NodeKind.OLD);
    potentials.put(
        NodeKind.OLD,
        given == null
            ? old(choices)
            : choices.either(
                "ranked", given, Potentials.plus(given, Potentials.finite(ZERO, ZERO, ties()))));
    for (int i = 0; i < gadget.rules().size(); i++) {
      Rule rule = gadget.rules().get(i);
      for (int j = 0; j < rule.nodes().size(); j++) {
        NodeKind kind = new NodeKind(i, j);
        Place node = rule.nodes().get(j).place();
        Potential potential = hinted.get(kind);
        if (potential == null && Derivation.isOpen(gadget, rule, node)) {
          String name = i + "." + j;
          potential =
              rule.kind() == Rule.Kind.ONCE
                  ? shared(name, choices)
                  : member(rule, node, name, choices);
        }
        potentials.put(
            kind, potential != null ? potential : new Derivation(gadget, rule, outline).of(node));
      }
    }
    return new Witness(
        outline.player(),
        outline.answer(),
        outline.followsValues(),
        outline.focus(),
        outline.threshold().amount(),
        ImmutableMap.copyOf(potentials));
  }

  private Potential old(Choices choices) {
    Polynomial factor = factors.get(0);
    for (int i = 1; i < factors.size(); i++) {
      factor =
          factor.plus(
              choices.coefficient("factor" + i).times(factors.get(i).minus(factors.get(0))));
    }
    Polynomial carried = factor.times(given(X));
    boolean credits = outline.answer() == Answer.ENERGY;
    boolean alice = outline.player() == ALICE;
    // Bob's certificate for energies also covers the nodes where Alice wins.
    boolean losses =
        region.isEmpty()
            && !alice
            && outline.giver() != ALICE
            && !outline.followsValues()
            && (credits || isGivenAnEnergy());
    Polynomial claimed = credits ? carried.plus(outline.summand()) : carried;
    // Where only the signs of weights survive, the potential may be good for breaking ties alone.
    Polynomial small =
        ties()
            .minus(
                choices
                    .coefficient("ties")
                    .times(ties().coefficientOf(new Amount.Read(Datum.RANK, X)))
                    .times(SIZE)
                    .times(given(X)));
    Parts kept = losses ? new Parts(ONE, carried, small) : new Parts(ZERO, claimed, small);
    Parts other =
        losses
            ? new Parts(ZERO, claimed, ties())
            : new Parts(Polynomial.of(alice ? 1 : -1), ZERO, ZERO);
    Potential inRegion = ofClass("in", kept, true, ofOldNodes, choices, this::finite);
    Potential beyond =
        ofClass(
            "out",
            other,
            losses || subject.promise.isOneWinner(),
            ofOldNodes,
            choices,
            this::finite);
    Potential all = byRegion(inRegion, beyond);
    return credits && alice
        ? choices.either("floor", all, Potentials.extreme(true, all, Potentials.ZERO, ALICE))
        : all;
  }

  /** A node that a node rule makes and edge rules give edges gets what its old node hands on. */
  private Potential member(Rule rule, Place node, String name, Choices choices) {
    List<Rule.Edge> way = Derivation.way(rule, rule.source().name(), node.name());
    Polynomial gain =
        way.stream()
            .map(e -> ingredients.number(e.weight()).minus(outline.threshold()))
            .reduce(ZERO, Polynomial::plus);
    Polynomial small =
        outline.isStrict()
            ? Polynomial.of(way.size()).plus(choices.coefficient(name + ".tie"))
            : ZERO;
    Function<Parts, Potential> term = parts -> Potentials.plus(new Potential.Of(X), finite(parts));
    Potential own = ofClass(name, new Parts(ZERO, gain, small), true, ofOldNodes, choices, term);
    boolean credits = outline.answer() == Answer.ENERGY && outline.player() == ALICE;
    return credits
        ? choices.either(
            name + ".floor", own, Potentials.extreme(true, own, Potentials.ZERO, ALICE))
        : own;
  }

  /** A shared node that other rules give edges is measured from the focus, or from nothing. */
  private Potential shared(String name, Choices choices) {
    Polynomial small = outline.isStrict() ? Polynomial.of(-1) : ZERO;
    Parts parts =
        changed(
            name, new Parts(choices.coefficient(name + ".far"), ZERO, small), ofAnyNode, choices);
    Potential nearFocus = Potentials.plus(new Potential.Of(Witness.FOCUS), finite(parts));
    return choices.either(
        name + ".focus", choices.either(name + ".region", OUTSIDE, finite(parts)), nearFocus);
  }

  /** Returns the term of a class of nodes, in which each of the splits may change more. */
  private Potential ofClass(
      String name,
      Parts usual,
      boolean inside,
      List<Polynomial> numbers,
      Choices choices,
      Function<Parts, Potential> term) {
    Parts common = changed(name, usual, numbers, choices);
    return choices.either(
        name + ".region",
        divided(name, 0, common, inside, numbers, choices, term),
        divided(name, 0, common, !inside, numbers, choices, term));
  }

  private Potential divided(
      String name,
      int depth,
      Parts parts,
      boolean inside,
      List<Polynomial> numbers,
      Choices choices,
      Function<Parts, Potential> term) {
    if (depth == splits.size()) {
      Potential finite = term.apply(parts);
      Potential usual = inside ? finite : OUTSIDE;
      return depth == 0
          ? usual
          : choices.either(name + ".region", usual, inside ? OUTSIDE : finite);
    }
    Function<String, Potential> side =
        each ->
            divided(
                each,
                depth + 1,
                changed(each, parts, numbers, choices),
                inside,
                numbers,
                choices,
                term);
    return splits.get(depth).choose(side.apply(name + ".yes"), side.apply(name + ".no"));
  }

  private Parts changed(String name, Parts parts, List<Polynomial> numbers, Choices choices) {
    Polynomial amount = parts.amount;
    for (int i = 0; i < numbers.size(); i++) {
      amount = amount.plus(choices.coefficient(name + "." + i).times(numbers.get(i)));
    }
    return new Parts(parts.large.plus(choices.coefficient(name + ".level")), amount, parts.small);
  }

  private Potential.Finite finite(Parts parts) {
    return Potentials.finite(parts.large, parts.amount, parts.small);
  }

  /** Returns one term for the giver's region in the source, and another for the other nodes. */
  private Potential byRegion(Potential in, Potential out) {
    if (region.isPresent()) {
      return region.get().choose(in, out);
    }
    boolean alice = outline.giver() == ALICE;
    if (!outline.followsValues()) {
      return alice ? Split.BY_WINNER.choose(in, out) : Split.BY_WINNER.choose(out, in);
    }
    Polynomial own = Split.read(Datum.VALUE, X);
    Polynomial threshold = Split.read(Datum.VALUE, Witness.FOCUS);
    return (alice ? new Split.ByOrder(threshold, own) : new Split.ByOrder(own, threshold))
        .choose(in, out);
  }

  /** Returns the giver's potential in the source. */
  private Polynomial given(Place node) {
    Datum ofValues = outline.giver() == ALICE ? Datum.ABOVE : Datum.BELOW;
    return Split.read(outline.followsValues() ? ofValues : Datum.POTENTIAL, node);
  }

  /** Spaces the ranks so widely that each new node between two old ones can take one step. */
  private Polynomial ties() {
    if (!outline.isStrict() || outline.followsValues() || outline.giver() == ALICE) {
      return ZERO;
    }
    int between =
        1
            + most(Rule.Kind.EDGE)
            + most(Rule.Kind.MISSING)
            + 2 * most(Rule.Kind.NODE)
            + most(Rule.Kind.ONCE);
    return Split.read(Datum.RANK, X).times(Polynomial.of(-between));
  }

  private int most(Rule.Kind kind) {
    return gadget.rules(kind).stream().mapToInt(rule -> rule.nodes().size()).max().orElse(0);
  }

  private boolean isGivenAnEnergy() {
    return bounds().anyMatch(bound -> !bound.primed() && bound.answer() == Answer.ENERGY);
  }

  private Stream<ClaimFormula.Bound> bounds() {
    return subject.literals.stream()
        .flatMap(literal -> literal.formula().parts())
        .flatMap(part -> part instanceof ClaimFormula.Bound bound ? Stream.of(bound) : Stream.of());
  }

  /** Returns what a potential may be multiplied by, the likeliest first. */
  private List<Polynomial> factors() {
    boolean turned = outline.giver() != outline.player();
    List<Polynomial> found =
        new ArrayList<>(outline.answer() == Answer.ENERGY ? List.of(outline.factor()) : List.of());
    ingredients.paths.stream()
        .map(Ingredients.Path::slope)
        .filter(slope -> !slope.isZero() && (turned || !slope.looksNegative()))
        .sorted(Polynomial.simplestFirst())
        .forEach(found::add);
    found.add(Polynomial.of(turned ? -1 : 1));
    found.add(ZERO);
    return found.stream().distinct().toList();
  }

  private List<Polynomial> globalNumbers() {
    Polynomial heaviest = Polynomial.of(new Expression.MaxWeight());

    List<Polynomial> numbers =
        new ArrayList<>(List.of(ONE, heaviest, SIZE.times(heaviest), outline.threshold()));
    numbers.addAll(ingredients.constants);
    numbers.addAll(ingredients.unknowns);
    if (outline.answer() == Answer.VALUE && outline.followsValues()) {
      // What a way through a rule gains beyond the threshold, beside what the source's edge does.
      Polynomial value = Split.read(Datum.VALUE, Witness.FOCUS);
      for (Ingredients.Path path : ingredients.paths) {
        numbers.add(
            path.slope()
                .times(value)
                .plus(path.constant())
                .minus(outline.threshold().times(Polynomial.of(path.length()))));
      }
    }
    numbers.add(Ingredients.part(outline.summand(), Set.of()));
    bounds()
        .forEach(
            bound ->
                numbers.add(Ingredients.moved(ingredients.number(bound.number()), Witness.FOCUS)));
    Polynomial factor = factors.get(0).isZero() ? ONE : factors.get(0);
    if (gadget.usesStart()) {
      numbers.add(factor.times(given(Place.THE_START)));
    }
    if (outline.focus() > 0 && !gadget.rules(Rule.Kind.ONCE).isEmpty()) {
      numbers.add(factor.times(given(Witness.FOCUS)));
    }
    return Ingredients.tidy(numbers.stream());
  }

  private List<Polynomial> localNumbers() {
    List<Polynomial> numbers = new ArrayList<>(ingredients.locals);
    factors.forEach(factor -> numbers.add(factor.times(given(X))));
    numbers.add(Ingredients.part(outline.summand(), Set.of(Ingredients.Reading.SOURCE)));
    if (!outline.followsValues()) {
      // Along a tight edge, the rank pays for what a rule adds to the weight.
      Stream.of(
              Stream.of(ONE),
              ingredients.paths.stream().map(Ingredients.Path::constant),
              ingredients.unknowns.stream())
          .flatMap(steps -> steps)
          .forEach(step -> numbers.add(step.times(Split.read(Datum.RANK, X))));
    }
    return Stream.concat(Ingredients.tidy(numbers.stream()).stream(), ofAnyNode.stream()).toList();
  }
}
