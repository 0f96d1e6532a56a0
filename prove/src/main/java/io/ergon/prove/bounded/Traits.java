package io.ergon.prove.bounded;

import static io.ergon.model.Player.ALICE;
import static io.ergon.model.Player.BOB;
import static io.ergon.prove.smt.Formula.TRUE;
import static io.ergon.prove.smt.Formula.all;
import static io.ergon.prove.smt.Formula.any;

import io.ergon.model.Player;
import io.ergon.model.text.Words;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.prove.smt.Undecided;
import io.ergon.reductions.CustomTrait;
import io.ergon.reductions.Steps;
import io.ergon.reductions.Trait;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Traits as formulas: what having one says of a source, and how an output can lack one. */
public final class Traits {
  public static final AnyTrait ONE_WINNER = AnyTrait.of(Trait.ONE_WINNER);
  public static final AnyTrait COMPLETE_BIPARTITE = AnyTrait.of(Trait.COMPLETE_BIPARTITE);

  private static final Term TWO = Term.of(2);

  private Traits() {}

  /** Returns whether one player wins everywhere in a game with these traits. */
  public static boolean haveOneWinner(Set<AnyTrait> traits) {
    return traits.contains(ONE_WINNER) || traits.contains(COMPLETE_BIPARTITE);
  }

  /**
   * Returns what follows from some traits for any part of a game. For {@code one-winner} that is
   * nothing, and so it is for a user's own trait.
   */
  public static Formula implied(Set<AnyTrait> traits, Source source) {
    return all(traits.stream().map(trait -> implied(trait, source)));
  }

  /** Returns a formula that holds whenever the output lacks the trait. */
  public static Formula lacking(AnyTrait trait, OutputGraph output) {
    Graph graph = output.graph;
    if (trait.builtIn().isPresent()) {
      return switch (trait.builtIn().get()) {
        case NO_SELF_LOOPS -> hasLoop(graph);
        case NO_PARALLEL_EDGES ->
            any(
                graph.rows().stream()
                    .map(row -> anyTwo(row, (a, b) -> Formula.of(a.to() == b.to()))));
        case NODE_WEIGHTED -> any(graph.rows().stream().map(Traits::weightsDiffer));
        case BIPARTITE -> hasEdgeWithinPlayer(graph);
        case ONE_WINNER -> winsSomewhere(output, ALICE).and(winsSomewhere(output, BOB));
        case COMPLETE_BIPARTITE -> hasEdgeWithinPlayer(graph).or(lacksEdge(output));
      };
    }
    if (is(trait, Steps.BINARY)) {
      return any(
          graph.rows().stream()
              .map(row -> TWO.below(Term.count(row.stream().map(Graph.Edge::present)))));
    }
    if (is(trait, Steps.UNIT_WEIGHTS)) {
      return anyEdge(graph, edge -> edge.weight().isBetween(Term.of(-1), Term.ONE).not());
    }
    throw new Undecided(
        "the trait " + trait + " is defined in Java, and so has no formula; prove a claim alone");
  }

  static Formula weightsDiffer(List<Graph.Edge> row) {
    return anyTwo(row, (a, b) -> a.weight().is(b.weight()).not());
  }

  private static Formula implied(AnyTrait trait, Source source) {
    Graph graph = source.graph();
    if (trait.builtIn().isPresent()) {
      return switch (trait.builtIn().get()) {
        case NO_SELF_LOOPS -> hasLoop(graph).not();
        case NO_PARALLEL_EDGES ->
            any(source.slots.stream().map(s -> s.edge().present().and(s.repeated()))).not();
        case NODE_WEIGHTED -> any(source.oldNodes().mapToObj(source::mixed)).not();
        case BIPARTITE -> hasEdgeWithinPlayer(graph).not();
        case ONE_WINNER -> TRUE;
        case COMPLETE_BIPARTITE ->
            all(source.gaps.stream()
                    .map(g -> g.missing().implies(graph.sameOwner(g.from(), g.to()))))
                .and(hasEdgeWithinPlayer(graph).not());
      };
    }
    if (is(trait, Steps.BINARY)) {
      return all(source.oldNodes().mapToObj(u -> source.degree(u).atMost(TWO)));
    }
    return is(trait, Steps.UNIT_WEIGHTS) ? source.maxWeight.atMost(Term.ONE) : TRUE;
  }

  /** A user's trait may have the name of one of Ergon's, and mean something else. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean is(AnyTrait trait, CustomTrait own) {
    return trait.custom().orElse(null) == own;
  }

  private static Formula winsSomewhere(OutputGraph output, Player player) {
    return new Region("output." + Words.of(player), output.graph, player, Region.Stakes.WINNER)
        .winsSomewhere();
  }

  private static Formula hasLoop(Graph graph) {
    return anyEdge(graph, edge -> Formula.of(edge.from() == edge.to()));
  }

  private static Formula hasEdgeWithinPlayer(Graph graph) {
    return anyEdge(graph, edge -> graph.sameOwner(edge.from(), edge.to()));
  }

  private static Formula lacksEdge(OutputGraph output) {
    Source source = output.source;
    Graph graph = output.graph;
    Stream<Formula> added =
        IntStream.range(source.nodes.size(), graph.nodes().size())
            .mapToObj(u -> graph.nodes().get(u).exists().and(lacksEdge(graph, u)));
    Stream<Formula> unjoined =
        source.gaps.stream()
            .map(
                gap ->
                    gap.missing()
                        .or(joins(source.graph(), gap.from(), gap.to()))
                        .and(graph.sameOwner(gap.from(), gap.to()).not())
                        .and(joins(graph, gap.from(), gap.to()).not()));
    return any(Stream.concat(added, unjoined));
  }

  private static Formula lacksEdge(Graph graph, int u) {
    Graph near =
        new Graph(
            graph.nodes(),
            graph.edges().stream().filter(edge -> edge.from() == u || edge.to() == u).toList());
    return any(
        IntStream.range(0, graph.nodes().size())
            .mapToObj(
                v ->
                    graph
                        .nodes()
                        .get(v)
                        .exists()
                        .and(graph.sameOwner(u, v).not())
                        .and(joins(near, u, v).and(joins(near, v, u)).not())));
  }

  private static Formula joins(Graph graph, int from, int to) {
    return anyEdge(graph, edge -> Formula.of(edge.from() == from && edge.to() == to));
  }

  private static Formula anyEdge(Graph graph, Function<Graph.Edge, Formula> test) {
    return any(graph.edges().stream().map(edge -> edge.present().and(test.apply(edge))));
  }

  private static Formula anyTwo(
      List<Graph.Edge> row, BiFunction<Graph.Edge, Graph.Edge, Formula> test) {
    List<Formula> pairs = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      for (Graph.Edge earlier : row.subList(0, i)) {
        pairs.add(earlier.present().and(row.get(i).present()).and(test.apply(earlier, row.get(i))));
      }
    }
    return any(pairs.stream());
  }
}
