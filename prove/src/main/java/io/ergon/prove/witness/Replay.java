package io.ergon.prove.witness;

import static io.ergon.prove.smt.Formula.TRUE;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.Solver;
import io.ergon.prove.core.Arena;
import io.ergon.prove.core.Case;
import io.ergon.prove.core.Certificate;
import io.ergon.prove.core.Height;
import io.ergon.prove.core.Heights;
import io.ergon.prove.core.Output;
import io.ergon.prove.core.Site;
import io.ergon.prove.core.Truth;
import io.ergon.prove.core.Witness;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Rule;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Runs witnesses on a real game and on what the real step has made of it. A proof is about
 * formulas, and this ties them to the code that runs: any difference is a fault of Ergon's.
 */
public final class Replay {
  /** A case that names several nodes is tried at so many choices of them. */
  private static final int MOST_CHOICES = 200;

  private final Definition gadget;
  private final KnownGame source;
  private final KnownGame real;
  private final Limits limits;
  private final BitSet usedRules = new BitSet();

  /**
   * Takes a gadget whose parameters all have values, a game, and the real step's output.
   *
   * @param solver must verify its answers
   * @throws IllegalStateException if the core's reading of the rules gives another output
   */
  public Replay(Definition gadget, KnownGame source, Game real, Solver solver, Limits limits) {
    this.gadget = gadget;
    this.source = source;
    this.real = new KnownGame(real, (table, node) -> BigInteger.ZERO, solver);
    this.limits = limits;
    check(describesTheOutput(), "its rules do not describe what the step makes");
  }

  /**
   * Runs a witness, if the premises of its case hold somewhere in this game. Returns whether they
   * do.
   *
   * @throws IllegalStateException if it gives no certificate, or one that the solver contradicts
   */
  public boolean run(Case subject, Witness witness) {
    List<Integer> all = nodes(source).boxed().toList();
    Optional<List<Integer>> named =
        Lists.cartesianProduct(Collections.nCopies(Math.min(subject.nodes, 3), Lists.reverse(all)))
            .stream()
            .limit(subject.nodes > 3 ? 0 : MOST_CHOICES)
            .filter(choice -> subject.literals.stream().allMatch(each -> holds(each, choice)))
            .findFirst();
    named.ifPresent(
        choice ->
            run(witness, witness.focus() == 0 ? source.start() : choice.get(witness.focus() - 1)));
    return named.isPresent();
  }

  /** Returns the positions of the rules that apply somewhere in this game. */
  public BitSet usedRules() {
    return usedRules;
  }

  private boolean holds(Case.Literal literal, List<Integer> named) {
    int at = literal.node();
    IntStream nodes =
        at == Case.EVERY
            ? nodes(source)
            : IntStream.of(at <= 0 ? source.start() : named.get(at - 1));
    Site whole = Site.of(gadget, source, source.start(), limits);
    return !literal.isGiven()
        || nodes.allMatch(
            u -> {
              Formula truth = literal.formula().accept(new Truth(whole.atNode(u), "", 0)).value();
              return truth.equals(Formula.of(literal.holds()));
            });
  }

  private void run(Witness witness, int focus) {
    source.focusOn(focus);
    Site whole = Site.of(gadget, source, focus, limits);
    Output output = new Output(gadget, whole);
    Heights heights = new Heights(witness, output, whole);
    List<Height> potentials =
        madeNodes(output, uses(output, whole)).stream().map(heights::of).toList();
    Certificate certificate = heights.certificate;
    boolean[] some = new boolean[potentials.size()];
    boolean[] each = new boolean[potentials.size()];
    Arrays.fill(each, true);
    for (Arena.Edge edge : real.edges) {
      // A potential that divides by zero is any number, so only what is known to be false counts.
      boolean good =
          !certificate
              .isGood(potentials.get(edge.from()), edge.weight(), potentials.get(edge.to()))
              .isFalse();
      some[edge.from()] |= good;
      each[edge.from()] &= good;
    }
    for (int u = 0; u < potentials.size(); u++) {
      int node = u;
      Height height = potentials.get(u);
      boolean stays = certificate.isOwn(real.isBob(u)).isTrue() ? some[u] : each[u];
      check(stays || !certificate.isInside(height).isTrue(), "the witness gives no certificate");
      Truth.Answers answers =
          new Truth.Answers(
              real.aliceWins(u),
              () ->
                  real.aliceWins(node).isTrue()
                      ? real.read(Arena.Datum.POTENTIAL, node)
                      : Term.ZERO,
              () -> real.read(Arena.Datum.VALUE, node));
      check(
          !certificate.shows(height, answers).isFalse(),
          "a verified solution contradicts the certificate");
    }
  }

