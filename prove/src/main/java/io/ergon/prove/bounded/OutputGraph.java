package io.ergon.prove.bounded;

import static io.ergon.prove.smt.Formula.TRUE;
import static io.ergon.prove.smt.Formula.all;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import io.ergon.model.Limits;
import io.ergon.prove.core.Arena;
import io.ergon.prove.core.Site;
import io.ergon.prove.smt.Formula;
import io.ergon.prove.smt.Term;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a gadget makes of a source: the old nodes, then the new ones of each possible use of a rule,
 * in the order in which the real step makes them.
 */
public final class OutputGraph {
  /**
   * A rule at one site.
   *
   * @param applies whether this use happens
   * @param firstNode the number of its first new node; the others follow
   * @param edges those that it adds
   */
  public record Use(Rule rule, Site site, Formula applies, int firstNode, List<Graph.Edge> edges) {
    public IntStream nodes() {
      return IntStream.range(firstNode, firstNode + rule.nodes().size());
    }

    /** Returns the old node that a node rule was applied to. */
    public int anchor() {
      return site.node(rule.source());
    }
  }

  /** A rule whose condition is looked at, if no earlier one fits. */
  record Attempt(Rule rule, Site site, Formula tried) {}

  public final Definition gadget;
  public final Source source;
  public final Site start;
  public final Graph graph;
  final List<Use> uses = new ArrayList<>();
  final List<Attempt> attempts = new ArrayList<>();

  private final ListMultimap<Integer, Use> atNodes = ArrayListMultimap.create();

  public OutputGraph(Definition gadget, Source source, Limits limits) {
    SimpleClaim.checkRules(gadget);
    this.gadget = gadget;
    this.source = source;
    start = Site.of(gadget, source, source.start, limits).atNode(source.start);
    graph = new Graph(new ArrayList<>(source.nodes), new ArrayList<>());
    useFirst(gadget.rules(Rule.Kind.ONCE), start, TRUE);
    List<Rule> forNodes = gadget.rules(Rule.Kind.NODE);
    source.oldNodes().forEach(u -> useFirst(forNodes, start.atNode(u), source.exists(u)));
    List<Rule> forEdges = gadget.rules(Rule.Kind.EDGE);
    for (Source.Slot slot : source.slots) {
      Graph.Edge edge = slot.edge();
      Site site =
          start.atEdge(
              new Arena.Edge(
                  edge.from(), edge.to(), edge.weight(), slot.repeated(), table -> Term.ZERO));
      Formula stays = useFirst(forEdges, site, edge.present());
      if (!stays.isFalse()) {
        graph.edges().add(new Graph.Edge(edge.from(), edge.to(), stays, edge.weight()));
      }
    }
    List<Rule> forGaps = gadget.rules(Rule.Kind.MISSING);
    for (Source.Gap gap : source.gaps) {
      useFirst(forGaps, start.atPair(gap.from(), gap.to()), gap.missing());
    }
  }

  /** Returns whether the gadget's assumptions hold. */
  public Formula assumptions() {
    return all(gadget.assumed().stream().map(each -> start.truth(each.condition(), each.line())));
  }

  /** Returns an old node, and those that node rules may make for it. */
  public List<Integer> family(int node) {
    return IntStream.concat(IntStream.of(node), atNodes.get(node).stream().flatMapToInt(Use::nodes))
        .boxed()
        .toList();
  }

  /** Applies the first rule that fits, and returns whether the site is there and none does. */
  private Formula useFirst(List<Rule> rules, Site site, Formula present) {
    Formula open = present;
    for (Rule rule : rules) {
      if (open.isFalse()) {
        break;
      }
      attempts.add(new Attempt(rule, site, open));
      Formula fits = site.truth(rule.condition(), rule.line());
      if (!fits.isFalse()) {
        add(new Use(rule, site, open.and(fits), graph.nodes().size(), new ArrayList<>()));
      }
      open = open.and(fits.not());
    }
    return open;
  }

  private void add(Use use) {
    uses.add(use);
    if (use.rule().kind() == Rule.Kind.NODE) {
      atNodes.put(use.anchor(), use);
    }
    for (Rule.Node node : use.rule().nodes()) {
      graph.nodes().add(new Graph.Node(use.applies(), use.site().isBob(node.owner())));
    }
    for (Rule.Edge edge : use.rule().edges()) {
      Term weight = use.site().number(edge.weight(), edge.line());
      for (Map.Entry<Integer, Formula> from : meanings(edge.from(), use).entrySet()) {
        for (Map.Entry<Integer, Formula> to : meanings(edge.to(), use).entrySet()) {
          Formula present = use.applies().and(from.getValue()).and(to.getValue());
          if (!present.isFalse()) {
            use.edges().add(new Graph.Edge(from.getKey(), to.getKey(), present, weight));
          }
        }
      }
    }
    graph.edges().addAll(use.edges());
  }

  /** Returns the nodes that a place can stand for, each with the condition on which it does. */
  private Map<Integer, Formula> meanings(Place place, Use use) {
    return switch (place.kind()) {
      case SOURCE, TARGET, START -> Map.of(use.site().node(place), TRUE);
      case NEW -> Map.of(use.firstNode() + use.rule().positionOf(place.member()), TRUE);
      case SHARED ->
          Map.of(source.nodes.size() + uses.get(0).rule().positionOf(place.member()), TRUE);
      case OF_SOURCE, OF_TARGET -> members(use.site().node(place), place.member());
    };
  }

  private Map<Integer, Formula> members(int node, String member) {
    Map<Integer, Formula> meanings = new LinkedHashMap<>();
    Formula none = TRUE;
    for (Use use : atNodes.get(node)) {
      int position = use.rule().positionOf(member);
      if (position >= 0) {
        meanings.put(use.firstNode() + position, use.applies());
        none = none.and(use.applies().not());
      }
    }
    meanings.put(node, none);
    return meanings;
  }
}