  private boolean describesTheOutput() {
    Site whole = Site.of(gadget, source, source.start(), limits);
    Output output = new Output(gadget, whole);
    List<Output.Use> uses = uses(output, whole);
    uses.stream().filter(use -> use.applies().isTrue()).forEach(use -> usedRules.set(use.index()));
    List<Output.Node> nodes = madeNodes(output, uses);
    Map<Object, Integer> numbers = new HashMap<>();
    nodes.forEach(node -> numbers.put(identity(node, output), numbers.size()));
    Multiset<List<Object>> edges = HashMultiset.create();
    Set<Object> sources = new HashSet<>();
    Term largest = Term.ZERO;
    for (Output.Edge edge : output.edges(uses)) {
      Object from = identity(edge.from(), output);
      edges.add(
          List.of(
              numbers.getOrDefault(from, -1),
              numbers.getOrDefault(identity(edge.to(), output), -1),
              edge.weight()));
      sources.add(from);
      largest = largest.max(edge.weight().abs());
    }
    for (int u = 0; u < nodes.size(); u++) {
      if (!sources.contains(identity(nodes.get(u), output))) {
        edges.add(List.of(u, u, output.deadEndWeight(nodes.get(u), largest)));
      }
    }
    return real.start() == source.start()
        && nodes.stream()
            .map(output::isBob)
            .toList()
            .equals(nodes(real).mapToObj(real::isBob).toList())
        && edges.equals(
            HashMultiset.create(
                Lists.transform(real.edges, e -> List.<Object>of(e.from(), e.to(), e.weight()))));
  }

  /** Returns the uses of rules, in the order in which the real step adds their nodes. */
  private List<Output.Use> uses(Output output, Site whole) {
    List<Output.Use> uses = new ArrayList<>(output.once());
    nodes(source).forEach(u -> uses.addAll(output.atNode(u)));
    source.edges.forEach(edge -> uses.addAll(output.atEdge(edge)));
    Set<List<Integer>> joined =
        new HashSet<>(Lists.transform(source.edges, e -> List.of(e.from(), e.to())));
    int n = gadget.rules(Rule.Kind.MISSING).isEmpty() ? 0 : source.game.nodeCount();
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        if (!joined.contains(List.of(u, v))) {
          uses.addAll(output.uses(Rule.Kind.MISSING, whole.atPair(u, v), TRUE));
        }
      }
    }
    return uses;
  }

  private List<Output.Node> madeNodes(Output output, List<Output.Use> uses) {
    List<Output.Node> nodes =
        new ArrayList<>(nodes(source).mapToObj(u -> output.old(u, "x")).toList());
    nodes.addAll(output.nodes(uses));
    return nodes;
  }

  private static Object identity(Output.Node node, Output output) {
    boolean ofANode = output.origin(node) == Rule.Kind.NODE;
    return List.of(node.kind(), ofANode ? node.site().node(Renaming.X) : node.site());
  }

  private static IntStream nodes(KnownGame game) {
    return IntStream.range(0, game.game.nodeCount());
  }

  private void check(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(
          "the proof of " + gadget.name() + " fails on " + source.game + ": " + otherwise);
    }
  }
}
